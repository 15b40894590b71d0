using System.Buffers;
using System.Text.RegularExpressions;

namespace Sierpinski.Scenes;

/// <summary>Finds the rows of a table that is laid out in lines: plain text, CSV, TSV or Markdown.</summary>
internal static partial class TableLines
{
    private static readonly SearchValues<char> RuleCharacters = SearchValues.Create("-=:+_|;,─");

    /// <summary>A # that starts a comment, and not a spreadsheet's error such as #DIV/0! or #N/A.</summary>
    private const string Hash = "#(?![A-Z/0]{3,5}[!?]|N/A)";

    public static List<TableRow> Read(string text, TableSource source, TableWarning warn)
    {
        var rows = new List<TableRow>();
        int line = 0;
        int cellsRead = 0;
        foreach (var range in text.AsSpan().Split('\n'))
        {
            line++;
            if (text.AsSpan(range).IsWhiteSpace())
                continue;
            foreach (var row in RowsOn(text[range], line, source, warn).Where(row => !Array.TrueForAll(row.Cells, IsBlankOrRule)))
            {
                cellsRead += row.Numbers.Length;
                if (cellsRead > 2 * MapRows.MaxNumbers)
                    throw TableException.TooManyMaps(row.Line);
                rows.Add(row);
            }
            // An option is one long line, so messages count its rows instead.
            if (source == TableSource.Option && rows.Count > 0)
                line = Math.Max(line, rows[^1].Line);
        }
        return rows;
    }

    private static List<TableRow> RowsOn(string text, int line, TableSource source, TableWarning warn)
    {
        if (CommentMark().Match(text) is { Success: true } mark)
            return HeaderInComment(text[mark.Length..], line);
        if (TrailingComment().Match(text) is { Success: true } comment)
            text = text[..comment.Index];
        if (CellSplitter.Named(text, line) is { } named)
            return [named];
        if (CellSplitter.SplitAt(';', text, line) is { } cells)
            return [new(line, cells, ';')];

        var parts = CellSplitter.Fields(text, ';', line);
        if (source == TableSource.Option)
            return [.. parts.Select((part, i) => CellSplitter.Split(part, line + i, warn, endsMap: i < parts.Count - 1))];
        if (string.IsNullOrWhiteSpace(parts[0]))
            return HeaderInComment(text.TrimStart(' ', '\t', ';'), line);

        var first = CellSplitter.Split(parts[0], line, warn);
        if (!first.IsData && !TableHeader.IsHeader(first.Cells))
            return parts.Count == 1 ? [first] : [CellSplitter.Split(text.Replace(';', ' '), line, warn)];

        // In a file, a semicolon starts a comment, unless whole rows follow it.
        List<TableRow> rows = [first, .. parts.Skip(1).TakeWhile(IsWholeRow).Select(part => CellSplitter.Split(part, line, warn))];
        if (rows.Count > 1)
            warn(line, "has whole rows after a semicolon. They were read as maps; to make them a comment, put # before them.");
        return rows;
    }

    /// <summary>Whether the text is one map's numbers and no more, save a label that ends in a colon.</summary>
    public static bool IsWholeRow(string text)
    {
        string[] words = text[(text.IndexOf(':') + 1)..].Split([' ', '\t', ','], MapRows.MaxWidth + 1, StringSplitOptions.RemoveEmptyEntries);
        return MapRows.IsWidth(words.Length) && Array.TrueForAll(words, TableNumber.IsNumber);
    }

    /// <summary>NumPy and gnuplot keep the header in a comment. Only a complete one counts.</summary>
    private static List<TableRow> HeaderInComment(string text, int line)
    {
        try
        {
            var row = CellSplitter.Split(text, line, static (_, _) => { });
            return TableHeader.IsHeader(row.Cells) && TableHeader.Of(line, row.Cells) is not null ? [row] : [];
        }
        catch (TableException)
        {
            return [];
        }
    }

    private static bool IsBlankOrRule(string cell) => !cell.AsSpan().ContainsAnyExcept(RuleCharacters);

    [GeneratedRegex(@"^[ \t""]*(?:" + Hash + @"#*|//+|%+|/\*|\(\*)")]
    private static partial Regex CommentMark();

    [GeneratedRegex(@"(?<=[0-9][.,]?) {0,200}(?:" + Hash + @"|//|/\*| %| !)|(?<=[0-9])\t(?:# |//|% )")]
    private static partial Regex TrailingComment();
}
