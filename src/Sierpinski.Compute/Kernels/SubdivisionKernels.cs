using ILGPU;

namespace Sierpinski.Compute;

/// <summary>One level of the tree on the device, in the layout of <see cref="IGenerator.Subdivide"/>.</summary>
internal readonly struct CellView(ArrayView<float> floats, int axes)
{
    // The view comes last, so that the struct does not end in padding: Mesa's rusticl 22.3 refuses such an argument.
    private readonly int axes = axes;
    private readonly ArrayView<float> floats = floats;

    public FloatMap this[int cell]
    {
        get => new(Column(cell, 0), Column(cell, 1), axes == 3 ? Column(cell, 2) : default, Column(cell, axes));
        set
        {
            SetColumn(cell, 0, value.X);
            SetColumn(cell, 1, value.Y);
            if (axes == 3)
                SetColumn(cell, 2, value.Z);
            SetColumn(cell, axes, value.Origin);
        }
    }

    private Float3 Column(int cell, int column)
    {
        int at = (cell * (axes + 1) + column) * axes;
        return new(floats[at], floats[at + 1], axes == 3 ? floats[at + 2] : 0);
    }

    private void SetColumn(int cell, int column, Float3 value)
    {
        int at = (cell * (axes + 1) + column) * axes;
        floats[at] = value.X;
        floats[at + 1] = value.Y;
        if (axes == 3)
            floats[at + 2] = value.Z;
    }
}

/// <summary>
/// A graph in compressed sparse rows: the edges of node n are those from <c>FirstEdges[n]</c> up to <c>FirstEdges[n +
/// 1]</c>.
/// </summary>
internal readonly struct GraphView(ArrayView<int> firstEdges, ArrayView<int> targets, ArrayView<FloatMap> maps)
{
    public readonly ArrayView<int> FirstEdges = firstEdges, Targets = targets;
    public readonly ArrayView<FloatMap> Maps = maps;
}

/// <summary>For each cell of one level: its node of the graph, and that node's number of children.</summary>
internal readonly struct NodeView(ArrayView<int> nodes, ArrayView<int> childCounts)
{
    public readonly ArrayView<int> Nodes = nodes, ChildCounts = childCounts;
}

/// <summary>Level-parallel subdivision: one launch per level, one thread per node.</summary>
internal static class SubdivisionKernels
{
    /// <summary>
    /// Numbered through the whole ternary tree, node i has children 3i-1, 3i and 3i+1. Only two levels are kept, each
    /// numbered from 0,
    /// which makes those 3i, 3i+1 and 3i+2, and likewise for any number of maps. So the threads of a level never share a slot.
    /// </summary>
    public static void Split(Index1D node, CellView parents, CellView children, ArrayView<FloatMap> maps)
    {
        var parent = parents[node];
        for (int map = 0; map < maps.IntLength; map++)
            children[maps.IntLength * node + map] = parent.After(maps[map]);
    }

    /// <summary>
    /// In a graph or under a rule the cells differ in their number of children, so no formula gives the slots.
    /// <paramref name="firstSlots"/> is the exclusive prefix sum of those numbers, which packs the next level in address order.
    /// </summary>
    public static void SplitByGraph(
        Index1D cell, CellView parents, ArrayView<int> parentNodes, ArrayView<int> firstSlots,
        GraphView graph, CellView children, NodeView childNodes)
    {
        var parent = parents[cell];
        int node = parentNodes[cell];
        int slot = firstSlots[cell];
        for (int edge = graph.FirstEdges[node]; edge < graph.FirstEdges[node + 1]; edge++)
        {
            int target = graph.Targets[edge];
            children[slot] = parent.After(graph.Maps[edge]);
            childNodes.Nodes[slot] = target;
            childNodes.ChildCounts[slot] = graph.FirstEdges[target + 1] - graph.FirstEdges[target];
            slot++;
        }
    }
}
