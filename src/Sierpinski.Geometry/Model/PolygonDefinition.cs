namespace Sierpinski.Geometry;

/// <summary>The polygon game: each map jumps part of the way to an anchor.</summary>
public sealed record PolygonDefinition : Definition
{
    public const int LeastAnchors = 3;
    public const int MostAnchors = 32;

    /// <summary>The corners of the regular polygon that stands in while there are no <see cref="Anchors"/>.</summary>
    public int Vertices { get; init; } = 5;

    /// <summary>Turns the regular polygon clockwise, in degrees.</summary>
    public double Turn { get; init; }

    public ValueList<ExactPoint>? Anchors { get; init; }

    /// <summary>The size of each copy. Null is the size at which the copies just touch.</summary>
    public Real? Ratio { get; init; } = Real.Fraction(1, 2);

    public Rule Rule { get; init; } = Rule.Vanilla;

    /// <summary>The anchors in use, placed or regular.</summary>
    public ValueList<ExactPoint> Corners() => Anchors ?? Regular(Vertices, Turn);

    /// <summary>Anchors scattered around the unit circle, numbered clockwise.</summary>
    public static ValueList<ExactPoint> RandomAnchors(int count, ulong seed)
    {
        var random = new SplitMix(seed);
        var anchors = new ExactPoint[count];
        for (int i = 0; i < count; i++)
        {
            var (sin, cos) = double.SinCosPi(2 * (i + 0.8 * random.NextDouble() - 0.4) / count);
            anchors[i] = ExactPoint.From(new Vec3(sin, cos) * (0.6 + 0.4 * random.NextDouble())).Round(3);
        }
        return [.. anchors];
    }

    internal static ValueList<ExactPoint> Regular(int count, double turn = 0)
    {
        var corners = new ExactPoint[count];
        for (int i = 0; i < count; i++)
        {
            var (cos, sin) = Real.OnUnitCircle(Real.Fraction(i, count) + Real.From(turn % 360) / 360);
            corners[i] = new(sin, cos);
        }
        return [.. corners];
    }

    private protected override Fractal Create()
    {
        int count = Anchors?.Count ?? Vertices;
        if (count is < LeastAnchors or > MostAnchors)
            throw new InputException($"the polygon game takes {LeastAnchors} to {MostAnchors} anchors, not {count}.");
        if (Ratio?.ToDouble() is not (null or (>= 0.01 and <= 0.99)))
            throw new InputException("the ratio must be from 0.01 to 0.99.");
        if (!double.IsFinite(Turn) || Anchors?.Any(anchor => anchor.ToVec3().Length > 1e6) == true)
            throw new InputException("anchors must lie within 1e6 of the origin.");

        var anchors = Corners();
        if (anchors.All(anchor => (anchor - anchors[0]).ToVec3().Length < 1e-6))
            throw new InputException("all the anchors are at one point: move at least one away.");
        var hull = Shape.Polygon(anchors);
        var ratio = Ratio ?? TouchingRatio(anchors, hull);
        return new("polygon", is3D: false, [.. anchors.Select(anchor => new WeightedMap(ExactAffine.Toward(anchor, ratio, is3D: false), 1))], hull, Rule);
    }

    /// <summary>
    /// Along an axis on which the hull is w wide and two anchors are d apart, their copies are r·w wide and (1-r)·d apart,
    /// so they part at r = d / (d + w). A pair needs one such axis, and the closest pair decides.
    /// </summary>
    private static Real TouchingRatio(ValueList<ExactPoint> anchors, Shape hull)
    {
        var partings = hull.Edges.Select(edge =>
        {
            var along = hull.ExactVertices[edge.To] - hull.ExactVertices[edge.From];
            var axis = hull.Faces.Count == 0 ? along : new ExactPoint(-along.Y, along.X);
            Real[] places = [.. anchors.Select(axis.Dot)];
            return (Places: places, Width: places.MaxBy(place => place.ToDouble()) - places.MinBy(place => place.ToDouble()));
        }).ToArray();

        Real Parting(int i, int j) => partings
            .Select(axis => (Gap: (axis.Places[i] - axis.Places[j]) * (axis.Places[i] - axis.Places[j]).Sign, axis.Width))
            .MaxBy(axis => axis.Gap.ToDouble() / axis.Width.ToDouble()) is var (gap, width) ? gap / (gap + width) : default;

        return Enumerable.Range(0, anchors.Count)
            .SelectMany(i => Enumerable.Range(0, i).Select(j => Parting(i, j)))
            .Where(ratio => ratio.ToDouble() >= 0.01)
            .MinBy(ratio => ratio.ToDouble());
    }
}
