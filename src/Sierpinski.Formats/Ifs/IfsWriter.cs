using System.Globalization;
using System.Text;
using Sierpinski.Geometry;

namespace Sierpinski.Formats;

/// <summary>Writes a fractal's maps as an .ifs file of one entry.</summary>
internal static class IfsWriter
{
    /// <summary>Other readers take neither fractions nor long lines, so thirds and roots are cut to what a double holds.</summary>
    private const int RoundedPlaces = 17;
    private const int MostExactPlaces = 24;
    private const int LongestLine = 160;

    public static void Write(ExportJob job)
    {
        var fractal = job.Fractal;
        var moves = fractal.Chain.Addresses;
        if (Enumerable.Range(0, moves.StateCount * moves.MapCount).Any(i => moves.Next(i / moves.MapCount, i % moves.MapCount) < 0 && fractal.Rows[i % moves.MapCount].Weight > 0))
            throw new InputException($"an .ifs file cannot hold the rule {fractal.Rule.Name}, and without it the maps draw another fractal. Save a .json scene, or use the rule vanilla.");

        if (EntriesIn(job.Path) is > 1 and var entries)
            throw new InputException($"cannot write {job.Path}: it is a collection of {entries} entries, and one would replace them all. Choose another name.");

        var text = new StringBuilder($"{NameFor(job.Title)}{(fractal.Is3D ? " (3D)" : "")} {{\n");
        if (fractal.Placements.Count > 1)
        {
            text.Append(CultureInfo.InvariantCulture, $"  ; one of {fractal.Placements.Count} equal parts\n");
            job.Warnings.Add($"{job.Title} is one curve placed {fractal.Placements.Count} times, which an .ifs file cannot say: the file holds the curve once. A .json scene keeps the whole.");
        }
        foreach (string line in Lines(fractal))
            text.Append(line).Append('\n');
        byte[] bytes = Encoding.UTF8.GetBytes(text.Append("}\n").ToString());
        job.Write(bytes.Length, stream => stream.Write(bytes));

        job.Notes.Add($"One entry, {NameFor(job.Title)}, with {fractal.Rows.Count} map{(fractal.Rows.Count == 1 ? "" : "s")}.");
        if (!fractal.Rows.All(row => row.Map.ToRow(fractal.Is3D).All(IsShort)))
            job.Notes.Add($"Numbers are rounded to {RoundedPlaces} places; a .json scene keeps them exact for deep zooms.");
    }

    private static int EntriesIn(string path)
    {
        try
        {
            // A pipe has no length, and reading it would wait for ever.
            var file = new FileInfo(path);
            return (file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true)) is FileInfo { Exists: true, Length: > 0 } ? IfsFile.Read(path).Entries.Count : 0;
        }
        catch (Exception error) when (error is InputException or IOException or ArgumentException)
        {
            return 0;
        }
    }

    private static IEnumerable<string> Lines(Fractal fractal)
    {
        // Fractint takes weights as chances. Those that already sum to about 1 stay as they were typed.
        double total = fractal.Rows.Sum(row => row.Weight) is var sum && Math.Abs(sum - 1) > 1e-3 ? sum : 1;
        string[][] rows = [.. fractal.Rows.Select(row =>
            row.Map.ToRow(fractal.Is3D).Select(number => number.ToDecimal(IsShort(number) ? MostExactPlaces : RoundedPlaces))
                .Append((row.Weight / total).ToString(CultureInfo.InvariantCulture)).ToArray())];

        int[] widths = [.. rows[0].Select((_, column) => rows.Max(row => row[column].Length) + 2)];
        int perLine = widths.Sum() <= LongestLine ? widths.Length : 4;
        return rows.SelectMany(row => row.Select((number, column) => number.PadLeft(widths[column])).Chunk(perLine).Select(part => string.Concat(part)));
    }

    private static bool IsShort(Real number) => number.Round(MostExactPlaces) == number;

    /// <summary>The format has no escapes, so its own marks give way.</summary>
    private static string NameFor(string title)
    {
        string name = title.Replace(';', ',').Replace('{', '[').Replace('}', ']');
        return name == "" ? "unnamed" : IfsScanner.HasMark(name) ? name + "_" : name;
    }
}
