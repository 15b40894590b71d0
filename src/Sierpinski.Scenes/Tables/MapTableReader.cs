using System.Text.RegularExpressions;
using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

internal enum TableSource
{
    /// <summary>A file or the clipboard. A semicolon may start a comment, and missing weights follow the maps' sizes.</summary>
    File,

    /// <summary>--maps, or the same key of a scene. A semicolon ends a row, and missing weights are equal.</summary>
    Option,
}

/// <param name="Labels">What stood before each map's numbers, without a final colon; null where nothing did.</param>
internal sealed record ParsedMaps(bool Is3D, ValueList<WeightedMap> Rows, IReadOnlyList<string?> Labels)
{
    /// <summary>A label such as "A has B" makes the maps a graph-directed system.</summary>
    public MapsDefinition Named(string name) => new(name, Is3D, [.. Rows.Zip(Labels, (row, label) => row with { Link = PartLink.Parse(label) })]);
}

/// <summary>
/// Reads maps as people keep them. <see cref="NestedLists"/> or <see cref="TableLines"/> cuts the text into cells,
/// <see cref="TableLayout"/> tells which cell is which coefficient, and <see cref="MapRows"/> makes the maps.
/// </summary>
internal static partial class MapTableReader
{
    private const int MaxWords = 100_000;

    /// <summary>Null where the text has no rows of numbers at all.</summary>
    /// <param name="report">Hears each kind of doubt once.</param>
    /// <exception cref="TableException">The table is faulty, or can be read in two ways.</exception>
    public static ParsedMaps? Read(string text, TableSource source, TableWarning report)
    {
        var said = new HashSet<string>();
        void Warn(int line, string warning)
        {
            if (said.Add(warning))
                report(line, warning);
        }

        CheckLength(text);
        text = TableNumber.Normalise(text.ReplaceLineEndings("\n").Replace('\u00A0', ' '));
        var layout = new TableLayout(source, Warn);
        var lines = layout.Arrange(NestedLists.Read(text, Warn) ?? TableLines.Read(text, source, Warn));
        if (lines.Count == 0)
            return null;

        var rows = MapRows.Group(layout.IsNamed ? lines : CheckedLines(lines, source, Warn), is3D: null);
        if (!layout.IsNamed && lines is [{ Numbers.Length: MapRows.Width3D }])
            Warn(lines[0].Line, "was read as one 3D map. If it is two 2D maps, give each a line.");
        if (OtherLettering().Match(text) is { Success: true } formula && rows[0].Numbers.Length < MapRows.Width3D)
        {
            Warn(1 + text.AsSpan(0, formula.Index).Count('\n'), "says that x' = ax + by + c, so c and f were read as the shift, not e and f.");
            rows = rows.ConvertAll(row => row with { Numbers = TableChecks.ShiftLast(row.Numbers) });
        }
        else if (!layout.IsNamed && said.Count == 0)
        {
            TableChecks.WarnOfOtherOrder(rows, Warn);
        }
        return MapRows.ToMaps(rows, source, Warn);
    }

    /// <summary>Bounds the work of all that follows. The largest table has 13,312 numbers, which leaves ample room for remarks.</summary>
    private static void CheckLength(string text)
    {
        int line = 1;
        int words = 0;
        bool isInWord = false;
        foreach (char letter in text)
        {
            bool isWordy = char.IsLetterOrDigit(letter) || letter == '.';
            if (isWordy && !isInWord)
                words++;
            if (letter == '\n')
                line++;
            isInWord = isWordy;
            if (words + line > MaxWords)
                throw new TableException(line, $"is too long: it has more than {Fractal.MostMaps} maps, or far more text than maps.");
        }
    }

    /// <summary>With no names to go by, the shape of the block must show that each row is a map.</summary>
    private static List<NumberLine> CheckedLines(List<NumberLine> lines, TableSource source, TableWarning warn)
    {
        int width = lines[0].Numbers.Length;
        bool isBlock = lines.TrueForAll(line => line.Numbers.Length == width);
        if (lines.Exists(line => line.EndsMap) && !(isBlock && MapRows.IsWidth(width)))
            return BetweenSemicolons(lines);

        if (TableChecks.MayBeTransposed(lines))
        {
            if (!MapRows.IsWidth(width))
                throw new TableException(lines[0].Line,
                    width <= 3 ? $"may be a list of points, or {TableChecks.MayStandInColumns}" : TableChecks.MayStandInColumns);
            warn(lines[0].Line, TableChecks.MayStandInColumns);
        }
        if (!isBlock || lines.Count == 1 || width >= MapRows.Width2D)
            return lines;
        if (source == TableSource.Option && IsWrappedMap(lines.Count * width))
            return [lines[0] with { Numbers = [.. lines.SelectMany(line => line.Numbers)] }];
        throw width is 2 or 3
            ? new(lines[0].Line, $"is a list of points, with {width} numbers in each row; a 2D map needs 6, or 7 with a weight.")
            : MapRows.Misfit((lines[0].Line, width), MapRows.Width2D);
    }

    private static bool IsWrappedMap(int count) => count is MapRows.Width2D or MapRows.Width3D;

    /// <summary>Joins the lines of rows that run on until their semicolon.</summary>
    private static List<NumberLine> BetweenSemicolons(List<NumberLine> lines)
    {
        var rows = new List<NumberLine>();
        foreach (var line in lines)
        {
            if (rows is [.., { EndsMap: false } open])
                rows[^1] = open with { Numbers = [.. open.Numbers, .. line.Numbers], EndsMap = line.EndsMap };
            else
                rows.Add(line);
        }
        if (rows.Find(row => !MapRows.IsWidth(row.Numbers.Length)) is { } odd)
            throw MapRows.Misfit((odd.Line, odd.Numbers.Length),
                rows[0].Numbers.Length is MapRows.Width3D or MapRows.MaxWidth ? MapRows.Width3D : MapRows.Width2D);
        if (rows.Find(row => row.Numbers.Length != rows[0].Numbers.Length) is { } other)
            throw new TableException(other.Line, $"has {other.Numbers.Length} numbers in this row, and {rows[0].Numbers.Length} in the first.");
        return rows;
    }

    [GeneratedRegex(@"\ba ?[*·]? ?x\w{0,3} ?\+ ?b ?[*·]? ?y\w{0,3} ?\+ ?c\b")]
    private static partial Regex OtherLettering();
}
