using System.Buffers.Binary;
using System.Numerics;

namespace Sierpinski.Geometry;

/// <summary>
/// A fixed-point number with about 346 decimal places: enough that a zoom of 1e300 still has a double's worth to spare.
/// Definitions and the camera's centre are kept in it.
/// </summary>
public readonly partial record struct Real
{
    private const int FractionBits = 1152;

    private readonly BigInteger units;

    private Real(BigInteger units) => this.units = units;

    public int Sign => units.Sign;

    public static implicit operator Real(int value) => new(new BigInteger(value) << FractionBits);

    public static Real operator +(Real a, Real b) => new(a.units + b.units);

    public static Real operator -(Real a, Real b) => new(a.units - b.units);

    public static Real operator -(Real a) => new(-a.units);

    public static Real operator *(Real a, Real b) => new((a.units * b.units) >> FractionBits);

    public static Real operator /(Real a, Real b) => Fraction(a.units, b.units);

    public static Real Fraction(BigInteger numerator, BigInteger denominator) => new(DivideRounded(numerator << FractionBits, denominator));

    /// <summary>The very value of a finite double.</summary>
    public static Real From(double value)
    {
        if (value == 0)
            return default;
        int exponent = Math.ILogB(value) - 52;
        return new(new BigInteger(Math.ScaleB(value, -exponent)) << (FractionBits + exponent));
    }

    internal static Real Sqrt(Real value)
    {
        if (value.Sign == 0)
            return default;
        var root = From(Math.Sqrt(value.ToDouble()));
        // Each Newton step doubles the 53 good bits.
        for (int step = 0; step < 5; step++)
            root = new((root + value / root).units >> 1);
        return root;
    }

    /// <summary>The cosine and sine of a fraction of a full turn.</summary>
    internal static (Real Cos, Real Sin) OnUnitCircle(Real turns)
    {
        Real angle = turns * FullTurn, term = 1;
        var sums = new Real[4];
        for (int n = 0; BigInteger.Abs(term.units) > 1; n++)
        {
            sums[n % 4] += term;
            term = new((term * angle).units / (n + 1));
        }
        return (sums[0] - sums[2], sums[1] - sums[3]);
    }

    /// <summary>Drops the rounding noise of a long calculation, so that 0, 1/2 and 1 come out exactly.</summary>
    internal Real WithoutNoise() => RoundToPowerOfTwo(32 - FractionBits);

    /// <summary>This number times 2^<paramref name="exponent"/>. Scaling first keeps what would underflow a double.</summary>
    public double ToDouble(int exponent = 0)
    {
        // Shifting would allocate, and this runs in every frame.
        int length = units.GetByteCount(), dropped = length - sizeof(long);
        if (dropped <= 0)
            return Math.ScaleB((long)units, exponent - FractionBits);
        Span<byte> bytes = length <= 512 ? stackalloc byte[length] : new byte[length];
        units.TryWriteBytes(bytes, out _);
        // The last bit stands for all those dropped, or a number just past halfway would round as a tie.
        long kept = BinaryPrimitives.ReadInt64LittleEndian(bytes[dropped..]) | (bytes[..dropped].ContainsAnyExcept((byte)0) ? 1L : 0);
        return Math.ScaleB(kept, 8 * dropped - FractionBits + exponent);
    }

    /// <summary>The nearest multiple of 2^<paramref name="exponent"/>.</summary>
    internal Real RoundToPowerOfTwo(int exponent)
    {
        int dropped = FractionBits + exponent;
        return new((((units >> (dropped - 1)) + 1) >> 1) << dropped);
    }

    // Machin's formula.
    private static Real FullTurn { get; } = new(32 * ArcCotangent(5) - 8 * ArcCotangent(239));

    private static BigInteger ArcCotangent(int x)
    {
        BigInteger sum = 0, power = (BigInteger.One << FractionBits) / x;
        for (int n = 1; !power.IsZero; n += 2, power /= -x * x)
            sum += power / n;
        return sum;
    }

    private static BigInteger DivideRounded(BigInteger a, BigInteger b) =>
        a.Sign * b.Sign * ((2 * BigInteger.Abs(a) + BigInteger.Abs(b)) / (2 * BigInteger.Abs(b)));
}
