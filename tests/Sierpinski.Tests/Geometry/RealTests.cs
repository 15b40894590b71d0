using System.Globalization;
using System.Numerics;
using Sierpinski.Geometry;

namespace Sierpinski.Tests.Geometry;

public sealed class RealTests
{
    private const int Places = 320;

    private readonly Random random = new(1);

    [Fact]
    public void Arithmetic_agrees_with_whole_number_fractions()
    {
        for (int trial = 0; trial < 300; trial++)
        {
            BigInteger a = random.Next(-1_000_000, 1_000_000), b = random.Next(1, 1_000_000), c = 2 * random.Next(-500_000, 500_000) + 1, d = random.Next(1, 1_000_000);
            Real x = Real.Fraction(a, b), y = Real.Fraction(c, d);
            AssertIs(a * d + c * b, b * d, x + y);
            AssertIs(a * d - c * b, b * d, x - y);
            AssertIs(a * c, b * d, x * y);
            AssertIs(a * d, b * c, x / y);
            AssertIs(-a, b, -x);
        }
    }

    [Fact]
    public void A_double_comes_back_unchanged_and_a_decimal_gives_the_nearest_double()
    {
        for (int trial = 0; trial < 10_000; trial++)
        {
            double value = Math.ScaleB(random.NextDouble() - 0.5, random.Next(-1070, 1020));
            Assert.Equal(value, Real.From(value).ToDouble());
            string text = string.Create(CultureInfo.InvariantCulture, $"{random.NextInt64(long.MinValue, long.MaxValue)}e{random.Next(-60, 20)}");
            Assert.Equal(double.Parse(text, CultureInfo.InvariantCulture), Real.Parse(text).ToDouble());
        }
    }

    [Fact]
    public void Scaling_keeps_what_a_double_would_lose() => Assert.Equal(3, (Real.Fraction(1, 3) + Real.Fraction(3, BigInteger.One << 1100) - Real.Fraction(1, 3)).ToDouble(1100));

    [Fact]
    public void Text_reads_back_as_the_very_number()
    {
        for (int trial = 0; trial < 100; trial++)
        {
            var value = Real.Fraction(random.Next(-9999, 9999), random.Next(1, 200)) * (trial % 2 == 0 ? 1 : Real.Sqrt(trial));
            Assert.Equal(value, Real.Parse(value.ToString()));
        }
    }

    [Theory]
    [InlineData("0.10", "0.1"), InlineData("-.5e1", "-5"), InlineData("+1200", "1200"), InlineData("2/6", "1/3"), InlineData("-0", "0"), InlineData("1e-99999", "0")]
    public void Text_is_as_short_as_it_can_be(string typed, string shown) => Assert.Equal(shown, Real.Parse(typed).ToString());

    [Theory]
    [InlineData(""), InlineData("."), InlineData("1e"), InlineData("--1"), InlineData("1.2.3"), InlineData("1,5"), InlineData("NaN"), InlineData("1e309"), InlineData("1/0"), InlineData("1/2/3")]
    public void What_is_no_finite_number_is_refused(string text) => Assert.False(Real.TryParse(text, out _));

    [Theory, InlineData(0), InlineData(2), InlineData(3), InlineData(1_000_003)]
    public void A_root_squares_back(int value) => AssertIs(value, 1, Real.Sqrt(value) * Real.Sqrt(value));

    [Fact]
    public void A_regular_polygon_is_exact_to_the_last_places()
    {
        var twelve = PolygonDefinition.Regular(12);
        Assert.Equal((new ExactPoint(0, 1), Real.Fraction(1, 2), new ExactPoint(1, 0)), (twelve[0], twelve[1].X, twelve[3]));
        AssertIs(3, 4, twelve[11].Y * twelve[11].Y);
        Assert.Equal(twelve[2], PolygonDefinition.Regular(5, turn: -300)[0]);
        Assert.All(PolygonDefinition.Regular(31, turn: 17.3), corner => AssertIs(1, 1, corner.Dot(corner)));
    }

    private static void AssertIs(BigInteger above, BigInteger below, Real actual)
    {
        string[] parts = (actual.ToDecimal(Places) + ".").Split('.');
        var digits = BigInteger.Parse(parts[0] + parts[1].PadRight(Places, '0'), CultureInfo.InvariantCulture);
        Assert.InRange(digits - above * BigInteger.Pow(10, Places) / below, -1, 1);
    }
}
