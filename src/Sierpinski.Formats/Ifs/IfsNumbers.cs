using System.Text.RegularExpressions;
using Sierpinski.Geometry;

namespace Sierpinski.Formats;

internal sealed record NumberLine(int Line, Real[] Numbers);

/// <summary>Reads the numbers on each line of an entry, whichever way they are spelt and separated.</summary>
internal static partial class IfsNumbers
{
    private const int MostNumbers = Fractal.MostMaps * 13;
    private const string MinusSigns = "\u2212\u2010\u2011\u2012\u2013\u2014\uFE63\uFF0D";

    /// <exception cref="IfsException">Something is not a number, or could be read in two ways.</exception>
    public static List<NumberLine> Read(IfsBlock block, Action<int, string> warn)
    {
        var lines = WithoutComments(block);

        // With no point anywhere, commas that separate would leave whole numbers only, and those draw nothing.
        var withComma = lines.Find(line => line.Words.Any(DecimalComma().IsMatch));
        bool decimalCommas = withComma.Words is not null
            && lines.TrueForAll(line => line.Words.All(word => DecimalComma().IsMatch(word) || !word.AsSpan().TrimEnd(',').ContainsAny(".,/")));
        if (decimalCommas)
            warn(withComma.Line, "has decimal commas: 0,5 was read as 0.5.");

        int total = 0;
        return lines.ConvertAll(line =>
        {
            string[] fields = decimalCommas
                ? [.. line.Words.Select(word => word.TrimEnd(',').Replace(',', '.')).Where(word => word != "")]
                : Fields(line.Line, line.Words);
            if ((total += fields.Length) > MostNumbers)
                throw TooMany(line.Line);
            return new NumberLine(line.Line, Array.ConvertAll(fields, field => Real.TryParse(field, out var number)
                ? number
                : throw new IfsException(line.Line, $"has \"{Names.Shorten(field)}\" where a finite number belongs. A comment starts with a semicolon.")));
        });
    }

    public static IfsException TooMany(int line) => new(line, $"has more than {Fractal.MostMaps} maps, the most that an entry may have.");

    private static List<(int Line, string[] Words)> WithoutComments(IfsBlock block)
    {
        var lines = new List<(int, string[])>();
        int line = block.BodyLine - 1, total = 0;
        foreach (var range in block.Body.Span.Split('\n'))
        {
            line++;
            var whole = block.Body.Span[range];
            var content = (whole.IndexOf(';') is >= 0 and var comment ? whole[..comment] : whole).Trim();
            if (content.IsEmpty)
                continue;

            string plain = MinusSigns.Aggregate(content.ToString(), (text, sign) => text.Replace(sign, '-'));
            string[] words = plain.Split(' ', 2 * MostNumbers + 1, StringSplitOptions.RemoveEmptyEntries);
            if ((total += words.Length) > 2 * MostNumbers || content.Count(',') > MostNumbers)
                throw TooMany(line);
            if (words.Length == 1 && SemicolonsBetweenNumbers().IsMatch(whole[whole.IndexOf(content)..][content.Length..]))
                throw new IfsException(line, "has semicolons between its numbers, but a semicolon starts a comment. Use spaces.");
            lines.Add((line, words));
        }
        return lines;
    }

    private static string[] Fields(int line, string[] words)
    {
        string[] fields = string.Join(' ', words).TrimEnd(',', ' ').Split(',', StringSplitOptions.TrimEntries);
        if (fields.Skip(1).Contains(""))
            throw new IfsException(line, "has two commas with no number between them.");
        if (fields.Any(field => field.Contains(' ')) && words.FirstOrDefault(DecimalComma().IsMatch) is { } unclear)
            throw new IfsException(line, $"has \"{Names.Shorten(unclear)}\", which could be one number or two. Write a decimal point, or a space after the comma.");
        return [.. fields.SelectMany(field => field.Split(' ', StringSplitOptions.RemoveEmptyEntries))];
    }

    [GeneratedRegex(@"^[-+]?(?>[0-9]*),(?>[0-9]+)([eE][-+]?[0-9]+)?,?$")]
    private static partial Regex DecimalComma();

    [GeneratedRegex(@"^(?> *; *[-+\u2212]?[0-9.,]+){2}")]
    private static partial Regex SemicolonsBetweenNumbers();
}
