using System.Numerics;

namespace Sierpinski.Scenes;

/// <summary>Counts the hits on each pixel of a window, in memory that does not grow with the points.</summary>
internal sealed class DensityHistogram
{
    /// <summary>Colour settles long before brightness does, and costs more, so only the first so many points a pixel carry it.</summary>
    private const int ColoredPointsPerPixel = 16;

    private uint[] counts = [];

    /// <summary>For each pixel, the summed colours of its first hits, and in W how many those are.</summary>
    private Vector4[] colors = [];

    private PointProgress progress;
    private int width, height;

    public ReadOnlySpan<uint> Hits => counts.AsSpan(0, width * height);

    /// <summary>Whether it already holds some of a layer's points.</summary>
    public bool HasBegun(PointLayer layer) => progress.CanResume(layer);

    /// <summary>Counts more of a layer's points, going on from the last call if it can.</summary>
    /// <returns>How many it now holds.</returns>
    public long Count(PointLayer layer, long maxPoints, CancellationToken cancel)
    {
        long done = progress.Resume(layer);
        if (done == 0)
            Clear(layer);
        long goal = done + Math.Min(layer.Count - done, maxPoints);

        var pixelFromModel = layer.Game is null ? default : layer.PixelFromModel();
        for (; done < Math.Min(goal, layer.Game?.Jumps ?? 0); done++)
        {
            var (point, code) = layer.Played((int)done, pixelFromModel);
            Add(layer, point, code);
        }

        var (source, canvas) = (layer.Source, layer.Setup.Canvas);
        long colored = source.IsColored ? Math.Min(goal, (long)ColoredPointsPerPixel * canvas.Width * canvas.Height) : 0;
        while (done < colored)
        {
            done = source.Play(layer.Shares, done, colored, layer.Frustum, cancel);
            for (int i = 0; i < source.Count; i++)
                Add(layer, source.Point(i), source.Code(i));
        }
        if (done < goal)
            source.Accumulate(layer.Shares, done, goal, layer.Frustum, counts, cancel);

        progress.Finish(layer.Setup, goal);
        return goal;
    }

    /// <summary>A pixel's mean colour. One that only later points have hit takes that of the nearest pixels that have any.</summary>
    public Vector3 ColorAt(int x, int y)
    {
        var sum = colors[y * width + x];
        for (int reach = 1; sum.W == 0 && reach <= 4; reach *= 2)
        {
            for (int row = Math.Max(0, y - reach); row <= Math.Min(height - 1, y + reach); row += reach)
            {
                for (int column = Math.Max(0, x - reach); column <= Math.Min(width - 1, x + reach); column += reach)
                    sum += colors[row * width + column];
            }
        }
        return sum.W > 0 ? sum.AsVector3() / sum.W : new(0.5f);
    }

    private void Clear(PointLayer layer)
    {
        (width, height) = layer.Frustum.Size;
        counts = Cleared(counts, width * height);
        colors = Cleared(colors, layer.Source.IsColored ? width * height : 0);
    }

    private static T[] Cleared<T>(T[] array, int length)
    {
        if (array.Length < length)
            return new T[length];
        Array.Clear(array, 0, length);
        return array;
    }

    private void Add(PointLayer layer, Vector3 point, Vector3 code)
    {
        float distance = layer.Frustum.Is3D ? point.Z : 1;
        float x = point.X / distance, y = point.Y / distance;
        if (!(distance > 0 && x >= 0 && y >= 0 && x < width && y < height))
            return;
        int pixel = (int)y * width + (int)x;
        counts[pixel]++;
        if (colors.Length > 0)
            colors[pixel] += new Vector4(layer.ColorOf(code), 1);
    }
}
