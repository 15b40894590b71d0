namespace Sierpinski.Geometry;

/// <summary>How far a point is from a fractal, or from all of it but one cell, by branch and bound.</summary>
internal sealed class Clearance : ICellVisitor<bool>
{
    /// <summary>A cell this much smaller than its distance is not split.</summary>
    private const double Accuracy = 0.05;

    private const int MaxVisits = 20_000;

    private readonly CellGraph graph;
    private readonly IReadOnlyList<int> spared;
    private readonly double negligible;
    private double nearest = double.PositiveInfinity;
    private int visits;

    private Clearance(CellGraph graph, IReadOnlyList<int> spared, double negligible) =>
        (this.graph, this.spared, this.negligible) = (graph, spared, negligible);

    /// <summary>A little less than the distance. It is 0 where that is below <paramref name="negligible"/>, or too hard to find.</summary>
    /// <param name="spared">The edges from the first root to a cell that does not count, or null.</param>
    public static double Of(CellGraph graph, Vec3 point, double negligible, IReadOnlyList<int>? spared = null)
    {
        var search = new Clearance(graph, spared ?? [], negligible);
        var tree = new CellTree<bool>(graph) { NearestFirst = true };
        foreach (var (index, root) in graph.Roots.Index())
        {
            bool leadsToSpared = index == 0 && spared is not null;
            if (!tree.Walk(new(Affine.Translation(-point) * root.Map, root.Target, 0, leadsToSpared), search))
                return 0;
        }
        return search.nearest;
    }

    /// <summary>A cell's data says whether it is the spared one or an ancestor of that.</summary>
    public Descent Visit(in Cell<bool> cell)
    {
        if (cell.Data)
            return cell.Level < spared.Count ? Descent.Split : Descent.Skip;

        var node = graph.Nodes[cell.Node];
        double distance = cell.Map.Apply(node.Bound.Center).Length;
        double radius = cell.Map.Stretch * node.Bound.Radius;
        if (distance - radius >= nearest)
            return Descent.Skip;
        if (distance + radius < negligible || ++visits > MaxVisits)
            return Descent.Stop;
        if (radius > Accuracy * distance && !node.IsLeaf)
            return Descent.Split;
        nearest = distance - radius;
        return nearest < negligible ? Descent.Stop : Descent.Skip;
    }

    public bool Inherit(in Cell<bool> parent, int edge) => parent.Data && spared[parent.Level] == edge;
}
