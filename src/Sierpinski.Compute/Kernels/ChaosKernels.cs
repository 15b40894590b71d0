using ILGPU;

namespace Sierpinski.Compute;

/// <summary>
/// The chaos game, with the same picks as on the processor. A million points have only some 2,000 lanes, too few for a GPU,
/// so each lane is cut into segments that run side by side. Composing maps is associative, which makes that a parallel scan
/// (Blelloch, "Prefix sums and their applications", 1990): summarize each segment, chain the summaries, then play them all.
/// </summary>
internal static class ChaosKernels
{
    /// <summary>A product that stretches more than this would magnify rounding errors.</summary>
    private const float MaxSquaredNorm = 16;

    /// <summary>A thread for each segment multiplies the maps that it picks.</summary>
    public static void Summarize(Index1D thread, GameRules rules, GameBatch batch, ArrayView<SegmentSummary> summaries)
    {
        var game = batch.GameOf(thread);
        int firstStep = batch.FirstStepOf(thread);
        if (firstStep + batch.SegmentSteps >= game.Steps(rules.BurnIn))
            return;

        // A rule's history is not known yet. Most rules soon forget a wrong one, so replaying the latest picks is a good guess.
        int replayed = firstStep > 0 & rules.HistoryMask != 0 ? JumpAhead.Stride : 0;
        var walker = Walker.First(rules, game, thread % Game.Lanes);
        walker.Random = JumpAhead.Advance(walker.Random, firstStep - replayed, batch.JumpMatrices);
        for (int step = 0; step < replayed; step++)
            walker.Pick(rules);

        int historyBefore = walker.History;
        var product = FloatMap.Identity;
        for (int step = 0; step < batch.SegmentSteps; step++)
        {
            var map = rules.Maps[walker.Pick(rules)];
            product = map.After(product);
        }
        summaries[thread] = new(historyBefore, product, walker.Random, walker.History);
    }

    /// <summary>
    /// A thread for each lane crosses each segment in one move, or step by step where its summary does not hold.
    /// </summary>
    public static void Chain(Index1D laneOfGame, GameRules rules, GameBatch batch, ArrayView<SegmentSummary> summaries)
    {
        int lane = laneOfGame % Game.Lanes;
        int thread = (laneOfGame - lane) * batch.Segments + lane;
        var game = batch.GameOf(thread);
        var walker = Walker.First(rules, game, lane);
        for (int end = batch.SegmentSteps; end < game.Steps(rules.BurnIn); end += batch.SegmentSteps)
        {
            var summary = summaries[thread];
            if (summary.HistoryBefore == walker.History & summary.Product.SquaredNorm <= MaxSquaredNorm)
            {
                walker = new(summary.RandomAfter, summary.HistoryAfter, summary.Product.Apply(walker.Point));
            }
            else
            {
                for (int step = 0; step < batch.SegmentSteps; step++)
                    walker.Step(rules);
            }
            thread += Game.Lanes;
            batch.Checkpoints[thread] = walker;
        }
    }

    /// <summary>Writes every x, then every y, then every z. Neighbouring threads write neighbouring floats.</summary>
    public static void Plot(Index1D thread, GameRules rules, GameBatch batch, ArrayView<float> points, int pointCount)
    {
        var game = batch.GameOf(thread);
        var segment = new Segment(rules, batch, game, thread);
        while (segment.MoveNext(rules, game))
        {
            var point = game.Placement.Apply(segment.Point);
            int at = game.Output + segment.Number;
            points[at] = segment.IsKept ? point.X : float.NaN;
            points[at + pointCount] = point.Y;
            if (rules.Axes == 3)
                points[at + 2 * pointCount] = point.Z;
        }
    }

    public static void Accumulate(Index1D thread, GameRules rules, GameBatch batch, ArrayView<uint> hits, Band band)
    {
        var game = batch.GameOf(thread);
        var segment = new Segment(rules, batch, game, thread);
        while (segment.MoveNext(rules, game))
        {
            var point = game.Placement.Apply(segment.Point);
            float x = point.X, y = point.Y;
            if (rules.Axes == 3)
            {
                x = point.Z > 0 ? x / point.Z : -1;
                y /= point.Z;
            }
            // Every test is one that NaN fails, and & keeps the compiler from turning it round.
            if (segment.IsKept & x >= 0 & x < band.Width & y >= 0 & y < band.Height)
            {
                int pixel = (int)y * band.Width + (int)x - band.FirstPixel;
                if (pixel >= 0 & pixel < hits.IntLength)
                    Atomic.Add(ref hits[pixel], 1u);
            }
        }
    }

    /// <summary>The wanted points of one thread's segment.</summary>
    private struct Segment
    {
        private readonly int lastNumber;
        private Walker walker;
        private RandomState admitting;

        public Segment(GameRules rules, GameBatch batch, Game game, int thread)
        {
            int lane = thread % Game.Lanes;
            int firstStep = batch.FirstStepOf(thread);
            Number = (firstStep - 1 - rules.BurnIn) * Game.Lanes + lane - game.Skip;
            lastNumber = IntrinsicMath.Min(Number + batch.SegmentSteps * Game.Lanes, game.Count - 1);
            IsKept = true;
            walker = Walker.First(rules, game, lane);
            if (firstStep > 0)
                walker = batch.Checkpoints[thread];
            admitting = RandomState.Of(game.Seed, RandomState.FirstForAdmission + lane);
            if (game.AdmissionRow != 0)
                admitting = JumpAhead.Advance(admitting, firstStep, batch.JumpMatrices);
        }

        /// <summary>The point's place among those wanted of the game; negative until the first of them.</summary>
        public int Number { get; private set; }

        public bool IsKept { get; private set; }

        public readonly Float3 Point => walker.Point;

        public bool MoveNext(GameRules rules, Game game)
        {
            while (lastNumber >= 0 & Number + Game.Lanes <= lastNumber)
            {
                walker.Step(rules);
                Number += Game.Lanes;
                if (game.AdmissionRow != 0)
                {
                    IsKept = admitting.Value >> 1 < rules.Admissions[game.AdmissionRow + walker.History];
                    admitting = admitting.Next();
                }
                if (Number >= 0)
                    return true;
            }
            return false;
        }
    }
}
