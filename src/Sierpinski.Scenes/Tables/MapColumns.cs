using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>Reads a table that has a map in each column, and a coefficient's name on each row.</summary>
internal static class MapColumns
{
    private const int MinLabelledRows = 4;

    /// <summary>A line for each map, in the order of the header's columns. Null for any other table.</summary>
    /// <exception cref="TableException">A row is missing or of another length, or a cell is no number.</exception>
    public static (TableHeader Header, List<NumberLine> Lines)? Read(List<TableRow> rows, TableWarning warn)
    {
        var labelled = rows.Select(Coefficient.Of).OfType<Coefficient>().ToList();
        // A title may begin "A" and hold a number.
        if (labelled is [{ Row.IsData: false } title, ..] && labelled.Count(other => other.Name == title.Name) > 1)
            labelled.RemoveAt(0);
        if (labelled.Count < MinLabelledRows)
            return null;
        int count = labelled.CountBy(row => row.Values.Length).MaxBy(group => group.Value).Key;
        bool couldBeRows = MapRows.IsWidth(count);
        if (couldBeRows && AreLettersOfMaps(labelled))
            return null;

        int line = labelled[0].Row.Line;
        var header = TableHeader.Of(line, [.. labelled.Select(row => row.Label)]);
        if (couldBeRows && header is { HasWeights: false, IsScaleAndRotation: false })
            warn(line, "was read with a map in each column. If each row is a map, put the header a b c d e f above them.");
        if (count > Fractal.MostMaps)
            throw TableException.TooManyMaps(line);

        Real[][] coefficients = Array.ConvertAll(header.Columns, index => labelled[index].Parse(count));
        var others = rows.Except(labelled.Select(coefficient => coefficient.Row));
        if (others.FirstOrDefault(row => row.Line > line && row.Numbers.Length == count && count > 1) is { } unknown)
            warn(unknown.Line, "has a row here whose label names no coefficient, so it is left out. Label the weights p.");
        return (header, [.. Enumerable.Range(0, count).Select(map => new NumberLine(line, Array.ConvertAll(coefficients, row => row[map])))]);
    }

    /// <summary>Maps that are called A, B, C and so on stand in rows.</summary>
    private static bool AreLettersOfMaps(List<Coefficient> labelled)
    {
        int distinct = labelled.DistinctBy(row => row.Name).Count();
        return distinct < MapRows.Width2D || distinct < labelled.Count || labelled[^1].Name is "g" or "h" or "i" or "j" or "k";
    }

    private sealed record Coefficient(TableRow Row, string Label, string[] Values)
    {
        public string? Name => TableHeader.NameOf(Label);

        /// <summary>Null for a row that no coefficient labels. Words after the last number are a remark.</summary>
        public static Coefficient? Of(TableRow row)
        {
            string[] cells = Array.FindAll(row.Cells, cell => cell != "");
            if (row.Numbers.Length == 0)
                return null;
            if (row.Label is { } label && TableHeader.NameOf(label) is not null && !label.Any(char.IsAsciiDigit))
                return new(row, label, UpToRemark(cells[row.Before.Length..]));
            if (TableHeader.NameOf(cells[0]) is not null)
                return new(row, cells[0], UpToRemark(cells[1..]));
            // A spreadsheet may have the labels in any column.
            string[] words = Array.FindAll(cells, cell => !TableNumber.IsNumber(cell));
            bool isLabel = row.Delimiter != ' ' && words is [var word] && TableHeader.NameOf(word) is not null;
            return isLabel ? new(row, words[0], Array.FindAll(cells, TableNumber.IsNumber)) : null;
        }

        public Real[] Parse(int count)
        {
            var numbers = Row.Parse(Values);
            return numbers.Length == count
                ? numbers
                : throw new TableException(Row.Line,
                    $"has {numbers.Length} number{(numbers.Length == 1 ? "" : "s")} for {Label}, and {count} in its other rows.");
        }

        private static string[] UpToRemark(string[] cells) =>
            cells[..(1 + Array.FindLastIndex(cells, cell => TableNumber.IsNumber(cell) || TableNumber.IsMistyped(cell)))];
    }
}
