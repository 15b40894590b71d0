namespace Sierpinski.Geometry;

/// <summary>Hands out the cells of one depth one at a time, in address order, in double precision.</summary>
[Obsolete("Nothing here uses it. To get every cell of a depth, emit a CellMesh.")]
public sealed class CellWalk
{
    private readonly CellTree<bool> tree;
    private readonly OneLevel children = new();
    private readonly Stack<Cell<bool>> waiting;
    private readonly CellGraph graph;
    private readonly int depth;
    private Affine map;

    /// <param name="outermost">Applied to every cell last.</param>
    /// <param name="maps">Stand-ins for the fractal's own maps.</param>
    public CellWalk(Fractal fractal, int depth, Affine outermost, Affine[]? maps = null)
    {
        graph = maps is null ? fractal.Graph : Printing.Leaves.WithMaps(fractal.Graph, edge => maps[edge.Label]);
        this.depth = graph.Height ?? depth;
        tree = new(graph);
        waiting = new(Enumerable.Reverse(graph.Roots).Select(root => new Cell<bool>(outermost * root.Map, root.Target, 0, false)));
    }

    public ref readonly Affine Map => ref map;

    public bool MoveNext()
    {
        while (waiting.TryPop(out var cell))
        {
            map = cell.Map;
            if (cell.Level == depth || graph.Nodes[cell.Node].IsLeaf)
                return true;
            tree.Walk(cell with { Data = true }, children);
            while (children.Found.TryPop(out var child))
                waiting.Push(child);
        }
        return false;
    }

    /// <summary>Splits the cell that is marked, and collects its children.</summary>
    private sealed class OneLevel : ICellVisitor<bool>
    {
        public Stack<Cell<bool>> Found { get; } = new();

        public Descent Visit(in Cell<bool> cell)
        {
            if (cell.Data)
                return Descent.Split;
            Found.Push(cell);
            return Descent.Skip;
        }

        public bool Inherit(in Cell<bool> parent, int edge) => false;
    }
}
