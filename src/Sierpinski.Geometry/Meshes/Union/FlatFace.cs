using System.Buffers;
using System.Runtime.InteropServices;

namespace Sierpinski.Geometry.Printing;

/// <summary>Triangulates all of a surface that lies in one plane, given its edges in any order.</summary>
internal static class FlatFace
{
    /// <summary>In steps of the grid: how far two corners that share a vertex are drawn apart.</summary>
    private const double Parting = 24;

    /// <summary>Null where the edges do not make outlines that keep clear of each other.</summary>
    /// <param name="border">Vertex numbers. The face lies on the left of each edge, seen from outside.</param>
    public static Facet[]? Triangulate(HalfSpace plane, List<(int From, int To)> border, List<Vec3> vertices)
    {
        // Corner i is where edge i starts.
        var corners = Flattened(plane.Normal, border, vertices);
        if (Linked(border, corners, vertices.Count) is not { } next)
            return null;
        var points = Array.ConvertAll(corners, corner => new GridPoint((long)corner.X, (long)corner.Y));
        if (Triangulator.Triangulate(points, next) is not { } triangles)
            return null;

        var facets = new Facet[triangles.Length / 3];
        for (int i = 0; i < facets.Length; i++)
            facets[i] = new(border[triangles[3 * i]].From, border[triangles[3 * i + 1]].From, border[triangles[3 * i + 2]].From, plane.Face);
        return facets;
    }

    private static Vec3[] Flattened(Vec3 normal, List<(int From, int To)> border, List<Vec3> vertices)
    {
        // Askew, since rows of holes along the sweep line would make fans that take long to flip.
        var across = Convex.Across(normal);
        Vec3 right = (across + normal.Cross(across) * 0.381966).Unit(), up = normal.Cross(right);
        var corners = new Vec3[border.Count];
        for (int i = 0; i < corners.Length; i++)
            corners[i] = new(vertices[border[i].From].Dot(right), vertices[border[i].From].Dot(up));
        var box = Aabb.Around(corners);
        foreach (ref var corner in corners.AsSpan())
            corner = (corner - box.Center) * (GridPoint.Max / box.LongestSide);
        return corners;
    }

    /// <summary>
    /// The edge that follows each one. At a saddle, as between the arms of a cross, a plane comes to one vertex twice.
    /// Each of those corners is moved a little into its own wedge, so that the outlines no longer touch.
    /// </summary>
    private static int[]? Linked(List<(int From, int To)> border, Vec3[] corners, int vertexCount)
    {
        var (ends, alsoLeaving) = Leaving(CollectionsMarshal.AsSpan(border), vertexCount);
        if (ends.Contains(-1))
            return null;

        int[] next = new int[border.Count];
        Vec3[] places = [.. corners];
        bool[] isTaken = new bool[border.Count];
        for (int edge = 0; edge < border.Count; edge++)
        {
            next[edge] = ends[edge];
            if (alsoLeaving[ends[edge]] >= 0)
            {
                var back = (places[edge] - places[ends[edge]]).Unit();
                Vec3 middle = default;
                double narrowest = double.MinValue;
                for (int onward = ends[edge]; onward >= 0; onward = alsoLeaving[onward])
                {
                    var bisector = Bisector((places[ends[onward]] - places[onward]).Unit(), back);
                    // The cosine of half the wedge falls as the wedge opens.
                    if (bisector.Dot(back) > narrowest)
                        (narrowest, middle, next[edge]) = (bisector.Dot(back), bisector, onward);
                }
                corners[next[edge]] += middle * Parting;
            }
            if (isTaken[next[edge]])
                return null;
            isTaken[next[edge]] = true;
        }
        return next;
    }

    /// <summary>For each edge, one that leaves from its end, and another that leaves from its start; -1 for none.</summary>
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

    /// <summary>The middle of the wedge that runs anticlockwise from one unit vector to another.</summary>
    private static Vec3 Bisector(Vec3 from, Vec3 to) => new Vec3(to.Y - from.Y, from.X - to.X).Unit();
}
