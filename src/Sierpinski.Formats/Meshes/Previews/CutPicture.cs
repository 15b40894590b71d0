using Sierpinski.Geometry;
using Sierpinski.Geometry.Printing;
using Sierpinski.Scenes;

namespace Sierpinski.Formats;

/// <summary>Draws a cutter's file on white: each stroke in its layer's colour, and the pieces that come out as wood.</summary>
internal static class CutPicture
{
    /// <summary>The share of the picture that the figure may fill.</summary>
    private const double Fit = 0.92;

    private static readonly Rgba Paper = new(250, 249, 246), Wood = new(226, 190, 138);

    public static Image Draw(CutPlan plan, Pens pens, PixelSize size, CancellationToken cancel)
    {
        double scale = Fit * Math.Min(size.Width / plan.Size.X, size.Height / plan.Size.Y);
        Vec3 ToPixels(Vec3 point) =>
            new(size.Width / 2.0 + (point.X - plan.Size.X / 2) * scale, size.Height / 2.0 - (point.Y - plan.Size.Y / 2) * scale);

        bool[] crossed = new bool[size.Width * size.Height];
        var inked = new Rgba?[crossed.Length];
        foreach (var (points, isClosed, layer) in plan.Strokes)
        {
            cancel.ThrowIfCancellationRequested();
            var color = pens.ColorOf(layer);
            for (int i = isClosed ? 0 : 1; i < points.Length; i++)
            {
                Vec3 from = ToPixels(points[(i + points.Length - 1) % points.Length]), to = ToPixels(points[i]);
                int steps = 1 + (int)(to - from).Length;
                for (int step = 0; step <= steps; step++)
                {
                    var (x, y, _) = from + (to - from) * step / steps;
                    inked[(int)y * size.Width + (int)x] = color;
                }
                // Each row changes between waste and wood where an outline crosses it.
                for (int y = (int)Math.Ceiling(Math.Min(from.Y, to.Y)); layer == Stroke.Outline && y < Math.Max(from.Y, to.Y); y++)
                    crossed[y * size.Width + (int)(from.X + (to.X - from.X) * (y - from.Y) / (to.Y - from.Y))] ^= true;
            }
        }

        byte[] pixels = new byte[4 * crossed.Length];
        bool isInside = false;
        for (int at = 0; at < crossed.Length; at++)
        {
            isInside ^= crossed[at];
            PreviewColors.Set(pixels, at, inked[at] ?? (isInside ? Wood : Paper));
        }
        return new(size.Width, size.Height, pixels);
    }
}
