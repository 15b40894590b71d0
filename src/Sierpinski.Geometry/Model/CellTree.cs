namespace Sierpinski.Geometry;

/// <summary>A copy of a node, some levels down.</summary>
/// <param name="Data">What the visitor hands down from parent to child, such as a colour.</param>
internal readonly record struct Cell<T>(Affine Map, int Node, int Level, T Data);

/// <summary>What to do after a cell has been visited.</summary>
internal enum Descent { Skip, Split, Stop }

internal interface ICellVisitor<T>
{
    Descent Visit(in Cell<T> cell);

    /// <summary>The data of the child by the edge with this index among its node's.</summary>
    T Inherit(in Cell<T> parent, int edge);
}

/// <summary>The one descent through a fractal's cells. A visitor culls them, and says how deep to go.</summary>
internal sealed class CellTree<T>(CellGraph graph)
{
    private readonly List<Cell<T>> stack = [];
    private double[] distances = [];

    /// <summary>Visits the children of a cell by their distance from the origin, where the eye is, and not in address order.</summary>
    public bool NearestFirst { get; set; }

    /// <summary>Visits a cell and, depth first, all that the visitor asks for below it.</summary>
    /// <returns>False where the visitor stopped the walk.</returns>
    public bool Walk(in Cell<T> root, ICellVisitor<T> visitor, CancellationToken cancel = default)
    {
        stack.Clear();
        stack.Add(root);
        for (int visited = 0; stack.Count > 0; visited++)
        {
            if (visited % 1024 == 0)
                cancel.ThrowIfCancellationRequested();
            var cell = stack[^1];
            stack.RemoveAt(stack.Count - 1);
            var descent = visitor.Visit(cell);
            if (descent == Descent.Stop)
                return false;
            if (descent == Descent.Split)
                PushChildren(cell, visitor);
        }
        return true;
    }

    private void PushChildren(in Cell<T> cell, ICellVisitor<T> visitor)
    {
        var edges = graph.Nodes[cell.Node].Edges;
        Span<int> order = stackalloc int[edges.Length];
        for (int i = 0; i < order.Length; i++)
            order[i] = i;
        if (NearestFirst)
            SortByDistance(cell.Map, edges, order);

        for (int i = order.Length - 1; i >= 0; i--)
        {
            var edge = edges[order[i]];
            stack.Add(new(cell.Map * edge.Map, edge.Target, cell.Level + 1, visitor.Inherit(cell, order[i])));
        }
    }

    private void SortByDistance(in Affine parent, Edge[] edges, Span<int> order)
    {
        if (distances.Length < edges.Length)
            distances = new double[edges.Length];
        for (int i = 0; i < edges.Length; i++)
        {
            var center = parent.Apply(edges[i].Map.Apply(graph.Nodes[edges[i].Target].Bound.Center));
            distances[i] = center.Dot(center);
        }
        distances.AsSpan(0, edges.Length).Sort(order);
    }
}
