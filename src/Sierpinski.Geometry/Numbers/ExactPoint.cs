namespace Sierpinski.Geometry;

/// <summary>A <see cref="Vec3"/> that survives any zoom.</summary>
public readonly record struct ExactPoint(Real X, Real Y, Real Z = default)
{
    public Real this[int axis] => axis == 0 ? X : axis == 1 ? Y : Z;

    public static ExactPoint operator +(ExactPoint a, ExactPoint b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static ExactPoint operator -(ExactPoint a, ExactPoint b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static ExactPoint operator *(ExactPoint a, Real k) => new(a.X * k, a.Y * k, a.Z * k);

    public static ExactPoint From(Vec3 v) => new(Real.From(v.X), Real.From(v.Y), Real.From(v.Z));

    /// <inheritdoc cref="Real.ToDouble"/>
    public Vec3 ToVec3(int exponent = 0) => new(X.ToDouble(exponent), Y.ToDouble(exponent), Z.ToDouble(exponent));

    /// <inheritdoc cref="Real.Round"/>
    public ExactPoint Round(int places) => new(X.Round(places), Y.Round(places), Z.Round(places));

    internal Real Dot(ExactPoint b) => X * b.X + Y * b.Y + Z * b.Z;
}
