namespace Sierpinski.Compute;

/// <summary>
/// The last few levels of subdivision, worked out once. They look the same below every cell of a given node,
/// so a leaf is just that cell times a leaf of the tail, and nothing between the two is ever stored.
/// </summary>
internal sealed class TailTable
{
    // A tail should be long enough to pay for the walk to it, and then as short as can be, to stay in the nearest cache.
    private const int EnoughFloats = 1200;
    private const int MaxFloats = 48 * 1024;
    private const int MaxLevels = 10;

    // One job may use every node of a small graph, such as a rule's, so those tails must fit the cache together.
    private const int MaxSmallGraphNodes = 2048;
    private const int MaxSmallGraphFloats = 512 * 1024;

    /// <summary>Past this, the table starts afresh, so that a long tour of a large graph does not fill the memory.</summary>
    private const long MaxKeptFloats = 8 << 20;

    private readonly MapSystem system;
    private readonly int levelLimit = MaxLevels;

    /// <summary>For each node met so far, a slot for each number of levels from 0 to its longest tail's.</summary>
    private readonly Tail?[]?[] tailsByNode;
    private long keptFloats;

    public TailTable(MapSystem system)
    {
        this.system = system;
        int nodes = system.Tree.NodeCount;
        tailsByNode = new Tail[nodes][];
        if (nodes <= MaxSmallGraphNodes)
            levelLimit = LevelsToFit(0, nodes, Math.Min(MaxFloats, MaxSmallGraphFloats / nodes));
    }

    /// <summary>Whether so many levels below this node make one tail.</summary>
    public bool Covers(int node, int levels) => levels <= levelLimit && levels < SlotsOf(node).Length;

    public Tail Of(int node, int levels) => SlotsOf(node)[levels] ?? Make(node, levels);

    private Tail Make(int node, int levels)
    {
        var tail = new Tail(system, node, levels);
        if (Interlocked.Add(ref keptFloats, tail.Floats) > MaxKeptFloats)
        {
            Interlocked.Exchange(ref keptFloats, 0);
            foreach (var kept in tailsByNode)
                kept.AsSpan().Clear();
        }
        return MapSystem.Keep(ref SlotsOf(node)[levels], tail);
    }

    private Tail?[] SlotsOf(int node) => tailsByNode[node] ?? MakeSlots(node);

    private Tail?[] MakeSlots(int node) =>
        MapSystem.Keep(ref tailsByNode[node], new Tail?[LevelsToFit(node, 1, MaxFloats) + 1]);

    private int LevelsToFit(int firstNode, int nodes, int maxFloats)
    {
        long Floats(int levels) =>
            Enumerable.Range(firstNode, nodes).Max(node => system.CellsBelow(node, levels)) * system.FloatsPerCell;

        int fitting = 1;
        while (fitting < levelLimit && Floats(fitting) < EnoughFloats && Floats(fitting + 1) <= maxFloats)
            fitting++;
        return fitting;
    }
}
