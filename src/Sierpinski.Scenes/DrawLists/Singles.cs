using System.Numerics;
using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>Between the model's doubles and the floats of generators and shaders.</summary>
internal static class Singles
{
    public static Vector3 ToSingle(this Vec3 v) => new((float)v.X, (float)v.Y, (float)v.Z);

    public static Vec3 ToDouble(this Vector3 v) => new(v.X, v.Y, v.Z);

    public static Transform ToSingle(this in Affine map) => new(map.X.ToSingle(), map.Y.ToSingle(), map.Z.ToSingle(), map.Origin.ToSingle());
}

/// <summary>An <see cref="Affine"/> in single precision.</summary>
internal readonly record struct Transform(Vector3 X, Vector3 Y, Vector3 Z, Vector3 Origin)
{
    /// <summary>The map that applies <paramref name="inner"/> first.</summary>
    public static Transform operator *(in Transform outer, in Transform inner) =>
        new(outer.Turn(inner.X), outer.Turn(inner.Y), outer.Turn(inner.Z), outer.Apply(inner.Origin));

    public Vector3 Apply(Vector3 point) => Turn(point) + Origin;

    public Vector3 Turn(Vector3 v) => X * v.X + Y * v.Y + Z * v.Z;

    /// <summary>Whether the two differ in their place alone.</summary>
    public bool IsShiftOf(in Transform other) => X == other.X && Y == other.Y && Z == other.Z;

    public Affine ToAffine() => new(X.ToDouble(), Y.ToDouble(), Z.ToDouble(), Origin.ToDouble());

    public Matrix4x4 ToMatrix() => Matrix4x4.Create(new Vector4(X, 0), new(Y, 0), new(Z, 0), new(Origin, 1));
}
