using Sierpinski.Compute;
using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>The patches of one fractal in one colouring, made when first asked for. Any thread may ask.</summary>
internal sealed class PatchLibrary
{
    private const int MaxLevels = 16;

    /// <summary>About 130 MB. An L-system meets new nodes at every level of a dive, so old patches must go.</summary>
    private const long MaxCellsKept = 2 << 20;

    /// <summary>A rule that looks two picks back has up to a thousand nodes, all in view at once, and each has its own patches.</summary>
    private const int ManyNodes = 64, MaxCellsOfManyNodes = 1024;

    private readonly NodePatches?[] nodes;
    private readonly Dictionary<(int Node, int Levels), Patch> growing = [];
    private readonly int maxCells;
    private Growth? growth;
    private long cellsKept;

    /// <param name="graph">The fractal's own, or that of its holes.</param>
    public PatchLibrary(Fractal fractal, CellGraph graph, ColorCode code, IGenerator generator)
    {
        Fractal = fractal;
        Graph = graph;
        Colors = new(graph, code);
        nodes = new NodePatches[graph.Nodes.Length];
        maxCells = graph.Height is null && nodes.Length > ManyNodes ? MaxCellsOfManyNodes : LevelOfDetail.MaxPatchCells;
        HasFlatMaps = graph.Height is null && Array.Exists(fractal.LiveMaps, map => Flatness.IsFlat(map, graph.Is3D));
        IsPointSet = HasFlatMaps && !graph.Is3D && HasFewPoints(fractal);
        Maker = new(graph, Colors, generator, cornersOnly: IsPointSet);
    }

    public Fractal Fractal { get; }

    public CellGraph Graph { get; }

    public CellColors Colors { get; }

    public PatchMaker Maker { get; }

    public bool HasFlatMaps { get; }

    /// <summary>Whether the maps collapse the fractal to a few points. Cells then show as their corners, large enough to find.</summary>
    public bool IsPointSet { get; }

    /// <summary>Whether a map leaves a cell no area to fill, or no volume.</summary>
    public static bool IsFlat(in Affine map, bool is3D)
    {
        double norm = map.Stretch;
        return is3D ? !(Math.Abs(map.Determinant) > 1e-5 * norm * norm * norm) : !(Math.Abs(map.X.Cross(map.Y).Z) > 1e-4 * norm * norm);
    }

    /// <summary>Call this between frames.</summary>
    public void Trim()
    {
        if (cellsKept <= MaxCellsKept)
            return;
        Array.Clear(nodes);
        cellsKept = 0;
    }

    /// <summary>The cell itself.</summary>
    public Patch Single(int node) => Full(node, 0);

    /// <summary>A patch whose cells are small enough, or at the last level. Null where it would have too many.</summary>
    /// <param name="ratio">The size of a leaf, the cell being 1.</param>
    /// <param name="levelsLeft">How far below the cell the last level lies.</param>
    /// <param name="lastLevel">Set where that level is still growing.</param>
    public Patch? Find(int node, double ratio, int levelsLeft, int cellLimit, Growth? lastLevel)
    {
        cellLimit = Math.Min(cellLimit, maxCells);
        if (EvenLevels(node, ratio, levelsLeft, cellLimit) is { } levels)
            return levels == levelsLeft && lastLevel is { } unfinished ? Growing(node, levels, unfinished) : Full(node, levels);
        if (IsEven(node, cellLimit))
            return null;
        var cut = Cut(node, Math.Max(1, (int)Math.Ceiling(-2 * Math.Log2(ratio))), cellLimit);
        return cut?.Levels <= levelsLeft - (lastLevel is null ? 0 : 1) ? cut : null;
    }

    /// <summary>The number of levels that takes all of a cell's copies down to a ratio, if it takes none of them far beyond.</summary>
    public int? EvenLevels(int node, double ratio, int levelsLeft, int cellLimit)
    {
        for (int levels = 1; levels <= MaxLevels; levels++)
        {
            var below = Below(node, levels);
            if (levels > 1 && (below.Count > cellLimit || Below(node, levels - 1).MinRatio < ratio / 3))
                return null;
            if (below.MaxRatio <= ratio || levels == levelsLeft)
                return levels;
        }
        return null;
    }

    public long CountBelow(int node, int levels) => Below(node, levels).Count;

    private static bool HasFewPoints(Fractal fractal)
    {
        const int jumps = 1000, few = 64;
        var walk = new ChaosWalk(fractal, fractal.Reach.Center, seed: 0);
        HashSet<Vec3> visited = [];
        for (int jump = -fractal.SettleSteps; jump < jumps && visited.Count <= few; jump++)
        {
            walk.Jump();
            if (jump >= 0)
                visited.Add(walk.Point);
        }
        return visited.Count <= few;
    }

    /// <summary>Whether the cells of a level are all of one size, as far down as a patch could go.</summary>
    private bool IsEven(int node, int cellLimit)
    {
        for (int levels = 1; levels <= MaxLevels; levels++)
        {
            var below = Below(node, levels);
            if (below.MinRatio < 0.9 * below.MaxRatio || (levels == MaxLevels && below.Count <= cellLimit))
                return false;
            if (below.Count > cellLimit)
                break;
        }
        return true;
    }

    private Level Below(int node, int levels)
    {
        ref var known = ref PatchesOf(node).Levels[levels];
        if (known is not null)
            return known;

        var (bound, _, edges) = Graph.Nodes[node];
        if (edges.Length == 0)
            return known = new(1, double.PositiveInfinity, 0);
        if (levels == 0)
            return known = new(1, 1, 1);

        double count = 0, min = double.PositiveInfinity, max = 0;
        foreach (var edge in edges)
        {
            var child = Below(edge.Target, levels - 1);
            double ratio = edge.Map.Stretch * Graph.Nodes[edge.Target].Bound.Radius / bound.Radius;
            count += child.Count;
            max = Math.Max(max, ratio * child.MaxRatio);
            if (double.IsFinite(child.MinRatio))
                min = Math.Min(min, ratio * child.MinRatio);
        }
        return known = new((long)Math.Min(count, 1e15), min, max);
    }

    private NodePatches PatchesOf(int node) => nodes[node] ?? Interlocked.CompareExchange(ref nodes[node], new(), null) ?? nodes[node]!;

    private Patch Full(int node, int levels)
    {
        ref var slot = ref PatchesOf(node).Full[levels];
        return slot ?? Keep(ref slot, Planned([new(new(Affine.Identity, node, 0, ColorMap.Identity), levels)], levels));
    }

    /// <summary>Where copies differ in size, each branch goes down until it is small enough: by half an octave for each step.</summary>
    private Patch? Cut(int node, int steps, int cellLimit)
    {
        var patches = PatchesOf(node);
        // Going up from the smallest, one that will not fit is known before any work is spent on it.
        for (int step = 1; step < patches.Cut.Length && step < patches.FirstFailedCut; step++)
        {
            var patch = patches.Cut[step] ?? PlanCut(patches, node, step);
            if (patch is null || patch.Count > Math.Max(cellLimit, Graph.Nodes[node].Edges.Length))
                break;
            if (step == steps)
                return patch;
        }
        return null;
    }

    private Patch? PlanCut(NodePatches patches, int node, int step)
    {
        if (new PatchCutter(this, Math.Pow(2, -step / 2.0), maxCells).Cut(node) is { } subtrees)
            return Keep(ref patches.Cut[step], Planned(subtrees, subtrees.Max(subtree => subtree.Root.Level + subtree.Levels)));
        patches.FirstFailedCut = step;
        return null;
    }

    private Patch Growing(int node, int levels, Growth now)
    {
        lock (growing)
        {
            if (growth != now)
                growing.Clear();
            growth = now;
            if (!growing.TryGetValue((node, levels), out var patch))
                growing[(node, levels)] = patch = PlannedGrowing(node, levels, now);
            return patch;
        }
    }

    private Patch PlannedGrowing(int node, int levels, Growth now) =>
        new((int)CountBelow(node, levels), levels, () => Maker.Make([new(new(Affine.Identity, node, 0, ColorMap.Identity), levels - 1)], now));

    private Patch Planned(IReadOnlyList<Subtree> subtrees, int levels) =>
        new((int)subtrees.Sum(subtree => CountBelow(subtree.Root.Node, subtree.Levels)), levels, () => Maker.Make(subtrees));

    /// <summary>Where threads race to plan a patch, all get the first, so that it is made only once.</summary>
    private Patch Keep(ref Patch? slot, Patch planned)
    {
        Interlocked.Add(ref cellsKept, planned.Count);
        return Interlocked.CompareExchange(ref slot, planned, null) ?? planned;
    }

    /// <summary>The cells of one level below a node, and the sizes of those that can still be split, the node being 1.</summary>
    private sealed record Level(long Count, double MinRatio, double MaxRatio);

    private sealed class NodePatches
    {
        public Level?[] Levels { get; } = new Level[MaxLevels + 1];

        public Patch?[] Full { get; } = new Patch[MaxLevels + 1];

        public Patch?[] Cut { get; } = new Patch[2 * 10];

        public int FirstFailedCut { get; set; } = int.MaxValue;
    }
}
