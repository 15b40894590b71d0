using System.Globalization;
using Sierpinski.Geometry;

namespace Sierpinski.Formats;

/// <summary>Writes a fractal's maps as an entry of an .ifs file.</summary>
internal static class IfsWriter
{
    /// <summary>Other readers take neither fractions nor long lines, so thirds and roots are cut to what a double holds.</summary>
    private const int RoundedPlaces = 17;
    private const int MaxExactPlaces = 24;
    private const int MaxLineLength = 160;
    private const int MaxNameLength = 190;

    /// <summary>Adds the entry to the file, which need not exist. Only a request to do so replaces anything.</summary>
    public static void Write(ExportJob job)
    {
        var fractal = job.Fractal;
        if (fractal.LSystem is not null)
            throw new InputException($"an .ifs file holds maps, and {job.Title} is an L-system. Export .l or .json.");
        if (fractal.Parts is not null)
            throw new InputException($"an .ifs file cannot say which part holds which, and without that the maps of {job.Title} draw another fractal. Save a .json scene.");
        if (NeedsRule(fractal))
            throw new InputException($"an .ifs file cannot hold the rule {fractal.Rule.Name}, and without it the maps draw another fractal. Save a .json scene, or use the rule vanilla.");
        if (fractal.Placements.Count > 1)
            job.Warnings.Add($"{job.Title} is one curve placed {fractal.Placements.Count} times, which an .ifs file cannot say: the file holds the curve once. A .json scene keeps the whole.");

        var file = IfsCollectionEdit.Open(job.Path);
        var (name, namesake, note) = Put(job, file, name => Entry(fractal, name), $"{fractal.Rows.Count} map{(fractal.Rows.Count == 1 ? "" : "s")}");
        job.Notes.Add(note);
        if (!fractal.Rows.All(row => row.Map.ToRow(fractal.Is3D).All(IsShort)))
            job.Notes.Add($"Numbers are rounded to {RoundedPlaces} places; a .json scene keeps them exact for deep zooms.");
        var earlier = file.Blocks.TakeWhile(block => !ReferenceEquals(block, namesake)).Select(block => block.Name);
        job.Warnings.AddRange(FractintLimits.Warnings(name, fractal.Rows.Count, earlier, file.IsWide));
    }

    /// <summary>Writes an entry into a collection, under the fractal's name or the first free one like it.</summary>
    /// <param name="entryNamed">Gives the entry's text for a name.</param>
    /// <param name="content">Says what the entry holds, as in "3 maps".</param>
    /// <returns>The name, the entry that had it before, and a sentence on what was done.</returns>
    public static (string Name, IfsBlock? Namesake, string Note) Put(
        ExportJob job, IfsCollectionEdit file, Func<string, string> entryNamed, string content)
    {
        string wanted = NameFor(job.Title);
        var (name, namesake) = job.Request.ReplacesEntry ? (wanted, file.Namesake(wanted)) : FreeName(file, entryNamed(""), wanted);
        string entry = entryNamed(name);
        bool isThereAlready = namesake is not null && !job.Request.ReplacesEntry;
        if (!isThereAlready)
        {
            byte[] bytes = namesake is null ? file.Adding(entry) : file.Replacing(namesake, entry);
            job.Write(bytes.Length, stream => stream.Write(bytes));
        }

        if (name != wanted)
            job.Warnings.Add($"the file has another entry called {wanted}, so this one is {name}. To replace that one, use --replace, or the switch in the export dialog.");
        int entries = file.Blocks.Count + (namesake is null ? 1 : 0);
        string deed = namesake is null ? "Added" : isThereAlready ? "Kept the identical entry" : "Replaced";
        return (name, namesake, entries == 1
            ? $"One entry, {name}, with {content}."
            : $"{deed} {name}, with {content}. The file has {entries} entries.");
    }

    /// <summary>The entry from its name to its closing brace, or null where an entry cannot hold the whole fractal.</summary>
    public static string? WholeEntry(Fractal fractal) =>
        !fractal.IsPlain || NeedsRule(fractal) || fractal.Placements.Count > 1 ? null : Entry(fractal, NameFor(ExportJob.TitleOf(fractal)));

    private static bool NeedsRule(Fractal fractal)
    {
        var moves = fractal.Chain.Addresses;
        return Enumerable.Range(0, moves.MapCount).Where(map => fractal.Rows[map].Weight > 0)
            .Any(map => Enumerable.Range(0, moves.StateCount).Any(state => moves.Next(state, map) < 0));
    }

    /// <summary>The first of fern, fern_2, fern_3 that is free, or that is this very entry.</summary>
    private static (string Name, IfsBlock? Same) FreeName(IfsCollectionEdit file, string body, string wanted)
    {
        var taken = file.Blocks.ToLookup(block => block.Name, StringComparer.OrdinalIgnoreCase);
        for (int number = 1; ; number++)
        {
            string name = number == 1 ? wanted : $"{wanted}_{number}";
            var same = taken[name].FirstOrDefault(block => file.Holds(block, name + body));
            if (same is not null || !taken.Contains(name))
                return (name, same);
        }
    }

    private static string Entry(Fractal fractal, string name)
    {
        List<string> lines = [$"{name}{(fractal.Is3D ? " (3D)" : "")} {{"];
        if (fractal.Placements.Count > 1)
            lines.Add($"  ; one of {fractal.Placements.Count} equal parts");
        return string.Join('\n', [.. lines, .. Lines(fractal), "}"]);
    }

    private static IEnumerable<string> Lines(Fractal fractal)
    {
        // Fractint takes weights as chances. Those that already sum to about 1 stay as they were typed.
        double total = fractal.Rows.Sum(row => row.Weight) is var sum && Math.Abs(sum - 1) > 1e-3 ? sum : 1;
        string[][] rows = [.. fractal.Rows.Select(row =>
            row.Map.ToRow(fractal.Is3D).Select(number => number.ToDecimal(IsShort(number) ? MaxExactPlaces : RoundedPlaces))
                .Append((row.Weight / total).ToString(CultureInfo.InvariantCulture)).ToArray())];

        int[] widths = [.. rows[0].Select((_, column) => rows.Max(row => row[column].Length) + 2)];
        int perLine = widths.Sum() <= MaxLineLength ? widths.Length : 4;
        return rows.SelectMany(row =>
            row.Select((number, column) => number.PadLeft(widths[column])).Chunk(perLine).Select(part => string.Concat(part)));
    }

    private static bool IsShort(Real number) => number.Round(MaxExactPlaces) == number;

    /// <summary>The name as the reader will give it back. The format has no escapes, so its own marks give way.</summary>
    public static string NameFor(string title)
    {
        string name = title[..Math.Min(title.Length, MaxNameLength)].Replace(';', ',').Replace('{', '[').Replace('}', ']');
        return name == "" ? "unnamed" : IfsScanner.NameIn(IfsScanner.HasMark(name) ? name + "_" : name);
    }
}
