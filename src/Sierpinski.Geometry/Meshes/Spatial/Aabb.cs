using System.Runtime.CompilerServices;

namespace Sierpinski.Geometry.Printing;

/// <summary>An axis-aligned bounding box.</summary>
internal readonly record struct Aabb(Vec3 Min, Vec3 Max)
{
    public static Aabb Empty { get; } = new(new Vec3(1, 1, 1) * double.MaxValue, new Vec3(1, 1, 1) * double.MinValue);

    public Vec3 Center => (Min + Max) / 2;

    public Vec3 Size => Max - Min;

    public double LongestSide => Math.Max(Max.X - Min.X, Math.Max(Max.Y - Min.Y, Max.Z - Min.Z));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Aabb Around(params ReadOnlySpan<Vec3> points)
    {
        var box = Empty;
        foreach (var point in points)
            box = box.With(new(point, point));
        return box;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Aabb Around(IEnumerable<Aabb> boxes)
    {
        var all = Empty;
        foreach (var box in boxes)
            all = all.With(box);
        return all;
    }

    public Aabb With(in Aabb other) => new(Vec3.Min(Min, other.Min), Vec3.Max(Max, other.Max));

    public Aabb Moved(Vec3 by) => new(Min + by, Max + by);

    public Aabb Grown(double by) => new(Min - new Vec3(by, by, by), Max + new Vec3(by, by, by));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Overlaps(in Aabb other) =>
        Min.X <= other.Max.X && other.Min.X <= Max.X
        && Min.Y <= other.Max.Y && other.Min.Y <= Max.Y
        && Min.Z <= other.Max.Z && other.Min.Z <= Max.Z;

    public double DistanceTo(in Aabb other) => Vec3.Max(Vec3.Max(Min - other.Max, other.Min - Max), default).Length;
}
