using System.Runtime.InteropServices;
using Sierpinski.Scenes;
using SixLabors.ImageSharp.Formats.Gif;
using SixLabors.ImageSharp.PixelFormats;
using SixLabors.ImageSharp.Processing.Processors.Quantization;

namespace Sierpinski.Formats;

/// <summary>
/// Writes a looping GIF as its frames arrive. ImageSharp would hold them all in memory and use one core,
/// so it encodes each frame as a GIF of its own, and their palettes and pixels are joined here.
/// </summary>
public static class GifFile
{
    /// <summary>A frame is encoded whole.</summary>
    public const int LongestSide = 4096;

    private const byte Extension = 0x21, Descriptor = 0x2C, Trailer = 0x3B, HasPalette = 0x80;
    private const int HeaderLength = 13, DescriptorLength = 10;

    /// <inheritdoc cref="SafeFile.Write"/>
    public static void Write(string path, PixelSize size, IEnumerable<Image> frames,
        double framesPerSecond, CancellationToken cancel) => SafeFile.Write(path, file =>
    {
        file.Write([.. "GIF89a"u8, .. Number(size.Width), .. Number(size.Height), 0x70, 0, 0]);
        file.Write([Extension, 0xFF, 11, .. "NETSCAPE2.0"u8, 3, 1, .. Number(0), 0]); // Loops for ever.

        // Delays are whole hundredths of a second. Rounding the times, not the delays, keeps the rate true.
        int Time(int frame) => (int)Math.Round(100 * frame / framesPerSecond);
        int count = 0;
        foreach (var frame in InOrder.Map(frames, Math.Min(Environment.ProcessorCount, 8), Encode))
        {
            cancel.ThrowIfCancellationRequested();
            Append(file, frame, delay: Time(count + 1) - Time(count));
            count++;
        }
        file.WriteByte(Trailer);
    });

    private static Encoded Encode(Image frame)
    {
        // A GIF's pixel is either clear or solid.
        var pixels = MemoryMarshal.Cast<byte, Rgba32>(frame.Pixels.AsSpan());
        bool anyClear = false;
        foreach (ref var pixel in pixels)
        {
            anyClear |= pixel.A < 128;
            pixel = pixel.A < 128 ? default : pixel with { A = 255 };
        }

        using var image = SixLabors.ImageSharp.Image.WrapMemory<Rgba32>(frame.Pixels.AsMemory(), frame.Width, frame.Height);
        var gif = new MemoryStream();
        // Dithering would crawl from frame to frame, and pass for points of the fractal.
        image.Save(gif, new GifEncoder { Quantizer = new OctreeQuantizer(new() { Dither = null }), ColorTableMode = GifColorTableMode.Global });
        return new(gif.ToArray(), anyClear);
    }

    /// <summary>Copies the one frame of a GIF, making the file's palette the frame's own.</summary>
    private static void Append(Stream file, Encoded frame, int delay)
    {
        ReadOnlySpan<byte> gif = frame.Gif;
        int paletteBits = gif[10] & 7;
        var palette = gif.Slice(HeaderLength, 3 << (paletteBits + 1));
        var rest = gif[(HeaderLength + palette.Length)..];
        byte clearIndex = 0;
        while (rest[0] != Descriptor)
        {
            clearIndex = rest is [Extension, 0xF9, _, _, _, _, var index, ..] ? index : clearIndex;
            for (rest = rest[2..]; rest[0] != 0;)
                rest = rest[(1 + rest[0])..];
            rest = rest[1..];
        }

        const byte wipeAfterwards = 2 << 2;
        file.Write([Extension, 0xF9, 4, (byte)(wipeAfterwards | (frame.AnyClear ? 1 : 0)), .. Number(delay), clearIndex, 0]);
        file.Write([.. rest[..(DescriptorLength - 1)], (byte)(HasPalette | paletteBits)]);
        file.Write(palette);
        file.Write(rest[DescriptorLength..^1]);
    }

    private static byte[] Number(int value) => [(byte)value, (byte)(value >> 8)];

    private sealed record Encoded(byte[] Gif, bool AnyClear);
}
