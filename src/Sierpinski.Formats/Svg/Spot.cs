using Sierpinski.Scenes;

namespace Sierpinski.Formats;

/// <summary>A point of an SVG in whole hundredths of a pixel, so that steps from point to point add up exactly.</summary>
internal readonly record struct Spot(long X, long Y)
{
    public const int PerPixel = 100;

    public static Spot operator -(Spot a, Spot b) => new(a.X - b.X, a.Y - b.Y);

    public static Spot Of(PixelPoint point) => new(Hundredths(point.X), Hundredths(point.Y));

    public static long Hundredths(double pixels) => (long)Math.Round(pixels * PerPixel);

    public double Cross(Spot other) => (double)X * other.Y - (double)Y * other.X;

    public double Dot(Spot other) => (double)X * other.X + (double)Y * other.Y;
}
