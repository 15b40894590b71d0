namespace Sierpinski.Geometry;

/// <summary>
/// A 2D matrix as textbooks give it: the x axis is scaled by r and turned by θ, and the y axis by s and φ.
/// So a = r cos θ, b = −s sin φ, c = r sin θ and d = s cos φ. Angles are in degrees, anticlockwise.
/// </summary>
internal readonly record struct ScaleRotation(double R, double S, double Theta, double Phi)
{
    private const int FullTurn = 360;
    private const int HalfTurn = 180;

    /// <summary>Angles lie in (−180, 180]. A flip shows as one negative scale, so a mirrored similarity has θ = φ.</summary>
    public static ScaleRotation Of(in Affine map)
    {
        double r = double.Hypot(map.X.X, map.X.Y);
        double s = double.Hypot(map.Y.X, map.Y.Y);
        double theta = Degrees(map.X.X, map.X.Y);
        double phi = Degrees(map.Y.Y, -map.Y.X);

        // An axis that collapses has no angle of its own.
        if (r == 0 || s == 0)
        {
            double angle = r == 0 ? phi : theta;
            return new(r, s, angle, angle);
        }
        if (map.X.Cross(map.Y).Z >= 0)
            return new(r, s, theta, phi);
        return Math.Abs(theta) > Math.Abs(phi)
            ? new(-r, s, Degrees(-map.X.X, -map.X.Y), phi)
            : new(r, -s, theta, Degrees(-map.Y.Y, map.Y.X));
    }

    /// <summary>The map to full precision, so that typed angles such as 60 hold at any zoom.</summary>
    public static ExactAffine ToExact(Real r, Real s, Real theta, Real phi, ExactPoint origin)
    {
        var (cosTheta, sinTheta) = CosSin(theta);
        var (cosPhi, sinPhi) = phi == theta ? (cosTheta, sinTheta) : CosSin(phi);
        return new(new(r * cosTheta, r * sinTheta), new(-(s * sinPhi), s * cosPhi), default, origin);
    }

    public Affine ToAffine(Vec3 origin = default)
    {
        var (sinTheta, cosTheta) = double.SinCosPi(Theta / HalfTurn);
        var (sinPhi, cosPhi) = double.SinCosPi(Phi / HalfTurn);
        return new(new(R * cosTheta, R * sinTheta), new(-S * sinPhi, S * cosPhi), default, origin);
    }

    // Adding 0 turns −0 into 0, which keeps a half turn at +180.
    private static double Degrees(double x, double y) => HalfTurn * double.Atan2Pi(y + 0.0, x + 0.0);

    private static (Real Cos, Real Sin) CosSin(Real degrees)
    {
        // The series converges quickly only within a turn.
        var turns = degrees / FullTurn;
        var (cos, sin) = Real.OnUnitCircle(turns - turns.Round(0));
        return (cos.WithoutNoise(), sin.WithoutNoise());
    }
}
