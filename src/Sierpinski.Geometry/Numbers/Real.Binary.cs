using System.Numerics;

namespace Sierpinski.Geometry;

public readonly partial record struct Real
{
    /// <summary>The power of two just above the magnitude. Zero gives one below that of any other number.</summary>
    internal int BinaryExponent => units.IsZero ? -FractionBits - 1 : (int)units.GetBitLength() - FractionBits;

    /// <summary>This number times 2^<paramref name="exponent"/>.</summary>
    internal Real TimesPowerOfTwo(int exponent) =>
        BinaryExponent + exponent < -FractionBits ? default : new(exponent >= 0 ? units << exponent : units >> -exponent);

    /// <summary>The nearest whole number to this one times <paramref name="factor"/>.</summary>
    internal BigInteger RoundedTimes(BigInteger factor) => (((units * factor) >> (FractionBits - 1)) + 1) >> 1;
}
