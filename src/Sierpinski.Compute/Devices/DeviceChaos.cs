using System.Diagnostics;
using ILGPU;
using ILGPU.Runtime;
using Sierpinski.Geometry;

namespace Sierpinski.Compute;

/// <summary>Feeds <see cref="ChaosKernels"/> with batches of games.</summary>
internal sealed class DeviceChaos(DeviceLink link, DeviceLimits limits)
{
    private readonly Action<AcceleratorStream, Index1D, GameRules, ArrayView<Game>, ArrayView<float>, int> plot =
        link.Load<Action<AcceleratorStream, Index1D, GameRules, ArrayView<Game>, ArrayView<float>, int>>(ChaosKernels.Plot);

    private readonly Action<AcceleratorStream, Index1D, GameRules, ArrayView<Game>, ArrayView<uint>, Band> accumulate =
        link.Load<Action<AcceleratorStream, Index1D, GameRules, ArrayView<Game>, ArrayView<uint>, Band>>(ChaosKernels.Accumulate);

    private readonly DeviceBuffer<FloatMap> maps = new(link);
    private readonly DeviceBuffer<uint> entries = new(link), admissions = new(link), deviceHits = new(link);
    private readonly DeviceBuffer<int> starts = new(link);
    private readonly DeviceBuffer<Game> deviceGames = new(link);
    private readonly DeviceBuffer<float> devicePoints = new(link);
    private readonly GameList games = new();
    private readonly Game[] batch = new Game[limits.Games];
    private readonly FloatMap[] hostMaps = new FloatMap[Fractal.MostMaps];
    private RuleChain? uploadedChain;
    private uint[] fetched = [], tally = [];

    public void Plot(MapSystem system, ReadOnlySpan<PointRoot> roots, Span<float> x, Span<float> y, Span<float> z, CancellationToken cancel)
    {
        var rules = Prepare(system, roots);
        int at = 0;
        for (long next = 0; next < games.Count;)
        {
            cancel.ThrowIfCancellationRequested();
            int count = UploadBatch(ref next, limits.Points);
            var points = devicePoints.Reserve(count * system.Axes);
            long started = Stopwatch.GetTimestamp();
            plot(link.Stream, deviceGames.View.IntLength * Game.Lanes, rules, deviceGames.View, points, count);
            link.FinishKernels(started);

            for (int axis = 0; axis < system.Axes; axis++)
                link.Download(points.SubView(axis * count, count), (axis == 0 ? x : axis == 1 ? y : z).Slice(at, count));
            at += count;
        }
    }

    /// <summary>Changes <paramref name="hits"/> only once nothing more can fail, so that another device can redo the job.</summary>
    public void Accumulate(MapSystem system, ReadOnlySpan<PointRoot> roots, Span<uint> hits, int width, int height, CancellationToken cancel)
    {
        var rules = Prepare(system, roots);
        int pixels = width * height;
        if (tally.Length != pixels)
            (fetched, tally) = (new uint[Math.Min(pixels, limits.Pixels)], new uint[pixels]);
        Array.Clear(tally);
        for (int first = 0; first < pixels; first += fetched.Length)
            CountBand(rules, new(width, height, first), tally.AsSpan(first, Math.Min(fetched.Length, pixels - first)), cancel);
        Hits.Move(tally, hits);
    }

    private void CountBand(GameRules rules, Band band, Span<uint> hits, CancellationToken cancel)
    {
        for (long next = 0; next < games.Count;)
        {
            deviceHits.Zeroed(hits.Length);
            for (long counted = 0; next < games.Count && counted < limits.PointsPerTally;)
            {
                cancel.ThrowIfCancellationRequested();
                counted += UploadBatch(ref next, limits.CountedPoints);
                long started = Stopwatch.GetTimestamp();
                accumulate(link.Stream, deviceGames.View.IntLength * Game.Lanes, rules, deviceGames.View, deviceHits.View, band);
                link.FinishKernels(started);
            }
            link.Download(deviceHits.View, fetched.AsSpan(0, hits.Length));
            Hits.Move(fetched.AsSpan(0, hits.Length), hits);
        }
    }

    private GameRules Prepare(MapSystem system, ReadOnlySpan<PointRoot> roots)
    {
        games.Reset(system, roots);
        var picks = system.Picks;
        if (uploadedChain != system.Chain)
        {
            entries.Upload(picks.Entries.Span);
            starts.Upload(picks.Starts);
            admissions.Upload(picks.Admissions.Span);
            uploadedChain = system.Chain;
        }
        for (int map = 0; map < system.Maps.Count; map++)
            hostMaps[map] = FloatMap.From(system.Maps[map], system.Is3D);
        return new(
            maps.Upload(hostMaps.AsSpan(0, system.Maps.Count)), entries.View, starts.View, admissions.View,
            picks.PickBits, picks.HistoryMask, system.Start, system.SettleSteps, system.Axes);
    }

    /// <summary>Sends the next games, with their output numbered from 0, and returns their points.</summary>
    private int UploadBatch(ref long next, int mostPoints)
    {
        int length = 0, points = 0;
        for (; next < games.Count && length < batch.Length; next++)
        {
            var game = games[next];
            if (length > 0 && points + game.Count > mostPoints)
                break;
            batch[length++] = new(game.Placement, game.Seed, game.Skip, game.Count, points, game.AdmissionRow);
            points += game.Count;
        }
        deviceGames.Upload(batch.AsSpan(0, length));
        return points;
    }
}
