using System.Numerics;
using Sierpinski.Compute;

namespace Sierpinski.Scenes;

/// <summary>Turns points into dots, as <see cref="DotStyle"/> tells. In 3D that also leaves each pixel's dots in order from back to front.</summary>
internal sealed class OccupancyGrid(int threads) : IJob
{
    private const int PointsPerTask = 1 << 14;

    private readonly EyeDome dome = new(threads);
    private byte[] nearest = [];
    private int[] candidates = [], candidateCounts = [];
    private List<Dot> dots = [];
    private PointLayer layer = null!;
    private DotStyle style;
    private float margin, cellsPerPixel, stepsPerUnit;
    private int columns, rows;

    public void Clear(PointLayer points, List<Dot> into)
    {
        layer = points;
        dots = into;
        dots.Clear();
        style = points.Setup.Dots;
        margin = style.Margin;
        cellsPerPixel = style.CellsPerPixel;
        stepsPerUnit = style.DepthSteps / DotStyle.Furthest;
        (columns, rows) = style.GridFor(points.Frustum.Size);
        if (nearest.Length < columns * rows)
            nearest = new byte[columns * rows];
        else
            Array.Clear(nearest, 0, columns * rows);
        if (style.DomeRadius > 0)
            dome.Clear(style, new(columns, rows));
    }

    /// <param name="point">As <see cref="PointSource.Plane"/> has it.</param>
    /// <param name="isSparse">In the plane, keeps the dot even where one is already.</param>
    public void Offer(Vector3 point, Vector3 code, bool isSparse)
    {
        bool is3D = layer.Frustum.Is3D;
        if (is3D && point.Z is not (> (float)View.Near and < DotStyle.Furthest))
            return;
        var pixel = point.AsVector2() / (is3D ? point.Z : 1);
        var at = (pixel + new Vector2(margin)) * cellsPerPixel;
        if (!(at.X >= 0 && at.Y >= 0 && at.X < columns && at.Y < rows))
            return;

        int index = float.ConvertToIntegerNative<int>(at.Y) * columns + float.ConvertToIntegerNative<int>(at.X);
        ref byte cell = ref nearest[index];
        byte nearness = is3D ? (byte)(style.DepthSteps + 1 - point.Z * stepsPerUnit) : (byte)1;
        if (nearness <= cell && (is3D || !isSparse))
            return;
        cell = nearness;
        dots.Add(new(pixel, style.Size, Rgba.From(new(layer.ColorOf(code), is3D ? style.OpacityAt(point.Z) : 1))));
        if (style.DomeRadius > 0)
            dome.Add(index, point.Z, dots[^1].Color);
    }

    /// <summary>Lights the dots, if the style asks for that.</summary>
    /// <returns>Whether earlier dots have changed.</returns>
    public bool Light(CancellationToken cancel)
    {
        if (style.DomeRadius > 0)
            dome.Light(dots, cancel);
        return style.DomeRadius > 0;
    }

    /// <summary>Offers the source's latest batch. All cores weed out the points whose cell was taken before it, which soon is nearly all.</summary>
    public void OfferBatch(bool isSparse, CancellationToken cancel)
    {
        var source = layer.Source;
        if (isSparse)
        {
            for (int i = 0; i < source.Count; i++)
                Offer(source.Point(i), source.Code(i), isSparse);
            return;
        }

        int tasks = (source.Count + PointsPerTask - 1) / PointsPerTask;
        if (candidateCounts.Length < tasks)
            (candidates, candidateCounts) = (new int[tasks * PointsPerTask], new int[tasks]);
        WorkerPool.Run(this, tasks, threads, cancel);
        for (int task = 0; task < tasks; task++)
        {
            foreach (int i in candidates.AsSpan(task * PointsPerTask, candidateCounts[task]))
                Offer(source.Point(i), source.Code(i), isSparse);
        }
    }

    void IJob.Run(long task, int worker)
    {
        var source = layer.Source;
        int first = (int)task * PointsPerTask, end = Math.Min(first + PointsPerTask, source.Count);
        ReadOnlySpan<float> xs = source.Plane(0), ys = source.Plane(1), zs = source.Plane(2);
        var found = candidates.AsSpan(first, PointsPerTask);
        Span<int> cells = stackalloc int[Vector<float>.Count], nearnesses = stackalloc int[Vector<float>.Count];
        bool is3D = layer.Frustum.Is3D;
        byte[] grid = nearest;
        int count = 0, i = first;
        for (; i + Vector<float>.Count <= end; i += Vector<float>.Count)
        {
            Vector<float> x = new(xs[i..]), y = new(ys[i..]);
            var nearness = Vector<int>.One;
            if (is3D)
            {
                var z = new Vector<float>(zs[i..]);
                (x, y) = (x / z, y / z);
                nearness = Vector.ConvertToInt32Native(new Vector<float>(style.DepthSteps + 1) - z * stepsPerUnit);
            }
            x = (x + new Vector<float>(margin)) * cellsPerPixel;
            y = (y + new Vector<float>(margin)) * cellsPerPixel;
            var isInside = Vector.GreaterThanOrEqual(x, Vector<float>.Zero) & Vector.LessThan(x, new Vector<float>(columns))
                & Vector.GreaterThanOrEqual(y, Vector<float>.Zero) & Vector.LessThan(y, new Vector<float>(rows));
            ((Vector.ConvertToInt32Native(y) * columns + Vector.ConvertToInt32Native(x)) & isInside).CopyTo(cells);
            (nearness & isInside).CopyTo(nearnesses);
            for (int lane = 0; lane < Vector<float>.Count; lane++)
            {
                if (nearnesses[lane] > grid[cells[lane]])
                    found[count++] = i + lane;
            }
        }
        for (; i < end; i++)
            found[count++] = i;
        candidateCounts[task] = count;
    }
}
