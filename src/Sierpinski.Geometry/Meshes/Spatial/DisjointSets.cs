namespace Sierpinski.Geometry.Printing;

/// <summary>Union-find over the numbers below a count.</summary>
internal sealed class DisjointSets(int count)
{
    private readonly int[] parent = [.. Enumerable.Range(0, count)];

    public int SetCount { get; private set; } = count;

    /// <summary>The smallest member of the item's set.</summary>
    public int Find(int item)
    {
        while (parent[item] != item)
        {
            parent[item] = parent[parent[item]];
            item = parent[item];
        }
        return item;
    }

    /// <summary>Says whether the two were apart.</summary>
    public bool Join(int a, int b)
    {
        (a, b) = (Find(a), Find(b));
        if (a == b)
            return false;
        parent[Math.Max(a, b)] = Math.Min(a, b);
        SetCount--;
        return true;
    }
}
