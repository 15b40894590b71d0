namespace Sierpinski.Geometry;

public readonly record struct Ball(Vec3 Center, double Radius);

/// <summary>A box and a ball around the same points.</summary>
public readonly record struct Bounds(Vec3 Min, Vec3 Max, Ball Ball)
{
    public Vec3 Size => Max - Min;

    public Vec3 Middle => (Min + Max) / 2;
}
