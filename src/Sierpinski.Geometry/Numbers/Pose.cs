namespace Sierpinski.Geometry;

/// <summary>
/// A 3D matrix as scale with rotation, by the QR decomposition: the axes are scaled and sheared, and then turned about
/// x, y and z in that order. A flip shows as a negative scale of z.
/// </summary>
/// <param name="Degrees">Anticlockwise about each axis, as seen from its tip.</param>
/// <param name="Shear">How far y leans toward x, z toward x, and z toward y.</param>
internal readonly record struct Pose(Vec3 Scale, Vec3 Degrees, Vec3 Shear)
{
    private const double Noise = 1e-9;

    public static Pose Of(in Affine map)
    {
        // Gram and Schmidt's process. An axis that collapses takes any direction that is left.
        var x = FirstDirection(default, map.X, map.Y.Cross(map.Z), new(1, 0, 0));
        var y = FirstDirection(x, map.Y, map.Z.Cross(x), new(0, 1, 0), new(1, 0, 0));
        var z = x.Cross(y);

        double level = double.Hypot(x.X, x.Y);
        // Where x ends up along z, the first and the last turn are about one axis, and the first takes it all.
        var degrees = level > Noise
            ? new Vec3(Angle(y.Z, z.Z), Angle(-x.Z, level), Angle(x.Y, x.X))
            : new Vec3(Angle(-z.Y, y.Y), Angle(-x.Z, level), 0);
        return new(new(x.Dot(map.X), y.Dot(map.Y), z.Dot(map.Z)), degrees, new(x.Dot(map.Y), x.Dot(map.Z), y.Dot(map.Z)));
    }

    public Affine ToAffine(Vec3 origin = default)
    {
        var turn = Portable.Rotation(new(0, 0, 1), Degrees.Z) * Affine.RotationY(Degrees.Y) * Affine.RotationX(Degrees.X);
        var stretch = new Affine(new(Scale.X, 0, 0), new(Shear.X, Scale.Y, 0), new(Shear.Y, Shear.Z, Scale.Z), default);
        return (turn * stretch) with { Origin = origin };
    }

    /// <summary>The part at right angles to an axis, at length 1, of the first candidate that has such a part.</summary>
    private static Vec3 FirstDirection(Vec3 axis, params ReadOnlySpan<Vec3> candidates)
    {
        foreach (var candidate in candidates)
        {
            var part = candidate - axis * axis.Dot(candidate);
            if (part.Length > Noise * candidate.Length)
                return part.Unit();
        }
        return default;
    }

    // Adding 0 turns −0 into 0, which keeps a half turn at +180.
    private static double Angle(double y, double x) => 180 * double.Atan2Pi(y + 0.0, x + 0.0);
}
