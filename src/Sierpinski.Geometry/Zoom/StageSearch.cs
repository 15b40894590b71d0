namespace Sierpinski.Geometry;

/// <summary>A ball around the view, with the cells of about its size that touch it.</summary>
/// <param name="Split">The larger cells that were split to find them.</param>
/// <param name="Thinned">Whether cells were left out, here or in a wider stage.</param>
internal sealed record ZoomStage(ExactPoint Center, ExactCell[] Cells, ExactCell[] Split, bool Thinned);

/// <summary>Finds a stage of a <see cref="ZoomPath"/> from the one before. Its ball is the unit ball in magnified coordinates.</summary>
internal sealed class StageSearch(CellGraph graph, ExactPoint center, int exponent, int depth) : ICellVisitor<StageSearch.Way>
{
    private const double MaxCellRadius = 2;
    private const int MaxSplits = 6_000;
    private const int MaxLevelsPerStage = 400;

    /// <summary>Doubles cannot tell whether a cell larger than this touches the unit ball.</summary>
    private const double MaxTestedRadius = 1e12;

    private readonly CellTree<Way> tree = new(graph);
    private readonly List<NearCell> kept = [];
    private readonly List<ExactCell> split = [];
    private int splitsLeft;
    private int lastLevel;
    private bool isOverBudget;

    public ZoomStage Narrow(ZoomStage wider)
    {
        // Over budget: split the cells nearest the centre of the view first.
        tree.NearestFirst = wider.Thinned;
        VisitAll(wider.Cells);
        if (isOverBudget && !tree.NearestFirst)
        {
            tree.NearestFirst = true;
            VisitAll(wider.Cells);
        }
        bool thinned = Thinning.Apply(kept, graph) || isOverBudget || wider.Thinned;
        return new(center, [.. kept.Select(near => near.Cell)], [.. split], thinned);
    }

    Descent ICellVisitor<Way>.Visit(in Cell<Way> cell)
    {
        var node = graph.Nodes[cell.Node];
        double radius = cell.Map.Stretch * node.Bound.Radius;
        if (radius < MaxTestedRadius && !TouchesUnitBall(cell.Map, node.Bound))
            return Descent.Skip;

        var exact = cell.Data.Edge is { } edge ? cell.Data.From.Along(edge) : cell.Data.From;
        if (radius <= MaxCellRadius || cell.Level >= depth || node.IsLeaf)
        {
            // A large leaf's ball may hold the view for ever, so its very shape is tested.
            bool isLargeLeaf = node.IsLeaf && !(radius <= MaxCellRadius);
            if (!isLargeLeaf || (node.Shape is { } shape && ExactClip.Touches(exact, shape, center, exponent)))
                kept.Add(new(exact, cell.Map));
            return Descent.Skip;
        }
        if (cell.Level > lastLevel || splitsLeft-- <= 0)
        {
            isOverBudget = true;
            return Descent.Skip;
        }
        split.Add(exact);
        return Descent.Split;
    }

    Way ICellVisitor<Way>.Inherit(in Cell<Way> parent, int edge) => new(split[^1], edge);

    private static bool TouchesUnitBall(in Affine map, Ball bound)
    {
        var middle = map.Apply(bound.Center);
        double radius = bound.Radius * 1.0001;
        return middle.Length <= 1 + map.Stretch * radius && !Flatness.MissesSideways(map, middle, radius, 1);
    }

    private void VisitAll(ExactCell[] cells)
    {
        kept.Clear();
        split.Clear();
        foreach (var cell in cells)
        {
            splitsLeft = MaxSplits / cells.Length;
            lastLevel = cell.Level + MaxLevelsPerStage;
            tree.Walk(new(cell.Map.Seen(center, exponent), cell.State, cell.Level, new(cell, null)), this);
        }
    }

    /// <summary>The way to a cell, which is made only if it touches the ball. With no edge, it is <paramref name="From"/> itself.</summary>
    internal readonly record struct Way(ExactCell From, int? Edge);
}
