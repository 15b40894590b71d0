using Sierpinski.Geometry;

namespace Sierpinski.Compute;

/// <summary>
/// Subdivision on the processor. A task is a stretch of the output: it walks down to the tails that start there, and
/// writes them.
/// </summary>
internal sealed unsafe class SubdivisionJob(Loops loops) : IJob, ISubtreeVisitor
{
    private const int FloatsPerTask = 96 * 1024;

    private MapSystem system = null!;
    private CellRoot* roots;
    private float* output;
    private long[] firstLeaves = [0];
    private int rootCount, rootLevels;
    private long cellsPerTask;
    private bool bypassCache;

    public void Subdivide(
        MapSystem maps, ReadOnlySpan<CellRoot> source, int levels, Span<float> cells, int threads, CancellationToken cancel)
    {
        system = maps;
        rootCount = source.Length;
        rootLevels = levels;
        if (firstLeaves.Length <= rootCount)
            firstLeaves = new long[2 * rootCount];
        for (int i = 0; i < rootCount; i++)
            firstLeaves[i + 1] = firstLeaves[i] + system.Tree.CellsBelow(source[i].State, levels);

        long total = firstLeaves[rootCount];
        long bytes = total * system.FloatsPerCell * sizeof(float);
        fixed (CellRoot* pinnedRoots = source)
        fixed (float* pinnedCells = cells)
        {
            roots = pinnedRoots;
            output = pinnedCells;
            bypassCache = bytes >= CacheLine.BypassBytes && (nint)output % sizeof(float) == 0;
            cellsPerTask = FloatsPerTask / system.FloatsPerCell * (bypassCache ? 8 : 1);
            WorkerPool.Run(this, (total + cellsPerTask - 1) / cellsPerTask, threads, cancel);
        }
    }

    void IJob.Run(long task, int worker)
    {
        var range = new LeafRange(task * cellsPerTask, (task + 1) * cellsPerTask);
        int first = Offsets.Find(firstLeaves.AsSpan(0, rootCount), range.From);
        for (int i = first; i < rootCount && firstLeaves[i] < range.To; i++)
            system.Tree.Walk(roots[i].Map, roots[i].State, rootLevels, firstLeaves[i], range, this);
    }

    bool ISubtreeVisitor.Accepts(int node, int levels) => system.Tails.Covers(node, levels);

    void ISubtreeVisitor.Visit(in Affine cell, int node, int levels, long firstLeaf)
    {
        var tail = system.Tails.Of(node, levels);
        loops.WriteLeaves(cell, tail, system.Is3D, output + firstLeaf * system.FloatsPerCell, bypassCache);
        // The loop reads it through a pointer, and the table may have let it go.
        GC.KeepAlive(tail);
    }
}
