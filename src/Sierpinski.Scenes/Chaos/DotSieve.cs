using System.Numerics;

namespace Sierpinski.Scenes;

/// <summary>
/// Turns points into dots, and drops those that land where a dot already is, so that ten million cost no more to draw than the pixels they cover.
/// In 3D a point gets through if it is nearer than the last, which also leaves each pixel's dots in order from back to front.
/// </summary>
internal sealed class DotSieve
{
    /// <summary>This many are all kept: they are too sparse to hide one another.</summary>
    private const int FewDots = 150_000;

    private byte[] nearest = [];
    private List<Dot> dots = [];
    private float size, margin, perPixel;
    private int columns, rows;
    private bool is3D;
    private long taken;

    public void Reset(List<Dot> into, in Lens lens, double dotSize)
    {
        (dots, size, is3D, taken) = (into, (float)dotSize, lens.Is3D, 0);
        // Powers of two and a whole margin make the grid the same in every window of a large picture.
        perPixel = MathF.ScaleB(1, Math.Clamp(-Math.ILogB(dotSize / 1.4), -3, 0));
        margin = 8 * MathF.Ceiling(size / 16 + 0.25f);
        (columns, rows) = ((int)((lens.Width + 2 * margin) * perPixel) + 1, (int)((lens.Height + 2 * margin) * perPixel) + 1);
        if (nearest.Length < columns * rows)
            nearest = new byte[columns * rows];
        else
            Array.Clear(nearest, 0, columns * rows);
        dots.Clear();
    }

    /// <param name="point">A pixel, or in 3D a pixel times the distance, then the distance.</param>
    public bool Admits(Vector3 point, out Vector2 pixel)
    {
        pixel = new Vector2(point.X, point.Y) / (is3D ? point.Z : 1);
        var at = (pixel + new Vector2(margin)) * perPixel;
        if (!(at.X >= 0 && at.Y >= 0 && at.X < columns && at.Y < rows) || (is3D && point.Z is not (> (float)View.Near and < (float)PointShares.Furthest)))
            return false;

        ref byte slot = ref nearest[float.ConvertToIntegerNative<int>(at.Y) * columns + float.ConvertToIntegerNative<int>(at.X)];
        byte nearness = is3D ? (byte)(64 - point.Z * (63 / (float)PointShares.Furthest)) : (byte)1;
        if (nearness <= slot && (is3D || taken >= FewDots))
            return false;
        slot = nearness;
        return true;
    }

    /// <summary>Counts points that have been offered, wherever they fell.</summary>
    public void Offered(long count) => taken += count;

    public void Add(Vector2 pixel, float distance, Vector3 color)
    {
        // Far dots fade, which is all the depth that a cloud shows.
        float alpha = is3D ? Math.Clamp(1.55f - 0.46f * distance, 0.2f * (1 - distance / (float)PointShares.Furthest) + 0.08f, 1) : 1;
        dots.Add(new(pixel, size, Rgba.From(new(color, alpha))));
    }
}
