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

    internal Palette(string name, Vector4[] stops)
    {
        Name = name;
        this.stops = stops;
    }

    public static Palette Aurora { get; } = new("aurora", 0x0b0830, 0x2a1a8c, 0x5a3cf0, 0xc040e8, 0xff4f9a, 0xff8a4a, 0xffd24a, 0xfff6c0);

    // Viridis and magma are sampled from the public-domain maps of van der Walt, Smith and Firing.
    internal static Palette Magma { get; } = new("magma", 0x000004, 0x1c1044, 0x4f127b, 0x812581, 0xb5367a, 0xe55064, 0xfb8761, 0xfec287, 0xfcfdbf);

    // These gain lightness at every stop and change hue all the way, so that either end alone tells copies apart.
    internal static Palette Sunset { get; } = new("sunset", 0x140c2e, 0x33206e, 0x6a2f9c, 0xb23a94, 0xec5470, 0xfd8a4c, 0xffc24e, 0xfff2b8);

    internal static Palette Ink { get; } = new("ink", 0x0a0e22, 0x1e2460, 0x23449c, 0x1670a8, 0x1b9aa4, 0x6cc2b4, 0xb4e0d0, 0xf0f8f0);

    public static IReadOnlyList<Palette> All { get; } =
    [
        Aurora,
        Magma,
        new("viridis", 0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725),
        new("grey", 0x000000, 0xffffff),
        Sunset,
        new("ember", 0x1c0712, 0x561026, 0x981c26, 0xd2401e, 0xf4761f, 0xfdaa36, 0xffd870, 0xfff7d6),
        new("bronze", 0x061820, 0x0c3a4a, 0x14626e, 0x2c8c88, 0x86aa84, 0xe0b060, 0xf8d48c, 0xfff4dc),
        new("leaf", 0x04160e, 0x0a3a26, 0x106034, 0x24883a, 0x54b03c, 0x98d246, 0xd4ea6c, 0xf8fbc8),
        new("lagoon", 0x06122e, 0x0e2f6e, 0x1058a8, 0x0e88c4, 0x1cb8c0, 0x62dcae, 0xbcf0a0, 0xfbfbd4),
        new("ice", 0x0a0e2a, 0x1a2468, 0x2a44ac, 0x3a70e0, 0x529ef6, 0x80c8fc, 0xb8e8fe, 0xf2fcff),
        new("dusk", 0x0c1030, 0x1e2c78, 0x3c50c0, 0x7c70e4, 0xcc80d4, 0xfc9ca4, 0xffc890, 0xfff2cc),
        Ink,
    ];

    public string Name { get; }

    public static Palette Find(string name) => PaletteMix.IsRecipe(name) ? PaletteMix.Parse(name) :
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

    public override bool Equals(object? obj) => obj is Palette other && other.Name == Name;

    public override int GetHashCode() => Name.GetHashCode(StringComparison.Ordinal);

    public override string ToString() => Name;
}
