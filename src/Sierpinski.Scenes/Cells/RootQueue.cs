using System.Numerics;
using System.Runtime.InteropServices;
using Sierpinski.Compute;

namespace Sierpinski.Scenes;

/// <summary>The cells that a generator made of one root.</summary>
internal readonly ref struct Leaves(ReadOnlySpan<float> maps, int level, Vector3 color, float weight, ReadOnlySpan<Vector3> colors)
{
    private readonly ReadOnlySpan<float> maps = maps;
    private readonly ReadOnlySpan<Vector3> colors = colors;

    public ReadOnlySpan<FlatCell> Flat => MemoryMarshal.Cast<float, FlatCell>(maps);

    public ReadOnlySpan<SolidCell> Solid => MemoryMarshal.Cast<float, SolidCell>(maps);

    public int Level => level;

    /// <summary>A cell's address colour, or white in the other colourings.</summary>
    public Vector3 Color(int index) => colors.IsEmpty ? Vector3.One : color + colors[index] * weight;
}

/// <summary>Gathers roots until a launch pays, has them subdivided, and passes their cells on in the order in which the roots came.</summary>
internal sealed class RootQueue(IGenerator generator)
{
    private readonly List<(int Levels, int Count, int State, int Level, Vector3 Color, Spot Spot)> waiting = [];
    private readonly List<Batch> byLevels = [];
    private CellPlan plan = null!;
    private ICellSink sink = null!;
    private CancellationToken cancel;
    private int cellsWaiting;

    /// <summary>What the sink has reported so far.</summary>
    public long Work { get; private set; }

    public void Reset(CellPlan cellPlan, ICellSink cellSink, CancellationToken token)
    {
        (plan, sink, cancel, Work) = (cellPlan, cellSink, token, 0);
        Clear();
    }

    public void Add(in Cell root, in Spot spot, int levels)
    {
        while (byLevels.Count <= levels)
            byLevels.Add(new());
        int count = (int)plan.Subdivision.System.CellsBelow(root.State, levels);
        byLevels[levels].Roots.Add(new(root.Map, root.State));
        byLevels[levels].Count += count;
        waiting.Add((levels, count, root.State, root.Level, root.Color, spot));

        // Cells can hide others only once they are drawn, so a crowd goes in small batches.
        if ((cellsWaiting += count) >= (plan.IsCrowded ? 4096 : 65_536))
            Flush();
    }

    public void Flush()
    {
        var system = plan.Subdivision.System;
        for (int levels = 0; levels < byLevels.Count; levels++)
        {
            var batch = byLevels[levels];
            if (batch.Count == 0)
                continue;
            if (batch.Cells.Length < batch.Count * system.FloatsPerCell)
                batch.Cells = new float[2 * batch.Count * system.FloatsPerCell];
            lock (generator)
                generator.Subdivide(system, CollectionsMarshal.AsSpan(batch.Roots), levels, batch.Cells, cancel);
        }

        foreach (ref readonly var root in CollectionsMarshal.AsSpan(waiting))
        {
            var batch = byLevels[root.Levels];
            var maps = batch.Cells.AsSpan(batch.Taken, root.Count * system.FloatsPerCell);
            batch.Taken += maps.Length;
            if (plan.IsCrowded && root.Count > 1 && sink.Hides(root.Spot))
                continue;
            var colors = plan.Color == ColorMode.Address ? plan.Subdivision.ColorsBelow(root.State, root.Levels) : [];
            Work += sink.Take(new(maps, root.Level + root.Levels, root.Color, MathF.ScaleB(1, -root.Level), colors));
        }
        Clear();
    }

    private void Clear()
    {
        foreach (var batch in byLevels)
        {
            batch.Roots.Clear();
            (batch.Count, batch.Taken) = (0, 0);
        }
        waiting.Clear();
        cellsWaiting = 0;
    }

    private sealed class Batch
    {
        public List<CellRoot> Roots { get; } = [];

        public float[] Cells { get; set; } = [];

        public int Count { get; set; }

        public int Taken { get; set; }
    }
}
