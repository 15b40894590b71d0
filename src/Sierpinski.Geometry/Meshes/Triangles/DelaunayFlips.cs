using System.Runtime.CompilerServices;

namespace Sierpinski.Geometry.Printing;

/// <summary>
/// Rids a triangulation of needless slivers by Lawson's flips. In single precision a sliver has no reliable normal.
/// Half-edge h runs from corner h to the next corner of its triangle.
/// </summary>
internal static class DelaunayFlips
{
    private const int None = -1;

    /// <summary>Four points that are this nearly on a circle are left alone, so that rounding cannot flip an edge back and forth.</summary>
    private const double Tie = 1e-9;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Apply(GridPoint[] points, int[] corners)
    {
        int[] twin = Twins(points.Length, corners);
        var doubtful = new Stack<int>();
        for (int start = 0; start < corners.Length; start++)
        {
            if (twin[start] > start)
                doubtful.Push(start);
            while (doubtful.TryPop(out int edge))
            {
                int other = twin[edge];
                if (other == None || !ShouldFlip(points, corners, edge, other))
                    continue;
                int beforeEdge = Before(edge), beforeOther = Before(other);
                corners[edge] = corners[beforeOther];
                corners[other] = corners[beforeEdge];
                Pair(twin, edge, twin[beforeOther]);
                Pair(twin, other, twin[beforeEdge]);
                Pair(twin, beforeEdge, beforeOther);
                doubtful.Push(edge);
                doubtful.Push(other);
                doubtful.Push(After(edge));
                doubtful.Push(After(other));
            }
        }
    }

    /// <summary>Whether the two angles that face the edge add up to more than a straight one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool ShouldFlip(GridPoint[] points, int[] corners, int edge, int other)
    {
        GridPoint from = points[corners[edge]], to = points[corners[other]];
        GridPoint left = points[corners[Before(edge)]], right = points[corners[Before(other)]];
        double first = (double)GridPoint.Dot(left, from, to) * GridPoint.Cross(right, to, from);
        double second = (double)GridPoint.Dot(right, from, to) * GridPoint.Cross(left, from, to);
        return first + second < -Tie * (Math.Abs(first) + Math.Abs(second));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] Twins(int pointCount, int[] corners)
    {
        int[] degree = new int[pointCount], firstAt = new int[pointCount];
        int[] twin = new int[corners.Length], nextAt = new int[corners.Length];
        Array.Fill(firstAt, None);
        Array.Fill(twin, None);
        foreach (int corner in corners)
            degree[corner]++;
        for (int edge = 0; edge < corners.Length; edge++)
        {
            // An edge is listed at its less busy end, which keeps the lists short beside a wide fan.
            int from = corners[edge], to = corners[After(edge)];
            int home = degree[from] < degree[to] || (degree[from] == degree[to] && from < to) ? from : to;
            int other = firstAt[home];
            while (other != None && (corners[other] != to || corners[After(other)] != from))
                other = nextAt[other];
            Pair(twin, edge, other);
            nextAt[edge] = firstAt[home];
            firstAt[home] = edge;
        }
        return twin;
    }

    private static void Pair(int[] twin, int edge, int other)
    {
        twin[edge] = other;
        if (other != None)
            twin[other] = edge;
    }

    private static int After(int edge) => edge % 3 == 2 ? edge - 2 : edge + 1;

    private static int Before(int edge) => edge % 3 == 0 ? edge + 2 : edge - 1;
}
