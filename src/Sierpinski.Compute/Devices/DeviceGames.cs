using System.Diagnostics;
using ILGPU;
using Sierpinski.Geometry;
using SummaryLauncher = System.Action<
    ILGPU.Runtime.AcceleratorStream, ILGPU.Index1D, Sierpinski.Compute.GameRules, Sierpinski.Compute.GameBatch,
    ILGPU.ArrayView<Sierpinski.Compute.SegmentSummary>>;

namespace Sierpinski.Compute;

/// <summary>Puts chaos games on the device, a batch at a time, cut into enough segments to fill it.</summary>
internal sealed class DeviceGames(DeviceLink link, DeviceLimits limits)
{
    private readonly SummaryLauncher summarize = link.Load<SummaryLauncher>(ChaosKernels.Summarize);
    private readonly SummaryLauncher chain = link.Load<SummaryLauncher>(ChaosKernels.Chain);
    private readonly DeviceBuffer<FloatMap> maps = new(link);
    private readonly DeviceBuffer<uint> entries = new(link), admissions = new(link);
    private readonly DeviceBuffer<int> starts = new(link);
    private readonly DeviceBuffer<Game> deviceGames = new(link);
    private readonly DeviceBuffer<RandomState> jumpMatrices = new(link);
    private readonly DeviceBuffer<SegmentSummary> summaries = new(link);
    private readonly DeviceBuffer<Walker> checkpoints = new(link);
    private readonly GameList games = new();
    private readonly Game[] hostGames = new Game[limits.Games];
    private readonly FloatMap[] hostMaps = new FloatMap[Fractal.MostMaps];
    private RuleChain? uploadedChain;
    private int tabulatedSteps;
    private long nextGame;

    public GameRules Rules { get; private set; }

    public bool HasMore => nextGame < games.Count;

    public void Begin(MapSystem system, ReadOnlySpan<PointRoot> roots)
    {
        games.Reset(system, roots);
        Rewind();
        if (uploadedChain != system.Chain)
        {
            entries.Upload(system.Picks.Entries.Span);
            starts.Upload(system.Picks.Starts);
            admissions.Upload(system.Picks.Admissions.Span);
            uploadedChain = system.Chain;
        }
        int maxSteps = system.BurnIn + Game.Length(system.BurnIn) / Game.Lanes;
        if (tabulatedSteps < maxSteps)
        {
            jumpMatrices.Upload(JumpAhead.Tabulate(maxSteps));
            tabulatedSteps = maxSteps;
        }
        for (int map = 0; map < system.Maps.Count; map++)
            hostMaps[map] = FloatMap.From(system.Maps[map], system.Is3D);
        Rules = new(maps.Upload(hostMaps.AsSpan(0, system.Maps.Count)), entries.View, starts.View, admissions.View, system);
    }

    public void Rewind() => nextGame = 0;

    /// <summary>The next games, ready to play, with their output numbered from 0.</summary>
    public (GameBatch Batch, int Points) NextBatch(int maxPoints)
    {
        int count = 0, points = 0, maxSteps = 0;
        for (; HasMore && count < hostGames.Length; nextGame++)
        {
            var game = games[nextGame];
            if (count > 0 && points + game.Count > maxPoints)
                break;
            hostGames[count++] = new(game.Placement, game.Seed, game.Skip, game.Count, points, game.AdmissionRow);
            points += game.Count;
            maxSteps = Math.Max(maxSteps, game.Steps(Rules.BurnIn));
        }
        return (Segment(deviceGames.Upload(hostGames.AsSpan(0, count)), maxSteps), points);
    }

    private static int DivideUp(int a, int b) => (a + b - 1) / b;

    private GameBatch Segment(ArrayView<Game> batchGames, int steps)
    {
        int lanes = batchGames.IntLength * Game.Lanes;
        int wantedSegments = DivideUp(limits.Threads, lanes);
        if (wantedSegments == 1)
            return new(batchGames, segments: 1, steps, jumpMatrices.View, checkpoints.Reserve(1));

        int segmentSteps = Math.Max(1, steps / wantedSegments / JumpAhead.Stride) * JumpAhead.Stride;
        int segments = DivideUp(steps, segmentSteps);
        var batch = new GameBatch(batchGames, segments, segmentSteps, jumpMatrices.View, checkpoints.Reserve(lanes * segments));
        summaries.Reserve(batch.Threads);
        long started = Stopwatch.GetTimestamp();
        summarize(link.Stream, batch.Threads, Rules, batch, summaries.View);
        chain(link.Stream, lanes, Rules, batch, summaries.View);
        link.FinishKernels(started);
        return batch;
    }
}
