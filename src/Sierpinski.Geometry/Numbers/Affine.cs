using System.Runtime.CompilerServices;

namespace Sierpinski.Geometry;

/// <summary>
/// The map p → X·p.x + Y·p.y + Z·p.z + Origin: where the three axes and the origin go.
/// A 2D map has no Z, so one type serves both.
/// </summary>
public readonly record struct Affine(Vec3 X, Vec3 Y, Vec3 Z, Vec3 Origin)
{
    public static Affine Identity => Scaling(1);

    public double Determinant => X.Cross(Y).Dot(Z);

    /// <summary>The most that the map stretches any length: exact in 2D and for similarities, never too low.</summary>
    public double Stretch
    {
        get
        {
            double xx = X.Dot(X), yy = Y.Dot(Y), zz = Z.Dot(Z), xy = Math.Abs(X.Dot(Y));
            if (zz == 0)
                return Math.Sqrt((xx + yy + Math.Sqrt((xx - yy) * (xx - yy) + 4 * xy * xy)) / 2);
            double xz = Math.Abs(X.Dot(Z)), yz = Math.Abs(Y.Dot(Z));
            return Math.Sqrt(Math.Max(xx + xy + xz, Math.Max(yy + xy + yz, zz + xz + yz)));
        }
    }

    public static Affine Scaling(double k) => new(new(k, 0, 0), new(0, k, 0), new(0, 0, k), default);

    public static Affine Translation(Vec3 by) => Identity with { Origin = by };

    public static Affine RotationX(double degrees)
    {
        var (sin, cos) = double.SinCosPi(degrees / 180);
        return new(new(1, 0, 0), new(0, cos, sin), new(0, -sin, cos), default);
    }

    public static Affine RotationY(double degrees)
    {
        var (sin, cos) = double.SinCosPi(degrees / 180);
        return new(new(cos, 0, -sin), new(0, 1, 0), new(sin, 0, cos), default);
    }

    public static Affine Lerp(in Affine a, in Affine b, double t) =>
        new(a.X + (b.X - a.X) * t, a.Y + (b.Y - a.Y) * t, a.Z + (b.Z - a.Z) * t, a.Origin + (b.Origin - a.Origin) * t);

    /// <summary>The map that applies <paramref name="inner"/> first.</summary>
    public static Affine operator *(in Affine outer, in Affine inner) =>
        new(outer.Turn(inner.X), outer.Turn(inner.Y), outer.Turn(inner.Z), outer.Apply(inner.Origin));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3 Apply(Vec3 point) => Turn(point) + Origin;

    /// <summary>Maps a direction: the linear part alone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3 Turn(Vec3 v) => new(
        X.X * v.X + Y.X * v.Y + Z.X * v.Z,
        X.Y * v.X + Y.Y * v.Y + Z.Y * v.Z,
        X.Z * v.X + Y.Z * v.Y + Z.Z * v.Z);

    /// <summary>Applies the transposed linear part, which undoes a rotation.</summary>
    public Vec3 TurnBack(Vec3 v) => new(X.Dot(v), Y.Dot(v), Z.Dot(v));
}
