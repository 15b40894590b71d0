using System.Globalization;
using System.Numerics;
using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>An sRGB colour with straight alpha, laid out as OpenGL and PNG take it.</summary>
public readonly record struct Rgba(byte R, byte G, byte B, byte A = 255)
{
    internal static Rgba Black => new(0, 0, 0);

    public static Rgba White => new(255, 255, 255);

    /// <summary>The colour of a solid's face: red, green, blue and yellow, then others.</summary>
    public static Rgba OfFace(int face) => (face % 8) switch
    {
        0 => new(240, 62, 56),
        1 => new(56, 205, 88),
        2 => new(58, 118, 250),
        3 => new(252, 214, 48),
        4 => new(205, 92, 235),
        5 => new(48, 212, 222),
        6 => new(252, 142, 44),
        _ => new(225, 225, 232),
    };

    /// <summary>Reads #rgb, #rrggbb, #rrggbbaa, a CSS colour name or "transparent".</summary>
    public static Rgba Parse(string text)
    {
        string hex = text is ['#', var r, var g, var b] ? $"#{r}{r}{g}{g}{b}{b}" : text;
        if (hex is ['#', .. { Length: 6 or 8 } digits]
            && uint.TryParse(digits.PadRight(8, 'f'), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out uint n))
            return new((byte)(n >> 24), (byte)(n >> 16), (byte)(n >> 8), (byte)n);

        var named = System.Drawing.Color.FromName(text.Replace("grey", "gray", StringComparison.OrdinalIgnoreCase));
        if (named is { IsKnownColor: true, IsSystemColor: false })
            return named.A == 0 ? default : new(named.R, named.G, named.B);

        var names = Enum.GetValues<System.Drawing.KnownColor>().Select(System.Drawing.Color.FromKnownColor).Where(color => !color.IsSystemColor);
        string hint = Names.Nearest(text, names.Select(color => color.Name.ToLowerInvariant())) is { } nearest ? $" Did you mean \"{nearest}\"?" : "";
        throw new InputException(
            $"\"{Names.Shorten(text)}\" is not a colour.{hint} Write #rrggbb, #rrggbbaa, or a name such as white or transparent.");
    }

    /// <summary>From channels in 0 to 1.</summary>
    public static Rgba From(Vector4 channels)
    {
        var scaled = Vector4.Clamp(channels, Vector4.Zero, Vector4.One) * 255 + new Vector4(0.5f);
        return new((byte)scaled.X, (byte)scaled.Y, (byte)scaled.Z, (byte)scaled.W);
    }

    internal static Rgba Lerp(Rgba from, Rgba to, double share) => From(Vector4.Lerp(from.ToVector(), to.ToVector(), (float)share));

    public Vector4 ToVector() => new Vector4(R, G, B, A) / 255;

    public override string ToString() => $"#{R:x2}{G:x2}{B:x2}{(A == 255 ? "" : $"{A:x2}")}";
}
