namespace Sierpinski.Compute;

/// <summary>
/// The generators write through pointers, so every call is checked first. Each check returns the size of the job.
/// </summary>
internal static class Arguments
{
    public static long OfSubdivide(MapSystem system, ReadOnlySpan<CellRoot> roots, int levels, ReadOnlySpan<float> cells)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(levels);
        long count = 0;
        foreach (ref readonly var root in roots)
        {
            CheckState(system, root.State);
            count += system.Tree.CellsBelow(root.State, levels);
            if (count * system.FloatsPerCell > cells.Length)
                throw new ArgumentException("The cells do not fit.", nameof(cells));
        }
        return count;
    }

    public static long OfPlot(
        MapSystem system, ReadOnlySpan<PointRoot> roots, ReadOnlySpan<float> x, ReadOnlySpan<float> y, ReadOnlySpan<float> z)
    {
        long count = CountPoints(system, roots);
        return count > x.Length || count > y.Length || (system.Is3D && count > z.Length)
            ? throw new ArgumentException("The points do not fit.", nameof(roots))
            : count;
    }

    public static long OfAccumulate(
        MapSystem system, ReadOnlySpan<PointRoot> roots, ReadOnlySpan<uint> hits, int width, int height)
    {
        // Past 2^24, single precision no longer tells one pixel from the next.
        if (width is < 1 or > 1 << 24 || height is < 1 or > 1 << 24 || (long)width * height > hits.Length)
            throw new ArgumentException($"The hits do not hold {width}x{height} pixels.", nameof(hits));
        return CountPoints(system, roots);
    }

    private static long CountPoints(MapSystem system, ReadOnlySpan<PointRoot> roots)
    {
        if (!system.HasChaosGame)
            throw new ArgumentException("A graph can only be subdivided.", nameof(system));
        long count = 0;
        foreach (ref readonly var root in roots)
        {
            CheckState(system, root.State);
            if (root.First is < 0 or > 1L << 61 || root.Count is < 0 or > 1L << 61)
                throw new ArgumentException("A root's points must be numbered from 0 to 2^61.", nameof(roots));
            count = checked(count + root.Count);
        }
        return count;
    }

    private static void CheckState(MapSystem system, int state) =>
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)state, (uint)system.Tree.NodeCount, nameof(state));
}
