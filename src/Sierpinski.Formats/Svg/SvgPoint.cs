using Sierpinski.Scenes;

namespace Sierpinski.Formats;

/// <summary>A point of an SVG in whole hundredths of a pixel, so that steps from point to point add up exactly.</summary>
internal readonly record struct SvgPoint(long X, long Y)
{
    public const int PerPixel = 100;

    public static SvgPoint operator -(SvgPoint a, SvgPoint b) => new(a.X - b.X, a.Y - b.Y);

    public static SvgPoint Of(PixelPoint point) => new(Hundredths(point.X), Hundredths(point.Y));

    public static long Hundredths(double pixels) => (long)Math.Round(pixels * PerPixel);

    public double Cross(SvgPoint other) => (double)X * other.Y - (double)Y * other.X;

    public double Dot(SvgPoint other) => (double)X * other.X + (double)Y * other.Y;
}
