using System.Globalization;
using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>Reads and writes the values of options and scene files, the same in every locale. Bad text throws <see cref="InputException"/>.</summary>
public static class Values
{
    private const string Subject = "the value";
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    /// <summary>A decimal, or a fraction such as 1/3.</summary>
    public static double Number(string text, Limit limit) =>
        limit.Check(Subject, double.TryParse(Plain(text), NumberStyles.Float, Invariant, out double value) ? value : Exact(text).ToDouble());

    /// <summary>A whole number, written as 2e8, 200M or 200,000,000.</summary>
    public static long Count(string text, Limit limit)
    {
        string digits = Plain(text).Replace('_', ',');
        int thousands = digits.Length == 0 ? 0 : char.ToUpperInvariant(digits[^1]) switch { 'K' => 1, 'M' => 2, 'G' or 'B' => 3, _ => 0 };
        digits = thousands == 0 ? digits : $"{digits[..^1]}e{3 * thousands}";
        // Commas must stand three digits apart, so that a decimal comma is never read as a separator.
        string[] groups = digits.Split('.', 'e', 'E')[0].Split(',');
        bool grouped = Array.TrueForAll(groups[1..], group => group.Length == 3);
        if (!grouped || !double.TryParse(digits, NumberStyles.Float | NumberStyles.AllowThousands, Invariant, out double value)
            || limit.Check(Subject, value) % 1 != 0)
            throw Not(text, string.Create(Invariant, $"a whole number from {limit.Least:N0} to {limit.Most:N0}"));
        return (long)value;
    }

    public static T Choice<T>(string kind, string text) where T : struct, Enum
    {
        var choices = Enum.GetValues<T>();
        foreach (var choice in choices)
        {
            if (Is(text, Words.Of(choice)))
                return choice;
        }
        throw Names.Unknown(kind, text, choices.Select(Words.Of));
    }

    public static PixelSize Size(string text) => text.Split('x', 'X', '×') is [var width, var height]
        ? new((int)Count(width, Limits.PictureSide), (int)Count(height, Limits.PictureSide))
        : throw Not(text, "a size in pixels, as in 1920x1080");

    internal static bool Is(string text, string word) => text.AsSpan().Trim().Equals(word, StringComparison.OrdinalIgnoreCase);

    internal static bool Switch(string text) =>
        Is(text, "true") || Is(text, "on") || (Is(text, "false") || Is(text, "off") ? false : throw Not(text, "true or false"));

    internal static ulong Seed(string text) =>
        ulong.TryParse(text, NumberStyles.Float, Invariant, out ulong seed) ? seed : throw Not(text, $"a whole number from 0 to {ulong.MaxValue}");

    internal static Real Exact(string text) => Real.TryParse(Plain(text), out var value)
        ? value
        : throw Not(text, text.Contains(',', StringComparison.Ordinal) ? "a number: write decimals with a point" : "a finite number");

    internal static ExactPoint Point(string text)
    {
        var point = Array.ConvertAll(Coordinates(text), Exact);
        foreach (var coordinate in point)
            Limits.Coordinate.Check("each coordinate", coordinate.ToDouble());
        return new(point[0], point[1], point[2]);
    }

    internal static Vec3 Position(string text)
    {
        double[] point = Array.ConvertAll(Coordinates(text), coordinate => Number(coordinate, Limits.Coordinate));
        return new(point[0], point[1], point[2]);
    }

    internal static Rotation Angles(string text) => text.Split(',') is [var x, var y]
        ? new(Number(x, Limits.Angle), Number(y, Limits.Angle))
        : throw Not(text, "two angles in degrees, as in 20,-30");

    public static string Text(double number) => number.ToString(Invariant).Replace("E+", "e", StringComparison.Ordinal).Replace('E', 'e');

    internal static string Text(bool on) => on ? "true" : "false";

    internal static string Text(Rotation angles) => $"{Text(angles.X)},{Text(angles.Y)}";

    internal static string Text(ExactPoint point) => point.Z.Sign == 0 ? $"{point.X},{point.Y}" : $"{point.X},{point.Y},{point.Z}";

    internal static string Text(Vec3 point) => $"{Text(point.X)},{Text(point.Y)}" + (point.Z == 0 ? "" : $",{Text(point.Z)}");

    internal static InputException Not(string text, string wanted) => new($"\"{Names.Shorten(text)}\" is not {wanted}.");

    private static string[] Coordinates(string text) => text.Split(',') switch
    {
        [var x, var y] => [x, y, "0"],
        [_, _, _] and var all => all,
        _ => throw Not(text, "a point, as in -0.5,0.25"),
    };

    /// <summary>Numbers copied from a page often carry a typographic minus.</summary>
    private static string Plain(string text) => text.Replace('−', '-').Trim();
}
