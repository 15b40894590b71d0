namespace Sierpinski.Geometry;

/// <summary>Convex hulls of a few dozen points, as indices into the input.</summary>
internal static class ConvexHull
{
    private const double Flat = 1e-9;

    /// <summary>The corners, anticlockwise, by gift wrapping.</summary>
    public static int[] InPlane(Vec3[] points)
    {
        int first = 0;
        for (int i = 1; i < points.Length; i++)
        {
            if ((points[i] - points[0]).Length > (points[first] - points[0]).Length)
                first = i;
        }
        double near = Flat * (points[first] - points[0]).Length;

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

    /// <summary>The faces, anticlockwise from outside: every plane through three points that has the rest behind it.</summary>
    public static List<int[]> InSpace(Vec3[] points)
    {
        double size = points.Max(point => (point - points[0]).Length), near = Flat * size;
        var faces = new List<int[]>();
        var normals = new List<Vec3>();
        for (int a = 0; a < points.Length; a++)
        {
            for (int b = a + 1; b < points.Length; b++)
            {
                for (int c = a + 1; c < points.Length; c++)
                {
                    Vec3 origin = points[a], across = (points[b] - origin).Cross(points[c] - origin), normal = across.Unit();
                    if (across.Length <= near * size || normals.Exists(known => known.Dot(normal) > 1 - Flat))
                        continue;
                    double[] heights = Array.ConvertAll(points, point => normal.Dot(point - origin));
                    if (heights.Max() > near || heights.Min() >= -near)
                        continue;

                    int[] onFace = [.. Enumerable.Range(0, points.Length).Where(i => heights[i] >= -near)];
                    Vec3 u = (points[b] - origin).Unit(), v = normal.Cross(u);
                    faces.Add(Array.ConvertAll(InPlane(Array.ConvertAll(onFace, i => new Vec3(u.Dot(points[i]), v.Dot(points[i])))), i => onFace[i]));
                    normals.Add(normal);
                }
            }
        }
        return faces;
    }
}
