namespace Sierpinski.Geometry;

/// <summary>
/// A convex hull of few corners, with all the points that it stands for within <see cref="Margin"/> of it.
/// Balls around balls would grow looser with every level; hulls of hulls stay tight.
/// </summary>
internal sealed class BoundingPolygon
{
    private const int MaxCorners = 32;

    /// <param name="points">These are sorted in place.</param>
    public BoundingPolygon(Vec3[] points, double margin)
    {
        var corners = MonotoneChain(points);
        double size = corners.Max(corner => (corner - corners[0]).Length);
        for (double tolerance = 1e-6 * size; corners.Count > MaxCorners; tolerance *= 3)
            margin += DropFlatCorners(corners, tolerance);
        Corners = [.. corners];
        Margin = margin;

        var around = Outline.Around(Corners);
        Bounds = around with { Ball = around.Ball with { Radius = around.Ball.Radius + margin } };
    }

    public Vec3[] Corners { get; }

    public double Margin { get; }

    /// <summary>The ball includes the margin, and the box does not.</summary>
    public Bounds Bounds { get; }

    /// <summary>Andrew's algorithm (1979): the lower hull from left to right, then the upper one back.</summary>
    private static List<Vec3> MonotoneChain(Vec3[] points)
    {
        Array.Sort(points, (a, b) => a.X != b.X ? a.X.CompareTo(b.X) : a.Y.CompareTo(b.Y));
        List<Vec3> hull = [];
        for (int side = 0; side < 2; side++)
        {
            int start = hull.Count;
            foreach (var point in points)
            {
                while (hull.Count >= start + 2 && (hull[^1] - hull[^2]).Cross(point - hull[^2]).Z <= 0)
                    hull.RemoveAt(hull.Count - 1);
                hull.Add(point);
            }
            hull.RemoveAt(hull.Count - 1);
            Array.Reverse(points);
        }
        return hull.Count > 0 ? hull : [points[0]];
    }

    /// <summary>Drops no two neighbours, so that the outline moves by no more than the distance returned.</summary>
    private static double DropFlatCorners(List<Vec3> corners, double tolerance)
    {
        double moved = 0;
        for (int i = 1; i < corners.Count; i++)
        {
            Vec3 side = corners[(i + 1) % corners.Count] - corners[i - 1], corner = corners[i] - corners[i - 1];
            double along = side.Length > 0 ? Math.Clamp(corner.Dot(side) / side.Dot(side), 0, 1) : 0;
            double distance = (corner - side * along).Length;
            if (distance <= tolerance)
            {
                corners.RemoveAt(i);
                moved = Math.Max(moved, distance);
            }
        }
        return moved;
    }
}
