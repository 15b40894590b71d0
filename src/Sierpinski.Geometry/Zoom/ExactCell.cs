namespace Sierpinski.Geometry;

/// <summary>A cell known by its address. Its map to full precision is worked out when first needed, and kept.</summary>
public sealed class ExactCell
{
    private readonly CellGraph graph;
    private ExactAffine? map;

    internal ExactCell(CellGraph graph, int root)
    {
        this.graph = graph;
        EdgeIndex = root;
        Edge = graph.Roots[root];
        map = Edge.ExactMap;
        Hash = (ulong)root;
        LogWeight = Math.Log(Edge.Weight * graph.Roots.Length);
    }

    private ExactCell(ExactCell parent, int edge)
    {
        graph = parent.graph;
        Parent = parent;
        EdgeIndex = edge;
        Edge = parent.Node.Edges[edge];
        Level = parent.Level + 1;
        Hash = SplitMix.Hash(parent.Hash, (ulong)Edge.Label);
        LogWeight = parent.LogWeight + Math.Log(Edge.Weight);
    }

    public ExactCell? Parent { get; }

    /// <summary>The innermost map of the address.</summary>
    public int LastMap => Parent is null ? 0 : Edge.Label;

    public int Level { get; }

    /// <summary>The number of the cell's node, which is its state in <see cref="RuleChain.Addresses"/>.</summary>
    public int State => Edge.Target;

    /// <summary>Stands for the address, as a seed.</summary>
    public ulong Hash { get; }

    /// <summary>The logarithm of the cell's share of the chaos points, which itself would underflow.</summary>
    public double LogWeight { get; private set; }

    public ExactAffine Map => map ??= Parent!.Map * Edge.ExactMap;

    /// <summary>The edge that leads here, from the parent or from among the graph's roots.</summary>
    internal Edge Edge { get; }

    internal int EdgeIndex { get; }

    internal Node Node => graph.Nodes[State];

    /// <summary>A point to zoom toward, before the map: the middle of the bound, or a corner of a leaf, whose bound may be mostly empty.</summary>
    internal Vec3 Middle => Node is { IsLeaf: true, Shape: { } shape } ? shape.Vertices[0] : Node.Bound.Center;

    /// <summary>The power of two that magnifies the cell to about the size of the whole.</summary>
    internal int Exponent
    {
        get
        {
            // Halfway down the range of a double, the entries of no map overflow or vanish.
            const int halfway = 500;
            var seen = Map.Seen(default, halfway);
            double largest = 0;
            foreach (var column in (ReadOnlySpan<Vec3>)[seen.X, seen.Y, seen.Z])
            {
                for (int axis = 0; axis < 3; axis++)
                    largest = Math.Max(largest, Math.Abs(column[axis]));
            }
            return largest == 0 ? 0 : halfway - Math.ILogB(largest);
        }
    }

    /// <summary>How the cell is turned, mirrored and squashed, leaving out its size and place.</summary>
    public Affine Direction() => Map.Seen(Map.Origin, Exponent);

    /// <summary>The child by a map, or null where the rule forbids it.</summary>
    public ExactCell? Child(int map) =>
        Array.FindIndex(Node.Edges, edge => edge.Label == map) is >= 0 and var index ? Along(index) : null;

    /// <summary>The child by the edge with this index among the node's.</summary>
    internal ExactCell Along(int edge) => new(this, edge);

    /// <summary>The child that a uniform number in [0, 1) selects by weight. A leaf gives itself.</summary>
    internal ExactCell Pick(double uniform)
    {
        var edges = Node.Edges;
        int edge = 0;
        while (edge < edges.Length - 1 && (uniform -= edges[edge].Weight) >= 0)
            edge++;
        return Node.IsLeaf ? this : Along(edge);
    }

    /// <summary>The same cell, standing in for others that were left out.</summary>
    internal ExactCell Weighing(double logWeight)
    {
        var copy = (ExactCell)MemberwiseClone();
        copy.LogWeight = logWeight;
        return copy;
    }
}
