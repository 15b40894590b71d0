using System.Numerics;
using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>Between the model's doubles and the floats of generators and shaders.</summary>
internal static class Singles
{
    public static Vector3 ToSingle(this Vec3 v) => new((float)v.X, (float)v.Y, (float)v.Z);

    public static Vec3 ToDouble(this Vector3 v) => new(v.X, v.Y, v.Z);
}

/// <summary>A 2D cell as the generators write it.</summary>
internal readonly record struct FlatCell(Vector2 X, Vector2 Y, Vector2 Origin)
{
    public Affine ToAffine() => new(new(X.X, X.Y), new(Y.X, Y.Y), default, new(Origin.X, Origin.Y));
}

/// <summary>A 3D cell as the generators write it.</summary>
internal readonly record struct SolidCell(Vector3 X, Vector3 Y, Vector3 Z, Vector3 Origin)
{
    public Affine ToAffine() => new(X.ToDouble(), Y.ToDouble(), Z.ToDouble(), Origin.ToDouble());
}
