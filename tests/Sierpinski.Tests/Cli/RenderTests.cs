using Sierpinski.Formats;
using Sierpinski.Scenes;
using Sierpinski.Tests.Formats;
using Sierpinski.Tests.Support;
using static Sierpinski.Tests.Cli.Typed;

namespace Sierpinski.Tests.Cli;

public sealed class RenderTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    private string Rendered(string options, string name, params string[] more)
    {
        Assert.Equal("", Succeeds($"render {options}", [.. more, "-o", scratch[name]]).Error);
        return scratch[name];
    }

    private static int Lit(Image image) => image.Pixels.Chunk(4).Count(pixel => pixel[0] + pixel[1] + pixel[2] > 100);

    [SkippableFact]
    public void A_transparent_picture_is_clear_in_the_hole_and_keeps_its_colour_at_the_edges()
    {
        var image = Magick.Read(Rendered("--scene subdivision --depth 1 --foreground #ff8000 --transparent --size 200x200", "a.png"));
        Assert.Equal((0, new Rgba(255, 128, 0)), (Magick.Pixel(image, 100, 130).A, Magick.Pixel(image, 100, 70)));
        byte[][] edge = [.. image.Pixels.Chunk(4).Where(pixel => pixel[3] is > 60 and < 200)];
        Assert.NotEmpty(edge);
        Assert.All(edge, pixel => Assert.True(pixel is [> 245, > 118 and < 138, < 10, _]));
    }

    [SkippableTheory]
    [InlineData("--vertices 5 --ratio 0.38 --rule no-duplicates --seed 9 --points 3k --color address")]
    [InlineData("--scene subdivision --depth auto --zoom 3.7e200 --center 1e-201,1")]
    [InlineData("--fractal pyramid --depth 2 --rotate 33,21 --background white")]
    public void Opening_a_picture_draws_it_again(string options)
    {
        string first = Rendered($"{options} --size 120x90", "first.png");
        Assert.Equal(File.ReadAllBytes(first), File.ReadAllBytes(Rendered("", "second.png", first)));
        Assert.True(Lit(Magick.Read(first)) > 100);
    }

    [SkippableTheory, InlineData(16384, 40), InlineData(40, 16384)]
    public void A_picture_may_be_16384_pixels_either_way_with_no_seam(int width, int height)
    {
        // This far in, one cell fills the picture.
        var image = TextureFile.Load(Rendered($"--scene subdivision --depth 0 --foreground red --zoom 5000 --size {width}x{height}", "a.png"));
        Assert.Equal(new PixelSize(width, height), Document.Open(scratch["a.png"]).Size);
        Assert.All(image.Pixels.Chunk(4), pixel => Assert.Equal([255, 0, 0, 255], pixel));
    }

    [SkippableTheory]
    [InlineData("--scene solid --depth 1"), InlineData("--animate depth --depth 3"), InlineData("--points 2k"), InlineData("--animate dive --scene subdivision")]
    public void Each_animation_moves_and_a_GIF_shows_the_same_as_its_frames(string options)
    {
        var gif = Magick.Frames(Rendered($"{options} --frames 3 --size 80x60", "a.gif"));
        Rendered($"{options} --frames 3 --size 80x60", "a.PNG");

        Assert.Equal(3, gif.Select(frame => Convert.ToHexString(frame.Pixels)).Distinct().Count());
        Assert.Equal(["a-0001.PNG", "a-0002.PNG", "a-0003.PNG", "a.gif"], Directory.GetFiles(scratch.Folder).Select(Path.GetFileName).Order(StringComparer.Ordinal));
        for (int i = 0; i < 3; i++)
            Assert.InRange(Magick.Read(scratch[$"a-000{i + 1}.PNG"]).Pixels.Zip(gif[i].Pixels, (a, b) => Math.Abs(a - b)).Average(), 0, 1.5);
    }

    [SkippableFact]
    public void Frames_left_from_a_longer_animation_are_pointed_out()
    {
        File.WriteAllText(scratch["a-0002.png"], "");
        Assert.Contains("a-0002.png is left from", Succeeds("render --frames 1 --size 8x8 -o", scratch["a.png"]).Error, StringComparison.Ordinal);
    }

    [SkippableFact]
    public void A_texture_colours_the_solid_and_a_bad_one_stops_the_render()
    {
        Needs.ImageMagick();
        Run.Tool("convert", "-size", "8x8", "xc:magenta", scratch["wood.png"]);
        Assert.True(Magick.Pixel(Magick.Read(Rendered("--scene solid --depth 0 --size 64x64 --texture", "a.png", scratch["wood.png"])), 32, 32) is { R: > 60, G: < 40, B: > 60 });

        File.WriteAllText(scratch["wood.png"], "no picture");
        Assert.Contains("wood.png: this is not", Refusal("render --scene solid --texture", scratch["wood.png"], "-o", scratch["a.png"]), StringComparison.Ordinal);
    }

    [SkippableTheory]
    [InlineData("render --depth 3 --size 8x8", "a.png", "--depth has no effect here: it needs --scene subdivision or solid.")]
    [InlineData("render --scene solid --rotating --size 8x8", "a.png", "--rotating has no effect")]
    [InlineData("render --fps 10 --size 8x8", "a.png", "--fps has no effect")]
    [InlineData("export --overlap 0.2 --depth 0", "a.stl", "--overlap has no effect here: it needs --printable.")]
    [InlineData("export --zoom 2 --points 5", "a.csv", "--zoom has no effect")]
    public void An_option_that_changes_nothing_gets_a_warning(string command, string name, string warning) =>
        Assert.Contains(warning, Succeeds($"{command} -o", scratch[name]).Error, StringComparison.Ordinal);
}
