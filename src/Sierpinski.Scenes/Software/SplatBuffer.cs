using System.Numerics;
using System.Runtime.CompilerServices;

namespace Sierpinski.Scenes;

/// <summary>
/// Adds up a tile's flat cells that are smaller than a pixel. Each spreads over the four nearest pixels, so nothing jumps
/// as the camera moves.
/// </summary>
internal sealed class SplatBuffer
{
    // A border of one pixel spares the spreading its tests.
    private const int Stride = Tile.Side + 2;

    private readonly Vector4[] pixels = new Vector4[Stride * Stride];
    private Vector2 offset, limit;
    private bool isEmpty = true;

    public void Clear(in Frustum frustum)
    {
        if (!isEmpty)
            Array.Clear(pixels);
        isEmpty = true;
        offset = new((float)frustum.MiddleX + 0.5f, (float)frustum.MiddleY + 0.5f);
        limit = new(frustum.Width + 1, frustum.Height + 1);
    }

    /// <param name="center">In view space.</param>
    /// <param name="spread">Unless it is zero, a third of the splat goes this far to either side.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Vector2 center, Vector2 spread, Vector4 color, float coverage)
    {
        if (spread == default)
        {
            Add(center, color, coverage);
            return;
        }
        for (int side = -1; side <= 1; side++)
            Add(center + side * spread, color, coverage / 3);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(Vector2 center, Vector4 color, float coverage)
    {
        var at = offset + center * new Vector2(1, -1);
        if (!(at.X >= 0 && at.Y >= 0 && at.X < limit.X && at.Y < limit.Y))
            return;

        int column = float.ConvertToIntegerNative<int>(at.X), row = float.ConvertToIntegerNative<int>(at.Y);
        float right = at.X - column, below = at.Y - row;
        var all = color * coverage;
        var lower = all * below;
        var upper = all - lower;
        var four = pixels.AsSpan(row * Stride + column, Stride + 2);
        four[0] += upper * (1 - right);
        four[1] += upper * right;
        four[Stride] += lower * (1 - right);
        four[Stride + 1] += lower * right;
        isEmpty = false;
    }

    /// <summary>Where copies overlap, whole regions fill up, and more splats there would not show.</summary>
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
        var (width, height) = tile.Area.Size;
        for (int row = 0; !isEmpty && row < height; row++)
        {
            var from = pixels.AsSpan((row + 1) * Stride + 1, width);
            var to = tile.Dust.Slice(row * width, width);
            for (int column = 0; column < from.Length; column++)
                to[column] = from[column].W == 0 ? default : Rgba.From(from[column] / Math.Max(1, from[column].W));
        }
    }
}
