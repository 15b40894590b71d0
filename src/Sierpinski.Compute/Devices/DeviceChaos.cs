using System.Diagnostics;
using AccumulateLauncher = System.Action<
    ILGPU.Runtime.AcceleratorStream, ILGPU.Index1D, Sierpinski.Compute.GameRules, Sierpinski.Compute.GameBatch,
    ILGPU.ArrayView<uint>, Sierpinski.Compute.Band>;
using PlotLauncher = System.Action<
    ILGPU.Runtime.AcceleratorStream, ILGPU.Index1D, Sierpinski.Compute.GameRules, Sierpinski.Compute.GameBatch,
    ILGPU.ArrayView<float>, int>;

namespace Sierpinski.Compute;

/// <summary>Plays batches of games with <see cref="ChaosKernels"/>, and fetches their points or hits.</summary>
internal sealed class DeviceChaos(DeviceLink link, DeviceLimits limits)
{
    private readonly PlotLauncher plot = link.Load<PlotLauncher>(ChaosKernels.Plot);
    private readonly AccumulateLauncher accumulate = link.Load<AccumulateLauncher>(ChaosKernels.Accumulate);
    private readonly DeviceGames games = new(link, limits);
    private readonly DeviceBuffer<uint> deviceHits = new(link);
    private readonly DeviceBuffer<float> devicePoints = new(link);
    private uint[] fetched = [], totals = [];

    /// <summary>How many threads played the latest batch.</summary>
    public int LatestWidth { get; private set; }

    public void Plot(
        MapSystem system, ReadOnlySpan<PointRoot> roots, Span<float> x, Span<float> y, Span<float> z, CancellationToken cancel)
    {
        games.Begin(system, roots);
        int at = 0;
        while (games.HasMore)
        {
            cancel.ThrowIfCancellationRequested();
            var (batch, count) = games.NextBatch(limits.Points);
            var points = devicePoints.Reserve(count * system.Axes);
            LatestWidth = batch.Threads;
            long started = Stopwatch.GetTimestamp();
            plot(link.Stream, batch.Threads, games.Rules, batch, points, count);
            link.FinishKernels(started);

            link.Download(points.SubView(0, count), x.Slice(at, count));
            link.Download(points.SubView(count, count), y.Slice(at, count));
            if (system.Is3D)
                link.Download(points.SubView(2 * count, count), z.Slice(at, count));
            at += count;
        }
    }

    /// <summary>
    /// Changes <paramref name="hits"/> only once nothing more can fail, so that another device can redo the job.
    /// </summary>
    public void Accumulate(
        MapSystem system, ReadOnlySpan<PointRoot> roots, Span<uint> hits, int width, int height, CancellationToken cancel)
    {
        games.Begin(system, roots);
        int pixels = width * height;
        if (totals.Length != pixels)
        {
            fetched = new uint[Math.Min(pixels, limits.Pixels)];
            totals = new uint[pixels];
        }
        Array.Clear(totals);
        for (int first = 0; first < pixels; first += fetched.Length)
            CountBand(new(width, height, first), totals.AsSpan(first, Math.Min(fetched.Length, pixels - first)), cancel);
        Histogram.MoveInto(totals, hits);
    }

    private void CountBand(Band band, Span<uint> hits, CancellationToken cancel)
    {
        games.Rewind();
        while (games.HasMore)
        {
            deviceHits.Zeroed(hits.Length);
            for (long counted = 0; games.HasMore && counted < limits.PointsPerFetch;)
            {
                cancel.ThrowIfCancellationRequested();
                counted += CountBatch(band);
            }
            link.Download(deviceHits.View, fetched.AsSpan(0, hits.Length));
            Histogram.MoveInto(fetched.AsSpan(0, hits.Length), hits);
        }
    }

    private int CountBatch(Band band)
    {
        var (batch, points) = games.NextBatch(limits.CountedPoints);
        LatestWidth = batch.Threads;
        long started = Stopwatch.GetTimestamp();
        accumulate(link.Stream, batch.Threads, games.Rules, batch, deviceHits.View, band);
        link.FinishKernels(started);
        return points;
    }
}
