namespace Sierpinski.Geometry;

/// <summary>
/// Finds how far a fractal reaches. Chaos points rarely visit the tips, so this follows the outermost points instead:
/// it maps them, keeps the outermost of the images, and repeats until they rest.
/// </summary>
internal static class Outline
{
    private const int MostRounds = 400;
    private const int MostCornersOfSolid = 32;

    private static readonly Vec3[] InPlane = Directions(is3D: false);
    private static readonly Vec3[] InSpace = Directions(is3D: true);

    /// <summary>A base shape for maps that came with none: the attractor's hull, or in 3D its box where the hull is not simple.</summary>
    public static Shape ShapeOf(Fractal fractal)
    {
        var sample = Sample(fractal);
        var tips = Follow(fractal, sample, out _) ?? Outermost(sample, fractal.Is3D);
        var bounds = Around(tips);
        double size = bounds.Size.Length;
        if (size <= 1e-6 * Math.Max(1e-3, bounds.Middle.Length))
            return Box(bounds.Middle, new(1, 1, 1), fractal.Is3D);
        if (!fractal.Is3D)
            return Shape.Polygon([.. Spaced(tips, size / 100).Select(ExactPoint.From)]);

        if (fractal.LiveMaps.Length <= MostCornersOfSolid && Array.TrueForAll(fractal.LiveMaps, IsJumpTowardPoint)
            && Shape.Solid([.. fractal.LiveMaps.Select(map => ExactPoint.From(map.Origin / (1 - map.X.X)))]) is { Faces.Count: >= 4 } hull)
            return hull;
        return Box(bounds.Middle, Vec3.Max(bounds.Size / 2, new Vec3(1, 1, 1) * (size / 100)), is3D: true);
    }

    public static (Ball Reach, Bounds Bounds) Extent(Fractal fractal)
    {
        Vec3[] corners = [.. fractal.Base.Vertices];
        if (Follow(fractal, corners, out var visited) is null)
            visited = [.. corners, .. Outermost(Sample(fractal), fractal.Is3D)];

        var placed = new List<Vec3>();
        foreach (var placement in fractal.Placements)
            placed.AddRange(visited.ConvertAll(placement.Apply));
        // Points between the directions followed can stand out a little further.
        var reach = Around([.. visited]).Ball;
        return (visited.Count == corners.Length ? reach : reach with { Radius = reach.Radius * (fractal.Is3D ? 1.1 : 1.02) }, Around([.. placed]));
    }

    /// <summary>The points at rest, or null where a map that stretches carries them off for good.</summary>
    /// <param name="visited">The start, and every later point that stood further out than all before it.</param>
    private static Vec3[]? Follow(Fractal fractal, Vec3[] start, out List<Vec3> visited)
    {
        visited = [.. start];
        var directions = fractal.Is3D ? InSpace : InPlane;
        var tips = Outermost(start, fractal.Is3D);
        double size = Math.Max(Around(start).Size.Length, 1e-12);
        double[] furthest = new double[directions.Length];
        for (int i = 0; i < tips.Length; i++)
            furthest[i] = directions[i].Dot(tips[i]);

        var images = new Vec3[tips.Length * fractal.LiveMaps.Length];
        double moved = 0;
        for (int round = 0; round < MostRounds; round++)
        {
            for (int i = 0; i < images.Length; i++)
                images[i] = fractal.LiveMaps[i / tips.Length].Apply(tips[i % tips.Length]);
            var next = Outermost(images, fractal.Is3D);
            moved = 0;
            for (int i = 0; i < tips.Length; i++)
            {
                double height = directions[i].Dot(next[i]);
                moved = Math.Max(moved, Math.Abs(height - directions[i].Dot(tips[i])));
                if (height > furthest[i] + 1e-12 * size)
                {
                    furthest[i] = height;
                    visited.Add(next[i]);
                }
            }
            tips = next;
            if (moved < 1e-12 * size || moved > 1e4 * size)
                break;
        }
        bool stretches = Array.Exists(fractal.LiveMaps, map => map.Stretch > 0.999);
        return stretches && Around(tips).Size.Length > 8 * size ? null : tips;
    }

    private static Vec3[] Outermost(Vec3[] points, bool is3D)
    {
        var directions = is3D ? InSpace : InPlane;
        var outermost = new Vec3[directions.Length];
        for (int i = 0; i < directions.Length; i++)
        {
            double best = double.NegativeInfinity;
            foreach (var point in points)
            {
                if (directions[i].Dot(point) > best)
                    (best, outermost[i]) = (directions[i].Dot(point), point);
            }
        }
        return outermost;
    }

    private static Vec3[] Sample(Fractal fractal)
    {
        var walk = new ChaosWalk(fractal, default, seed: 0);
        var points = new Vec3[2000];
        for (int i = -2 * fractal.SettleSteps; i < points.Length; i++)
        {
            walk.Jump();
            points[Math.Max(i, 0)] = walk.Point;
        }
        return points;
    }

    private static Bounds Around(Vec3[] points)
    {
        Vec3 min = points[0], max = points[0], sum = default;
        foreach (var point in points)
            (min, max, sum) = (Vec3.Min(min, point), Vec3.Max(max, point), sum + point);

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

    private static List<Vec3> Spaced(Vec3[] points, double gap)
    {
        var kept = new List<Vec3>();
        foreach (var point in points)
        {
            if (!kept.Exists(other => (other - point).Length < gap))
                kept.Add(point);
        }
        return kept;
    }

    private static bool IsJumpTowardPoint(Affine map) => map.X.X is > 0 and < 1 && map with { Origin = default } == Affine.Scaling(map.X.X);

    private static Shape Box(Vec3 middle, Vec3 half, bool is3D)
    {
        half = is3D ? half : half with { Z = 0 };
        return Shape.Box(ExactPoint.From(middle - half), ExactPoint.From(middle + half), is3D);
    }

    /// <summary>Evenly around the circle, or toward the surface points of a 5x5x5 grid. Both hold the axes, so boxes are tight.</summary>
    private static Vec3[] Directions(bool is3D)
    {
        var directions = new List<Vec3>();
        for (int i = 0; i < (is3D ? 125 : 48); i++)
        {
            var direction = is3D ? new Vec3(i % 5 - 2, i / 5 % 5 - 2, i / 25 - 2) : new Vec3(double.CosPi(i / 24.0), double.SinPi(i / 24.0)) * 2;
            if (direction.Length > 1.9)
                directions.Add(direction.Unit());
        }
        return [.. directions];
    }
}
