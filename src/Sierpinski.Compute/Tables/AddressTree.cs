using System.Runtime.CompilerServices;
using Sierpinski.Geometry;

namespace Sierpinski.Compute;

/// <summary>A copy of a node inside its parent.</summary>
internal readonly struct Child(Affine map, int node)
{
    public readonly Affine Map = map;
    public readonly int Node = node;
}

/// <summary>A range of leaves, numbered in address order.</summary>
internal readonly record struct LeafRange(long From, long To)
{
    public static LeafRange All => new(0, long.MaxValue);
}

/// <summary>Is handed the subtrees that an <see cref="AddressTree"/> is cut into.</summary>
internal interface ISubtreeVisitor
{
    /// <summary>Whether this subtree is small enough to take whole. One of no levels is always taken.</summary>
    bool Accepts(int node, int levels);

    /// <param name="firstLeaf">How many leaves come before this subtree's.</param>
    void Visit(in Affine cell, int node, int levels, long firstLeaf);
}

/// <summary>
/// The cells below the nodes of a graph: which they are and how many. A graph may have far more nodes than any job reaches,
/// so a node's tables are made when it is first met. Any thread may use it.
/// </summary>
internal sealed class AddressTree(int nodeCount, Func<int, Child[]> listChildren)
{
    private const long MaxCount = 1L << 50;
    private const long Unknown = -1;

    private readonly Child[]?[] children = new Child[nodeCount][];
    private readonly long[]?[] countsByLevel = new long[nodeCount][];
    private readonly Lock counting = new();

    public int NodeCount => nodeCount;

    /// <summary>A node for each state of a rule.</summary>
    public static AddressTree Of(Affine[] maps, StateMachine addresses) => new(addresses.StateCount, state =>
    [
        .. Enumerable.Range(0, maps.Length)
            .Select(map => new Child(maps[map], addresses.Next(state, map)))
            .Where(child => child.Node >= 0),
    ]);

    /// <summary>A node with no edges is its own only child, so that it is a leaf at every depth.</summary>
    public static AddressTree Of(CellGraph graph) => new(graph.Nodes.Length, node => graph.Nodes[node].IsLeaf
        ? [new(Affine.Identity, node)]
        : Array.ConvertAll(graph.Nodes[node].Edges, edge => new Child(edge.Map, edge.Target)));

    public Child[] ChildrenOf(int node) => children[node] ??= listChildren(node);

    /// <summary>How many cells lie <paramref name="levels"/> below a node, up to 2^50.</summary>
    [MethodImpl(Compile.Inline)]
    public long CellsBelow(int node, int levels)
    {
        long known = KnownCount(node, levels);
        return known != Unknown ? known : Count(node, levels);
    }

    /// <summary>
    /// Cuts the tree below a cell into subtrees, and visits in address order those whose first leaf is in the range.
    /// </summary>
    public void Walk(in Affine cell, int node, int levels, long firstLeaf, in LeafRange range, ISubtreeVisitor visitor)
    {
        if (levels == 0 || visitor.Accepts(node, levels))
        {
            if (firstLeaf >= range.From)
                visitor.Visit(cell, node, levels, firstLeaf);
            return;
        }

        foreach (ref readonly var child in ChildrenOf(node).AsSpan())
        {
            if (firstLeaf >= range.To)
                return;
            long nextLeaf = firstLeaf + CellsBelow(child.Node, levels - 1);
            if (nextLeaf > range.From)
                Walk(cell * child.Map, child.Node, levels - 1, firstLeaf, range, visitor);
            firstLeaf = nextLeaf;
        }
    }

    [MethodImpl(Compile.Inline)]
    private long KnownCount(int node, int levels)
    {
        if (levels == 0)
            return 1;
        long[]? counts = Volatile.Read(ref countsByLevel[node]);
        return counts is not null && levels < counts.Length ? Volatile.Read(ref counts[levels]) : Unknown;
    }

    /// <summary>Keeps a stack of its own, since a thin tree can be deeper than the thread's.</summary>
    private long Count(int root, int rootLevels)
    {
        lock (counting)
        {
            var pending = new Stack<(int Node, int Levels)>([(root, rootLevels)]);
            while (pending.TryPeek(out var top))
            {
                if (KnownCount(top.Node, top.Levels) != Unknown)
                    pending.Pop();
                else
                    CountOrPushChildren(top.Node, top.Levels, pending);
            }
            return KnownCount(root, rootLevels);
        }
    }

    private void CountOrPushChildren(int node, int levels, Stack<(int Node, int Levels)> pending)
    {
        int waiting = pending.Count;
        long sum = 0;
        foreach (ref readonly var child in ChildrenOf(node).AsSpan())
        {
            long count = KnownCount(child.Node, levels - 1);
            if (count == Unknown)
                pending.Push((child.Node, levels - 1));
            else
                sum = Math.Min(sum + count, MaxCount);
        }
        if (pending.Count == waiting)
            Remember(node, levels, sum);
    }

    private void Remember(int node, int levels, long count)
    {
        long[] counts = countsByLevel[node] ?? [];
        if (levels >= counts.Length)
        {
            // Readers take no lock, so they get the longer table only once it is filled.
            long[] longer = new long[Math.Max(levels + 1, 2 * counts.Length)];
            Array.Fill(longer, Unknown);
            counts.CopyTo(longer, 0);
            counts = longer;
            Volatile.Write(ref countsByLevel[node], longer);
        }
        Volatile.Write(ref counts[levels], count);
    }
}
