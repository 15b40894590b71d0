namespace Sierpinski.Geometry.Printing;

/// <summary>What a cell has from the edges that lead to it.</summary>
/// <param name="Label">That of the last edge.</param>
internal readonly record struct Lineage(int Label, int Pen, int Branches)
{
    /// <summary>The colour number that a turtle starts with.</summary>
    public const int FirstPen = 15;

    public Lineage Through(Edge edge) => new(edge.Label, edge.SetsPen ? edge.Pen : Pen + edge.Pen, Branches + edge.Branches);
}

/// <summary>The cells that a file holds, in address order: those at which the descent to one depth ends.</summary>
/// <param name="depth">Not used where the graph has a height of its own.</param>
/// <param name="outermost">Applied to every cell last.</param>
internal sealed class Leaves(CellGraph graph, int depth, Affine outermost) : ICellVisitor<Lineage>
{
    private readonly int lastLevel = graph.Height ?? depth;
    private readonly int[] address = new int[graph.Height ?? depth];
    private Handler handler = (in Cell<Lineage> _, ReadOnlySpan<int> _) => false;

    /// <summary>Returns whether to go on.</summary>
    /// <param name="address">The labels of the edges to the cell, outermost first.</param>
    public delegate bool Handler(in Cell<Lineage> cell, ReadOnlySpan<int> address);

    /// <summary>A cell whose bounding sphere is narrower than this is not split. Its node may then have no shape.</summary>
    public double MinSize { get; init; }

    /// <summary>Whether <see cref="MinSize"/> has ended a descent early.</summary>
    public bool HasStoppedEarly { get; private set; }

    /// <summary>The same graph with stand-ins for its edges' maps.</summary>
    public static CellGraph WithMaps(CellGraph graph, Func<Edge, Affine> mapOf)
    {
        var nodes = Array.ConvertAll(graph.Nodes,
            node => node with { Edges = Array.ConvertAll(node.Edges, edge => edge with { Map = mapOf(edge) }) });
        return new(graph.Is3D, nodes, graph.Roots) { Height = graph.Height };
    }

    /// <returns>False where the handler stopped the walk.</returns>
    public bool Walk(Handler onLeaf, CancellationToken cancel = default)
    {
        handler = onLeaf;
        var tree = new CellTree<Lineage>(graph);
        foreach (var root in graph.Roots)
        {
            var lineage = new Lineage(Label: 0, Lineage.FirstPen, Branches: 0).Through(root);
            if (!tree.Walk(new(outermost * root.Map, root.Target, 0, lineage), this, cancel))
                return false;
        }
        return true;
    }

    Descent ICellVisitor<Lineage>.Visit(in Cell<Lineage> cell)
    {
        var node = graph.Nodes[cell.Node];
        if (cell.Level > 0)
            address[cell.Level - 1] = cell.Data.Label;
        if (cell.Level < lastLevel && !node.IsLeaf)
        {
            if (MinSize == 0 || 2 * node.Bound.Radius * cell.Map.Stretch >= MinSize)
                return Descent.Split;
            HasStoppedEarly = true;
        }
        else if (node.Shape is null)
        {
            return Descent.Skip;
        }
        return handler(cell, address.AsSpan(0, cell.Level)) ? Descent.Skip : Descent.Stop;
    }

    Lineage ICellVisitor<Lineage>.Inherit(in Cell<Lineage> parent, int edge) => parent.Data.Through(graph.Nodes[parent.Node].Edges[edge]);
}
