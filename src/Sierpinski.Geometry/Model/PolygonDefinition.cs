namespace Sierpinski.Geometry;

/// <summary>The polygon game: each map jumps part of the way to an anchor.</summary>
public sealed record PolygonDefinition : Definition
{
    public const int LeastAnchors = 3;
    public const int MostAnchors = 32;
    private const double MinRatio = 0.01;

    /// <summary>The corners of the regular polygon that stands in while there are no <see cref="Anchors"/>.</summary>
    public int Vertices { get; init; } = 5;

    /// <summary>Turns the regular polygon clockwise, in degrees.</summary>
    public double Turn { get; init; }

    public ValueList<ExactPoint>? Anchors { get; init; }

    /// <summary>The size of each copy. Null is the size at which the copies just touch.</summary>
    public Real? Ratio { get; init; } = Real.Fraction(1, 2);

    public Rule Rule { get; init; } = Rule.Vanilla;

    /// <summary>What the user has called it.</summary>
    internal string? Name { get; init; }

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
        var step = Real.OnUnitCircle(Real.Fraction(1, count));
        var (cos, sin) = Real.OnUnitCircle(Real.From(turn % 360) / 360);
        var corners = new ExactPoint[count];
        for (int i = 0; i < count; i++)
        {
            corners[i] = new(sin.WithoutNoise(), cos.WithoutNoise());
            (cos, sin) = (cos * step.Cos - sin * step.Sin, sin * step.Cos + cos * step.Sin);
        }
        return [.. corners];
    }

    private protected override Fractal Create()
    {
        int count = Anchors?.Count ?? Vertices;
        if (count is < LeastAnchors or > MostAnchors)
            throw new InputException($"the polygon game takes {LeastAnchors} to {MostAnchors} anchors, not {count}.");
        if (Ratio?.ToDouble() is not (null or (>= MinRatio and <= 0.99)))
            throw new InputException("the ratio must be from 0.01 to 0.99.");
        if (!double.IsFinite(Turn))
            throw new InputException("the polygon's turn must be a finite number of degrees.");
        if (Anchors?.Any(anchor => anchor.ToVec3().Length > 1e6) == true)
            throw new InputException("anchors must lie within 1e6 of the origin.");

        var anchors = Corners();
        if (anchors.All(anchor => (anchor - anchors[0]).ToVec3().Length < 1e-6))
            throw new InputException("all the anchors are at one point: move at least one away.");
        var hull = Shape.Polygon(anchors);
        var ratio = Ratio ?? TouchingRatio(anchors, hull);
        return new(Name ?? "polygon", is3D: false,
            [.. anchors.Select(anchor => new WeightedMap(ExactAffine.Toward(anchor, ratio, is3D: false), 1))], hull, Rule);
    }

    /// <summary>
    /// Along an axis on which the hull is w wide and two anchors are d apart, their copies are r·w wide and (1-r)·d apart,
    /// so they part at r = d / (d + w). A pair needs one such axis, and the closest pair decides.
    /// </summary>
    private static Real TouchingRatio(ValueList<ExactPoint> anchors, Shape hull)
    {
        ExactPoint AxisOf(int edge)
        {
            var along = hull.ExactVertices[hull.Edges[edge].To] - hull.ExactVertices[hull.Edges[edge].From];
            return hull.Faces.Count == 0 ? along : new(-along.Y, along.X);
        }

        // Doubles find the pair and its axis, and only that one is worked out exactly.
        Vec3[] points = [.. anchors.Select(anchor => (anchor - anchors[0]).ToVec3())];
        double[][] places = [.. hull.Edges.Select((_, edge) => Array.ConvertAll(points, AxisOf(edge).ToVec3().Dot))];
        double[] widths = Array.ConvertAll(places, along => along.Max() - along.Min());
        (int First, int Second, int Edge, double Share) closest = (0, 0, 0, double.MaxValue);
        for (int i = 0; i < points.Length; i++)
        {
            for (int j = 0; j < i; j++)
            {
                (int Edge, double Share) best = default;
                for (int edge = 0; edge < places.Length; edge++)
                {
                    if (Math.Abs(places[edge][i] - places[edge][j]) / widths[edge] is var share && share > best.Share)
                        best = (edge, share);
                }
                // Anchors too close for the least ratio to part them count as one.
                if (best.Share / (1 + best.Share) >= MinRatio && best.Share < closest.Share)
                    closest = (i, j, best.Edge, best.Share);
            }
        }

        double[] chosen = places[closest.Edge];
        Real Gap(int i, int j) => AxisOf(closest.Edge).Dot(chosen[i] > chosen[j] ? anchors[i] - anchors[j] : anchors[j] - anchors[i]);
        Real gap = Gap(closest.First, closest.Second), width = Gap(Array.IndexOf(chosen, chosen.Max()), Array.IndexOf(chosen, chosen.Min()));
        return gap / (gap + width);
    }
}
