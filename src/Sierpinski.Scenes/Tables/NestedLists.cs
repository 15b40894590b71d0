using System.Text.RegularExpressions;
using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>Finds the rows of a table that is written as lists, in Python, JSON, C, Mathematica or Matlab.</summary>
internal static partial class NestedLists
{
    private const int MinWidth = 6;

    /// <summary>A shorter list beside the maps is a size or a colour, and not a map with a slip in it.</summary>
    private const int MinLikeMap = 4;

    /// <summary>Null where the text has no list that could hold a map.</summary>
    public static List<TableRow>? Read(string text, TableWarning warn)
    {
        if (!text.AsSpan().ContainsAny("[{("))
            return null;
        string code = Comment().Replace(text, comment => " " + new string('\n', comment.ValueSpan.Count('\n')));
        // Mathematica attaches a weight with an arrow.
        var whole = BracketList.Parse(code.Replace("} ->", "},", StringComparison.Ordinal).Replace("}->", "},", StringComparison.Ordinal));
        var lists = whole.Items.FindAll(item => !item.IsBare);
        bool hasMaps = lists.Exists(list => list.NumberCount >= MinWidth && IsData(list));
        if (!hasMaps && lists.Count(IsCoefficient) < MinWidth)
            return null;
        if (lists.Find(list => !list.IsClosed && list.NumberCount > 0) is { } open)
            throw new TableException(open.Line, "has a bracket that is never closed.");

        var rows = new List<TableRow>();
        AddItems(whole, rows, isOutermost: true, warn);
        var stray = whole.Items.Find(item => item.IsBare && LeadingNumber().IsMatch(item.Text) && item != whole.Items[0]);
        if (stray is not null || whole.Items.Exists(item => item.IsBare && item.Text.Split('\n').Any(TableLines.IsWholeRow)))
            warn(stray?.Line ?? 1, "has numbers outside its brackets, which are left out.");
        return rows;
    }

    /// <summary>A stray bracket in a title would otherwise swallow the plain table below it.</summary>
    private static bool IsData(BracketList list)
    {
        if (!list.IsClosed)
            return list.Items is [var lead, ..]
                ? !lead.Text.Any(char.IsLetter) || lead.Text.Contains('"')
                : LeadingNumber().IsMatch(list.Text.TrimStart());
        return list.Items.Count > 0 || 2 * list.NumberCount > BracketList.Words(list.Text).Count();
    }

    private static bool IsCoefficient(BracketList list) => list.NumberCount > 0 && list.Name is { } name && TableHeader.NameOf(name) is not null;

    /// <summary>Looks through calls that only wrap a list, such as np.array(…).</summary>
    private static BracketList Unwrapped(BracketList list)
    {
        while (list.Items.FindAll(item => item.NumberCount > 0) is [{ IsBare: false } only])
            list = only;
        return list;
    }

    /// <summary>Whether the list holds several maps: as lists, or as the rows of a Matlab matrix.</summary>
    private static bool IsTable(BracketList list)
    {
        var inner = Unwrapped(list);
        if (list.IsBare || inner.NumberCount < 2 * MinWidth)
            return false;
        if (inner.Items.Count == 0)
            return inner.Text.Split(';', '\n').Count(TableLines.IsWholeRow) > 1;
        return MapInParts(inner, isOutermost: true) is null && inner.Items.Exists(item => !item.IsBare && item.NumberCount >= MinWidth);
    }

    private static bool IsWeights(BracketList list) => IsCoefficient(list) && TableHeader.NameOf(list.Name!) == TableHeader.Weight;

    private static void AddItems(BracketList parent, List<TableRow> rows, bool isOutermost, TableWarning warn)
    {
        // The maps themselves may be called w.
        var table = parent.Items.Where(IsTable).OrderBy(IsWeights).FirstOrDefault();
        bool hasCoefficientLists = parent.Items.Count(IsCoefficient) >= MinWidth;
        foreach (var item in parent.Items)
        {
            if (item.IsBare)
            {
                if (!isOutermost && table is null && !hasCoefficientLists && item.NumberCount > 0)
                    rows.Add(Row(item, label: null));
            }
            else if ((IsWeights(item) && item != table) || (hasCoefficientLists && IsCoefficient(item) && Unwrapped(item).Items.Count == 0))
            {
                rows.Add(Row(Unwrapped(item), item.Name));
            }
            else if (table is not null && item != table)
            {
                if (item.NumberCount >= MinWidth)
                    warn(item.Line, $"has a further list here, which is left out: the maps are those from line {table.Line}.");
            }
            else if (!isOutermost || (item.NumberCount >= MinLikeMap && !hasCoefficientLists))
            {
                Add(item, rows, isOutermost, warn);
            }
        }
    }

    private static void Add(BracketList outer, List<TableRow> rows, bool isOutermost, TableWarning warn)
    {
        var list = Unwrapped(outer);
        if (list.Items.Count > 0)
        {
            if (MapInParts(list, isOutermost) is { } numbers)
                rows.Add(new(list.Line, numbers));
            else
                AddItems(list, rows, isOutermost: false, warn);
        }
        else if (CellSplitter.Named(list.Text.Replace('\n', ' '), list.Line) is { } named)
        {
            rows.Add(named);
        }
        else if (isOutermost || list.NumberCount > MapRows.MaxWidth + 1)
        {
            AddMatrix(list, rows);
        }
        else if (list.NumberCount > 0 || TableHeader.IsHeader([.. BracketList.Words(list.Text)]))
        {
            rows.Add(Row(list, label: null));
        }
    }

    /// <summary>In Matlab's matrix and in a flat array, line ends and semicolons end the rows.</summary>
    private static void AddMatrix(BracketList list, List<TableRow> rows)
    {
        int line = list.Line;
        foreach (string text in list.Text.Split('\n'))
        {
            foreach (string part in CellSplitter.Fields(text, ';', line).Where(part => BracketList.Words(part).Any()))
                rows.Add(Row(part, line, label: null));
            if (rows.Count > MapRows.MaxNumbers)
                throw TableException.TooManyMaps(line);
            line++;
        }
    }

    private static TableRow Row(BracketList list, string? label) => Row(list.Text, list.Line, label);

    private static TableRow Row(string text, int line, string? label) =>
        new(line, label is null ? Cells(text, line) : [label, .. Cells(text, line)]);

    /// <summary>In a program, a word without quotes is a variable or a formula, and never a remark.</summary>
    private static string[] Cells(string text, int line)
    {
        string[] words = [.. BracketList.Words(text)];
        if (Array.Find(words, word => word[0] is not ('"' or '\'') && !TableNumber.IsNumber(word)) is { } formula)
            throw new TableException(line,
                $"has \"{Names.Shorten(formula)}\" where a number belongs. Only fractions and square roots are worked out.");
        return Array.ConvertAll(words, word => word.Trim('"', '\''));
    }

    /// <summary>The row of a map that is given as a matrix, a shift and perhaps a weight, or as an augmented matrix; otherwise null.</summary>
    private static string[]? MapInParts(BracketList list, bool isOutermost)
    {
        var parts = list.Items.Where(item => item.NumberCount > 0).OrderByDescending(item => item.NumberCount).ToList();
        bool isPlainGrid = parts.TrueForAll(part => !part.IsBare && part.Items.Count == 0);
        // By itself, a list of pairs or triples is a list of points.
        if (list.NumberCount > MapRows.MaxWidth + 4 || (isOutermost && isPlainGrid))
            return null;
        if (parts.Find(part => !part.IsBare && part.NumberCount == 1 && part.Name is null) is { } call && !isOutermost)
            throw new TableException(call.Line, "has a formula where a number belongs. Only fractions and square roots are worked out.");

        int[] sizes = [.. parts.SelectMany(Leaves).Select(leaf => leaf.NumberCount)];
        bool hasWeight = sizes is [_, .., 1];
        int[] shape = hasWeight ? sizes[..^1] : sizes;
        bool isAugmented = shape is [3, 3] or [3, 3, 3] or [4, 4, 4] or [4, 4, 4, 4];
        if (!isAugmented && shape is not ([6] or [12] or [2, 2, 2] or [4, 2] or [2, 2, 3] or [3, 3, 3, 3] or [9, 3]))
            return null;

        string[][] leaves = [.. parts.SelectMany(Leaves).Select(NumbersOf)];
        if (!isAugmented)
            return [.. leaves.SelectMany(leaf => leaf)];
        int side = shape[0] - 1;
        if (shape.Length > side && !IsUnitRow(leaves[side], list.Line))
            return null;
        string[][] top = leaves[..side];
        return [.. top.SelectMany(row => row[..side]), .. top.Select(row => row[side]), .. hasWeight ? leaves[^1] : []];
    }

    private static string[] NumbersOf(BracketList leaf) => leaf.IsBare
        ? [.. BracketList.Words(leaf.Text).Where(TableNumber.IsNumber)]
        : Array.FindAll(Cells(leaf.Text, leaf.Line), TableNumber.IsNumber);

    private static bool IsUnitRow(string[] row, int line) =>
        row.Select((cell, i) => TableNumber.Parse(cell, line) == (i == row.Length - 1 ? 1 : 0)).All(isRight => isRight);

    private static IEnumerable<BracketList> Leaves(BracketList list) =>
        list.Items.Count == 0 ? [list] : list.Items.Where(item => item.NumberCount > 0).SelectMany(Leaves);

    /// <summary>The comments of all five languages and of .ifs files, and Matlab's dots that continue a line.</summary>
    [GeneratedRegex(@"/\*(?>.*?(?:\*/|\z))|\(\*(?>.*?(?:\*\)|\z))|(?:(?<![""'])#|//|(?<![0-9])%|(?<=^ {0,8});)[^\n]*|\.\.\.(?= {0,8}\r?\n)", RegexOptions.Singleline | RegexOptions.Multiline)]
    private static partial Regex Comment();

    [GeneratedRegex(@"^(?>[ \t,]*)[-+]?\.?[0-9]")]
    private static partial Regex LeadingNumber();
}
