namespace Sierpinski.Compute;

/// <summary>
/// Fills a histogram. Threads that shared one would fight over its cache lines, so each worker counts into its own.
/// </summary>
internal sealed unsafe class DensityJob(Loops loops) : ChaosJob(loops)
{
    private const int MaxWorkerPixels = 32 << 20;

    private readonly List<AlignedArray<uint>> workerHits = [];
    private uint* output;
    private int width, height;

    public void Accumulate(
        MapSystem system, ReadOnlySpan<PointRoot> roots, Span<uint> hits, int columns, int rows, int threads, CancellationToken cancel)
    {
        Games.Reset(system, roots);
        int pixels = columns * rows;
        if (pixels != width * height)
            workerHits.Clear();
        (width, height) = (columns, rows);

        // Adding a worker's histogram to the total costs about as much as a point for every eight pixels, and the
        // caller adds them all.
        int worthMerging = (int)Math.Sqrt(4.0 * Games.Points / pixels);
        int extraWorkers = Math.Min(ThreadsWorthWaking(threads) - 1, Math.Min(MaxWorkerPixels / pixels, worthMerging));
        while (workerHits.Count < extraWorkers)
            workerHits.Add(new(pixels));
        fixed (uint* pinned = hits)
        {
            output = pinned;
            try
            {
                WorkerPool.Run(this, Games.Count, extraWorkers + 1, cancel);
            }
            finally
            {
                for (int worker = 0; worker < extraWorkers; worker++)
                    Histogram.MoveInto(workerHits[worker].Span, hits);
            }
        }
    }

    protected override void Take(PointArrays points, int count, int position, int worker) =>
        Loops.Bin(points, count, Games.System.Is3D, worker == 0 ? output : workerHits[worker - 1].Start, width, height);
}
