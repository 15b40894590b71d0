using Sierpinski.Geometry;

namespace Sierpinski.Compute;

/// <summary>Subdivision on the processor. A task is a stretch of the output: it walks down to the tails that start there, and writes them.</summary>
internal sealed unsafe class SubdivisionJob(Loops loops) : IJob, ICellVisitor
{
    private const int FloatsPerTask = 96 * 1024;

    private MapSystem system = null!;
    private CellRoot* roots;
    private float* output;
    private long[] firstLeaves = [0];
    private int rootCount, upperLevels, tailLevels;
    private long cellsPerTask;
    private bool bypassCache;

    public void Subdivide(MapSystem maps, ReadOnlySpan<CellRoot> source, int levels, Span<float> cells, int threads, CancellationToken cancel)
    {
        (system, rootCount, tailLevels) = (maps, source.Length, Math.Min(levels, maps.Tails.Levels));
        upperLevels = levels - tailLevels;
        if (firstLeaves.Length <= rootCount)
            firstLeaves = new long[2 * rootCount];
        long[] cellsBelow = system.Tree.CellsBelow(levels);
        for (int i = 0; i < rootCount; i++)
            firstLeaves[i + 1] = firstLeaves[i] + cellsBelow[source[i].State];

        long total = firstLeaves[rootCount], bytes = total * system.FloatsPerCell * sizeof(float);
        fixed (CellRoot* pinnedRoots = source)
        fixed (float* pinnedCells = cells)
        {
            roots = pinnedRoots;
            output = pinnedCells;
            bypassCache = bytes >= CacheLine.BypassBytes && (nint)output % sizeof(float) == 0;
            cellsPerTask = FloatsPerTask / system.FloatsPerCell * (bypassCache ? 8 : 1);
            Crew.Run(this, (total + cellsPerTask - 1) / cellsPerTask, threads, cancel);
        }
    }

    void IJob.Run(long task, int seat)
    {
        var window = new LeafWindow(tailLevels, task * cellsPerTask, (task + 1) * cellsPerTask);
        for (int i = Offsets.Find(firstLeaves.AsSpan(0, rootCount), window.From); i < rootCount && firstLeaves[i] < window.To; i++)
            system.Tree.Walk(roots[i].Map, roots[i].State, upperLevels, firstLeaves[i], window, this);
    }

    void ICellVisitor.Visit(in Affine cell, int state, long firstLeaf) =>
        loops.WriteLeaves(cell, system.Tails.Of(state, tailLevels), system.Is3D, output + firstLeaf * system.FloatsPerCell, bypassCache);
}
