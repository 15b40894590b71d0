using System.Globalization;
using System.Numerics;

namespace Sierpinski.Geometry;

public readonly partial record struct Real
{
    private const int MaxPlaces = 348;
    private const int MaxWholeDigits = 309;
    private const int LargestNamedDenominator = 100;

    /// <summary>Reads a decimal of any length, with an optional exponent, or a fraction such as 1/3.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out Real value)
    {
        int slash = text.IndexOf('/');
        if (slash < 0)
            return TryParseDecimal(text, out value);

        value = default;
        if (!TryParseDecimal(text[..slash], out var above) || !TryParseDecimal(text[(slash + 1)..], out var below) || below.Sign == 0)
            return false;
        value = above / below;
        return double.IsFinite(value.ToDouble());
    }

    internal static Real Parse(string text) =>
        TryParse(text, out var value) ? value : throw new InputException($"\"{Names.Shorten(text)}\" is not a finite number.");

    /// <summary>The nearest decimal with this many places, which then prints short.</summary>
    public Real Round(int places) => Fraction(Scaled(places), BigInteger.Pow(10, places));

    /// <summary>A decimal with at most this many places.</summary>
    public string ToDecimal(int places)
    {
        var scaled = Scaled(places);
        string digits = BigInteger.Abs(scaled).ToString(CultureInfo.InvariantCulture).PadLeft(places + 1, '0');
        return (scaled.Sign < 0 ? "-" : "") + $"{digits[..^places]}.{digits[^places..]}".TrimEnd('0').TrimEnd('.');
    }

    /// <summary>The shortest decimal, or a simple fraction, that reads back as this very number.</summary>
    public override string ToString()
    {
        int low = 0, high = MaxPlaces;
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = Round(middle) == this ? (low, middle) : (middle + 1, high);
        }
        for (int below = 3; low > 20 && below <= LargestNamedDenominator; below++)
        {
            var above = (this * below).Scaled(0);
            if (Fraction(above, below) == this)
                return string.Create(CultureInfo.InvariantCulture, $"{above}/{below}");
        }
        return ToDecimal(low);
    }

    private BigInteger Scaled(int places) => (((units * BigInteger.Pow(10, places)) >> (FractionBits - 1)) + 1) >> 1;

    private static bool TryParseDecimal(ReadOnlySpan<char> text, out Real value)
    {
        value = default;
        text = text.Trim();
        int exponent = 0, mark = text.IndexOfAny('e', 'E');
        if (mark >= 0 && !int.TryParse(text[(mark + 1)..], NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out exponent))
            return false;
        text = mark < 0 ? text : text[..mark];
        bool negative = text is ['-', ..];
        text = text is ['-' or '+', ..] ? text[1..] : text;

        int point = text.IndexOf('.');
        ReadOnlySpan<char> digits = point < 0 ? text : string.Concat(text[..point], text[(point + 1)..]);
        if (digits.IsEmpty || digits.ContainsAnyExceptInRange('0', '9'))
            return false;

        var significant = digits.TrimStart('0');
        long wholeDigits = (long)exponent + (point < 0 ? digits.Length : point) - (digits.Length - significant.Length);
        if (significant.IsEmpty || wholeDigits < -MaxPlaces)
            return true;
        if (wholeDigits > MaxWholeDigits)
            return false;

        // Digits far below the last place cannot matter, and parsing them takes quadratic time.
        significant = significant[..Math.Min(significant.Length, (int)wholeDigits + MaxPlaces + 8)];
        var whole = BigInteger.Parse(significant, NumberStyles.None, CultureInfo.InvariantCulture) * (negative ? -1 : 1);
        int places = significant.Length - (int)wholeDigits;
        value = Fraction(whole * BigInteger.Pow(10, Math.Max(0, -places)), BigInteger.Pow(10, Math.Max(0, places)));
        return double.IsFinite(value.ToDouble());
    }
}
