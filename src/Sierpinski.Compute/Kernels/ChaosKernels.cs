using ILGPU;

namespace Sierpinski.Compute;

/// <summary>A <see cref="MapSystem"/> and its <see cref="PickTable"/> on the device.</summary>
internal readonly struct GameRules(
    ArrayView<FloatMap> maps, ArrayView<uint> entries, ArrayView<int> starts, ArrayView<uint> admissions,
    int pickBits, int historyMask, Float3 start, int settleSteps, int axes)
{
    public readonly ArrayView<FloatMap> Maps = maps;
    public readonly ArrayView<uint> Entries = entries, Admissions = admissions;
    public readonly ArrayView<int> Starts = starts;
    public readonly int PickBits = pickBits, HistoryMask = historyMask, SettleSteps = settleSteps, Axes = axes;
    public readonly Float3 Start = start;
}

/// <summary>A picture's size, and where in it the hits on the device begin.</summary>
internal readonly struct Band(int width, int height, int firstPixel)
{
    public readonly int Width = width, Height = height, FirstPixel = firstPixel;
}

/// <summary>The chaos game with a thread for each lane of each <see cref="Game"/>. It makes the same picks as the processor does.</summary>
internal static class ChaosKernels
{
    /// <summary>Writes every x, then every y, then every z. Neighbouring threads write neighbouring floats.</summary>
    public static void Plot(Index1D thread, GameRules rules, ArrayView<Game> games, ArrayView<float> points, int pointCount)
    {
        var game = games[thread / Game.Lanes];
        var player = new Player(rules, game, thread % Game.Lanes);
        while (player.MoveNext(rules, game))
        {
            var point = game.Placement.Apply(player.Point);
            int at = game.Output + player.Number;
            points[at] = player.IsKept ? point.X : float.NaN;
            points[at + pointCount] = point.Y;
            if (rules.Axes == 3)
                points[at + 2 * pointCount] = point.Z;
        }
    }

    public static void Accumulate(Index1D thread, GameRules rules, ArrayView<Game> games, ArrayView<uint> hits, Band band)
    {
        var game = games[thread / Game.Lanes];
        var player = new Player(rules, game, thread % Game.Lanes);
        while (player.MoveNext(rules, game))
        {
            var point = game.Placement.Apply(player.Point);
            float x = point.X, y = point.Y;
            if (rules.Axes == 3)
                (x, y) = (point.Z > 0 ? x / point.Z : -1, y / point.Z);
            // Every test is one that NaN fails, and & keeps the compiler from turning it round.
            if (player.IsKept & x >= 0 & x < band.Width & y >= 0 & y < band.Height)
            {
                int pixel = (int)y * band.Width + (int)x - band.FirstPixel;
                if (pixel >= 0 & pixel < hits.IntLength)
                    Atomic.Add(ref hits[pixel], 1u);
            }
        }
    }

    private struct Player(GameRules rules, Game game, int lane)
    {
        public Float3 Point = rules.Start;
        public bool IsKept = true;

        /// <summary>The point's place among those wanted of the game; negative until the first of them.</summary>
        public int Number = lane - game.Skip - (rules.SettleSteps + 1) * Game.Lanes;

        private Dice picking = Dice.Of(game.Seed, lane), admitting = Dice.Of(game.Seed, Dice.FirstForAdmission + lane);
        private int history = rules.Starts[Game.StartOf(game.Seed, lane)];

        public bool MoveNext(GameRules rules, Game game)
        {
            do
                Jump(rules, game.AdmissionRow);
            while (Number < 0);
            return Number < game.Count;
        }

        private void Jump(GameRules rules, int admissionRow)
        {
            int row = history << rules.PickBits;
            int pick = PickTable.Choose(picking.Value, rules.PickBits, rules.Entries[row | PickTable.Column(picking.Value, rules.PickBits)]);
            picking = picking.Next();
            history = (row | pick) & rules.HistoryMask;
            Point = rules.Maps[pick].Apply(Point);
            Number += Game.Lanes;
            if (admissionRow != 0)
            {
                IsKept = admitting.Value >> 1 < rules.Admissions[admissionRow + history];
                admitting = admitting.Next();
            }
        }
    }
}
