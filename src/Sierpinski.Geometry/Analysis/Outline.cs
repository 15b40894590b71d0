namespace Sierpinski.Geometry;

/// <summary>A fractal's bounding sphere, its bounding box, and the point that a camera frames it around.</summary>
internal sealed record Extent(Ball Reach, Bounds Bounds, ExactPoint Middle);

/// <summary>
/// Finds a fractal's bounds. Chaos points rarely visit its extremes, so this follows the support points instead:
/// it maps them, keeps the images that stand further out, and repeats until none does.
/// </summary>
internal static class Outline
{
    private const int MaxRounds = 2000;
    private const int MaxImages = 2_000_000;
    private const int MaxCornersOfSolid = 32;

    /// <summary>A map that keeps more of a length than this may carry points off for good.</summary>
    private const double MaxContraction = 0.999;
    private const double FurthestSample = 1e13;

    /// <summary>
    /// A base shape for maps that came with none: the attractor's hull, or in 3D its box where the hull is not simple.
    /// </summary>
    public static Shape ShapeOf(Fractal fractal)
    {
        var onAttractor = fractal.Shrink.Most < MaxContraction ? Array.ConvertAll(fractal.LiveMaps, FixedPoint) : Sample(fractal);
        var start = new SupportPoints(onAttractor, fractal.Is3D).All();
        var support = Follow(fractal, start) ?? start;
        var bounds = Around(support);
        double size = bounds.Size.Length;
        if (size <= 1e-6 * Math.Max(1e-3, bounds.Middle.Length))
            return Box(bounds.Middle, new Vec3(1, 1, 1) * Math.Max(1, 1e-3 * bounds.Middle.Length), fractal.Is3D);
        if (!fractal.Is3D)
            return Shape.Polygon([.. Spaced(support, bounds.Middle, size / 100).Select(ExactPoint.From)]);

        if (fractal.LiveMaps.Length <= MaxCornersOfSolid && Array.TrueForAll(fractal.LiveMaps, IsJumpTowardPoint)
            && Shape.Solid([.. fractal.LiveMaps.Select(map => ExactPoint.From(FixedPoint(map)))]) is { Faces.Count: >= 4 } hull)
            return hull;
        return Box(bounds.Middle, Vec3.Max(bounds.Size / 2, new Vec3(1, 1, 1) * (size / 100)), is3D: true);
    }

    public static Extent ExtentOf(Fractal fractal)
    {
        var corners = fractal.Base.Corners;
        bool enclosed = HoldsItsCopies(fractal.Base, fractal.LiveMaps);
        var support = enclosed
            ? corners
            : Follow(fractal, corners) ?? [.. corners, .. new SupportPoints(Sample(fractal), fractal.Is3D).All()];
        var placed = new Vec3[fractal.Placements.Count * support.Length];
        for (int i = 0; i < placed.Length; i++)
            placed[i] = fractal.Placements[i / support.Length].Apply(support[i % support.Length]);

        // Points between the directions followed can stand out a little further.
        var sphere = Around(support).Ball;
        var bounds = Around(placed);
        if (fractal.Shrink.Most >= MaxContraction && ChaosBounds.Within(bounds, fractal) is { } visited)
            bounds = Around(visited);
        double margin = enclosed ? 1 : fractal.Is3D ? 1.1 : 1.02;
        int places = Math.Max(0, 12 - (int)Math.Log10(bounds.Ball.Radius));
        var middle = ExactPoint.From(fractal.Is3D ? bounds.Ball.Center : bounds.Middle).Round(places);
        return new(sphere with { Radius = sphere.Radius * margin }, bounds, middle);
    }

    /// <summary>Whether a polygon or solid holds its own images, and so every deeper cell too.</summary>
    private static bool HoldsItsCopies(Shape shape, Affine[] maps)
    {
        if (shape.Faces.Count == 0)
            return false;
        var corners = shape.Corners;
        double slack = 1e-9 * (corners[1] - corners[0]).Length;
        bool isSolid = shape.Faces.Count > 1;
        for (int side = 0; side < (isSolid ? shape.Faces.Count : corners.Length); side++)
        {
            var on = corners[isSolid ? shape.Faces[side][0] : shape.Faces[0][side]];
            var outward = isSolid
                ? shape.AreaVector(side).Unit()
                : (corners[shape.Faces[0][(side + 1) % corners.Length]] - on).Cross(new(0, 0, 1)).Unit();
            foreach (var map in maps)
            {
                foreach (var corner in corners)
                {
                    if (outward.Dot(map.Apply(corner) - on) > slack)
                        return false;
                }
            }
        }
        return true;
    }

    /// <summary>
    /// The start, and the outermost of its images at any depth. Null where a map that stretches carries them off for
    /// good.
    /// </summary>
    private static Vec3[]? Follow(Fractal fractal, Vec3[] start)
    {
        var bounds = Around(start);
        double slack = 1e-12 * bounds.Size.Length + 1e-15 * bounds.Middle.Length;
        bool mayEscape = fractal.Shrink.Most >= MaxContraction;
        var support = new SupportPoints(start, fractal.Is3D);
        support.TakeMoved();

        var fresh = start;
        for (int rounds = 0, images = 0; fresh.Length > 0 && rounds < MaxRounds && images < MaxImages; rounds++)
        {
            images += fresh.Length * fractal.LiveMaps.Length;
            foreach (var point in fresh)
            {
                if (mayEscape && (point - bounds.Middle).Length > 4 * bounds.Size.Length + slack)
                    return null;
                foreach (ref readonly var map in fractal.LiveMaps.AsSpan())
                    support.Add(map.Apply(point), slack);
            }
            fresh = support.TakeMoved();
        }
        return mayEscape && fresh.Length > 0 ? null : [.. start, .. support.All()];
    }

    /// <summary>Chaos points, without the few furthest: where maps stretch, those can be any distance away.</summary>
    private static Vec3[] Sample(Fractal fractal)
    {
        var walk = new ChaosWalk(fractal, default, seed: 0);
        var points = new List<Vec3>();
        for (int i = -2 * fractal.SettleSteps; i < 2000; i++)
        {
            walk.Jump();
            if (i >= 0 && walk.Point.Length < FurthestSample)
                points.Add(walk.Point);
        }
        if (points.Count == 0)
            return [default];
        double Median(int axis) => points.Select(point => point[axis]).Order().ElementAt(points.Count / 2);
        var middle = new Vec3(Median(0), Median(1), Median(2));
        return [.. points.OrderBy(point => (point - middle).Length).Take(points.Count - points.Count / 200)];
    }

    /// <summary>Solves p = map(p) by Cramer's rule.</summary>
    private static Vec3 FixedPoint(Affine map)
    {
        Vec3 a = new Vec3(1, 0, 0) - map.X, b = new Vec3(0, 1, 0) - map.Y, c = new Vec3(0, 0, 1) - map.Z;
        return new Vec3(b.Cross(c).Dot(map.Origin), c.Cross(a).Dot(map.Origin), a.Cross(b).Dot(map.Origin)) / a.Cross(b).Dot(c);
    }

    public static Bounds Around(Vec3[] points)
    {
        Vec3 min = points[0], max = points[0], sum = default;
        foreach (var point in points)
        {
            min = Vec3.Min(min, point);
            max = Vec3.Max(max, point);
            sum += point;
        }

        Ball At(Vec3 center)
        {
            double radius = 0;
            foreach (var point in points)
                radius = Math.Max(radius, (point - center).Length);
            return new(center, radius);
        }
        // The mean suits a triangle, the box's middle a fern.
        Ball byBox = At((min + max) / 2), byMean = At(sum / points.Length);
        return new(min, max, byMean.Radius < byBox.Radius * 1.03 ? byMean : byBox);
    }

    /// <summary>Of points close together the furthest out stays, so a true corner is not lost to a neighbour.</summary>
    public static List<Vec3> Spaced(Vec3[] points, Vec3 middle, double gap)
    {
        var kept = new List<Vec3>();
        foreach (var point in points.OrderByDescending(point => (point - middle).Length))
        {
            if (!kept.Exists(other => (other - point).Length < gap))
                kept.Add(point);
        }
        return kept;
    }

    private static bool IsJumpTowardPoint(Affine map) =>
        map.X.X is > 0 and < MaxContraction && map with { Origin = default } == Affine.Scaling(map.X.X);

    public static Shape Box(Vec3 middle, Vec3 half, bool is3D)
    {
        half = is3D ? half : half with { Z = 0 };
        return Shape.Box(ExactPoint.From(middle - half), ExactPoint.From(middle + half), is3D);
    }
}
