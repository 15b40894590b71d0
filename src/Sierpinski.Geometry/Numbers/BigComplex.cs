using System.Numerics;

namespace Sierpinski.Geometry;

/// <summary>
/// A floating-point complex number with the digits of a <see cref="Real"/>: (X + iY) · 2^Exponent. An L-system's lengths
/// grow or shrink exponentially with its order, so they need their precision relative to their size.
/// </summary>
internal readonly record struct BigComplex
{
    /// <summary>Larger numbers are refused, and those smaller than the inverse count as zero.</summary>
    public const int MaxExponent = 1 << 20;

    /// <summary>A sum that cancels this many bits is rounding noise. Rewriting would amplify it, so it becomes zero.</summary>
    private const int NoiseBits = 1090;

    private BigComplex(Real x, Real y, int exponent) => (X, Y, Exponent) = (x, y, exponent);

    public static BigComplex One { get; } = Of(1);

    public Real X { get; }

    public Real Y { get; }

    public int Exponent { get; }

    public bool IsZero => X.Sign == 0 && Y.Sign == 0;

    /// <summary>The binary logarithm of the magnitude.</summary>
    public double Log2 => Math.Log2(double.Hypot(X.ToDouble(), Y.ToDouble())) + Exponent;

    public BigComplex Magnitude => Of(Real.Sqrt(X * X + Y * Y), default, Exponent);

    public BigComplex Inverse => (X * X + Y * Y) is var square ? Of(X / square, -Y / square, -Exponent) : default;

    /// <exception cref="OverflowException">The magnitude passes 2^<see cref="MaxExponent"/>.</exception>
    public static BigComplex Of(Real x, Real y = default, int exponent = 0)
    {
        int shift = Math.Max(x.BinaryExponent, y.BinaryExponent) - 1;
        if ((x.Sign == 0 && y.Sign == 0) || exponent + shift < -MaxExponent)
            return default;
        if (exponent + shift > MaxExponent)
            throw new OverflowException();
        return new(x.TimesPowerOfTwo(-shift), y.TimesPowerOfTwo(-shift), exponent + shift);
    }

    public static BigComplex operator -(BigComplex a) => new(-a.X, -a.Y, a.Exponent);

    public static BigComplex operator -(BigComplex a, BigComplex b) => a + -b;

    public static BigComplex operator +(BigComplex a, BigComplex b)
    {
        if (a.IsZero || b.IsZero)
            return a.IsZero ? b : a;
        int exponent = Math.Max(a.Exponent, b.Exponent);
        var (x, y, _) = a.ToPoint(-exponent) + b.ToPoint(-exponent);
        return Math.Max(x.BinaryExponent, y.BinaryExponent) < -NoiseBits ? default : Of(x, y, exponent);
    }

    public static BigComplex operator *(BigComplex a, BigComplex b)
    {
        if (a == One || b == One)
            return a == One ? b : a;
        return Of(a.X * b.X - a.Y * b.Y, a.X * b.Y + a.Y * b.X, a.Exponent + b.Exponent);
    }

    /// <summary>Exactly one where only rounding noise tells this number from it, as after a factor and its inverse.</summary>
    public BigComplex SnappedToOne() => Exponent is 0 or -1 && (this - One).IsZero ? One : this;

    public BigComplex TimesPowerOfTwo(int exponent) => Of(X, Y, Exponent + exponent);

    /// <summary>This number times 2^<paramref name="exponent"/>, as a point.</summary>
    public ExactPoint ToPoint(int exponent = 0) =>
        new(X.TimesPowerOfTwo(Exponent + exponent), Y.TimesPowerOfTwo(Exponent + exponent));

    public Complex ToComplex(int exponent = 0) => new(X.ToDouble(Exponent + exponent), Y.ToDouble(Exponent + exponent));
}
