namespace Sierpinski.Geometry;

/// <summary>Convex hulls of a few dozen points, as indices into the input.</summary>
internal static class ConvexHull
{
    /// <summary>
    /// As shares of the whole: what is flat in exact numbers, and in numbers that a file gives to three places.
    /// </summary>
    private const double Flat = 1e-9, RoughlyFlat = 1e-3;

    /// <summary>The corners, anticlockwise, by gift wrapping (Jarvis, 1973).</summary>
    public static int[] InPlane(Vec3[] points, double flat = Flat)
    {
        int first = 0;
        for (int i = 1; i < points.Length; i++)
        {
            if ((points[i] - points[0]).Length > (points[first] - points[0]).Length)
                first = i;
        }
        double near = flat * (points[first] - points[0]).Length;

        var corners = new List<int>();
        for (int current = first; !corners.Exists(corner => (points[corner] - points[current]).Length <= near);)
        {
            corners.Add(current);
            var from = points[current];
            for (int i = 0; i < points.Length; i++)
            {
                Vec3 best = points[current] - from, other = points[i] - from;
                double left = best.Cross(other).Z, tolerance = near * Math.Max(best.Length, other.Length);
                if (left < -tolerance || (left <= tolerance && other.Length > best.Length))
                    current = i;
            }
        }
        return [.. corners];
    }

    /// <summary>
    /// The faces, anticlockwise from outside. There are none where the points lie in a plane, or too nearly so to tell.
    /// </summary>
    public static List<int[]> InSpace(Vec3[] points) => Closed(Faces(points, RoughlyFlat)) ?? Closed(Faces(points, Flat)) ?? [];

    /// <summary>Every plane through three points that has the rest behind it.</summary>
    private static List<int[]> Faces(Vec3[] points, double flat)
    {
        double size = 0;
        foreach (var point in points)
            size = Math.Max(size, (point - points[0]).Length);
        double near = flat * size;
        var faces = new List<int[]>();
        var planes = new List<int[]>();
        for (int a = 0; a < points.Length; a++)
        {
            for (int b = a + 1; b < points.Length; b++)
            {
                for (int c = a + 1; c < points.Length; c++)
                {
                    Vec3 across = (points[b] - points[a]).Cross(points[c] - points[a]), normal = across.Unit();
                    if (across.Length <= near * size || OnOuterPlane(points, points[a], normal, near) is not { } onFace
                        || planes.Exists(known => known.Contains(a) && known.Contains(b) && known.Contains(c)))
                        continue;

                    Vec3 u = (points[b] - points[a]).Unit(), v = normal.Cross(u);
                    var flattened = new Vec3[onFace.Length];
                    for (int i = 0; i < onFace.Length; i++)
                        flattened[i] = new(u.Dot(points[onFace[i]]), v.Dot(points[onFace[i]]));
                    faces.Add(Array.ConvertAll(InPlane(flattened, flat), i => onFace[i]));
                    planes.Add(onFace);
                }
            }
        }
        return faces;
    }

    /// <summary>The points in the plane, if it has none in front and some behind.</summary>
    private static int[]? OnOuterPlane(Vec3[] points, Vec3 origin, Vec3 normal, double near)
    {
        var onPlane = new List<int>();
        for (int i = 0; i < points.Length; i++)
        {
            double height = normal.Dot(points[i] - origin);
            if (height > near)
                return null;
            if (height >= -near)
                onPlane.Add(i);
        }
        return onPlane.Count < points.Length ? [.. onPlane] : null;
    }

    /// <summary>The faces, if each edge is met once in each direction.</summary>
    private static List<int[]>? Closed(List<int[]> faces)
    {
        const int MaxPoints = 1 << 10;
        var edges = new HashSet<int>();
        foreach (int[] face in faces)
        {
            for (int i = 0; i < face.Length; i++)
            {
                if (face.Length < 3 || !edges.Add(face[i] * MaxPoints + face[(i + 1) % face.Length]))
                    return null;
            }
        }
        return faces.Count >= 4 && edges.All(edge => edges.Contains(edge % MaxPoints * MaxPoints + edge / MaxPoints)) ? faces : null;
    }
}
