using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Sierpinski.Geometry.Printing;

/// <summary>Triangulates all of a surface that lies in one plane, given its edges in any order.</summary>
internal static class FlatFace
{
    /// <summary>In steps of the grid: how far two corners that share a vertex are drawn apart.</summary>
    private const double Parting = 24;

    /// <summary>Null where the edges do not make outlines that keep clear of each other.</summary>
    /// <param name="border">Vertex numbers. The face lies on the left of each edge, seen from outside.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Facet[]? Triangulate(HalfSpace plane, ReadOnlySpan<(int From, int To)> border, ReadOnlySpan<Vec3> vertices)
    {
        // Corner i is where edge i starts.
        var corners = Flattened(plane.Normal, border, vertices);
        if (Linked(border, corners, vertices.Length) is not { } next || Triangulator.Triangulate(corners, next) is not { } triangles)
            return null;

        var facets = new Facet[triangles.Length / 3];
        for (int i = 0; i < facets.Length; i++)
            facets[i] = new(border[triangles[3 * i]].From, border[triangles[3 * i + 1]].From, border[triangles[3 * i + 2]].From, plane.Face);
        return facets;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static GridPoint[] Flattened(Vec3 normal, ReadOnlySpan<(int From, int To)> border, ReadOnlySpan<Vec3> vertices)
    {
        // Askew, since rows of holes along the sweep line would make fans that take long to flip.
        var across = Convex.Across(normal);
        Vec3 right = (across + normal.Cross(across) * 0.381966).Unit(), up = normal.Cross(right);
        Vector128<double> min = Vector128.Create(double.MaxValue), max = -min;
        foreach (var (from, _) in border)
        {
            var flat = Vector128.Create(vertices[from].Dot(right), vertices[from].Dot(up));
            (min, max) = (Vector128.MinNative(min, flat), Vector128.MaxNative(max, flat));
        }

        var box = new Aabb(new(min[0], min[1]), new(max[0], max[1]));
        var center = box.Center;
        double scale = GridPoint.Max / box.LongestSide;
        var corners = new GridPoint[border.Length];
        for (int i = 0; i < corners.Length; i++)
        {
            var vertex = vertices[border[i].From];
            corners[i] = new((long)((vertex.Dot(right) - center.X) * scale), (long)((vertex.Dot(up) - center.Y) * scale));
        }
        return corners;
    }

    /// <summary>
    /// The edge that follows each one. At a saddle, as between the arms of a cross, a plane comes to one vertex twice.
    /// Each of those corners is moved a little into its own wedge, so that the outlines no longer touch.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[]? Linked(ReadOnlySpan<(int From, int To)> border, GridPoint[] corners, int vertexCount)
    {
        var (ends, alsoLeaving) = Leaving(border, vertexCount);
        if (ends.Contains(-1))
            return null;

        int[] next = new int[border.Length];
        List<(int Corner, Vec3 By)> moves = [];
        bool[] isTaken = new bool[border.Length];
        for (int edge = 0; edge < border.Length; edge++)
        {
            next[edge] = ends[edge];
            if (alsoLeaving[ends[edge]] >= 0)
            {
                var back = Heading(corners[ends[edge]], corners[edge]);
                Vec3 middle = default;
                double narrowest = double.MinValue;
                for (int onward = ends[edge]; onward >= 0; onward = alsoLeaving[onward])
                {
                    var bisector = Bisector(Heading(corners[onward], corners[ends[onward]]), back);
                    // The cosine of half the wedge falls as the wedge opens.
                    if (bisector.Dot(back) > narrowest)
                        (narrowest, middle, next[edge]) = (bisector.Dot(back), bisector, onward);
                }
                moves.Add((next[edge], middle * Parting));
            }
            if (isTaken[next[edge]])
                return null;
            isTaken[next[edge]] = true;
        }
        foreach (var (corner, by) in moves)
            corners[corner] = new(corners[corner].X + (long)Math.Round(by.X), corners[corner].Y + (long)Math.Round(by.Y));
        return next;
    }

    /// <summary>For each edge, one that leaves from its end, and another that leaves from its start; -1 for none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (int[] FromEnd, int[] FromStart) Leaving(ReadOnlySpan<(int From, int To)> border, int vertexCount)
    {
        int[] lastLeaving = ArrayPool<int>.Shared.Rent(vertexCount);
        foreach (var (from, to) in border)
            lastLeaving[from] = lastLeaving[to] = -1;
        int[] fromEnd = new int[border.Length], fromStart = new int[border.Length];
        for (int edge = 0; edge < border.Length; edge++)
        {
            fromStart[edge] = lastLeaving[border[edge].From];
            lastLeaving[border[edge].From] = edge;
        }
        for (int edge = 0; edge < border.Length; edge++)
            fromEnd[edge] = lastLeaving[border[edge].To];
        ArrayPool<int>.Shared.Return(lastLeaving);
        return (fromEnd, fromStart);
    }

    private static Vec3 Heading(GridPoint from, GridPoint to) => new Vec3(to.X - from.X, to.Y - from.Y).Unit();

    /// <summary>The middle of the wedge that runs anticlockwise from one unit vector to another.</summary>
    private static Vec3 Bisector(Vec3 from, Vec3 to) => new Vec3(to.Y - from.Y, from.X - to.X).Unit();
}
