using System.CommandLine;
using Sierpinski.Formats;
using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Viewer.Cli;

internal sealed class ListVerb : Verb
{
    private readonly Argument<string> file = SceneOptions.FileArgument("An .ifs or .l collection, a table of maps, or a scene; - is standard input.");
    private readonly Option json = JsonSwitch();

    public ListVerb() : base("list", "Lists the catalogue, or a file's entries.")
    {
        Add(file);
        Add(json);
    }

    public override string[] Examples => ["sierpinski list", "sierpinski list ferns.ifs --json"];

    public override void Run(Call call)
    {
        Row[] rows = [.. call.Parsed.GetValue(file) is { } path ? InFile(call.OpenDocument(path), call) : InCatalogue()];
        if (call.IsOn(json))
            WriteJson(rows, call);
        else
            WriteTable(rows, call.Output);
        if (Array.TrueForAll(rows, row => row.Error is not null))
            throw new InputException("no entry of this file can be drawn.");
    }

    private static IEnumerable<Row> InCatalogue() =>
        Catalogue.Entries.Select(entry => Row.Of(entry.Name, entry.Definition.Build(), entry.Description));

    private static IEnumerable<Row> InFile(Document document, Call call)
    {
        if (document.Collection is null)
        {
            var settings = document.Show(Settings.Default, null, call.Warn);
            foreach (var kind in Enum.GetValues<SceneKind>())
                yield return Row.Of(settings[kind].Fractal.Name, settings[kind].Fractal, $"the {Words.Of(kind)} scene");
        }
        foreach (var entry in document.Collection?.Entries ?? [])
        {
            var (definition, error, warnings) = entry.Peek();
            foreach (string warning in error is null ? warnings : [error])
                call.Warn(warning);
            string place = $"line {entry.Line}";
            yield return definition is null ? new(entry.Name, place, error) : Row.Of(entry.Name, definition.Build(), place);
        }
    }

    private static void WriteTable(Row[] rows, TextWriter output)
    {
        int width = Math.Min(40, rows.Max(row => row.Name.Length));
        foreach (var (name, description, error, space, maps) in rows)
        {
            string content = maps == 0 ? "L-system" : $"{maps,3} map{(maps == 1 ? " " : "s")}";
            string kind = error is not null ? "cannot be drawn" : $"{space}D {content}";
            output.WriteLine($"{name.PadRight(width)}  {kind}  {description}");
        }
    }

    private static void WriteJson(Row[] rows, Call call) => call.WriteJson(json =>
    {
        json.WriteStartArray();
        foreach (var (name, description, error, space, maps) in rows)
        {
            json.WriteStartObject();
            json.WriteString("name", name);
            json.WriteString("description", description);
            if (error is not null)
            {
                json.WriteString("error", error);
            }
            else
            {
                json.WriteNumber("space", space);
                json.WriteNumber("maps", maps);
                json.WriteString("kind", maps == 0 ? "l-system" : "maps");
            }
            json.WriteEndObject();
        }
        json.WriteEndArray();
    });

    /// <summary>It keeps figures and no fractal, so that a long list takes memory in proportion to its file.</summary>
    private sealed record Row(string Name, string Description, string? Error, int Space = 0, int Maps = 0)
    {
        public static Row Of(string name, Fractal fractal, string description) =>
            new(name, description, null, fractal.Is3D ? 3 : 2, fractal.Rows.Count);
    }
}
