using System.Numerics;

namespace Sierpinski.Geometry;

/// <summary>Sums over all the cells of a depth, found level by level without making the cells.</summary>
internal static class CellSums
{
    public static BigInteger Count(Fractal fractal, int depth)
    {
        var addresses = fractal.Chain.Addresses;
        if (addresses.StateCount == 1)
            return fractal.Placements.Count * BigInteger.Pow(fractal.LiveMaps.Length, depth);

        // Turning the polygon changes nothing, so many states share a count. Each distinct sum is made once.
        var below = new BigInteger[] { 1 };
        int[] kinds = new int[addresses.StateCount];
        List<int[]> childKinds = [];
        bool settled = false;
        for (int level = 0; level < depth; level++)
        {
            if (!settled)
            {
                int[] refined = Regroup(addresses, kinds, childKinds);
                settled = refined.AsSpan().SequenceEqual(kinds);
                kinds = refined;
            }
            below = [.. childKinds.Select(children => children.Aggregate(BigInteger.Zero, (sum, kind) => sum + below[kind]))];
        }
        return fractal.Placements.Count * below[kinds[RuleChain.WholeFractal]];
    }

    public static double? Measure(Fractal fractal, int depth)
    {
        bool isCurve = fractal.Base.Faces.Count == 0;
        if (isCurve && !Array.TrueForAll(fractal.LiveMaps, map => Dimension.IsSimilarity(map, fractal.Is3D)))
            return null;
        double Factor(Affine map) => isCurve ? map.Stretch : fractal.Is3D ? Math.Abs(map.Determinant) : map.X.Cross(map.Y).Length;

        double[] factors = [.. fractal.Maps.Select(Factor)];
        double[] below = [.. Enumerable.Repeat(1.0, fractal.Chain.Addresses.StateCount)];
        for (int level = 0; level < depth; level++)
            below = OneLevelUp(fractal.Chain.Addresses, factors, below);
        double total = fractal.Base.Measure * fractal.Placements.Sum(Factor) * below[RuleChain.WholeFractal];
        return double.IsFinite(total) ? total : null;
    }

    /// <summary>For each state, the sum over its children of the map's factor times the child's value.</summary>
    public static double[] OneLevelUp(StateMachine addresses, double[] factors, double[] below)
    {
        double[] sums = new double[below.Length];
        for (int state = 0; state < sums.Length; state++)
        {
            for (int map = 0; map < factors.Length; map++)
            {
                if (addresses.Next(state, map) is >= 0 and var next)
                    sums[state] += factors[map] * below[next];
            }
        }
        return sums;
    }

    /// <summary>
    /// One round of partition refinement (Moore, 1956). Gives states one kind where their children are of the same
    /// kinds, and lists those for each new kind.
    /// </summary>
    private static int[] Regroup(StateMachine addresses, int[] kinds, List<int[]> childKinds)
    {
        childKinds.Clear();
        int[] refined = new int[kinds.Length];
        for (int state = 0; state < kinds.Length; state++)
        {
            var nextStates = Enumerable.Range(0, addresses.MapCount).Select(map => addresses.Next(state, map));
            int[] children = [.. nextStates.Where(next => next >= 0).Select(next => kinds[next]).Order()];
            refined[state] = childKinds.FindIndex(known => known.AsSpan().SequenceEqual(children));
            if (refined[state] < 0)
            {
                refined[state] = childKinds.Count;
                childKinds.Add(children);
            }
        }
        return refined;
    }
}
