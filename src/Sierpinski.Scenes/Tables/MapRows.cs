using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>The numbers on one line, with what stood before them.</summary>
internal sealed record NumberLine(int Line, Real[] Numbers, string? Label = null)
{
    /// <summary>Whether a semicolon ends it.</summary>
    public bool EndsMap { get; init; }
}

/// <summary>Groups numbers into maps, and gives them weights. Line ends are the evidence for how long a row is.</summary>
internal static class MapRows
{
    public const int Width2D = 6;
    public const int Width3D = 12;
    public const int MaxWidth = Width3D + 1;
    public const int MaxNumbers = Fractal.MostMaps * MaxWidth;
    public const string DecimalCommas = "has decimal commas: 0,5 was read as 0.5.";

    /// <summary>A flat map has no area, yet draws a fern's stem. It gets this share of the total.</summary>
    private const double MinShare = 0.01;

    /// <summary>Whether a map has that many numbers, with or without its weight.</summary>
    public static bool IsWidth(int count) => count is Width2D or Width2D + 1 or Width3D or Width3D + 1;

    /// <summary>One line for each map.</summary>
    /// <param name="is3D">Null where only the numbers can tell.</param>
    /// <exception cref="TableException">The numbers make no rows, or make them in two ways.</exception>
    public static List<NumberLine> Group(List<NumberLine> lines, bool? is3D)
    {
        int width = is3D is { } known ? RowWidth(lines, known ? Width3D : Width2D) : RowWidth(lines);
        var rows = lines.SelectMany(line => line.Numbers.Select(number => (Line: line, Number: number))).Chunk(width)
            .Select(row => row[0].Line with { Numbers = Array.ConvertAll(row, item => item.Number) }).ToList();
        return rows.Count <= Fractal.MostMaps ? rows : throw TableException.TooManyMaps(rows[Fractal.MostMaps].Line);
    }

    /// <param name="rows">One line for each map, all of one width.</param>
    public static ParsedMaps ToMaps(List<NumberLine> rows, TableSource source, TableWarning warn)
    {
        bool is3D = rows[0].Numbers.Length >= Width3D;
        int bare = is3D ? Width3D : Width2D;
        var maps = rows.ConvertAll(row => ExactAffine.FromRow(row.Numbers[..bare]));
        var weights = rows[0].Numbers.Length > bare ? GivenWeights(rows, source, warn)
            : source == TableSource.Option ? maps.ConvertAll(_ => 1.0)
            : WeightsBySize(maps, is3D);
        return new(is3D, [.. maps.Zip(weights, (map, weight) => new WeightedMap(map, weight))], rows.ConvertAll(row => row.Label));
    }

    private static List<double> GivenWeights(List<NumberLine> rows, TableSource source, TableWarning warn)
    {
        foreach (var row in rows.Where(row => row.Numbers[^1].Sign < 0))
        {
            if (source == TableSource.Option)
                throw new TableException(row.Line, "has a negative weight.");
            warn(row.Line, "has a negative weight, which counts as 0: that map is never picked.");
        }
        var weights = rows.ConvertAll(row => Math.Max(0, row.Numbers[^1].ToDouble()));
        TableChecks.WarnOfRunningTotals(weights, rows[0].Line, warn);
        return weights;
    }

    private static int RowWidth(List<NumberLine> lines)
    {
        int usual = lines.CountBy(line => line.Numbers.Length).MaxBy(group => group.Value).Key;
        if (usual is Width3D or Width3D + 1)
            return RowWidth(lines, Width3D);
        if (IsWidth(usual))
            return RowWidth(lines, Width2D);

        bool Fits(int bare) => FirstMisfit(lines, bare) is null || FirstMisfit(lines, bare + 1) is null;
        if (Fits(Width2D) && Fits(Width3D) && usual > MaxWidth)
            throw new TableException(lines[0].Line, "can be read as 2D maps or as 3D maps. Give each map a line of its own.");
        return RowWidth(lines, Fits(Width3D) && !Fits(Width2D) ? Width3D : Width2D);
    }

    private static int RowWidth(List<NumberLine> lines, int bare)
    {
        if (bare == Width2D && lines.TrueForAll(line => line.Numbers.Length is Width3D or Width3D + 1))
            throw new TableException(lines[0].Line,
                $"has {lines[0].Numbers.Length} numbers in this row, as a 3D map has. Put (3D) after its name, or give each 2D map a line.");

        return (FirstMisfit(lines, bare), FirstMisfit(lines, bare + 1)) switch
        {
            (null, null) => throw new TableException(lines[0].Line, "can be read as maps with weights or without. Give each map a line of its own."),
            (null, _) => bare,
            (_, null) => bare + 1,
            // The reading that got further is the one that was meant.
            ({ } without, { } with) => throw Misfit(without.Line > with.Line ? without : with, bare),
        };
    }

    /// <summary>The first row that breaks this width. A row may span lines and a line may hold whole rows, but not both at once.</summary>
    private static (int Line, int Count)? FirstMisfit(List<NumberLine> lines, int width)
    {
        int start = 0, held = 0;
        foreach (var (line, numbers, _) in lines)
        {
            if (held == 0 && numbers.Length % width == 0)
                continue;
            start = held == 0 ? line : start;
            if (held + numbers.Length > width)
                return (start, held == 0 ? numbers.Length : held);
            held = (held + numbers.Length) % width;
        }
        return held == 0 ? null : (start, held);
    }

    public static TableException Misfit((int Line, int Count) row, int bare) => new(row.Line, (row.Count - bare) switch
    {
        0 => $"has {bare} numbers in this row and {bare + 1} in others; give every map a weight, or none.",
        1 => $"has {bare + 1} numbers in this row and {bare} in others; give every map a weight, or none.",
        _ => $"has {row.Count} number{(row.Count == 1 ? "" : "s")} in this row; a {(bare == Width2D ? "2D" : "3D")} map needs {bare}, or {bare + 1} with a weight.",
    });

    private static List<double> WeightsBySize(List<ExactAffine> maps, bool is3D)
    {
        // Numbers too large to draw are refused later, by name.
        var sizes = maps.Select(map => map.ToAffine()).Select(map => Math.Abs(is3D ? map.Determinant : map.X.Cross(map.Y).Z)).ToList();
        double floor = sizes.Sum() is > 0 and var sum ? sum * Math.Min(MinShare, 0.1 / sizes.Count) : 1;
        double total = sizes.Sum(size => Math.Max(size, floor));
        return sizes.ConvertAll(size => Math.Max(size, floor) / total);
    }
}
