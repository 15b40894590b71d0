namespace Sierpinski.Compute;

/// <summary>Counts hits. Threads that shared one picture would fight over its cache lines, so each helper counts into its own.</summary>
internal sealed unsafe class DensityJob(Loops loops) : ChaosJob(loops)
{
    private const int MostHelperPixels = 32 << 20;

    private readonly List<AlignedArray<uint>> helperHits = [];
    private uint* output;
    private int width, height;

    public void Accumulate(MapSystem system, ReadOnlySpan<PointRoot> roots, Span<uint> hits, int columns, int rows, int threads, CancellationToken cancel)
    {
        Games.Reset(system, roots);
        int pixels = columns * rows;
        if (pixels != width * height)
            helperHits.Clear();
        (width, height) = (columns, rows);

        // Adding a helper's picture to the total costs about as much as a point for every eight pixels, and the caller adds them all.
        int helpers = Math.Min(ThreadsWorthWaking(threads) - 1, Math.Min(MostHelperPixels / pixels, (int)Math.Sqrt(4.0 * Games.Points / pixels)));
        while (helperHits.Count < helpers)
            helperHits.Add(new(pixels));
        fixed (uint* pinned = hits)
        {
            output = pinned;
            try
            {
                WorkerPool.Run(this, Games.Count, helpers + 1, cancel);
            }
            finally
            {
                for (int helper = 0; helper < helpers; helper++)
                    Hits.Move(helperHits[helper].Span, hits);
            }
        }
    }

    protected override void Take(PointArrays points, int count, int position, int worker) =>
        Loops.Bin(points, count, Games.System.Is3D, worker == 0 ? output : helperHits[worker - 1].Start, width, height);
}
