using System.Numerics;

namespace Sierpinski.Geometry;

/// <summary>The first few dozen orders of an L-system, built to learn how it grows. No limit curve need exist.</summary>
internal sealed class OrderSurvey
{
    /// <summary>The longest cycle of orders that is looked for.</summary>
    public const int MaxPeriod = 8;

    private const int MinOrders = 16;
    private const int MaxOrders = 72;
    private const int MaxEdges = 20_000;

    /// <summary>Detail this many bits below the whole is fine enough to tell how the picture settles.</summary>
    private const double SettledBits = 24;

    private const double MinBitsPerOrder = 0.02;

    // A good picture has steps of a few pixels, with room between its lines. Lengths are in widths of the picture.
    private const double MinStep = 1 / 270.0;
    private const double MaxLength = 80;
    private const int MaxSegments = 60_000;
    private const int MaxSuggestedOrder = 24;

    private readonly List<Sample> samples = [];

    public OrderSurvey(Grammar grammar, EffectTable effects, SubcurveTable subcurves)
    {
        int last = MaxOrders;
        for (int order = 0; order <= last && (subcurves.EdgeCount < MaxEdges || samples.Count == 0); order++)
        {
            if (!TryAdd(order, grammar, effects, subcurves))
                break;
            if (order >= MinOrders && At(order)?.DetailBits > SettledBits)
                last = Math.Min(last, order + MaxPeriod);
            if (order * effects.WorkPerLevel > 2 * MaxEdges || effects.Directions.Count > MaxEdges)
                break;
        }
        Work = Math.Max(subcurves.EdgeCount, Math.Max(1, LastOrder) * effects.WorkPerLevel);
        SuggestedOrder = Suggest();
        BitsPerOrder = FindBitsPerOrder();
    }

    /// <summary>The orders that draw anything, from the lowest.</summary>
    public IReadOnlyList<Sample> Samples => samples;

    public int LastOrder => samples.Count == 0 ? 0 : samples[^1].Order;

    /// <summary>About how many edges it took to get to <see cref="LastOrder"/>.</summary>
    public int Work { get; }

    /// <summary>An order that looks good when the whole picture is in view.</summary>
    public int SuggestedOrder { get; }

    /// <summary>How many times each order halves the detail. It is 0 where detail shrinks less than exponentially.</summary>
    public double BitsPerOrder { get; }

    public Sample? At(int order) => samples.Find(sample => sample.Order == order);

    /// <summary>The power at which the newest segments' lengths add up to the same at two orders, the pictures being equally large.</summary>
    public double Dimension(int period)
    {
        int span = Math.Max(1, Math.Min(12, LastOrder / 2) / period) * period;
        if (BitsPerOrder == 0 || At(LastOrder - span) is not { } earlier)
            return 1;
        List<Subcurve> coarse = earlier.Whole.Descendants(), fine = samples[^1].Whole.Descendants();
        double low = 0, high = 2;
        while (high - low > 1e-4)
        {
            double middle = (low + high) / 2;
            (low, high) = Content(fine, middle) >= Content(coarse, middle) ? (middle, high) : (low, middle);
        }
        // Segments that no order refines, such as a trunk, are lines however little else there is.
        bool keepsLines = fine.Exists(curve => curve.Level > LastOrder / 2 && curve.Children.Any(child => child.Level == 0));
        return Math.Round(Math.Max(high, keepsLines ? 1 : 0), 3);
    }

    private static double Content(List<Subcurve> curves, double power)
    {
        var contents = new Dictionary<Subcurve, double>();
        for (int i = curves.Count - 1; i >= 0; i--)
        {
            var curve = curves[i];
            double sum = 0;
            foreach (var (edge, child) in curve.Node.Edges.Zip(curve.Children))
            {
                double below = child.Level > 0 ? contents[child] : curve.Level == 1 ? 1 : 0;
                sum += Math.Pow(edge.Map.X.Length, power) * below;
            }
            contents[curve] = sum;
        }
        return contents[curves[0]] / Math.Pow(curves[0].Hull.Bounds.Ball.Radius, power);
    }

    /// <returns>False where the order cannot be built, and so no higher one either.</returns>
    private bool TryAdd(int order, Grammar grammar, EffectTable effects, SubcurveTable subcurves)
    {
        try
        {
            if (subcurves.Whole(order) is { } whole)
                samples.Add(new(order, whole, effects.OfWord(grammar.Axiom, order, flipped: false)));
            return true;
        }
        catch (Exception error) when (error is OverflowException or InputException)
        {
            return false;
        }
    }

    private int Suggest()
    {
        static bool LooksGood(Sample sample)
        {
            double logLength = sample.Effect.LogLength - (sample.Whole.LogRadius + 1);
            double logStep = logLength - BigInteger.Log(sample.Effect.Segments, 2);
            return sample.Effect.Segments <= MaxSegments && !(logLength > Math.Log2(MaxLength)) && !(logStep < Math.Log2(MinStep));
        }

        // The axiom alone shows nothing of the productions, so the first rewriting always counts as good.
        var good = samples.TakeWhile((sample, i) => i == 0 || sample.Order <= 1 || (sample.Order <= MaxSuggestedOrder && LooksGood(sample)));
        return good.LastOrDefault()?.Order ?? 0;
    }

    private double FindBitsPerOrder()
    {
        if (samples.Count < 4)
            return 0;
        static double Rate(Sample from, Sample to) => (to.DetailBits - from.DetailBits) / (to.Order - from.Order);
        double early = Rate(samples[samples.Count / 4], samples[samples.Count / 2]);
        double late = Rate(samples[samples.Count / 2], samples[^1]);
        // Where the picture grows as a power of the order, the rate halves as the order doubles.
        return double.IsFinite(late) && late > MinBitsPerOrder && late > 0.7 * early ? late : 0;
    }

    internal sealed record Sample(int Order, Subcurve Whole, Effect Effect)
    {
        /// <summary>How many times the picture must be halved to be as small as its detail.</summary>
        public double DetailBits => Whole.LogRadius - Effect.LogDetail;
    }
}
