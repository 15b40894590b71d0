using System.Numerics;

namespace Sierpinski.Geometry;

/// <summary>One order of an <see cref="LSystem"/>, as a fractal. It is built when first asked for, so that checking a collection is quick.</summary>
internal sealed class LSystemOrder : IGraphModel
{
    private static readonly Shape UnitSegment = Shape.Segment(default, new(1, 0));

    private readonly int? order;
    private readonly Lazy<CellGraph> graph;
    private readonly Lazy<Extent> extent;

    /// <param name="order">Null is the suggested one.</param>
    /// <param name="framedWith">Another order that the bounds hold too.</param>
    public LSystemOrder(LSystem system, int? order = null, int? framedWith = null)
    {
        System = system;
        this.order = order;
        graph = new(BuildGraph);
        extent = new(() => FindExtent(framedWith ?? Order));
    }

    public LSystem System { get; }

    public int Order => order ?? System.SuggestedOrder;

    public CellGraph Graph => graph.Value;

    public Extent Extent => extent.Value;

    public Shape Base => UnitSegment;

    /// <summary>A picture whose detail does not shrink gets a ratio near 1, which still gives finite depths.</summary>
    public (double Least, double Most) Shrink => double.Exp2(-Math.Max(System.BitsPerOrder, 0.02)) is var ratio ? (ratio, ratio) : default;

    public Dimension Dimension => new(System.Dimension, DimensionKind.Extrapolated);

    public RuleChain Chain => throw new InputException("an L-system has no maps to play the chaos game with. It shows in the subdivision scene.");

    /// <summary>The map from the model's coordinates to the turtle's. Its numbers are infinite where they pass the range of a double.</summary>
    public Affine ToTurtle
    {
        get
        {
            var axis = System.Picture(Order).Factor.Inverse.ToComplex();
            return new(new(axis.Real, axis.Imaginary), new(-axis.Imaginary, axis.Real), default, default);
        }
    }

    public BigInteger CellCount(int depth) => System.EffectAt(depth).Segments;

    /// <summary>In the turtle's steps.</summary>
    public double? Measure(int depth) => double.Exp2(System.EffectAt(depth).LogLength) is var length && double.IsFinite(length) ? length : null;

    private CellGraph BuildGraph()
    {
        var (whole, factor) = System.Picture(Order);
        if (whole is not null)
            return whole.ToGraph(whole.Placement(factor));
        // One root that draws nothing spares every reader of graphs a special case.
        var root = new Edge(0, ExactAffine.Toward(default, 1, is3D: false), Weight: 1, Label: 0);
        return new(is3D: false, [new(Extent.Reach, Shape: null, [])], [root]) { Height = Order };
    }

    private Extent FindExtent(int framedWith)
    {
        List<Vec3> corners = [];
        double margin = 0;
        foreach (int shown in new[] { Order, framedWith }.Distinct())
        {
            if (System.Picture(shown) is not ({ } whole, var factor))
                continue;
            var map = whole.Placement(factor).ToAffine();
            corners.AddRange(whole.Hull.Corners.Select(map.Apply));
            margin = Math.Max(margin, whole.Hull.Margin * map.X.Length);
        }
        // A camera needs something to frame, even where the picture is empty or a single point.
        var first = corners.FirstOrDefault();
        if (corners.TrueForAll(corner => corner == first))
            corners = [first - new Vec3(0.5, 0.5), first + new Vec3(0.5, 0.5)];

        var bounds = new BoundingPolygon([.. corners], margin).Bounds;
        return new(bounds.Ball, bounds, ExactPoint.From(bounds.Middle).Round(Math.Max(0, 12 - (int)Math.Log10(bounds.Ball.Radius))));
    }
}
