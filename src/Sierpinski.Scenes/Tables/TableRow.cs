using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>One line of a table, or one list of a program, cut into cells.</summary>
internal sealed class TableRow
{
    /// <summary>A title or a footnote may hold a few numbers, but not this many.</summary>
    private const int MinNumbersBesideText = 4;

    /// <param name="delimiter">What stood between the cells. With a space, a cell's place tells nothing of its column.</param>
    public TableRow(int line, string[] cells, char delimiter = ' ')
    {
        Line = line;
        Cells = cells;
        Delimiter = delimiter;
        // Tabs also serve to line numbers up, so two in a row need not mean an empty cell.
        string[] words = delimiter == '\t' ? Array.FindAll(cells, cell => cell != "") : cells;
        var (start, count) = LongestRun(words);
        Before = Array.FindAll(words[..start], cell => cell != "");
        Numbers = words[start..(start + count)];
        After = Array.FindAll(words[(start + count)..], cell => cell != "");

        int allNumbers = cells.Count(TableNumber.IsNumber);
        int others = Before.Length + count + After.Length - allNumbers;
        IsData = count >= MinNumbersBesideText || (allNumbers > 0 && others == 0) || (allNumbers >= MinNumbersBesideText && allNumbers > others);
    }

    public int Line { get; }

    public string[] Cells { get; }

    public char Delimiter { get; }

    /// <summary>The longest run of numbers.</summary>
    public string[] Numbers { get; }

    /// <summary>The cells before <see cref="Numbers"/>, without the empty ones.</summary>
    public string[] Before { get; }

    public string[] After { get; }

    /// <summary>Whether it is meant as numbers, and not as a title or a note.</summary>
    public bool IsData { get; }

    /// <summary>The columns of a row that names its own, as in a=0.5 b=0.</summary>
    public TableHeader? OwnHeader { get; init; }

    /// <summary>Whether a semicolon ends it.</summary>
    public bool EndsMap { get; init; }

    public string? Label => Before.Length == 0 ? null : string.Join(' ', Before).TrimEnd(':', ' ');

    /// <exception cref="TableException">A cell is no finite number, or its comma is in doubt.</exception>
    public Real[] Parse(string[] cells)
    {
        if (Array.Find(cells, TableNumber.HasDecimalComma) is { } unclear && Array.Exists(cells, TableNumber.HasDecimalPoint))
            throw TableException.UnclearComma(Line, unclear);
        return Array.ConvertAll(cells, cell => TableNumber.Parse(cell, Line));
    }

    private static (int Start, int Count) LongestRun(string[] cells)
    {
        (int Start, int Count) best = (0, 0);
        for (int start = 0; start < cells.Length; start++)
        {
            int end = start;
            while (end < cells.Length && TableNumber.IsNumber(cells[end]))
                end++;
            if (end - start > best.Count)
                best = (start, end - start);
            start = end;
        }
        return best;
    }
}
