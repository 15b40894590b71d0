using System.Collections.Concurrent;
using System.Globalization;

namespace Sierpinski.Geometry;

/// <summary>An L-system at all its orders. Each order is a <see cref="Fractal"/>, and they share their lower levels.</summary>
internal sealed class LSystem
{
    private const int HighestOrder = 10_000;

    /// <summary>Enough for a strip, and for stepping back and forth.</summary>
    private const int MaxOrdersKept = 24;

    /// <summary>How far the one order of a picture that never settles should bear zooming: 1e300.</summary>
    private const double DeepestZoomBits = 997;

    /// <summary>What that order may take, so that it is built within a second or so.</summary>
    private const int MaxEdgesOfDeepOrder = 40_000;

    // The window, the frame builder and exports all ask for orders.
    private readonly Lock gate = new();
    private readonly string name;
    private readonly EffectTable effects;
    private readonly SubcurveTable subcurves;
    private readonly List<(int Order, int FramedWith, Fractal Fractal)> recent = [];
    private readonly Lazy<(OrderSurvey Survey, SteadyFrame? Frame, double BitsPerOrder)> growth;
    private readonly Lazy<double> dimension;

    /// <summary>Orders that have failed, each with the reason and a lower one to try.</summary>
    private readonly ConcurrentDictionary<int, (string Reason, int Fallback)> failures = [];

    public LSystem(string name, Grammar grammar)
    {
        this.name = name;
        Grammar = grammar;
        effects = new(grammar);
        subcurves = new(grammar, effects);
        MaxOrder = Math.Min(HighestOrder, SubcurveTable.MaxEdges / effects.WorkPerLevel);
        growth = new(() =>
        {
            lock (gate)
            {
                var survey = new OrderSurvey(grammar, effects, subcurves);
                var frame = SteadyFrame.Find(grammar, effects, survey);
                return (survey, frame, frame?.BitsPerOrder(survey) ?? survey.BitsPerOrder);
            }
        });
        dimension = new(() => Survey.Dimension(Period ?? 1));
    }

    public Grammar Grammar { get; }

    /// <summary>The highest order whose graph is small enough to build.</summary>
    public int MaxOrder { get; }

    /// <inheritdoc cref="OrderSurvey.SuggestedOrder"/>
    public int SuggestedOrder => Survey.SuggestedOrder;

    /// <inheritdoc cref="OrderSurvey.BitsPerOrder"/>
    public double BitsPerOrder => growth.Value.BitsPerOrder;

    /// <summary>Orders this far apart lie on each other. Null where the picture never settles so closely.</summary>
    public int? Period => growth.Value.Frame?.Period;

    public double Dimension => dimension.Value;

    private OrderSurvey Survey => growth.Value.Survey;

    /// <summary>The order to show at a zoom, such that zooming adds detail and moves nothing.</summary>
    public int OrderForZoom(double zoom)
    {
        if (BitsPerOrder == 0)
            return SuggestedOrder;
        // Orders that do not lie on each other cannot take turns, so one very high order serves every zoom.
        if (Period is null)
        {
            double affordable = MaxEdgesOfDeepOrder * (double)Survey.LastOrder / Survey.Work;
            return Buildable(Math.Min(MaxOrder, SuggestedOrder + (int)Math.Min(DeepestZoomBits / BitsPerOrder, affordable)));
        }
        return SuggestedOrder + OrdersAddedByZoom(SuggestedOrder, zoom);
    }

    /// <summary>The whole periods that keep the detail of an order about as large on screen as it is at zoom 1.</summary>
    public int OrdersAddedByZoom(int order, double zoom)
    {
        if (Period is not { } period)
            return 0;
        double periods = Math.Round(Math.Log2(zoom) / (BitsPerOrder * period));
        return period * (int)Math.Max(0, Math.Min(periods, (MaxOrder - order) / period));
    }

    /// <summary>Why an order is beyond the limits, or null where it can be built.</summary>
    public string? WhyNot(int order)
    {
        if (failures.TryGetValue(order, out var failure))
            return failure.Reason;
        try
        {
            At(order);
            return null;
        }
        catch (InputException error)
        {
            int fallback = order > MaxOrder ? MaxOrder : effects.TopLevel < order ? effects.TopLevel : Math.Min(order - 1, Survey.LastOrder);
            failures[order] = (error.Message, fallback);
            return error.Message;
        }
    }

    /// <summary>The order itself, or a lower one where it is beyond the limits.</summary>
    public int Buildable(int order)
    {
        while (order > 0 && WhyNot(order) is not null)
            order = failures[order].Fallback;
        return order;
    }

    /// <summary>The fractal of one order.</summary>
    /// <param name="framedWith">Another order that the bounds hold too, so that an animation keeps one frame.</param>
    /// <exception cref="InputException">The order is beyond the limits.</exception>
    public Fractal At(int order, int? framedWith = null)
    {
        int other = framedWith ?? order;
        lock (recent)
        {
            foreach (var kept in recent)
            {
                if (kept.Order == order && kept.FramedWith == other)
                    return kept.Fractal;
            }
        }

        var fractal = new Fractal(name, new LSystemOrder(this, order, other));
        _ = fractal.Graph;
        lock (recent)
        {
            // Where threads race, all get the first.
            if (recent.Find(kept => kept.Order == order && kept.FramedWith == other).Fractal is { } first)
                return first;
            if (recent.Count == MaxOrdersKept)
                recent.RemoveAt(0);
            recent.Add((order, other, fractal));
            return fractal;
        }
    }

    /// <summary>What the user should know of a picture that is empty or does not grow, or null.</summary>
    public string? Remark(int order)
    {
        if (EffectAt(order).Segments.IsZero)
        {
            var drawing = Survey.Samples.FirstOrDefault(sample => sample.Order > order) ?? Survey.At(Survey.LastOrder);
            return $"{name} draws nothing at order {order}." + (drawing is null ? "" : $" Try order {drawing.Order}.");
        }
        if (!effects.Grows)
            return $"{name} does not grow: higher orders draw no more segments. A production must lengthen the word.";
        const int earlyOrders = 4;
        bool staysAsLarge = Survey.Samples.Count > 2 * earlyOrders
            && Survey.Samples.Max(sample => sample.DetailBits) <= Survey.Samples.Take(earlyOrders).Max(sample => sample.DetailBits) + 1e-6;
        return staysAsLarge ? $"{name} does not grow: higher orders add segments, but no finer detail." : null;
    }

    /// <exception cref="InputException">The order is beyond the limits.</exception>
    public Effect EffectAt(int order) => Guarded(order, () => effects.OfWord(Grammar.Axiom, order, flipped: false));

    /// <summary>The picture of an order, null where it is empty, and the factor from the turtle's coordinates to the model's.</summary>
    /// <exception cref="InputException">The order is beyond the limits.</exception>
    public (Subcurve? Whole, BigComplex Factor) Picture(int order)
    {
        var frame = growth.Value.Frame;
        return Guarded(order, () => subcurves.Whole(order) is { } whole
            ? (whole, frame?.Factor(order, whole) ?? SteadyFrame.BySize(whole))
            : ((Subcurve?)null, BigComplex.One));
    }

    private T Guarded<T>(int order, Func<T> build)
    {
        if (order > MaxOrder)
        {
            throw new InputException(string.Create(CultureInfo.InvariantCulture,
                $"{name} goes up to order {MaxOrder}: the order times the symbols in all productions may be {SubcurveTable.MaxEdges:N0}."));
        }
        lock (gate)
        {
            try
            {
                return build();
            }
            catch (OverflowException)
            {
                throw new InputException(
                    $"at order {order}, the steps of {name} overflow the exact numbers: @ makes them over 2^{BigComplex.MaxExponent} times as long. Lower the depth.");
            }
        }
    }
}
