using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>Notices numbers that can be read, but perhaps not as their author meant.</summary>
internal static class TableChecks
{
    public const string MayStandInColumns = "may have a map in each column, not in each row. If so, label its rows a to f.";

    /// <summary>Weights rounded to two places miss 1 by about this much.</summary>
    private const double Rounding = 0.015;

    /// <summary>Programs that compare a random number with each weight in turn keep them as running totals.</summary>
    public static void WarnOfRunningTotals(List<double> weights, int line, TableWarning warn)
    {
        double last = weights[^1];
        bool endsAtWhole = Math.Abs(last - 1) < Rounding || last == 100;
        bool rises = weights.Zip(weights.Skip(1)).All(pair => pair.First < pair.Second);
        if (!endsAtWhole || !rises || weights.Sum() < last * (1 + 2 * Rounding))
            return;
        var steps = weights.Select((weight, i) => Values.Text(Math.Round(weight - (i == 0 ? 0 : weights[i - 1]), 6)));
        warn(line, $"has weights that look like running totals, but were read as shares. If they are totals, write {Names.Shorten(string.Join(' ', steps))}.");
    }

    /// <param name="lines">Each r s theta phi and so on.</param>
    public static void WarnOfRadians(List<NumberLine> lines, TableWarning warn)
    {
        var angles = lines.SelectMany(line => line.Numbers[2..4]).Select(angle => Math.Abs(angle.ToDouble())).ToList();
        if (angles.TrueForAll(angle => angle <= Math.Tau) && angles.Exists(angle => Math.Round(angle, 1) != angle))
            warn(lines[0].Line, "has angles that look like radians, but were read as degrees.");
    }

    public static void WarnOfUnknownHeader(TableRow above, TableRow first, TableWarning warn)
    {
        const int MaxSymbolLength = 3;
        string[] names = Array.FindAll(above.Cells.SelectMany(cell => cell.Split(';')).ToArray(), cell => cell != "");
        bool areSymbols = names.Count(name => name.Length <= MaxSymbolLength) >= MapRows.Width2D;
        bool fillsColumns = first.Delimiter != ' ' && above.Cells.Length >= MapRows.Width2D && above.Delimiter == first.Delimiter;
        if (above.Numbers.Length < 2 && names.Length >= first.Numbers.Length
            && names.Length <= first.Cells.Length + 1 && (areSymbols || fillsColumns))
            warn(above.Line, "has a header with unknown names, so its columns were read in the usual order: a b c d e f p.");
    }

    /// <summary>Programs keep the numbers in two other orders, which the numbers themselves may give away.</summary>
    public static void WarnOfOtherOrder(List<NumberLine> rows, TableWarning warn)
    {
        int width = rows[0].Numbers.Length;
        if (rows.Count == 1 || width is not (MapRows.Width2D or MapRows.Width2D + 1) || rows.Exists(row => row.Numbers.Length != width))
            return;
        bool AreChances(int column) =>
            rows.TrueForAll(row => row.Numbers[column].Sign > 0) && Math.Abs(rows.Sum(row => row.Numbers[column].ToDouble()) - 1) < Rounding;

        int usual = Oddities(rows.Select(row => row.Numbers));
        if (width > MapRows.Width2D && usual > 0 && AreChances(0) && !AreChances(width - 1))
            warn(rows[0].Line, "was read as a b c d e f p, but its first column looks like the weights. If so, add the header p a b c d e f.");
        else if (2 * usual > rows.Count && Oddities(rows.Select(row => ShiftLast(row.Numbers))) == 0)
            warn(rows[0].Line, "was read as a b c d e f, but looks like the two rows of an augmented matrix. If so, add the header a b e c d f.");
    }

    /// <summary>Reorders a b e c d f, and any weight, into the usual order.</summary>
    public static Real[] ShiftLast(Real[] n) => [n[0], n[1], n[3], n[4], n[2], .. n[5..]];

    /// <summary>Whether the lines make a block with a line for each coefficient, which reads better down than across.</summary>
    public static bool MayBeTransposed(List<NumberLine> lines)
    {
        int columns = lines[0].Numbers.Length;
        if (!MapRows.IsWidth(lines.Count) || columns == 1 || lines.Exists(line => line.Numbers.Length != columns))
            return false;
        if (!MapRows.IsWidth(columns))
            return true;

        // Many sound tables have six or seven maps, so here the numbers must speak for it.
        var down = Enumerable.Range(0, columns).Select(column => lines.Select(line => line.Numbers[column]).ToArray());
        return Oddities(down) == 0 && Oddities(lines.Select(line => line.Numbers)) > 1;
    }

    /// <summary>Counts the maps that do not shrink, are flat, or have no positive weight.</summary>
    private static int Oddities(IEnumerable<Real[]> rows) => rows.Count(row =>
    {
        int bare = row.Length - row.Length % 2;
        var map = ExactAffine.FromRow(row[..bare]).ToAffine();
        double size = bare == MapRows.Width3D ? map.Determinant : map.X.Cross(map.Y).Z;
        return map.Stretch >= 1 || size == 0 || (row.Length > bare && row[bare].Sign <= 0);
    });
}
