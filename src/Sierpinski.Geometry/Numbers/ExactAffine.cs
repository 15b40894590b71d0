namespace Sierpinski.Geometry;

/// <summary>An <see cref="Affine"/> that survives any zoom.</summary>
public sealed record ExactAffine(ExactPoint X, ExactPoint Y, ExactPoint Z, ExactPoint Origin)
{
    /// <summary>
    /// From the numbers of an .ifs row. Six are a b c d e f, for x' = ax + by + e and y' = cx + dy + f.
    /// Twelve are a 3x3 matrix by rows, then a translation.
    /// </summary>
    public static ExactAffine FromRow(IReadOnlyList<Real> n) => n.Count == 6
        ? new(new(n[0], n[2]), new(n[1], n[3]), default, new(n[4], n[5]))
        : new(new(n[0], n[3], n[6]), new(n[1], n[4], n[7]), new(n[2], n[5], n[8]), new(n[9], n[10], n[11]));

    public Real[] ToRow(bool is3D) => is3D
        ? [X.X, Y.X, Z.X, X.Y, Y.Y, Z.Y, X.Z, Y.Z, Z.Z, Origin.X, Origin.Y, Origin.Z]
        : [X.X, Y.X, X.Y, Y.Y, Origin.X, Origin.Y];

    /// <summary>Shrinks everything toward <paramref name="anchor"/>: the chaos game's jump.</summary>
    public static ExactAffine Toward(ExactPoint anchor, Real ratio, bool is3D) =>
        new(new(ratio, 0), new(0, ratio), is3D ? new(0, 0, ratio) : default, anchor * (1 - ratio));

    /// <summary>The 2D similarity that lays the segment from (0, 0) to (1, 0) on another.</summary>
    internal static ExactAffine Along(ExactPoint from, ExactPoint to)
    {
        var step = to - from;
        return new(step, new(-step.Y, step.X), default, from);
    }

    /// <summary>The map that applies <paramref name="inner"/> first.</summary>
    public static ExactAffine operator *(ExactAffine outer, ExactAffine inner) =>
        new(outer.Turn(inner.X), outer.Turn(inner.Y), outer.Turn(inner.Z), outer.Apply(inner.Origin));

    public ExactPoint Apply(ExactPoint point) => Turn(point) + Origin;

    public Affine ToAffine() => Seen(default, 0);

    /// <summary>This map followed by moving <paramref name="center"/> to the origin and magnifying by 2^<paramref name="exponent"/>.</summary>
    public Affine Seen(ExactPoint center, int exponent) =>
        new(X.ToVec3(exponent), Y.ToVec3(exponent), Z.ToVec3(exponent), (Origin - center).ToVec3(exponent));

    private ExactPoint Turn(ExactPoint v) => X * v.X + Y * v.Y + Z * v.Z;
}
