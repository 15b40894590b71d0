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
        if (Linked(border, corners) is not { } next)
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
    private static int[]? Linked(List<(int From, int To)> border, Vec3[] corners)
    {
        Dictionary<int, int> lastLeaving = new(border.Count);
        int[] alsoLeaving = new int[border.Count], next = new int[border.Count];
        for (int edge = 0; edge < border.Count; edge++)
        {
            alsoLeaving[edge] = lastLeaving.GetValueOrDefault(border[edge].From, -1);
            lastLeaving[border[edge].From] = edge;
        }
        int[] ends = new int[border.Count];
        for (int edge = 0; edge < border.Count; edge++)
        {
            if (!lastLeaving.TryGetValue(border[edge].To, out ends[edge]))
                return null;
        }

        Vec3[] places = [.. corners];
        double Heading(int from, int to) => Math.Atan2(places[to].Y - places[from].Y, places[to].X - places[from].X);
        bool[] isTaken = new bool[border.Count];
        for (int edge = 0; edge < border.Count; edge++)
        {
            next[edge] = ends[edge];
            if (alsoLeaving[ends[edge]] >= 0)
            {
                double back = Heading(ends[edge], edge), narrowest = double.MaxValue;
                for (int onward = ends[edge]; onward >= 0; onward = alsoLeaving[onward])
                {
                    double wedge = (back - Heading(onward, ends[onward]) + Math.Tau) % Math.Tau;
                    if (wedge < narrowest)
                        (narrowest, next[edge]) = (wedge, onward);
                }
                var (sin, cos) = Math.SinCos(back - narrowest / 2);
                corners[next[edge]] += new Vec3(cos, sin) * Parting;
            }
            if (isTaken[next[edge]])
                return null;
            isTaken[next[edge]] = true;
        }
        return next;
    }
}
