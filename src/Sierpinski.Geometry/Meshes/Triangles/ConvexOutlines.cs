using System.Runtime.CompilerServices;

namespace Sierpinski.Geometry.Printing;

/// <summary>Most of a fractal's outlines are small and convex. One that is smaller than every hole holds none, so a fan fills it.</summary>
internal static class ConvexOutlines
{
    /// <summary>Adds the triangles of those outlines, and returns the corners of all the others.</summary>
    /// <param name="next">The corner that follows each one, with the inside on the left.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int[] Fill(GridPoint[] points, int[] next, List<int> triangles)
    {
        List<Outline> outlines = new(points.Length / 3);
        bool[] isSeen = new bool[points.Length];
        long smallestHole = long.MaxValue;
        for (int first = 0; first < points.Length; first++)
        {
            if (isSeen[first])
                continue;
            var outline = Trace(first, points, next, isSeen);
            outlines.Add(outline);
            if (outline.Area < 0)
                smallestHole = Math.Min(smallestHole, -outline.Area);
        }

        List<int> others = [];
        foreach (var (first, area, isConvex) in outlines)
        {
            if (isConvex && area <= smallestHole)
            {
                for (int corner = next[first]; next[corner] != first; corner = next[corner])
                {
                    triangles.Add(first);
                    triangles.Add(corner);
                    triangles.Add(next[corner]);
                }
                continue;
            }
            others.Add(first);
            for (int corner = next[first]; corner != first; corner = next[corner])
                others.Add(corner);
        }
        return [.. others];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Outline Trace(int first, GridPoint[] points, int[] next, bool[] isSeen)
    {
        long area = 0;
        bool isConvex = true;
        for (int corner = first; !isSeen[corner]; corner = next[corner])
        {
            isSeen[corner] = true;
            int onward = next[corner];
            long blade = GridPoint.Cross(points[first], points[corner], points[onward]);
            area += blade;
            // A star turns left at every corner too, but its fan folds back.
            isConvex &= GridPoint.Cross(points[corner], points[onward], points[next[onward]]) > 0
                && (blade > 0 || corner == first || onward == first);
        }
        return new(first, area, isConvex);
    }

    /// <param name="Area">Twice the area, negative for a hole.</param>
    private readonly record struct Outline(int First, long Area, bool IsConvex);
}
