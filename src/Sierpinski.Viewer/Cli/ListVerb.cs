using System.CommandLine;
using Sierpinski.Formats;
using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Viewer.Cli;

internal sealed class ListVerb : Verb
{
    private readonly Argument<string> file = SceneOptions.FileArgument("An .ifs collection, or a scene.");
    private readonly Option json = JsonSwitch();

    public ListVerb() : base("list", "Lists the catalogue, or a file's entries.")
    {
        Add(file);
        Add(json);
    }

    public override string[] Examples => ["sierpinski list", "sierpinski list ferns.ifs --json"];

    public override void Run(Call call)
    {
        Row[] rows = [.. call.Parsed.GetValue(file) is { } path ? InFile(Document.Open(path), call) : InCatalogue()];
        if (call.IsOn(json))
            WriteJson(rows, call);
        else
            WriteTable(rows, call.Output);
        if (Array.TrueForAll(rows, row => row.Fractal is null))
            throw new InputException("no entry of this file can be drawn.");
    }

    private static IEnumerable<Row> InCatalogue() => Catalogue.Entries.Select(entry => new Row(entry.Name, entry.Definition.Build(), entry.Description));

    private static IEnumerable<Row> InFile(Document document, Call call)
    {
        if (document.Collection is null)
        {
            var settings = document.Show(Settings.Default, null, call.Warn);
            foreach (var kind in Enum.GetValues<SceneKind>())
                yield return new(settings[kind].Fractal.Name, settings[kind].Fractal, $"the {Words.Of(kind)} scene");
        }
        foreach (var entry in document.Collection?.Entries ?? [])
        {
            foreach (string warning in entry.Error is null ? entry.Warnings : [entry.Error])
                call.Warn(warning);
            yield return new(entry.Name, entry.Definition?.Build(), $"line {entry.Line}", entry.Error);
        }
    }

    private static void WriteTable(Row[] rows, TextWriter output)
    {
        int width = Math.Min(40, rows.Max(row => row.Name.Length));
        foreach (var (name, fractal, description, _) in rows)
        {
            string kind = fractal is null ? "cannot be drawn" : $"{(fractal.Is3D ? "3D" : "2D")} {fractal.Maps.Count,3} map{(fractal.Maps.Count == 1 ? " " : "s")}";
            output.WriteLine($"{name.PadRight(width)}  {kind}  {description}");
        }
    }

    private static void WriteJson(Row[] rows, Call call) => call.WriteJson(json =>
    {
        json.WriteStartArray();
        foreach (var (name, fractal, description, error) in rows)
        {
            json.WriteStartObject();
            json.WriteString("name", name);
            json.WriteString("description", description);
            if (fractal is null)
            {
                json.WriteString("error", error);
            }
            else
            {
                json.WriteNumber("space", fractal.Is3D ? 3 : 2);
                json.WriteNumber("maps", fractal.Maps.Count);
            }
            json.WriteEndObject();
        }
        json.WriteEndArray();
    });

    private sealed record Row(string Name, Fractal? Fractal, string Description, string? Error = null);
}
