using Sierpinski.Geometry;

namespace Sierpinski.Formats;

/// <summary>Writes an L-system as an entry of a Fractint .l file.</summary>
internal static class LWriter
{
    /// <summary>Several lines for one symbol are joined, so a long production need not make a long line.</summary>
    private const int CommandsPerLine = 60;

    /// <summary>Adds the entry to the file, which need not exist. Only a request to do so replaces anything.</summary>
    public static void Write(ExportJob job)
    {
        if (job.Request.Scene.Definition is not LSystemDefinition definition)
            throw new InputException($"an .l file holds an L-system, and {job.Title} is made of maps. Export .ifs or .json.");
        var spelling = Spelling(definition);
        int count = spelling.Productions().Count();
        var file = IfsCollectionEdit.Open(job.Path);
        job.Notes.Add(IfsWriter.Put(job, file, name => Entry(spelling, name), $"{count} production{(count == 1 ? "" : "s")}").Note);
        if (spelling.IsRespelt)
            job.Notes.Add("Fractint gives some letters other meanings, so the productions are spelt otherwise. They draw the same.");
    }

    /// <summary>The entry from its name to its closing brace.</summary>
    /// <exception cref="InputException">An .l file cannot hold it.</exception>
    public static string WholeEntry(LSystemDefinition definition) =>
        Entry(Spelling(definition), IfsWriter.NameFor(ExportJob.TitleOf(definition.Build())));

    private static FractintSpelling Spelling(LSystemDefinition definition) => new(definition, definition.Build().LSystem!.System.Grammar);

    private static string Entry(FractintSpelling spelling, string name)
    {
        List<string> lines = [$"{name} {{", $"  Angle {spelling.Turns}", $"  Axiom {string.Concat(spelling.Axiom)}"];
        foreach (var (letter, word) in spelling.Productions())
            lines.AddRange(word.Chunk(CommandsPerLine).DefaultIfEmpty([]).Select(commands => $"  {letter}={string.Concat(commands)}"));
        return string.Join('\n', [.. lines, "}"]);
    }
}
