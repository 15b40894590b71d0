using System.Numerics;

namespace Sierpinski.Geometry;

/// <summary>What a catalogue entry knows of one of its parts, beyond the maps.</summary>
internal sealed record PartShape(Shape Shape)
{
    /// <summary>Set where the part's copies only fill its shape again, so that it is drawn whole at every depth.</summary>
    public bool IsSolid { get; init; }

    /// <summary>Set where a copy of the part is a branch of what holds it.</summary>
    public bool IsBranch { get; init; }
}

/// <summary>A fractal of several parts, each a union of copies of the parts.</summary>
internal sealed class GraphDirectedSystem : IGraphModel
{
    private readonly ValueList<WeightedMap> rows;
    private readonly bool is3D;
    private readonly bool copiesAreApart;
    private readonly Lazy<CellGraph> graph;
    private readonly Lazy<Shape[]> shapes;
    private readonly Lazy<Bounds[]> bounds;
    private readonly Lazy<Extent> extent;
    private readonly Lazy<RuleChain> chain;
    private readonly Lazy<bool> isTiling;

    /// <param name="knownShapes">By the part's name. Any other part is drawn as its convex hull.</param>
    /// <param name="copiesAreApart">Set where the copies are known not to overlap although their hulls do.</param>
    /// <exception cref="InputException">The parts cannot be drawn.</exception>
    public GraphDirectedSystem(
        ValueList<WeightedMap> rows, bool is3D, IReadOnlyDictionary<string, PartShape>? knownShapes = null, bool copiesAreApart = false)
    {
        (this.rows, this.is3D, this.copiesAreApart) = (rows, is3D, copiesAreApart);
        KnownShapes = knownShapes ?? new Dictionary<string, PartShape>();
        Parts = new(rows);
        var game = new PartGame(Parts, [.. rows.Select(row => row.Map.ToAffine())]);
        PlayedMaps = game.Maps;
        chain = new(game.BuildChain);
        shapes = new(FindShapes);
        bounds = new(FindBounds);
        graph = new(BuildGraph);
        extent = new(FindExtent);
        isTiling = new(CellsFillBase);
    }

    public PartGraph Parts { get; }

    public IReadOnlyDictionary<string, PartShape> KnownShapes { get; }

    /// <inheritdoc cref="PartGame.Maps"/>
    public Affine[] PlayedMaps { get; }

    public CellGraph Graph => graph.Value;

    public Extent Extent => extent.Value;

    public Shape Base => shapes.Value[0];

    public (double Least, double Most) Shrink => (Math.Min(Parts.Maps.Min(map => map.Map.Stretch), Parts.ContractionRatio), Parts.ContractionRatio);

    public Dimension Dimension => PartDimension.Of(Parts, is3D, () => copiesAreApart || Enumerable.Range(0, Parts.Count).All(CopiesAreApart));

    public RuleChain Chain => chain.Value;

    /// <inheritdoc cref="Fractal.IsTiling"/>
    public bool IsTiling => isTiling.Value;

    public BigInteger CellCount(int depth) => Sum(depth, _ => BigInteger.One, (_, below) => below);

    public double? Measure(int depth)
    {
        // Lengths and areas do not add up.
        bool isCurve = Base.Faces.Count == 0;
        if (shapes.Value.Any(shape => shape.Faces.Count == 0 != isCurve)
            || (isCurve && !Parts.Maps.All(map => Dimension.IsSimilarity(map.Map, is3D))))
            return null;
        double Factor(Affine map) => isCurve ? map.Stretch : is3D ? Math.Abs(map.Determinant) : map.X.Cross(map.Y).Length;
        double total = Sum(depth, part => shapes.Value[part].Measure, (map, below) => Factor(map.Map) * below);
        return double.IsFinite(total) ? total : null;
    }

    private bool CellsFillBase() => !is3D && Base.Faces.Count > 0
        && Enumerable.Range(1, 3).All(depth => Measure(depth) / Measure(0) is > 0.9999 and < 1.0001);

    private bool IsSolid(int part) => KnownShapes.GetValueOrDefault(Parts.Names[part])?.IsSolid ?? false;

    /// <summary>A sum over the cells of a depth, found level by level.</summary>
    private T Sum<T>(int depth, Func<int, T> ofShape, Func<PartMap, T, T> ofCopy) where T : INumber<T>
    {
        T[] sums = [.. Enumerable.Range(0, Parts.Count).Select(ofShape)];
        for (int level = 0; level < depth; level++)
        {
            var below = sums;
            sums = [.. Parts.MapsOf.Select((maps, part) =>
                IsSolid(part) ? below[part] : maps.Aggregate(T.Zero, (sum, map) => sum + ofCopy(map, below[map.Held])))];
        }
        return sums[0];
    }

    private Shape[] FindShapes()
    {
        var hulls = new Lazy<Shape[]>(() => PartOutlines.Shapes(Parts, is3D));
        return [.. Parts.Names.Select((name, part) => KnownShapes.GetValueOrDefault(name)?.Shape ?? hulls.Value[part])];
    }

    private Bounds[] FindBounds() =>
        Array.ConvertAll(PartOutlines.Follow(Parts, Array.ConvertAll(shapes.Value, shape => shape.Corners), is3D), Outline.Around);

    /// <summary>Points between the directions followed can stand out a little further.</summary>
    private Ball BoundOf(int part) => bounds.Value[part].Ball is var ball ? ball with { Radius = ball.Radius * (is3D ? 1.1 : 1.02) } : default;

    private Extent FindExtent()
    {
        var whole = bounds.Value[0];
        var middle = ExactPoint.From(is3D ? whole.Ball.Center : whole.Middle).Round(Math.Max(0, 12 - (int)Math.Log10(whole.Ball.Radius)));
        return new(BoundOf(0), whole, middle);
    }

    private CellGraph BuildGraph()
    {
        // A first part that only arranges the others is no kind of tile.
        int firstTile = Parts.Maps.Any(map => map.Held == 0) ? 0 : 1;
        var nodes = new Node[Parts.Count];
        for (int part = 0; part < nodes.Length; part++)
        {
            Edge[] edges = IsSolid(part) ? [] : [.. Parts.MapsOf[part].Select(EdgeOf)];
            nodes[part] = new(BoundOf(part), shapes.Value[part], edges) { Kind = Math.Max(0, part - firstTile) };
        }
        return new(is3D, nodes, [new(0, ExactAffine.Toward(default, 1, is3D), Weight: 1, Label: 0)]);
    }

    private Edge EdgeOf(PartMap map) => new(map.Held, rows[map.Row].Map, map.Chance, map.Row)
    {
        Branches = KnownShapes.GetValueOrDefault(Parts.Names[map.Held]) is { IsBranch: true } ? 1 : 0,
    };

    private bool CopiesAreApart(int part) => Separation.CopiesAreApart(
        shapes.Value[part], BoundOf(part), [.. Parts.MapsOf[part].Select(map => (shapes.Value[map.Held], map.Map, BoundOf(map.Held)))], is3D);
}
