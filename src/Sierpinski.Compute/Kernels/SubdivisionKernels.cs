using ILGPU;

namespace Sierpinski.Compute;

/// <summary>One level of the tree on the device, in the layout of <see cref="IGenerator.Subdivide"/>.</summary>
internal readonly struct CellView(ArrayView<float> floats, int axes)
{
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

/// <summary>What a node carries under a rule: its address state, and where its first leaf belongs in the output.</summary>
internal readonly struct Address(int state, int firstLeaf)
{
    public readonly int State = state, FirstLeaf = firstLeaf;
}

/// <param name="next">The state after each state and map, or -1.</param>
/// <param name="leavesOfChild">For each state, the leaves below a child in it.</param>
/// <param name="slotsTaken">One counter, at zero.</param>
internal readonly struct RuleLevel(
    ArrayView<Address> parents, ArrayView<Address> children, ArrayView<int> next, ArrayView<int> leavesOfChild, ArrayView<int> slotsTaken, int levelsLeft)
{
    public readonly ArrayView<Address> Parents = parents, Children = children;
    public readonly ArrayView<int> Next = next, LeavesOfChild = leavesOfChild, SlotsTaken = slotsTaken;
    public readonly int LevelsLeft = levelsLeft;
}

/// <summary>Level-parallel subdivision: one launch per level, one thread per node.</summary>
internal static class SubdivisionKernels
{
    /// <summary>
    /// Numbered through the whole ternary tree, node i has children 3i-1, 3i and 3i+1. Only two levels are kept, each numbered from 0,
    /// which makes those 3i, 3i+1 and 3i+2, and likewise for any number of maps. So the threads of a level never share a slot.
    /// </summary>
    public static void Split(Index1D node, CellView parents, CellView children, ArrayView<FloatMap> maps)
    {
        var parent = parents[node];
        for (int map = 0; map < maps.IntLength; map++)
            children[maps.IntLength * node + map] = parent.After(maps[map]);
    }

    /// <summary>
    /// Under a rule the nodes differ in their number of children, so no formula gives the slots.
    /// Inner nodes take any free one, and only the leaves are put in address order.
    /// </summary>
    public static void SplitByRule(Index1D node, CellView parents, CellView children, ArrayView<FloatMap> maps, RuleLevel rule)
    {
        var parent = parents[node];
        var address = rule.Parents[node];
        int leaf = address.FirstLeaf;
        for (int map = 0; map < maps.IntLength; map++)
        {
            int state = rule.Next[address.State * maps.IntLength + map];
            if (state < 0)
                continue;
            int slot = rule.LevelsLeft == 0 ? leaf : Atomic.Add(ref rule.SlotsTaken[0], 1);
            children[slot] = parent.After(maps[map]);
            rule.Children[slot] = new(state, leaf);
            leaf += rule.LeavesOfChild[state];
        }
    }
}
