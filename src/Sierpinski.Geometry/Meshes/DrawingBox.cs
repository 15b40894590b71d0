namespace Sierpinski.Geometry.Printing;

/// <summary>Measures a flat graph that has a height, following only the cells that may still widen its box.</summary>
internal sealed class DrawingBox(CellGraph graph, double precision) : ICellVisitor<bool>
{
    /// <summary>As a share of the whole.</summary>
    private const double Precision = 2e-5;

    private Aabb box = Aabb.Empty;

    /// <summary>Null where nothing is drawn, or only a point.</summary>
    public static double? LongestSide(CellGraph graph)
    {
        double reach = graph.Roots.Max(root => graph.Nodes[root.Target].Bound.Radius * root.Map.Stretch);
        var visitor = new DrawingBox(graph, Precision * reach);
        var tree = new CellTree<bool>(graph);
        foreach (var root in graph.Roots)
            tree.Walk(new(root.Map, root.Target, 0, false), visitor);
        return visitor.box != Aabb.Empty && visitor.box.LongestSide > 0 ? visitor.box.LongestSide : null;
    }

    public Descent Visit(in Cell<bool> cell)
    {
        var node = graph.Nodes[cell.Node];
        var centre = cell.Map.Apply(node.Bound.Center);
        double radius = node.Bound.Radius * cell.Map.Stretch;
        if (node.IsLeaf || radius <= precision)
        {
            foreach (var corner in node.Shape?.Corners ?? [])
                box = box.With(Aabb.Around(cell.Map.Apply(corner)));
            return Descent.Skip;
        }
        var reach = new Vec3(radius - precision, radius - precision);
        return box.With(new(centre - reach, centre + reach)) == box ? Descent.Skip : Descent.Split;
    }

    public bool Inherit(in Cell<bool> parent, int edge) => false;
}
