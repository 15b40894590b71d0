using System.Numerics;

namespace Sierpinski.Geometry;

/// <summary>
/// Scales and turns each order so that it lies on the ones before, to within a few of its own segments. A camera that has
/// zoomed 1e100 times into one order then finds the next in the same place. Doubles could never say by how much to scale,
/// so the measure is a landmark that is known exactly: how far one symbol moves the turtle.
/// </summary>
internal sealed class SteadyFrame
{
    private const int MaxLandmarks = 4;

    /// <summary>How many of its own segments a picture may move from one period to the next, and count as steady.</summary>
    private const double MaxDrift = 12;

    /// <summary>A longer period would make the detail jump by more than so many bits at a time.</summary>
    private const double MaxBitsPerPeriod = 5;

    /// <summary>A picture whose size is more bits than this from 1 is rescaled.</summary>
    private const int MaxSizeBits = 4;

    private readonly EffectTable effects;

    /// <summary>Null where the picture settles by itself, because the grammar shrinks its steps.</summary>
    private readonly int? landmark;

    private readonly bool turns;

    /// <summary>Brings the picture to about size 1, and leaves the lowest order as the turtle draws it.</summary>
    private readonly BigComplex correction = BigComplex.One;

    private SteadyFrame(EffectTable effects, OrderSurvey.Sample sample, int period, int? landmark, bool turns)
    {
        (this.effects, Period, this.landmark, this.turns) = (effects, period, landmark, turns);
        int sizeBits = (int)Math.Round(Unchecked(sample.Order).Log2 + sample.Whole.LogRadius);
        if (turns)
        {
            var first = Enumerable.Range(0, sample.Order + 1).Select(Way).First(way => !way.IsZero);
            correction = first * first.Magnitude.Inverse;
        }
        correction = correction.TimesPowerOfTwo(Math.Abs(sizeBits) > MaxSizeBits ? -sizeBits : 0);
    }

    /// <summary>Orders this far apart lie on each other.</summary>
    public int Period { get; }

    /// <summary>How many times each order halves the detail, to more digits than the pictures' sizes tell.</summary>
    public double BitsPerOrder(OrderSurvey survey)
    {
        double DetailBits(int order) => -Unchecked(order).Log2 - survey.At(order)!.Effect.LogDetail;
        int last = LastOrderOf(survey, Period);
        double bits = (DetailBits(last) - DetailBits(last - Period)) / Period;
        // The finest detail may come and go in a rhythm of its own.
        return Math.Abs(bits / survey.BitsPerOrder - 1) < 0.1 ? bits : survey.BitsPerOrder;
    }

    /// <summary>The simplest frame under which the survey's last orders agree, or null where none does.</summary>
    public static SteadyFrame? Find(Grammar grammar, EffectTable effects, OrderSurvey survey)
    {
        if (survey.BitsPerOrder == 0)
            return null;
        var probes = new Dictionary<int, List<Complex>>();
        List<Complex> ProbeOf(OrderSurvey.Sample sample) =>
            probes.TryGetValue(sample.Order, out var known) ? known : probes[sample.Order] = Probe.Points(sample.Whole);

        for (int period = 1; period <= OrderSurvey.MaxPeriod && (period == 1 || period * survey.BitsPerOrder <= MaxBitsPerPeriod); period++)
        {
            int last = LastOrderOf(survey, period);
            if (survey.At(last - period) is not { } earlier || survey.At(last) is not { } later)
                continue;
            foreach (var frame in Candidates(grammar, effects, earlier, period))
            {
                if (frame.Agree(earlier, ProbeOf(earlier), later, ProbeOf(later)))
                    return frame;
            }
        }
        return null;
    }

    /// <summary>The factor for a picture that has no steady frame: it gets the radius 1/2.</summary>
    public static BigComplex BySize(Subcurve whole) => double.IsFinite(whole.LogRadius)
        ? BigComplex.Of(Real.From(0.5 / whole.Hull.Bounds.Ball.Radius), default, -whole.Exponent)
        : BigComplex.One;

    /// <summary>What the turtle's coordinates are multiplied by at an order.</summary>
    public BigComplex Factor(int order, Subcurve whole)
    {
        var factor = Unchecked(order);
        // At a low order, or between periods, the landmark may say nothing of the picture's size.
        return Math.Abs(factor.Log2 + whole.LogRadius) < 4 * MaxSizeBits ? factor : BySize(whole);
    }

    /// <summary>The highest surveyed order that is whole periods from the suggested one.</summary>
    private static int LastOrderOf(OrderSurvey survey, int period) => survey.LastOrder - (survey.LastOrder - survey.SuggestedOrder) % period;

    private static IEnumerable<SteadyFrame> Candidates(Grammar grammar, EffectTable effects, OrderSurvey.Sample sample, int period)
    {
        double LogWay(int symbol) => effects.Of(symbol, sample.Order, flipped: false).End.Position.Log2;
        int[] landmarks = [.. Enumerable.Range(0, grammar.Symbols.Length).Where(symbol => double.IsFinite(LogWay(symbol)))
            .OrderByDescending(symbol => Math.Round(LogWay(symbol), 6)).Take(MaxLandmarks)];

        yield return new(effects, sample, period, landmark: null, turns: false);
        foreach (int symbol in landmarks)
            yield return new(effects, sample, period, symbol, turns: false);
        foreach (int symbol in landmarks)
            yield return new(effects, sample, period, symbol, turns: true);
    }

    private BigComplex Way(int order) => landmark is { } symbol ? effects.Of(symbol, order, flipped: false).End.Position : BigComplex.One;

    private BigComplex Unchecked(int order) => Way(order) is { IsZero: false } way ? correction * (turns ? way : way.Magnitude).Inverse : default;

    private bool Agree(OrderSurvey.Sample earlier, List<Complex> before, OrderSurvey.Sample later, List<Complex> after)
    {
        BigComplex first = Unchecked(earlier.Order), second = Unchecked(later.Order);
        double radius = double.Exp2(first.Log2 + earlier.Whole.LogRadius);
        double tolerance = radius * (MaxDrift * double.Exp2(-earlier.DetailBits) + 1e-12);
        if (before.Count != after.Count || !(tolerance < radius / 100))
            return false;
        Complex toFirst = first.ToComplex(earlier.Whole.Exponent), toSecond = second.ToComplex(later.Whole.Exponent);
        return before.Zip(after).All(pair => (pair.First * toFirst - pair.Second * toSecond).Magnitude <= tolerance);
    }

    /// <summary>Collects where the cells of the top few levels start.</summary>
    private sealed class Probe : ICellVisitor<bool>
    {
        private const int Levels = 3;
        private const int MaxPoints = 4000;

        private readonly List<Complex> points = [];

        /// <summary>In the turtle's coordinates, over 2^<see cref="Subcurve.Exponent"/>.</summary>
        public static List<Complex> Points(Subcurve whole)
        {
            var graph = whole.ToGraph(whole.Placement(BigComplex.One.TimesPowerOfTwo(-whole.Exponent)));
            var probe = new Probe();
            var tree = new CellTree<bool>(graph);
            foreach (var root in graph.Roots)
                tree.Walk(new(root.Map, root.Target, 0, false), probe);
            return probe.points;
        }

        public Descent Visit(in Cell<bool> cell)
        {
            points.Add(new(cell.Map.Origin.X, cell.Map.Origin.Y));
            return cell.Level < Levels && points.Count < MaxPoints ? Descent.Split : Descent.Skip;
        }

        public bool Inherit(in Cell<bool> parent, int edge) => false;
    }
}
