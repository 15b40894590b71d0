using Sierpinski.Geometry;

namespace Sierpinski.Viewer.Window;

/// <summary>A box around the whole fractal, before its placement. A map shows as the box's image, which holds the map's copy.</summary>
/// <param name="Pivot">The point whose image a map is held by and turned about.</param>
internal readonly record struct MapFrame(Vec3 Min, Vec3 Max, Vec3 Pivot)
{
    /// <summary>A line's box would leave nothing to grip across it, so it is given this share of its length.</summary>
    private const double MinThickness = 0.15;

    public Vec3 Size => Max - Min;

    public static MapFrame Around(Fractal fractal)
    {
        // A curve's base is only a segment. The bounds hold the curve, but they are measured after the placements.
        Vec3[] points = fractal is { Is3D: false, Placements.Count: 1 }
            ? [fractal.Bounds.Min, fractal.Bounds.Max]
            : [.. fractal.Base.Vertices, .. Outline.ShapeOf(fractal).Vertices];
        var min = points.Aggregate(Vec3.Min);
        var max = points.Aggregate(Vec3.Max);
        double thickness = MinThickness * (max - min).Length;
        var padding = Vec3.Max(default, new Vec3(thickness, thickness, fractal.Is3D ? thickness : 0) - (max - min)) / 2;
        return new(min - padding, max + padding, CenterOfRegular(fractal.Base) ?? (min + max) / 2);
    }

    /// <summary>The point at these shares of the width, the height and the depth.</summary>
    public Vec3 At(double across, double up, double deep = 0) => Min + new Vec3(across * Size.X, up * Size.Y, deep * Size.Z);

    /// <summary>Four corners or eight. The bits of a corner's number say which of x, y and z are at their most.</summary>
    public Vec3[] Corners(bool is3D)
    {
        var frame = this;
        return [.. Enumerable.Range(0, is3D ? 8 : 4).Select(corner => frame.At(corner & 1, corner >> 1 & 1, corner >> 2))];
    }

    public MapFrame Holding(MapFrame other) => this with { Min = Vec3.Min(Min, other.Min), Max = Vec3.Max(Max, other.Max) };

    /// <summary>Whether each side is within some share of the size of the other's.</summary>
    public bool IsNear(MapFrame other, double share) => AreNear(Min, other.Min, share) && AreNear(Max, other.Max, share);

    public bool AreNear(Vec3 a, Vec3 b, double share) =>
        Math.Abs(a.X - b.X) <= share * Size.X && Math.Abs(a.Y - b.Y) <= share * Size.Y && Math.Abs(a.Z - b.Z) <= share * Size.Z;

    /// <summary>A triangle turns onto itself about its own centre, which is not that of its box.</summary>
    private static Vec3? CenterOfRegular(Shape shape)
    {
        var mean = shape.Vertices.Aggregate((a, b) => a + b) / shape.Vertices.Count;
        double radius = (shape.Vertices[0] - mean).Length;
        return shape.Faces.Count > 0 && shape.Vertices.All(vertex => Math.Abs((vertex - mean).Length - radius) < 1e-3 * radius) ? mean : null;
    }
}
