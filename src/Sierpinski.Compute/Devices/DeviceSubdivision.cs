using System.Diagnostics;
using System.Runtime.InteropServices;
using ILGPU;
using Sierpinski.Geometry;
using GraphLauncher = System.Action<
    ILGPU.Runtime.AcceleratorStream, ILGPU.Index1D, Sierpinski.Compute.CellView, ILGPU.ArrayView<int>, ILGPU.ArrayView<int>,
    Sierpinski.Compute.GraphView, Sierpinski.Compute.CellView, Sierpinski.Compute.NodeView>;
using SplitLauncher = System.Action<
    ILGPU.Runtime.AcceleratorStream, ILGPU.Index1D, Sierpinski.Compute.CellView, Sierpinski.Compute.CellView,
    ILGPU.ArrayView<Sierpinski.Compute.FloatMap>>;

namespace Sierpinski.Compute;

/// <summary>
/// Feeds <see cref="SubdivisionKernels"/>. The host walks down to subtrees that fit the device, and sends their tops in
/// batches.
/// On the device, two sets of buffers take turns as parents and children.
/// </summary>
internal sealed unsafe class DeviceSubdivision(DeviceLink link, DeviceLimits limits) : ISubtreeVisitor
{
    private readonly SplitLauncher split = link.Load<SplitLauncher>(SubdivisionKernels.Split);
    private readonly GraphLauncher splitByGraph = link.Load<GraphLauncher>(SubdivisionKernels.SplitByGraph);
    private readonly PrefixSum prefixSum = new(link);
    private readonly DeviceGraph graph = new(link);
    private readonly DeviceBuffer<float>[] cells = [new(link), new(link)];
    private readonly DeviceBuffer<int>[] nodes = [new(link), new(link)], childCounts = [new(link), new(link)];

    // The batch being gathered. All its subtrees have the same number of levels.
    private readonly List<float> topCells = [];
    private readonly List<int> topNodes = [], topChildCounts = [], cellsByLevel = [];

    private MapSystem system = null!;
    private CancellationToken cancelled;
    private float* output;

    public bool ScansOnDevice => prefixSum.RunsOnDevice;

    private int BatchLevels => cellsByLevel.Count - 1;

    /// <summary>With one node, every cell has the same children.</summary>
    private bool IsUniform => system.Tree.NodeCount == 1;

    public void Subdivide(
        MapSystem source, ReadOnlySpan<CellRoot> roots, int levels, Span<float> target, CancellationToken cancel)
    {
        system = source;
        cancelled = cancel;
        StartBatch(levels);
        fixed (float* pinned = target)
        {
            output = pinned;
            foreach (ref readonly var root in roots)
                system.Tree.Walk(root.Map, root.State, levels, 0, LeafRange.All, this);
            RunBatch();
        }
    }

    bool ISubtreeVisitor.Accepts(int node, int levels) => system.CellsBelow(node, levels) <= limits.Cells;

    void ISubtreeVisitor.Visit(in Affine cell, int node, int levels, long firstLeaf)
    {
        if (levels != BatchLevels || cellsByLevel[levels] + system.CellsBelow(node, levels) > limits.Cells)
        {
            RunBatch();
            StartBatch(levels);
        }

        topNodes.Add(graph.NumberOf(node));
        for (int column = 0; column <= system.Axes; column++)
        {
            for (int axis = 0; axis < system.Axes; axis++)
                topCells.Add((float)system.Column(cell, column)[axis]);
        }
        for (int level = 0; level <= levels; level++)
            cellsByLevel[level] += (int)system.CellsBelow(node, level);
    }

    private void StartBatch(int levels)
    {
        graph.Clear();
        topCells.Clear();
        topNodes.Clear();
        CollectionsMarshal.SetCount(cellsByLevel, levels + 1);
        CollectionsMarshal.AsSpan(cellsByLevel).Clear();
    }

    private void RunBatch()
    {
        cancelled.ThrowIfCancellationRequested();
        int floats = cellsByLevel[BatchLevels] * system.FloatsPerCell;
        if (floats == 0)
            return;

        ReserveLevels();
        link.Upload(CollectionsMarshal.AsSpan(topCells), cells[0].View);
        if (BatchLevels > 0)
            SplitLevels();
        link.Download(cells[BatchLevels % 2].View, new Span<float>(output, floats));
        output += floats;
    }

    private void ReserveLevels()
    {
        for (int turn = 0; turn < 2; turn++)
        {
            int maxCells = 1;
            for (int level = turn; level <= BatchLevels; level += 2)
                maxCells = Math.Max(maxCells, cellsByLevel[level]);
            cells[turn].Reserve(maxCells * system.FloatsPerCell);
            if (IsUniform)
                continue;
            nodes[turn].Reserve(maxCells);
            childCounts[turn].Reserve(maxCells);
        }
    }

    private void SplitLevels()
    {
        var edges = graph.Upload(system, BatchLevels);
        if (!IsUniform)
            UploadTopNodes();

        long started = Stopwatch.GetTimestamp();
        for (int level = 0; level < BatchLevels; level++)
            Split(level, edges);
        link.FinishKernels(started);
    }

    private void UploadTopNodes()
    {
        topChildCounts.Clear();
        foreach (int node in topNodes)
            topChildCounts.Add(graph.ChildCount(node));
        link.Upload(CollectionsMarshal.AsSpan(topNodes), nodes[0].View);
        link.Upload(CollectionsMarshal.AsSpan(topChildCounts), childCounts[0].View);
    }

    private void Split(int level, GraphView edges)
    {
        int from = level % 2;
        int to = 1 - from;
        int threads = cellsByLevel[level];
        var parents = new CellView(cells[from].View, system.Axes);
        var children = new CellView(cells[to].View, system.Axes);
        if (IsUniform)
        {
            split(link.Stream, threads, parents, children, edges.Maps);
            return;
        }
        ArrayView<int> firstSlots = prefixSum.Of(childCounts[from].View.SubView(0, threads));
        var childNodes = new NodeView(nodes[to].View, childCounts[to].View);
        splitByGraph(link.Stream, threads, parents, nodes[from].View, firstSlots, edges, children, childNodes);
    }
}
