using System.Globalization;
using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

public readonly record struct Limit(double Least, double Most)
{
    public double Clamp(double value) => double.IsNaN(value) ? Least : Math.Clamp(value, Least, Most);

    /// <exception cref="InputException">The value is out of range, or not a number.</exception>
    public double Check(string name, double value) => value >= Least && value <= Most
        ? value
        : throw new InputException($"{name} must be from {Text(Least)} to {Text(Most)}, not {Text(value)}.");

    private static string Text(double value) =>
        value.ToString(Math.Abs(value) is 0 or (>= 1e-4 and < 1e12) ? "#,0.####" : "0.###e0", CultureInfo.InvariantCulture);
}

/// <summary>The valid ranges, the same for options, scene files and the panel.</summary>
public static class Limits
{
    public static Limit Depth => new(0, 10_000);

    public static Limit Points => new(1, 1e10);

    public static Limit Zoom => new(0.01, 1e300);

    /// <summary>Each coordinate of the camera's centre and of the starting point.</summary>
    public static Limit Coordinate => new(-1e15, 1e15);

    internal static Limit Angle => new(-1e6, 1e6);

    public static Limit DotSize => new(0.5, 64);

    internal static Limit LineWidth => new(0.25, 32);

    public static Limit PlayRate => new(0.5, 1e9);

    public static Limit PictureSide => new(1, 16_384);
}
