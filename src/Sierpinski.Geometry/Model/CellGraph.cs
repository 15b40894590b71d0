namespace Sierpinski.Geometry;

/// <summary>A part of a fractal. One with no edges is a leaf at every depth.</summary>
/// <param name="Bound">Holds the part at every depth, in the part's own coordinates.</param>
/// <param name="Shape">What a cell of this part draws where the descent stops. Null draws nothing.</param>
internal sealed record Node(Ball Bound, Shape? Shape, Edge[] Edges)
{
    /// <summary>Numbers the kinds of tile, for colouring.</summary>
    public int Kind { get; init; }

    public bool IsLeaf => Edges.Length == 0;
}

/// <summary>Says that a part holds a copy of the part <paramref name="Target"/>.</summary>
/// <param name="Weight">The copy's share of the chaos points, or of a curve's segments. A node's weights add up to 1.</param>
/// <param name="Label">The number of the map, which gives the copy its address colour.</param>
internal sealed record Edge(int Target, ExactAffine ExactMap, double Weight, int Label)
{
    public Affine Map { get; init; } = ExactMap.ToAffine();

    /// <summary>How many branches of a plant deeper the copy lies.</summary>
    public int Branches { get; init; }

    /// <summary>What is added to the pen's colour number on the way into the copy.</summary>
    public int Pen { get; init; }

    /// <summary>Whether <see cref="Pen"/> replaces the colour number instead.</summary>
    public bool SetsPen { get; init; }
}

/// <summary>
/// A fractal as a graph-directed system (Mauldin and Williams, 1988). A cell is a path from a root, and its map is the
/// product of the maps on the way. Plain maps are one node whose edges all lead back to it.
/// </summary>
/// <param name="roots">Place the cells of level 0 in the model.</param>
internal sealed class CellGraph(bool is3D, Node[] nodes, Edge[] roots)
{
    public bool Is3D => is3D;

    public Node[] Nodes => nodes;

    public Edge[] Roots => roots;

    /// <summary>Set where the graph spells out one depth, as an L-system's does: every path ends within so many edges.</summary>
    public int? Height { get; init; }

    /// <summary>Set in mid-morph.</summary>
    public MorphLineage? Lineage { get; init; }

    /// <summary>Maps under a rule: a node for each state of <see cref="RuleChain.Addresses"/>, with the same number.</summary>
    public static CellGraph Of(Fractal fractal)
    {
        var addresses = fractal.Chain.Addresses;
        var edgeOfMap = new Edge[addresses.MapCount];
        for (int map = 0; map < edgeOfMap.Length; map++)
            edgeOfMap[map] = new(RuleChain.WholeFractal, fractal.Rows[map].Map, 1, map);

        var nodes = new Node[addresses.StateCount];
        for (int state = 0; state < nodes.Length; state++)
        {
            List<Edge> edges = [];
            for (int map = 0; map < edgeOfMap.Length; map++)
            {
                if (addresses.Next(state, map) is >= 0 and var next)
                    edges.Add(edgeOfMap[map] with { Target = next, Weight = addresses.Chance(state, map) });
            }
            nodes[state] = new(fractal.Reach, fractal.Base, [.. edges]);
        }

        var roots = new Edge[fractal.ExactPlacements.Length];
        for (int i = 0; i < roots.Length; i++)
            roots[i] = new(RuleChain.WholeFractal, fractal.ExactPlacements[i], 1.0 / roots.Length, i);
        return new(fractal.Is3D, nodes, roots) { Lineage = fractal.Lineage };
    }
}
