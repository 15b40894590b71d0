using Sierpinski.Geometry;

namespace Sierpinski.Compute;

internal readonly struct Float3(float x, float y, float z)
{
    public readonly float X = x, Y = y, Z = z;

    public float SquaredLength => X * X + Y * Y + Z * Z;

    public float this[int axis] => axis == 0 ? X : axis == 1 ? Y : Z;

    // Adding zero turns -0 into 0, which the pixel test would take for a negative number.
    public static Float3 From(Vec3 v) => new((float)v.X + 0f, (float)v.Y + 0f, (float)v.Z + 0f);
}

/// <summary>An <see cref="Affine"/> in the single precision that the generators work in.</summary>
internal readonly struct FloatMap(Float3 x, Float3 y, Float3 z, Float3 origin)
{
    public const int Floats = 12;

    public readonly Float3 X = x, Y = y, Z = z, Origin = origin;

    public static FloatMap Identity => new(new(1, 0, 0), new(0, 1, 0), new(0, 0, 1), new(0, 0, 0));

    /// <summary>The square of the linear part's Frobenius norm, which is no less than its greatest stretch.</summary>
    public float SquaredNorm => X.SquaredLength + Y.SquaredLength + Z.SquaredLength;

    /// <summary>A flat map loses whatever it says of z.</summary>
    public static FloatMap From(in Affine map, bool is3D) => is3D
        ? new(Float3.From(map.X), Float3.From(map.Y), Float3.From(map.Z), Float3.From(map.Origin))
        : new(Float3.From(map.X with { Z = 0 }), Float3.From(map.Y with { Z = 0 }), default, Float3.From(map.Origin with { Z = 0 }));

    public Float3 Apply(Float3 point)
    {
        var turned = Turn(point);
        return new(turned.X + Origin.X, turned.Y + Origin.Y, turned.Z + Origin.Z);
    }

    /// <summary>The map that applies <paramref name="inner"/> first.</summary>
    public FloatMap After(FloatMap inner) => new(Turn(inner.X), Turn(inner.Y), Turn(inner.Z), Apply(inner.Origin));

    private Float3 Turn(Float3 v) => new(
        X.X * v.X + Y.X * v.Y + Z.X * v.Z,
        X.Y * v.X + Y.Y * v.Y + Z.Y * v.Z,
        X.Z * v.X + Y.Z * v.Y + Z.Z * v.Z);
}
