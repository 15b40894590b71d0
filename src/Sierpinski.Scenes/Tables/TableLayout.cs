using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>Works out which cell is which coefficient, from a header, from the rows' labels, or else from the usual order.</summary>
internal sealed class TableLayout(TableSource source, TableWarning warn)
{
    /// <summary>Whether names fixed the order of the numbers, so that each line is exactly one map.</summary>
    public bool IsNamed => Header is not null;

    private TableHeader? Header { get; set; }

    /// <summary>Each line's numbers in the usual order: a matrix, a shift and any weight.</summary>
    /// <exception cref="TableException">The cells do not fit the header, or one is no number.</exception>
    public List<NumberLine> Arrange(List<TableRow> rows)
    {
        var lines = ByColumns(rows) ?? ByRows(rows);
        if (Header is { IsScaleAndRotation: true })
            TableChecks.WarnOfRadians(lines, warn);
        if (Header is { HasRunningTotals: true })
            lines = [.. lines.Select((line, i) =>
                line with { Numbers = [.. line.Numbers[..^1], line.Numbers[^1] - (i == 0 ? 0 : lines[i - 1].Numbers[^1])] })];
        return Header is null ? lines : lines.ConvertAll(line => line with { Numbers = Header.ToMatrixRow(line.Numbers) });
    }

    private static bool IsHeader(TableRow row) => row.OwnHeader is null && TableHeader.IsHeader(row.Cells, row.Delimiter != ' ');

    /// <summary>A spreadsheet's last row often adds up the others.</summary>
    private static bool IsTotal(TableRow row) => row.Label?.ToLowerInvariant() is "total" or "totals" or "sum" or "σ" or "average" or "mean";

    private static string? CoefficientOf(TableRow row) => row.Numbers.Length > 0 && row.Label is { } label ? TableHeader.NameOf(label) : null;

    /// <summary>Whether the cells count 1, 2, 3 or 0, 1, 2.</summary>
    private static bool Counts(IEnumerable<string> cells) => ((int[])[0, 1]).Any(first =>
        cells.Select((cell, i) => cell.TrimEnd('.') == Values.Text(first + i)).All(isNext => isNext));

    /// <summary>Null unless the table has a map in each column.</summary>
    private List<NumberLine>? ByColumns(List<TableRow> rows)
    {
        if (rows.Exists(row => IsHeader(row) || row.OwnHeader is not null) || MapColumns.Read(rows, warn) is not var (header, lines))
            return null;
        Header = header;
        return lines;
    }

    private List<NumberLine> ByRows(List<TableRow> rows)
    {
        var weights = rows.Find(row => CoefficientOf(row) == TableHeader.Weight && row.After.Length == 0 && row.Numbers.Length > 1);
        if (weights is not null && weights.Numbers.Length != rows.Count(row => row.IsData && row != weights)
            && MapRows.IsWidth(weights.Numbers.Length))
            weights = null;
        var data = DataRows(rows.FindAll(row => row != weights && !IsTotal(row)));
        if (data.Count == 0)
            return [];

        bool isNumbered = data.TrueForAll(item => item.Row.Numbers.Length > 0) && Counts(data.Select(item => item.Row.Numbers[0]));
        int usualCount = data.CountBy(item => item.Row.Numbers.Length).MaxBy(group => group.Value).Key;
        var lines = Header is null
            ? InUsualOrder(data.ConvertAll(item => item.Row), isNumbered)
            : data.ConvertAll(item =>
                new NumberLine(item.Row.Line, item.Row.Parse(Under(item.Header!, item.Row, isNumbered, usualCount)), item.Row.Label));
        if (weights is null)
            return lines;

        if (weights.Numbers.Length != lines.Count || lines.Exists(line => line.Numbers.Length is not (MapRows.Width2D or MapRows.Width3D)))
            throw new TableException(weights.Line,
                $"has {weights.Numbers.Length} weights here, which needs as many maps that have none of their own.");
        return [.. lines.Zip(weights.Parse(weights.Numbers), (line, weight) => line with { Numbers = [.. line.Numbers, weight] })];
    }

    /// <summary>The rows that hold maps, each with the header above it.</summary>
    private List<(TableRow Row, TableHeader? Header)> DataRows(List<TableRow> rows)
    {
        var data = new List<(TableRow, TableHeader?)>();
        TableRow? text = null;
        foreach (var row in rows)
        {
            var header = row.OwnHeader ?? (IsHeader(row) ? TableHeader.Of(row.Line, row.Cells) : null);
            if (header is not null && data.Count > 0 && Header?.HasSameForm(header) != true)
            {
                if (row.OwnHeader is not null)
                    throw new TableException(row.Line, "has other names in this row than in those before it.");
                warn(row.Line, "is followed by another table here, which is left out.");
                break;
            }
            Header = header ?? Header;
            if (row.OwnHeader is null && (header is not null || !IsMap(row, isFirst: data.Count == 0, rows.Count)))
            {
                text = row;
                continue;
            }

            if (text is not null && data.Count > 0 && !IsHeader(text))
                warn(text.Line, "has text between its rows. They were read as one system; if they are two, give each a file.");
            else if (text is not null && Header is null)
                TableChecks.WarnOfUnknownHeader(text, row, warn);
            text = null;
            data.Add((row, Header));
        }
        return data;
    }

    /// <summary>Above the maps may stand their count, a year, or the numbers that pandas gives to columns.</summary>
    private bool IsMap(TableRow row, bool isFirst, int rowCount)
    {
        if (!isFirst || rowCount == 1 || source == TableSource.Option || Header is not null)
            return row.IsData || (Header is not null && row.Numbers.Length > 1 && row.Delimiter != ' ');
        bool isWholeNumber = row.Numbers is [var only] && only.All(char.IsAsciiDigit);
        return row.IsData && !isWholeNumber && !(row.Numbers.Length >= MapRows.Width2D && Counts(row.Numbers));
    }

    private List<NumberLine> InUsualOrder(List<TableRow> rows, bool isNumbered)
    {
        foreach (var row in rows)
        {
            // A dash before every row is a bullet. Before some, it is a minus sign that has come loose.
            bool hasLooseSign = row.Before is [.., "-"] && !rows.TrueForAll(other => other.Before is [.., "-"]);
            bool isBroken = !MapRows.IsWidth(row.Numbers.Length) && row.Cells.Count(TableNumber.IsNumber) > row.Numbers.Length;
            string? bad = row.Before.TakeLast(1).Concat(row.After.Take(1)).FirstOrDefault(TableNumber.IsMistyped);
            // A word that stands where the other rows have a number is no label.
            if (rows.Count > 1 && rows[row == rows[0] ? 1 : 0] is var other && other.Numbers.Length == row.Numbers.Length + 1)
                bad ??= row.Before.Length > other.Before.Length ? row.Before[^1] : null;
            if (bad is not null || hasLooseSign)
                throw TableException.NotANumber(row.Line, bad ?? "-");
            if (isBroken && row.Cells.SkipWhile(cell => !TableNumber.IsNumber(cell)).First(cell => !TableNumber.IsNumber(cell)) is var gap)
                throw gap == "" ? new(row.Line, "has an empty cell among the numbers of this row.") : TableException.NotANumber(row.Line, gap);
        }
        int skipped = isNumbered && FirstColumnNumbersRows(rows) ? 1 : 0;
        return rows.ConvertAll(row => new NumberLine(row.Line, row.Parse(row.Numbers[skipped..]), row.Label) { EndsMap = row.EndsMap });
    }

    private bool FirstColumnNumbersRows(List<TableRow> rows)
    {
        int width = rows[0].Numbers.Length;
        if (!MapRows.IsWidth(width - 1) || rows.Count == 1 || rows.Exists(row => row.Numbers.Length != width))
            return false;
        if (!MapRows.IsWidth(width))
            return true;
        // Two maps may well have a = 0 and a = 1, and a saved scene means what it says.
        if (source == TableSource.Option || (rows.Count == 2 && rows[0].Numbers[0] == "0"))
            return false;
        if (rows[0].Label is null)
            warn(rows[0].Line,
                "was read as numbered rows without weights. If the first column is a and the last the weight, add the header a b c d e f p.");
        return true;
    }

    /// <summary>A row's cells in the order of the header's <see cref="TableHeader.Columns"/>.</summary>
    private string[] Under(TableHeader header, TableRow row, bool isNumbered, int usualCount)
    {
        int[] columns = header.Columns;
        int first = columns.Min();
        int extra = row.Numbers.Length - columns.Length;
        bool linesUp = row.Delimiter != ' ' && row.Cells.Length == header.Cells.Length;
        bool isOneBlock = columns.Max() - first + 1 == columns.Length;
        // Labels and remarks may have spaces, and a header may have no cell above them.
        if (!linesUp && isOneBlock && extra == (isNumbered ? 1 : 0))
            return Array.ConvertAll(columns, column => row.Numbers[column - first + extra]);

        bool hasUnnamedNumber = row.Cells.Length > header.Cells.Length && TableNumber.IsNumber(row.Cells[header.Cells.Length]);
        // Between spaces, one number too many would shift all those after it.
        bool isUneven = row.Cells.Length <= columns.Max() || row.Numbers.Length > usualCount;
        if (hasUnnamedNumber || (isUneven && row.Delimiter == ' '))
            throw new TableException(row.Line,
                $"has {row.Cells.Count(TableNumber.IsNumber)} numbers in this row, and the header on line {header.Line} names {columns.Length}.");
        if (Array.FindIndex(columns, column => row.Cells.ElementAtOrDefault(column) is null or "") is >= 0 and var empty)
            throw new TableException(row.Line, $"has no number under {header.Cells[columns[empty]]} in this row.");

        int next = columns.Max() + 1;
        if (!header.HasWeights && next < header.Cells.Length && TableNumber.IsNumber(row.Cells.ElementAtOrDefault(next) ?? ""))
            warn(header.Line, $"has a column \"{Names.Shorten(header.Cells[next])}\", which is left out. If it holds the weights, call it p.");
        return Array.ConvertAll(columns, column => row.Cells[column]);
    }
}
