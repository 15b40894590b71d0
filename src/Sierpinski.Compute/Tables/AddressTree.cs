using Sierpinski.Geometry;

namespace Sierpinski.Compute;

/// <summary>Is shown the cells of a walk through an <see cref="AddressTree"/>.</summary>
internal interface ICellVisitor
{
    /// <param name="firstLeaf">How many leaves come before this cell's.</param>
    void Visit(in Affine cell, int state, long firstLeaf);
}

/// <summary>The cells below a cell: which they are, how many, and a walk through them in double precision.</summary>
internal sealed class AddressTree(IReadOnlyList<Affine> maps, StateMachine addresses)
{
    private const long MostCounted = 1L << 50;

    private readonly Affine[] maps = [.. maps];
    private readonly Lock growing = new();
    private long[][] counts = [];

    /// <summary>For each state, the cells that lie <paramref name="levels"/> below.</summary>
    public long[] CellsBelow(int levels)
    {
        long[][] known = Volatile.Read(ref counts);
        return levels < known.Length ? known[levels] : CountDownTo(levels);
    }

    public long MostCellsBelow(int levels)
    {
        long most = 0;
        foreach (long cells in CellsBelow(levels))
            most = Math.Max(most, cells);
        return most;
    }

    /// <summary>
    /// Visits in address order the cells <paramref name="levels"/> below <paramref name="cell"/> whose first leaf is in the window.
    /// The leaves lie <see cref="LeafWindow.Levels"/> further down.
    /// </summary>
    public void Walk(in Affine cell, int state, int levels, long firstLeaf, in LeafWindow window, ICellVisitor visitor)
    {
        if (levels == 0)
        {
            if (firstLeaf >= window.From)
                visitor.Visit(cell, state, firstLeaf);
            return;
        }

        long[] leaves = CellsBelow(levels - 1 + window.Levels);
        for (int map = 0; map < maps.Length && firstLeaf < window.To; map++)
        {
            int next = addresses.Next(state, map);
            if (next < 0)
                continue;
            if (firstLeaf + leaves[next] > window.From)
                Walk(cell * maps[map], next, levels - 1, firstLeaf, window, visitor);
            firstLeaf += leaves[next];
        }
    }

    private long[] CountDownTo(int levels)
    {
        lock (growing)
        {
            // Readers take no lock, so they get a new table rather than a changed one.
            long[][] longer = new long[Math.Max(levels + 1, counts.Length)][];
            counts.CopyTo(longer, 0);
            for (int level = counts.Length; level < longer.Length; level++)
                longer[level] = CountAbove(level == 0 ? null : longer[level - 1]);
            Volatile.Write(ref counts, longer);
            return longer[levels];
        }
    }

    private long[] CountAbove(long[]? below)
    {
        long[] cells = new long[addresses.StateCount];
        for (int state = 0; state < cells.Length; state++)
        {
            for (int map = 0; below is not null && map < maps.Length; map++)
            {
                if (addresses.Next(state, map) is >= 0 and var next)
                    cells[state] += below[next];
            }
            cells[state] = below is null ? 1 : Math.Min(cells[state], MostCounted);
        }
        return cells;
    }
}

internal readonly record struct LeafWindow(int Levels, long From = 0, long To = long.MaxValue);
