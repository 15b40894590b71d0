using System.Globalization;
using Sierpinski.Scenes;
using Sierpinski.Tests.Support;

namespace Sierpinski.Tests.Formats;

/// <summary>Pictures as ImageMagick reads them, which owes nothing to our writers or to ImageSharp.</summary>
internal static class Magick
{
    /// <summary>Every frame as a viewer would show it.</summary>
    public static Image[] Frames(string path)
    {
        Needs.ImageMagick();
        using var scratch = new Scratch();
        var outcome = Run.Tool("convert", path, "-coalesce", "-print", "%w %h", "-depth", "8", $"rgba:{scratch["pixels"]}");
        Assert.Equal((0, ""), (outcome.Status, outcome.Error));
        int[] size = Array.ConvertAll(outcome.Output.Split(' '), number => int.Parse(number, CultureInfo.InvariantCulture));
        return [.. File.ReadAllBytes(scratch["pixels"]).Chunk(4 * size[0] * size[1]).Select(pixels => new Image(size[0], size[1], pixels))];
    }

    public static Image Read(string path) => Assert.Single(Frames(path));

    /// <summary>An SVG as librsvg draws it.</summary>
    public static Image ReadSvg(string path)
    {
        Needs.Tool("rsvg-convert");
        var outcome = Run.Tool("rsvg-convert", path, "-o", $"{path}.png");
        Assert.Equal((0, ""), (outcome.Status, outcome.Error));
        return Read($"{path}.png");
    }

    public static Rgba Pixel(Image image, int x, int y) => image.Pixels.AsSpan(4 * (y * image.Width + x), 4) is [var r, var g, var b, var a] ? new(r, g, b, a) : default;
}
