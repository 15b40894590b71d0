using System.Text.RegularExpressions;

namespace Sierpinski.Scenes;

/// <summary>Cuts a line into cells. Each line shows its own delimiter, since a title or a note seldom shares the table's.</summary>
internal static partial class CellSplitter
{
    /// <summary>Tried in this order: a comma may be a decimal one, so it comes last.</summary>
    private const string Delimiters = "\t|;&,";

    private const int MinNamedCells = 6;

    /// <summary>The cells between one kind of delimiter, or null where that is not what separates them.</summary>
    public static string[]? SplitAt(char delimiter, string text, int line)
    {
        if (!text.Contains(delimiter))
            return null;
        string[] cells = [.. Fields(text, delimiter, line).Select(Unwrapped)];
        int columns = cells.Count(cell => TableNumber.IsNumber(cell) || TableHeader.NameOf(cell) is not null);
        // Tabs and commas mix with spaces in loose text. Among the other delimiters, an odd cell is a fault to report.
        bool isCertain = delimiter is not ('\t' or ',') && columns >= MapRows.Width2D - 1;
        return isCertain || (columns >= 2 && !Array.Exists(cells, cell => HoldsMoreThanANumber().IsMatch(cell))) ? cells : null;
    }

    /// <summary>Splits outside double quotes, as CSV does.</summary>
    public static List<string> Fields(string text, char delimiter, int line)
    {
        var fields = new List<string>();
        bool hasPairedQuotes = text.AsSpan().Count('"') % 2 == 0;
        bool isQuoted = false;
        int start = 0;
        for (int i = 0; i <= text.Length; i++)
        {
            if (i < text.Length && text[i] == '"')
                isQuoted = hasPairedQuotes && !isQuoted;
            if (i < text.Length && (isQuoted || text[i] != delimiter))
                continue;
            if (fields.Count > MapRows.MaxNumbers)
                throw TableException.TooManyMaps(line);
            fields.Add(text[start..i]);
            start = i + 1;
        }
        return fields;
    }

    public static TableRow Split(string text, int line, TableWarning warn, bool endsMap = false)
    {
        if (Named(text, line) is { } named)
            return named;

        // Whatever stands before a colon is one label, even if it has spaces or numbers.
        var label = LabelWithColon().Match(text);
        string[] lead = label.Success ? [label.Groups[1].Value.Trim()] : [];
        text = text[label.Length..];
        foreach (char delimiter in Delimiters)
        {
            if (SplitAt(delimiter, text, line) is { } cells)
                return new(line, [.. lead, .. cells], delimiter) { EndsMap = endsMap };
        }
        return new(line, [.. lead, .. Words(text, line, warn)]) { EndsMap = endsMap };
    }

    /// <summary>A row such as a=0.5 b=0 or "a": 0.5, "b": 0; otherwise null.</summary>
    public static TableRow? Named(string text, int line)
    {
        Match[] pairs = [.. NameAndValue().Matches(text).Take(MapRows.MaxNumbers)];
        string[] names = Array.ConvertAll(pairs, pair => pair.Groups["name"].Value);
        if (pairs.Length < MinNamedCells || !TableHeader.IsHeader(names, isDelimited: true))
            return null;
        string[] values = Array.ConvertAll(pairs, pair => pair.Groups["value"].Value);
        return new(line, values, ',') { OwnHeader = TableHeader.Of(line, names) };
    }

    /// <summary>Cells that spaces separate, perhaps with commas among them.</summary>
    private static string[] Words(string text, int line, TableWarning warn)
    {
        string[] words = text.Split([' ', '\t', '|', '='], MapRows.MaxNumbers + 1, StringSplitOptions.RemoveEmptyEntries);
        if (words.Length > MapRows.MaxNumbers || text.AsSpan().Count(',') > MapRows.MaxNumbers)
            throw TableException.TooManyMaps(line);
        words = Array.ConvertAll(words, Unwrapped);

        // With no point anywhere, commas that separate would leave whole numbers only, and those draw nothing.
        string[] numeric = Array.FindAll(words, word => word.Any(char.IsAsciiDigit) && !word.Any(char.IsLetter));
        if (Array.Find(words, TableNumber.HasDecimalComma) is { } withComma)
        {
            if (!Array.Exists(numeric, word => TableNumber.HasDecimalPoint(word) || word.Contains('/')))
            {
                if (numeric.Length > 1)
                    warn(line, MapRows.DecimalCommas);
                return words;
            }
            if (numeric.Count(word => !word.Contains(',')) > numeric.Length / 2)
                throw TableException.UnclearComma(line, withComma);
        }
        return [.. words.SelectMany(word => word.Split(',', StringSplitOptions.RemoveEmptyEntries))];
    }

    /// <summary>Without the quotes of CSV, and the emphasis of Markdown and LaTeX.</summary>
    private static string Unwrapped(string cell) => cell.Trim(' ', '\t', '"', '\'', '*', '`', '$', '\\').TrimEnd(',');

    /// <summary>Two numbers, or a decimal and then a word: the cell has not been cut where it should be.</summary>
    [GeneratedRegex(@"^[-+]?(?>[0-9./]+)(?:[eE][-+]?[0-9]+)?,?(?>[ \t]+)[-+.√0-9]|^[-+]?(?>[0-9]*)[.,](?>[0-9]+)[ \t]|^[-+]?(?>[0-9]*)\.(?>[0-9]+),[-+.0-9]")]
    private static partial Regex HoldsMoreThanANumber();

    [GeneratedRegex(@"^(?! *[-+.0-9/]+ +[-+.0-9])([^:\t|;,""]{1,200}:)(?= *[\t|;,]?[ \t]*[-+.√0-9]) *[\t|;,]?")]
    private static partial Regex LabelWithColon();

    [GeneratedRegex(@"(?<![\w.])(?<name>\p{L}\w{0,20})[""']? {0,4}(?:[=:]|->)[ \t]{0,8}[""']?(?<value>[^\s,;""']+(?:(?<=[ =:""'][-+]?[0-9]{1,9}),[0-9]+)?)")]
    private static partial Regex NameAndValue();
}
