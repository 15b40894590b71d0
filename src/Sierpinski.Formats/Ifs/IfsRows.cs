using Sierpinski.Geometry;

namespace Sierpinski.Formats;

/// <summary>Groups an entry's numbers into maps. Line ends are the evidence for whether rows have weights.</summary>
internal static class IfsRows
{
    /// <summary>A flat map has no area, yet draws a fern's stem. It gets this share of the total.</summary>
    private const double LeastShare = 0.01;

    /// <exception cref="IfsException">The numbers make no rows, or make them in two ways.</exception>
    public static ValueList<WeightedMap> Read(IfsBlock block, Action<int, string> warn)
    {
        var lines = IfsNumbers.Read(block, warn).FindAll(line => line.Numbers.Length > 0);
        if (lines.Count == 0)
            throw new IfsException(block.Line, "has no maps.");

        int bare = block.Is3D ? 12 : 6, width = RowWidth(lines, bare);
        var rows = lines.SelectMany(line => line.Numbers.Select(number => (line.Line, Number: number))).Chunk(width).ToList();
        if (rows.Count > Fractal.MostMaps)
            throw IfsNumbers.TooMany(rows[Fractal.MostMaps][0].Line);

        var maps = rows.ConvertAll(row => ExactAffine.FromRow([.. row.Take(bare).Select(item => item.Number)]));
        if (width == bare)
            return [.. maps.Zip(WeightsBySize(maps, block.Is3D), (map, weight) => new WeightedMap(map, weight))];

        foreach (var row in rows.Where(row => row[bare].Number.Sign < 0))
            warn(row[bare].Line, "has a negative weight, which counts as 0: that map is never picked.");
        return [.. maps.Zip(rows, (map, row) => new WeightedMap(map, Math.Max(0, row[bare].Number.ToDouble())))];
    }

    private static int RowWidth(List<NumberLine> lines, int bare)
    {
        if (bare == 6 && lines.TrueForAll(line => line.Numbers.Length is 12 or 13))
            throw new IfsException(lines[0].Line, $"has {lines[0].Numbers.Length} numbers in this row, as a 3D map has. Put (3D) after its name, or give each 2D map a line.");

        return (FirstMisfit(lines, bare), FirstMisfit(lines, bare + 1)) switch
        {
            (null, null) => throw new IfsException(lines[0].Line, "can be read as maps with weights or without. Give each map a line of its own."),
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
        foreach (var (line, numbers) in lines)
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

    private static IfsException Misfit((int Line, int Count) row, int bare) => new(row.Line, (row.Count - bare) switch
    {
        0 => $"has {bare} numbers in this row and {bare + 1} in others; give every map a weight, or none.",
        1 => $"has {bare + 1} numbers in this row and {bare} in others; give every map a weight, or none.",
        _ => $"has {row.Count} number{(row.Count == 1 ? "" : "s")} in this row; a {(bare == 6 ? "2D" : "3D")} map needs {bare}, or {bare + 1} with a weight.",
    });

    private static IEnumerable<double> WeightsBySize(List<ExactAffine> maps, bool is3D)
    {
        // Numbers too large to draw are refused later, by name.
        var sizes = maps.Select(map => map.ToAffine()).Select(map => Math.Abs(is3D ? map.Determinant : map.X.Cross(map.Y).Z)).ToList();
        double floor = sizes.Sum() is > 0 and var sum ? sum * Math.Min(LeastShare, 0.1 / sizes.Count) : 1;
        double total = sizes.Sum(size => Math.Max(size, floor));
        return sizes.Select(size => Math.Max(size, floor) / total);
    }
}
