using ILGPU;

namespace Sierpinski.Compute;

// A struct that is a kernel's argument must not end in padding: Mesa's rusticl 22.3 leaves that out of its size, and
// refuses it.

/// <summary>A <see cref="MapSystem"/> and its <see cref="AliasTable"/> on the device.</summary>
internal readonly struct GameRules(
    ArrayView<FloatMap> maps, ArrayView<uint> entries, ArrayView<int> starts, ArrayView<uint> admissions, MapSystem system)
{
    public readonly int PickBits = system.Picks.PickBits, HistoryMask = system.Picks.HistoryMask;
    public readonly int BurnIn = system.BurnIn, Axes = system.Axes;
    public readonly Float3 Start = system.Start;
    public readonly ArrayView<FloatMap> Maps = maps;
    public readonly ArrayView<uint> Entries = entries, Admissions = admissions;
    public readonly ArrayView<int> Starts = starts;
}

/// <summary>
/// The games of one launch. Each lane's steps, burn-in included, are cut into <see cref="Segments"/> of
/// <see cref="SegmentSteps"/>, and a thread takes one. Threads are numbered by game, then segment, then lane.
/// </summary>
internal readonly struct GameBatch(
    ArrayView<Game> games, int segments, int segmentSteps, ArrayView<RandomState> jumpMatrices, ArrayView<Walker> checkpoints)
{
    public readonly int Segments = segments, SegmentSteps = segmentSteps;
    public readonly ArrayView<Game> Games = games;
    public readonly ArrayView<RandomState> JumpMatrices = jumpMatrices;

    /// <summary>For each thread but those of a first segment, the walker as it comes to that segment.</summary>
    public readonly ArrayView<Walker> Checkpoints = checkpoints;

    public int Threads => Games.IntLength * Segments * Game.Lanes;

    public Game GameOf(int thread) => Games[thread / (Segments * Game.Lanes)];

    public int FirstStepOf(int thread) => thread / Game.Lanes % Segments * SegmentSteps;
}

/// <summary>A picture's size, and where in it the hits on the device begin.</summary>
internal readonly struct Band(int width, int height, int firstPixel)
{
    public readonly int Width = width, Height = height, FirstPixel = firstPixel;
}

/// <summary>One lane of a game between two steps.</summary>
internal struct Walker(RandomState random, int history, Float3 point)
{
    public RandomState Random = random;
    public int History = history;
    public Float3 Point = point;

    public static Walker First(GameRules rules, Game game, int lane) =>
        new(RandomState.Of(game.Seed, lane), rules.Starts[Game.StartOf(game.Seed, lane)], rules.Start);

    /// <summary>Chooses the next map, and leaves the point where it is.</summary>
    public int Pick(GameRules rules)
    {
        int row = History << rules.PickBits;
        uint entry = rules.Entries[row | AliasTable.Column(Random.Value, rules.PickBits)];
        int pick = AliasTable.Choose(Random.Value, rules.PickBits, entry);
        Random = Random.Next();
        History = (row | pick) & rules.HistoryMask;
        return pick;
    }

    public void Step(GameRules rules)
    {
        int pick = Pick(rules);
        Point = rules.Maps[pick].Apply(Point);
    }
}

/// <summary>What a segment does to a walker that comes to it with the history <see cref="HistoryBefore"/>.</summary>
internal readonly struct SegmentSummary(int historyBefore, FloatMap product, RandomState randomAfter, int historyAfter)
{
    public readonly int HistoryBefore = historyBefore, HistoryAfter = historyAfter;
    public readonly FloatMap Product = product;
    public readonly RandomState RandomAfter = randomAfter;
}
