using System.Numerics;
using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>A run of colours from dark to light.</summary>
public sealed class Palette
{
    private readonly Vector4[] stops;

    private Palette(string name, params uint[] colors)
    {
        Name = name;
        stops = Array.ConvertAll(colors, rgb => new Vector4(rgb >> 16, (rgb >> 8) & 255, rgb & 255, 255) / 255);
    }

    public static Palette Aurora { get; } = new("aurora", 0x0b0830, 0x2a1a8c, 0x5a3cf0, 0xc040e8, 0xff4f9a, 0xff8a4a, 0xffd24a, 0xfff6c0);

    // Viridis and magma are sampled from the public-domain maps of van der Walt, Smith and Firing.
    internal static Palette Magma { get; } = new("magma", 0x000004, 0x1c1044, 0x4f127b, 0x812581, 0xb5367a, 0xe55064, 0xfb8761, 0xfec287, 0xfcfdbf);

    public static IReadOnlyList<Palette> All { get; } =
    [
        Aurora,
        Magma,
        new("viridis", 0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725),
        new("grey", 0x000000, 0xffffff),
    ];

    public string Name { get; }

    public static Palette Find(string name) =>
        All.FirstOrDefault(palette => palette.Name.Equals(name.Replace("gray", "grey", StringComparison.Ordinal), StringComparison.OrdinalIgnoreCase))
        ?? throw Names.Unknown("palette", name, All.Select(palette => palette.Name));

    /// <summary>The colour at a place from 0 to 1.</summary>
    public Rgba At(double place)
    {
        double scaled = Math.Clamp(place, 0, 1) * (stops.Length - 1);
        int below = Math.Min((int)scaled, stops.Length - 2);
        return Rgba.From(Vector4.Lerp(stops[below], stops[below + 1], (float)(scaled - below)));
    }

    /// <summary>The colour of a depth, which may be fractional. It runs to and fro over the bright part, so it serves any depth.</summary>
    public Rgba AtDepth(double depth) => At(0.28 + 0.6 * Math.Abs((depth / 10 + 1) % 2 - 1));

    public override string ToString() => Name;
}
