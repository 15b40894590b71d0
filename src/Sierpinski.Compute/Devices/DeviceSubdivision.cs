using System.Diagnostics;
using System.Runtime.InteropServices;
using ILGPU;
using ILGPU.Runtime;
using Sierpinski.Geometry;

namespace Sierpinski.Compute;

/// <summary>
/// Feeds <see cref="SubdivisionKernels"/>. The host walks down to subtrees that fit the device, and sends their tops in batches;
/// on the device, two buffers take turns as parents and children.
/// </summary>
internal sealed unsafe class DeviceSubdivision(DeviceLink link, DeviceLimits limits) : ICellVisitor
{
    private readonly Action<AcceleratorStream, Index1D, CellView, CellView, ArrayView<FloatMap>> split =
        link.Load<Action<AcceleratorStream, Index1D, CellView, CellView, ArrayView<FloatMap>>>(SubdivisionKernels.Split);

    private readonly Action<AcceleratorStream, Index1D, CellView, CellView, ArrayView<FloatMap>, RuleLevel> splitByRule =
        link.Load<Action<AcceleratorStream, Index1D, CellView, CellView, ArrayView<FloatMap>, RuleLevel>>(SubdivisionKernels.SplitByRule);

    private readonly DeviceBuffer<float>[] cells = [new(link), new(link)];
    private readonly DeviceBuffer<Address>[] addresses = [new(link), new(link)];
    private readonly DeviceBuffer<FloatMap> maps = new(link);
    private readonly DeviceBuffer<int> nextStates = new(link), leavesBelow = new(link), slotsTaken = new(link);
    private readonly List<float> topCells = [];
    private readonly List<Address> topAddresses = [];
    private readonly List<int> nodesByLevel = [], numbers = [];
    private readonly List<FloatMap> usedMaps = [];
    private MapSystem system = null!;
    private CancellationToken cancelled;
    private float* output;
    private int levels;

    private StateMachine Rule => system.Chain.Addresses;

    private bool HasRule => Rule.StateCount > 1;

    public void Subdivide(MapSystem source, ReadOnlySpan<CellRoot> roots, int allLevels, Span<float> target, CancellationToken cancel)
    {
        (system, cancelled, levels) = (source, cancel, 0);
        while (levels < allLevels && system.Tree.MostCellsBelow(levels + 1) <= limits.Cells)
            levels++;
        UploadTables();
        StartBatch();
        fixed (float* pinned = target)
        {
            output = pinned;
            foreach (ref readonly var root in roots)
                system.Tree.Walk(root.Map, root.State, allLevels - levels, 0, new(levels), this);
            RunBatch();
        }
    }

    void ICellVisitor.Visit(in Affine cell, int state, long firstLeaf)
    {
        for (int level = 0; level <= levels; level++)
        {
            if (nodesByLevel[level] + system.CellsBelow(state, level) > limits.Cells)
                RunBatch();
        }

        topAddresses.Add(new(state, nodesByLevel[levels]));
        for (int column = 0; column <= system.Axes; column++)
        {
            for (int axis = 0; axis < system.Axes; axis++)
                topCells.Add((float)system.Column(cell, column)[axis]);
        }
        for (int level = 0; level <= levels; level++)
            nodesByLevel[level] += (int)system.CellsBelow(state, level);
    }

    private void UploadTables()
    {
        // With no rule, leaving out the maps of no weight gives every node the same children.
        usedMaps.Clear();
        for (int map = 0; map < system.Maps.Count; map++)
        {
            if (HasRule || Rule.Next(RuleChain.WholeFractal, map) >= 0)
                usedMaps.Add(FloatMap.From(system.Maps[map], system.Is3D));
        }
        maps.Upload(CollectionsMarshal.AsSpan(usedMaps));
        if (!HasRule || levels == 0)
            return;

        numbers.Clear();
        for (int i = 0; i < Rule.StateCount * Rule.MapCount; i++)
            numbers.Add(Rule.Next(i / Rule.MapCount, i % Rule.MapCount));
        nextStates.Upload(CollectionsMarshal.AsSpan(numbers));

        numbers.Clear();
        for (int level = 0; level < levels; level++)
        {
            foreach (long count in system.Tree.CellsBelow(level))
                numbers.Add((int)count);
        }
        leavesBelow.Upload(CollectionsMarshal.AsSpan(numbers));
    }

    private void StartBatch()
    {
        topCells.Clear();
        topAddresses.Clear();
        CollectionsMarshal.SetCount(nodesByLevel, levels + 1);
        CollectionsMarshal.AsSpan(nodesByLevel).Clear();
    }

    private void RunBatch()
    {
        cancelled.ThrowIfCancellationRequested();
        int floats = nodesByLevel[levels] * system.FloatsPerCell;
        if (floats > 0)
        {
            ReserveLevels();
            link.Upload(CollectionsMarshal.AsSpan(topCells), cells[0].View);
            if (HasRule)
                link.Upload(CollectionsMarshal.AsSpan(topAddresses), addresses[0].View);

            long started = Stopwatch.GetTimestamp();
            if (HasRule)
                slotsTaken.Zeroed(levels + 1);
            for (int level = 0; level < levels; level++)
                Launch(level);
            link.FinishKernels(started);
            link.Download(cells[levels % 2].View, new Span<float>(output, floats));
            output += floats;
        }
        StartBatch();
    }

    private void ReserveLevels()
    {
        for (int turn = 0; turn < 2; turn++)
        {
            int nodes = 1;
            for (int level = turn; level <= levels; level += 2)
                nodes = Math.Max(nodes, nodesByLevel[level]);
            cells[turn].Reserve(nodes * system.FloatsPerCell);
            if (HasRule)
                addresses[turn].Reserve(nodes);
        }
    }

    private void Launch(int level)
    {
        int from = level % 2, to = 1 - from, levelsLeft = levels - level - 1;
        CellView parents = new(cells[from].View, system.Axes), children = new(cells[to].View, system.Axes);
        if (!HasRule)
        {
            split(link.Stream, nodesByLevel[level], parents, children, maps.View);
            return;
        }
        var leavesOfChild = leavesBelow.View.SubView(levelsLeft * Rule.StateCount, Rule.StateCount);
        splitByRule(link.Stream, nodesByLevel[level], parents, children, maps.View,
            new(addresses[from].View, addresses[to].View, nextStates.View, leavesOfChild, slotsTaken.View.SubView(level, 1), levelsLeft));
    }
}
