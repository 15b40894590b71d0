namespace Sierpinski.Geometry.Printing;

/// <summary>Measurements of the convex hulls of points.</summary>
internal static class Convex
{
    private const int MaxSteps = 32;
    private const double CloseEnough = 0.999;

    public static Vec3 Mean(ReadOnlySpan<Vec3> points)
    {
        Vec3 sum = default;
        foreach (var point in points)
            sum += point;
        return sum / points.Length;
    }

    /// <summary>The point that lies furthest in a direction.</summary>
    public static Vec3 Support(ReadOnlySpan<Vec3> points, Vec3 direction)
    {
        var best = points[0];
        double furthest = best.Dot(direction);
        foreach (var point in points[1..])
        {
            double height = point.Dot(direction);
            if (height > furthest)
                (best, furthest) = (point, height);
        }
        return best;
    }

    public static double Extent(ReadOnlySpan<Vec3> points, Vec3 unit) => (Support(points, unit) - Support(points, -unit)).Dot(unit);

    /// <summary>The narrowest slot that points in the plane pass through.</summary>
    public static double WidthInPlane(Vec3[] points)
    {
        var hull = Array.ConvertAll(ConvexHull.InPlane(points), index => points[index]);
        if (hull.Length < 3)
            return 0;
        double width = double.MaxValue;
        for (int i = 0; i < hull.Length; i++)
        {
            var along = (hull[(i + 1) % hull.Length] - hull[i]).Unit();
            width = Math.Min(width, Extent(hull, new(-along.Y, along.X)));
        }
        return width;
    }

    /// <summary>A unit vector at right angles to another.</summary>
    public static Vec3 Across(Vec3 unit) => unit.Cross(Math.Abs(unit.Z) < 0.9 ? new(0, 0, 1) : new(1, 0, 0)).Unit();

    /// <summary>
    /// A point of each hull, nearly as close together as any, by Gilbert's iteration (1966).
    /// It stops early where the hulls are sure to be further apart than <paramref name="limit"/>.
    /// </summary>
    /// <param name="shift">Moves the second hull.</param>
    public static (Vec3 OnFirst, Vec3 OnSecond) ClosestPoints(ReadOnlySpan<Vec3> first, ReadOnlySpan<Vec3> second, Vec3 shift, double limit)
    {
        Vec3 a = Mean(first), b = Mean(second) + shift;
        for (int step = 0; step < MaxSteps; step++)
        {
            var gap = b - a;
            Vec3 nextA = Support(first, gap), nextB = Support(second, -gap) + shift;
            double length = gap.Length, clearance = (nextB - nextA).Dot(gap.Unit());
            if (clearance >= limit || clearance >= CloseEnough * length)
                break;
            var change = gap - (nextB - nextA);
            double share = Math.Min(1, gap.Dot(change) / change.Dot(change));
            a += (nextA - a) * share;
            b += (nextB - b) * share;
        }
        return (a, b);
    }
}
