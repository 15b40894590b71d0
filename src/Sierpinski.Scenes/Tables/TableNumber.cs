using System.Text.RegularExpressions;
using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>A number as a cell spells it: 0.5, 0,5, 1/3, √3/4, 85%, 45° or C's 0.5f.</summary>
internal static partial class TableNumber
{
    private const string MinusSigns = "\u2212\u2010\u2011\u2012\u2013\u2014\uFE63\uFF0D";
    private const int FullWidthOffset = '\uFF01' - '!';
    private const string Factor = @"√?(?>[0-9]+(?:[.,][0-9]*)?|[.,][0-9]+)(?>[eE][-+]?[0-9]+)?[fFdL]?";

    private static readonly (string Sign, string Fraction)[] Fractions =
        [("½", "1/2"), ("⅓", "1/3"), ("⅔", "2/3"), ("¼", "1/4"), ("¾", "3/4")];

    /// <summary>Respells what typesetters and languages write differently, so that a number is one word with no brackets.</summary>
    public static string Normalise(string text)
    {
        text = WithPlainMinus(text).Replace("*^", "e", StringComparison.Ordinal).Replace('\u2044', '/');
        text = FullWidth().Replace(text, wide => $"{(char)(wide.ValueSpan[0] - FullWidthOffset)}");
        foreach (var (sign, fraction) in Fractions)
            text = text.Replace(sign, fraction, StringComparison.Ordinal);
        return SpaceInNumber().Replace(SquareRoot().Replace(text, "√$1"), "$1$2");
    }

    public static string WithPlainMinus(string text) => MinusSigns.Aggregate(text, (plain, sign) => plain.Replace(sign, '-'));

    public static bool IsNumber(string cell) => Number().IsMatch(cell);

    /// <summary>Whether a cell that is no number was meant as one, and so must not pass for a label or a remark.</summary>
    public static bool IsMistyped(string cell) => !IsNumber(cell) && Mistyped().IsMatch(cell);

    public static bool HasDecimalComma(string cell) => cell.Contains(',') && IsNumber(cell);

    public static bool HasDecimalPoint(string cell) => DecimalPoint().IsMatch(cell);

    /// <exception cref="TableException">The cell is no finite number.</exception>
    public static Real Parse(string cell, int line)
    {
        // Real reads its own spellings to the last bit, which saved scenes rely on.
        if (Real.TryParse(cell, out var value))
            return value;
        var match = Number().Match(cell);
        if (!match.Success)
            throw TableException.NotANumber(line, cell);

        value = 1;
        foreach (Capture term in match.Groups["term"].Captures)
        {
            string digits = term.Value.TrimStart('*', '/', '√').TrimEnd('f', 'F', 'd', 'L').Replace(',', '.');
            bool divides = term.Value.StartsWith('/');
            if (!Real.TryParse(digits, out var factor) || (divides && factor.Sign == 0))
                throw TableException.NotANumber(line, cell);
            if (term.Value.Contains('√') && factor.ToDouble() > 0)
                factor = Real.Sqrt(factor);
            value = divides ? value / factor : value * factor;
        }
        if (!double.IsFinite(value.ToDouble()))
            throw TableException.NotANumber(line, cell);
        if (cell.EndsWith('%'))
            value /= 100;
        return cell.StartsWith('-') ? -value : value;
    }

    [GeneratedRegex($"^[-+]?(?<term>{Factor})(?<term>(?:[*/]|(?=√)){Factor}){{0,4}}[%°]?$")]
    private static partial Regex Number();

    [GeneratedRegex(@"^[-+]?(?:nan$|inf$|infinity$|#[a-z/0]{3,5}[!?]$|#n/a$|[oO]?[.,][0-9]|(?>[0-9]+)[.,/][0-9]|(?:cos|sin)\b|√)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Mistyped();

    /// <summary>ASCII as Chinese and Japanese keyboards type it.</summary>
    [GeneratedRegex("[\uFF01-\uFF5E]")]
    private static partial Regex FullWidth();

    [GeneratedRegex(@"\.[0-9]")]
    private static partial Regex DecimalPoint();

    [GeneratedRegex(@"(?:\b(?:[Mm]ath\.|np\.|numpy\.|std::)?[Ss]qrtf?|√)[(\[] ?([0-9.]{1,20})f? ?[)\]]")]
    private static partial Regex SquareRoot();

    // A % that has words after it starts a comment, and is no percent sign.
    [GeneratedRegex(@"(?<=[0-9.]f?) ?([*/]) ?(?=[0-9.√])|(?<=[0-9]) ([%°])(?= ?(?:[\t\n|,;""]|$))")]
    private static partial Regex SpaceInNumber();
}
