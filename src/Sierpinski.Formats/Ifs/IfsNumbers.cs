using System.Text.RegularExpressions;
using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Formats;

/// <summary>Reads the numbers on each line of an entry, whichever way they are spelt and separated.</summary>
internal static partial class IfsNumbers
{
    /// <exception cref="TableException">Something is not a number, or could be read in two ways.</exception>
    public static List<NumberLine> Read(IfsBlock block, TableWarning warn)
    {
        var lines = WithoutComments(block, warn);

        // With no point anywhere, commas that separate would leave whole numbers only, and those draw nothing.
        var withComma = lines.Find(line => line.Words.Any(DecimalComma().IsMatch));
        bool decimalCommas = withComma.Words is not null
            && lines.TrueForAll(line => line.Words.All(word => DecimalComma().IsMatch(word) || !word.AsSpan().TrimEnd(',').ContainsAny(".,/")));
        if (decimalCommas)
            warn(withComma.Line, MapRows.DecimalCommas);

        int total = 0;
        return lines.ConvertAll(line =>
        {
            string[] fields = decimalCommas
                ? [.. line.Words.Select(word => word.TrimEnd(',').Replace(',', '.')).Where(word => word != "")]
                : Fields(line.Line, line.Words);
            if ((total += fields.Length) > MapRows.MaxNumbers)
                throw TableException.TooManyMaps(line.Line);
            return new NumberLine(line.Line, Array.ConvertAll(fields, field => Real.TryParse(field, out var number)
                ? number
                : throw new TableException(line.Line,
                    $"has \"{Names.Shorten(field)}\" where a finite number belongs. A comment starts with a semicolon.")));
        });
    }

    private static List<(int Line, string[] Words)> WithoutComments(IfsBlock block, TableWarning warn)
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

            string plain = TableNumber.WithPlainMinus(content.ToString()).Replace('\t', ' ');
            string[] words = plain.Split(' ', 2 * MapRows.MaxNumbers + 1, StringSplitOptions.RemoveEmptyEntries);
            if ((total += words.Length) > 2 * MapRows.MaxNumbers || content.Count(',') > MapRows.MaxNumbers)
                throw TableException.TooManyMaps(line);
            if (words.Length == 1 && SemicolonsBetweenNumbers().IsMatch(whole[whole.IndexOf(content)..][content.Length..]))
                throw new TableException(line, "has semicolons between its numbers, but a semicolon starts a comment. Use spaces.");
            if (HidesRows(whole))
                warn(line,
                    "has whole rows of numbers behind a semicolon, which starts a comment, so they are left out. Give each map a line of its own.");
            lines.Add((line, words));
        }
        return lines;
    }

    private static bool HidesRows(ReadOnlySpan<char> line) =>
        line.IndexOf(';') is >= 0 and var comment
            && TableLines.IsWholeRow(TableNumber.WithPlainMinus(line[(comment + 1)..].ToString().Split(';', 2)[0]));

    private static string[] Fields(int line, string[] words)
    {
        string[] fields = string.Join(' ', words).TrimEnd(',', ' ').Split(',', StringSplitOptions.TrimEntries);
        if (fields.Skip(1).Contains(""))
            throw new TableException(line, "has two commas with no number between them.");
        if (fields.Any(field => field.Contains(' ')) && words.FirstOrDefault(DecimalComma().IsMatch) is { } unclear)
            throw TableException.UnclearComma(line, unclear);
        return [.. fields.SelectMany(field => field.Split(' ', StringSplitOptions.RemoveEmptyEntries))];
    }

    [GeneratedRegex(@"^[-+]?(?>[0-9]*),(?>[0-9]+)([eE][-+]?[0-9]+)?,?$")]
    private static partial Regex DecimalComma();

    [GeneratedRegex(@"^(?>[ \t]*;[ \t]*[-+\u2212]?[0-9.,]+){2}")]
    private static partial Regex SemicolonsBetweenNumbers();
}
