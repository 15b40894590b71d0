using System.Numerics;

namespace Sierpinski.Scenes;

/// <summary>
/// Adds up cells smaller than a pixel. Each spreads its ink over the four nearest pixels, so nothing jumps as the camera moves.
/// Ink goes as the radius to the power of the fractal's dimension, and so the children of a cell have as much as the cell:
/// detail neither fades with depth nor pulses with zoom.
/// </summary>
internal sealed class FlatDust
{
    // A border of one pixel spares the spreading its tests.
    private const int Stride = Tile.Side + 2;

    private readonly Vector4[] pixels = new Vector4[Stride * Stride];
    private Lens lens;
    private CellPlan plan = null!;
    private Vector2 offset, limit;
    private bool isEmpty = true;

    public void Reset(CellPlan cellPlan, in Lens tileLens)
    {
        if (!isEmpty)
            Array.Clear(pixels);
        (plan, lens, isEmpty) = (cellPlan, tileLens, true);
        (offset, limit) = (new((float)lens.MiddleX + 0.5f, (float)lens.MiddleY + 0.5f), new(lens.Width + 1, lens.Height + 1));
    }

    /// <summary>The pixels that a cell is worth. At the smallest polygon's size, that is what the polygon would cover.</summary>
    public float InkOf(float radius, bool isFlat)
    {
        const double largest = FlatCells.SmallestPolygon;
        if (radius >= largest)
            return 0;
        var fractal = plan.Fractal;
        double scale = largest / fractal.Reach.Radius;
        double ink = isFlat ? 2 * largest * plan.LineWidth : plan.Subdivision.BaseMeasure * scale * (fractal.Base.Faces.Count == 0 ? plan.LineWidth : scale);
        return (float)(ink * Boost(radius)) * MathF.Pow(Math.Max(radius, 0.05f) / (float)largest, plan.Subdivision.Dimension);
    }

    /// <param name="center">In view space.</param>
    public void Add(Vector2 center, Vector3 color, float ink)
    {
        var at = offset + center * new Vector2(1, -1);
        if (!(at.X >= 0 && at.Y >= 0 && at.X < limit.X && at.Y < limit.Y))
            return;
        int column = float.ConvertToIntegerNative<int>(at.X), row = float.ConvertToIntegerNative<int>(at.Y);
        float right = at.X - column, below = at.Y - row;
        Vector4 all = new Vector4(color, 1) * ink, lower = all * below, upper = all - lower;
        var four = pixels.AsSpan(row * Stride + column, Stride + 2);
        four[0] += upper * (1 - right);
        four[1] += upper * right;
        four[Stride] += lower * (1 - right);
        four[Stride + 1] += lower * right;
        isEmpty = false;
    }

    /// <summary>Where copies overlap, whole regions fill up, and more ink there would not show.</summary>
    public bool IsFull(PixelBox box)
    {
        if (isEmpty || box.Left >= box.Right || box.Top >= box.Bottom)
            return false;
        for (int row = box.Top; row < box.Bottom; row++)
        {
            foreach (var pixel in pixels.AsSpan((row + 1) * Stride + box.Left + 1, box.Right - box.Left))
            {
                if (pixel.W < 1)
                    return false;
            }
        }
        return true;
    }

    public void Resolve(Tile tile)
    {
        tile.HasDust = !isEmpty;
        for (int row = 0; !isEmpty && row < lens.Height; row++)
        {
            var from = pixels.AsSpan((row + 1) * Stride + 1, lens.Width);
            var to = tile.Dust.Slice(row * lens.Width, lens.Width);
            for (int column = 0; column < from.Length; column++)
                to[column] = from[column].W == 0 ? default : Rgba.From(from[column] / Math.Max(1, from[column].W));
        }
    }

    /// <summary>A sparse fractal covers little of any pixel and would look dim, so its ink swells on the way from polygon to dust.</summary>
    private double Boost(float radius)
    {
        double way = Math.Clamp((FlatCells.SmallestPolygon - radius) / (FlatCells.SmallestPolygon - FlatCells.LeafRadius), 0, 1);
        return plan.Fractal.Base.Faces.Count == 0 ? 1 : 1 + way * Math.Clamp(2.4 * (1.9 - plan.Subdivision.Dimension), 0, 0.75);
    }
}
