using System.Numerics;

namespace Sierpinski.Geometry;

/// <summary>
/// The unit vector along each heading. A sine to 1,152 bits is slow, and an angle such as 137.5 leads to thousands of
/// headings, so a heading is split into digits whose vectors are multiplied.
/// </summary>
internal sealed class DirectionTable(Grammar grammar)
{
    private const int Radix = 64;

    /// <summary>Every heading is a multiple of this.</summary>
    private readonly BigInteger unit = grammar.Commands.Aggregate(grammar.FullTurn,
        (unit, command) => BigInteger.GreatestCommonDivisor(unit, command.Angle));

    private readonly Dictionary<BigInteger, BigComplex> known = new() { [0] = BigComplex.One };

    /// <summary>How many have been worked out.</summary>
    public int Count => known.Count;

    public BigComplex this[BigInteger heading]
    {
        get
        {
            if (known.TryGetValue(heading, out var direction))
                return direction;
            var place = unit;
            while (place * Radix <= heading)
                place *= Radix;
            var rest = heading % place;
            var (cos, sin, _) = rest.IsZero ? OnUnitCircle(heading) : (this[heading - rest] * this[rest]).ToPoint();
            return known[heading] = BigComplex.Of(cos.WithoutNoise(), sin.WithoutNoise());
        }
    }

    private ExactPoint OnUnitCircle(BigInteger heading)
    {
        var (cos, sin) = Real.OnUnitCircle(Real.Fraction(heading, grammar.FullTurn));
        return new(cos, sin);
    }
}
