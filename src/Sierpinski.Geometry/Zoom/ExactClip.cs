namespace Sierpinski.Geometry;

/// <summary>Cuts a cell's polygon or edge to a box, by Sutherland and Hodgman's method, however much larger than the box it is.</summary>
public static class ExactClip
{
    /// <summary>
    /// What lies within <paramref name="radius"/> of <paramref name="center"/> on each axis, in the magnified coordinates
    /// of <see cref="ZoomPath"/>.
    /// </summary>
    /// <param name="corners">Numbers of the shape's vertices: a convex polygon, or the two ends of an edge.</param>
    public static Vec3[] Polygon(ExactCell cell, Shape shape, int[] corners, ExactPoint center, int exponent, double radius)
    {
        if (corners.Length > 2 && shape.Faces.Count == 1 && IsFarOutside(cell, shape, center, exponent, radius))
            return [];

        Real half = Real.From(Math.ScaleB(radius, -exponent));
        List<ExactPoint> points = [.. Array.ConvertAll(corners, corner => cell.Map.Apply(shape.ExactVertices[corner]) - center)];
        for (int axis = 0; axis < 3; axis++)
        {
            points = Keep(points, point => half - point[axis], isEdge: corners.Length == 2);
            points = Keep(points, point => half + point[axis], isEdge: corners.Length == 2);
        }
        return [.. points.ConvertAll(point => point.ToVec3(exponent))];
    }

    /// <summary>Whether any of a cell's faces, or its one edge, comes within 1 of the centre on each axis.</summary>
    internal static bool Touches(ExactCell cell, Shape shape, ExactPoint center, int exponent)
    {
        var sides = shape.Faces.Count > 0 ? shape.Faces : [[shape.Edges[0].From, shape.Edges[0].To]];
        return sides.Any(corners => Polygon(cell, shape, corners, center, exponent, radius: 1).Length > 0);
    }

    private static List<ExactPoint> Keep(List<ExactPoint> points, Func<ExactPoint, Real> room, bool isEdge)
    {
        List<ExactPoint> kept = [];
        for (int i = 0; i < points.Count; i++)
        {
            ExactPoint from = points[i], to = points[(i + 1) % points.Count];
            Real before = room(from), after = room(to);
            if (before.Sign >= 0)
                kept.Add(from);
            if (before.Sign >= 0 != after.Sign >= 0 && !(isEdge && i == 1))
                kept.Add(from + (to - from) * (before / (before - after)));
        }
        return kept;
    }

    /// <summary>A quick test in doubles, at the scale of the cell: whether an edge of a flat shape has the box well on its outer side.</summary>
    private static bool IsFarOutside(ExactCell cell, Shape shape, ExactPoint center, int exponent, double radius)
    {
        var map = cell.Map.Seen(center, cell.Exponent);
        double room = 2 * Math.ScaleB(radius, cell.Exponent - exponent)
            + 1e-9 * (map.Origin.Length + shape.Vertices[0].Length + shape.Vertices[1].Length);
        int outward = Math.Sign(map.X.Cross(map.Y).Z);
        foreach (var (from, to) in shape.Edges)
        {
            Vec3 a = map.Apply(shape.Vertices[from]), b = map.Apply(shape.Vertices[to]);
            if (outward * (b - a).Unit().Cross(a).Z > room)
                return true;
        }
        return false;
    }
}
