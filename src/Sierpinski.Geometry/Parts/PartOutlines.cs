namespace Sierpinski.Geometry;

/// <summary>How far each part reaches. Like <see cref="Outline"/>, it follows the outermost points through the maps until none moves.</summary>
internal static class PartOutlines
{
    private const int MaxRounds = 6000;
    private const int MaxImages = 4_000_000;

    /// <summary>A solid part is drawn as its hull where that has so few corners, and otherwise as its box.</summary>
    private const int MaxCornersOfSolid = 32;

    /// <summary>For each part, the outermost of its start points and of all their images in it.</summary>
    public static Vec3[][] Follow(PartGraph parts, Vec3[][] start, bool is3D)
    {
        var support = Array.ConvertAll(start, points => new SupportPoints(points, is3D));
        double slack = 1e-13 * Math.Max(start.Max(points => points.Max(point => point.Length)), parts.Maps.Max(map => map.Map.Origin.Length));
        var fresh = start;
        for (int rounds = 0, images = 0; fresh.Any(points => points.Length > 0) && rounds < MaxRounds && images < MaxImages; rounds++)
        {
            foreach (var map in parts.Maps)
            {
                images += fresh[map.Held].Length;
                foreach (var point in fresh[map.Held])
                    support[map.Owner].Add(map.Map.Apply(point), slack);
            }
            fresh = Array.ConvertAll(support, part => part.TakeMoved());
        }
        return Array.ConvertAll(support, part => part.All());
    }

    /// <summary>The shape of each part: its convex hull.</summary>
    public static Shape[] Shapes(PartGraph parts, bool is3D)
    {
        var support = Follow(parts, [.. parts.PointOnEach().Select(point => new[] { point })], is3D);
        double largest = support.Max(points => Outline.Around(points).Size.Length);
        double scale = largest > 1e-6 ? largest : 1;
        return Array.ConvertAll(support, points => ShapeAround(points, scale, is3D));
    }

    private static Shape ShapeAround(Vec3[] points, double scale, bool is3D)
    {
        var bounds = Outline.Around(points);
        double size = bounds.Size.Length;
        // A part that is a single point still needs something to draw.
        if (size <= 1e-9 * scale)
            return Outline.Box(bounds.Middle, new Vec3(1, 1, 1) * (scale / 20), is3D);
        ExactPoint[] corners = [.. Outline.Spaced(points, bounds.Middle, size / 100).Select(ExactPoint.From)];
        if (!is3D)
            return Shape.Polygon(corners);
        return corners.Length <= MaxCornersOfSolid && Shape.Solid(corners) is { Faces.Count: >= 4 } hull
            ? hull
            : Outline.Box(bounds.Middle, Vec3.Max(bounds.Size / 2, new Vec3(1, 1, 1) * (size / 100)), is3D: true);
    }
}
