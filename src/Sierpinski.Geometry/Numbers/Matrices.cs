namespace Sierpinski.Geometry;

/// <summary>Algebra on the linear part of a map. A 2D map has no Z column, so these are told which kind they have.</summary>
internal static class Matrices
{
    private static readonly Vec3 UnitZ = new(0, 0, 1);

    /// <summary>The linear part as a 3x3 matrix. That of a 2D map leaves Z alone.</summary>
    public static Affine Linear(in Affine map, bool is3D) => new(map.X, map.Y, is3D ? map.Z : UnitZ, default);

    /// <summary>A 3x3 matrix as a map: in 2D, without its Z column.</summary>
    public static Affine AsMap(in Affine matrix, bool is3D) => is3D ? matrix : matrix with { Z = default };

    public static Affine Transpose(in Affine m) =>
        new(new(m.X.X, m.Y.X, m.Z.X), new(m.X.Y, m.Y.Y, m.Z.Y), new(m.X.Z, m.Y.Z, m.Z.Z), default);

    public static Affine Inverse(in Affine m)
    {
        double volume = m.Determinant;
        return Transpose(new(m.Y.Cross(m.Z) / volume, m.Z.Cross(m.X) / volume, m.X.Cross(m.Y) / volume, default));
    }

    /// <summary>The squared Frobenius norm of the difference.</summary>
    public static double SquaredDistance(in Affine a, in Affine b)
    {
        Vec3 x = a.X - b.X, y = a.Y - b.Y, z = a.Z - b.Z;
        return x.Dot(x) + y.Dot(y) + z.Dot(z);
    }

    /// <summary>The point that a shrinking map leaves where it is.</summary>
    public static Vec3 FixedPoint(in Affine map)
    {
        var rest = new Affine(new Vec3(1, 0) - map.X, new Vec3(0, 1) - map.Y, UnitZ - map.Z, default);
        return Inverse(rest).Turn(map.Origin);
    }

    /// <summary>The map that applies a matrix about a point.</summary>
    public static Affine About(Vec3 point, in Affine matrix) => matrix with { Origin = point - matrix.Turn(point) };
}
