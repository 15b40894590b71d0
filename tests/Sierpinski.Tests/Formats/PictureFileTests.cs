using System.Buffers.Binary;
using System.IO.Compression;
using Sierpinski.Formats;
using Sierpinski.Geometry;
using Sierpinski.Scenes;
using Sierpinski.Tests.Support;
using static Sierpinski.Tests.Cli.Typed;

namespace Sierpinski.Tests.Formats;

public sealed class PictureFileTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    private static Image Noise(int width, int height, bool opaque)
    {
        byte[] pixels = new byte[4 * width * height];
        new Random(width).NextBytes(pixels);
        for (int i = 3; i < pixels.Length; i += 4)
            pixels[i] |= (byte)(opaque ? 255 : 1);
        return new(width, height, pixels);
    }

    private static Image Painted(int width, int height, Func<int, int, Rgba> paint) => new(width, height,
        [.. Enumerable.Range(0, width * height).Select(i => paint(i % width, i / width)).SelectMany(color => new[] { color.R, color.G, color.B, color.A })]);

    private string WritePng(Image image, Settings settings, int bandHeight = 100)
    {
        var bands = image.Pixels.Chunk(4 * image.Width * bandHeight).Select(rows => new Image(image.Width, rows.Length / 4 / image.Width, rows));
        PngFile.Write(scratch["a.png"], settings, new(image.Width, image.Height), bands, default);
        return scratch["a.png"];
    }

    [SkippableTheory]
    [InlineData(1, 1, true), InlineData(7, 250, true), InlineData(2001, 333, true), InlineData(2001, 333, false)]
    public void A_PNG_gives_back_every_pixel_however_it_was_sliced(int width, int height, bool opaque)
    {
        var image = Noise(width, height, opaque);
        string path = WritePng(image, Settings.Default.With(Settings.Default.Chaos with { Background = opaque ? Rgba.Black : default }));
        Assert.True(image.Pixels.AsSpan().SequenceEqual(Magick.Read(path).Pixels));

        // Decoders stop at the last pixel, so the checksum behind it needs a reader of its own.
        var packed = new MemoryStream();
        for (var rest = File.ReadAllBytes(path).AsSpan(8); rest.Length > 0; rest = rest[(12 + BinaryPrimitives.ReadInt32BigEndian(rest))..])
            packed.Write(rest[4..].StartsWith("IDAT"u8) ? rest.Slice(8, BinaryPrimitives.ReadInt32BigEndian(rest)) : []);
        var plain = new MemoryStream();
        using (var zlib = new ZLibStream(new MemoryStream(packed.ToArray()), CompressionMode.Decompress))
            zlib.CopyTo(plain);
        Assert.Equal(height * (1 + width * (opaque ? 3 : 4)), plain.Length);
    }

    [SkippableFact]
    public void A_PNG_holds_its_scene_even_after_an_editor_saves_it()
    {
        var settings = Opened(Path.Combine(AppContext.BaseDirectory, "Fixtures", "version-1.json"));
        string path = WritePng(Noise(30, 20, opaque: false), settings);
        Assert.Equal((settings, new PixelSize(30, 20)), (Opened(path), Document.Open(path).Size));

        Needs.ImageMagick();
        Run.Tool("convert", path, "-negate", scratch["edited.png"]);
        Assert.Equal(settings, Opened(scratch["edited.png"]));
        Run.Tool("convert", path, "-strip", scratch["stripped.png"]);
        Assert.Contains("holds no scene", Refusal("info", scratch["stripped.png"]), StringComparison.Ordinal);
    }

    [Fact]
    public void A_damaged_PNG_opens_or_is_refused_as_a_scene_and_as_a_texture()
    {
        byte[] sound = File.ReadAllBytes(WritePng(Noise(9, 9, opaque: true), Settings.Default));
        var random = new Random(2);
        for (int round = 0; round < 200; round++)
        {
            byte[] bytes = sound[..(round % 4 == 0 ? random.Next(1, sound.Length) : sound.Length)];
            bytes[random.Next(round % 2 == 0 ? bytes.Length : 60)] ^= (byte)random.Next(1, 256);
            File.WriteAllBytes(scratch["damaged.png"], bytes);
            Assert.True(Record.Exception(() => Assert.Equal(Settings.Default, Opened(scratch["damaged.png"]))) is null or InputException, $"round {round}");
            Assert.True(Record.Exception(() => TextureFile.Load(scratch["damaged.png"])) is null or InputException, $"round {round}");
        }
    }

    [SkippableTheory, InlineData(255), InlineData(0)]
    public void A_GIF_loops_and_shows_each_frame_alone_for_its_time(byte backgroundAlpha)
    {
        Image Frame(int number) => Painted(40, 30, (x, y) => x / 10 == number ? Rgba.OfFace(number + y / 15) : new(0, 0, 0, backgroundAlpha));
        GifFile.Write(scratch["a.gif"], new(40, 30), Enumerable.Range(0, 3).Select(Frame), framesPerSecond: 30, default);

        var frames = Magick.Frames(scratch["a.gif"]);
        Assert.Equal(3, frames.Length);
        for (int number = 0; number < 3; number++)
        {
            foreach (var (x, y) in new[] { (5, 5), (15, 5), (15, 20), (25, 29), (39, 0) })
                Assert.Equal(Magick.Pixel(Frame(number), x, y), Magick.Pixel(frames[number], x, y) is { A: > 0 } shown ? shown : default);
        }
        Assert.Equal("3 4 3 ", Run.Tool("identify", "-format", "%T ", scratch["a.gif"]).Output);
        Assert.Contains("Iterations: 0", Run.Tool("identify", "-verbose", scratch["a.gif"]).Output, StringComparison.Ordinal);
    }

    [SkippableTheory, InlineData("png"), InlineData("jpg"), InlineData("gif"), InlineData("bmp"), InlineData("webp")]
    public void A_texture_loads_top_row_first(string format)
    {
        Needs.ImageMagick();
        Run.Tool("convert", "-size", "48x16", "xc:red", "xc:blue", "-append", scratch[$"木.{format}"]);
        var image = TextureFile.Load(scratch[$"木.{format}"]);
        Assert.Equal((48, 32), (image.Width, image.Height));
        Assert.True(Magick.Pixel(image, 4, 4) is { R: > 240, B: < 16, A: 255 } && Magick.Pixel(image, 4, 28) is { R: < 16, B: > 240 });
    }

    [Fact]
    public void A_large_texture_is_scaled_down_and_an_absurd_one_refused()
    {
        var image = TextureFile.Load(WritePng(Noise(4096, 8, opaque: true), Settings.Default));
        Assert.Equal((2048, 4), (image.Width, image.Height));

        PngFile.Write(scratch["vast.png"], Settings.Default, new(100_000, 100_000), [], default);
        Assert.Contains("100000x100000", Assert.Throws<InputException>(() => TextureFile.Load(scratch["vast.png"])).Message, StringComparison.Ordinal);
    }
}
