using System.Globalization;
using Sierpinski.Geometry;

namespace Sierpinski.Viewer.Window;

/// <summary>Draws dragged numbers to simple fractions and angles.</summary>
/// <param name="Reach">How near a stop must be to take hold, as a length in the model. 0 turns snapping off.</param>
internal readonly record struct Snap(double Reach)
{
    private const double AngleStep = 15;
    private const double AngleReach = 3;
    private const int MaxDenominator = 48;
    private const int Places = 12;
    private const double Noise = 1e-9;

    /// <summary>Far too large to draw, but finite.</summary>
    private const double Huge = 1e300;

    private static readonly double[] Scales = [0, 1 / 8.0, 1 / 6.0, 1 / 5.0, 1 / 4.0,
        1 / 3.0, 2 / 5.0, 1 / 2.0, 3 / 5.0, 2 / 3.0, Math.Sqrt(0.5), 3 / 4.0, 4 / 5.0];

    /// <summary>The shares of the whole's width or height at which a copy's edge stops.</summary>
    public static IReadOnlyList<double> Shares { get; } = [0, 1 / 4.0, 1 / 3.0, 1 / 2.0, 2 / 3.0, 3 / 4.0, 1];

    /// <summary>A number as the fraction that it stands for, so that copies that meet still do at any zoom; else as a short decimal.</summary>
    public static Real Tidy(double number) =>
        Fraction(number) is var (above, below) ? Real.Fraction(above, below) : Real.From(Math.Clamp(number, -Huge, Huge)).Round(Places);

    public static ExactPoint Tidy(Vec3 point) => new(Tidy(point.X), Tidy(point.Y), Tidy(point.Z));

    public static ExactAffine Tidy(in Affine map) => new(Tidy(map.X), Tidy(map.Y), Tidy(map.Z), Tidy(map.Origin));

    public static string Text(double number) => Fraction(number) is (var above, > 1 and <= 8 and var below)
        ? string.Create(CultureInfo.InvariantCulture, $"{above}/{below}")
        : (number + 0.0).ToString("G4", CultureInfo.InvariantCulture);

    /// <summary>The nearest of some stops, if it is within reach.</summary>
    /// <param name="length">How far the grip moves as the value grows by 1.</param>
    public double? Nearest(double value, IEnumerable<double> stops, double length = 1)
    {
        double nearest = stops.MinBy(stop => Math.Abs(stop - value));
        return Math.Abs(nearest - value) * length < Reach ? nearest : null;
    }

    /// <param name="others">Further sizes to stop at.</param>
    public double Scale(double scale, double length, params double[] others) =>
        Math.Sign(scale) * (Nearest(Math.Abs(scale), [.. Scales, .. others], length) ?? Math.Round(Math.Abs(scale), 3));

    /// <summary>In degrees, from -180 to 180.</summary>
    public double Angle(double degrees)
    {
        degrees = Math.IEEERemainder(degrees, 360);
        double stop = AngleStep * Math.Round(degrees / AngleStep);
        return Reach > 0 ? Math.Abs(stop - degrees) <= AngleReach ? stop : Math.Round(degrees) : Math.Round(degrees, 1);
    }

    private static (long Above, int Below)? Fraction(double number)
    {
        for (int below = 1; below <= MaxDenominator && Math.Abs(number) < int.MaxValue; below++)
        {
            double above = Math.Round(number * below);
            if (Math.Abs(number - above / below) < Noise)
                return ((long)above, below);
        }
        return null;
    }
}
