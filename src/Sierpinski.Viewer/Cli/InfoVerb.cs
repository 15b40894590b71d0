using System.CommandLine;
using System.Globalization;
using System.Text.Json;
using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Viewer.Cli;

internal sealed class InfoVerb : Verb
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    private readonly SceneOptions scene;
    private readonly Option json = JsonSwitch();

    public InfoVerb() : base("info", "Tells a fractal's maps, cells, dimension, bounds, and area or volume.")
    {
        scene = new(this);
        Add(json);
    }

    public override string[] Examples =>
        ["sierpinski info --fractal carpet --depth 4",
            "sierpinski info --vertices 4 --rule no-duplicates --json", "sierpinski info ferns.ifs --entry tall"];

    public override void Run(Call call)
    {
        var request = scene.Read(call, Purpose.Facts);
        var (settings, fractal) = (request.Settings, (request.Settings.Current with { Growth = null }).Fractal);
        // The chaos scene has no depth of its own.
        var cells = settings.Current with { Depth = settings[fractal.Is3D ? SceneKind.Solid : SceneKind.Subdivision].Depth };
        int depth = Detail.Depth(cells, request.SizeOrDefault);
        if (call.IsOn(json))
            call.WriteJson(writer => WriteJson(writer, cells.Definition, fractal, depth));
        else
            WriteText(call.Output, cells.Definition, fractal, depth);
    }

    private static string MeasureName(Fractal fractal) => fractal.Base.Faces.Count switch { 0 => "length", 1 => "area", _ => "volume" };

    private static double[] Coordinates(Fractal fractal, Vec3 point) => fractal.Is3D ? [point.X, point.Y, point.Z] : [point.X, point.Y];

    private static double[] Numbers(Fractal fractal, WeightedMap row) =>
        [.. row.Map.ToRow(fractal.Is3D).Select(number => number.Round(30).ToDouble()), Share(fractal, row)];

    /// <summary>Among several parts, a weight counts against those of its own part.</summary>
    private static double Share(Fractal fractal, WeightedMap row)
    {
        string? OwnerOf(WeightedMap map) => map.Link?.Owner ?? fractal.Parts?.Parts.Names[0];
        return row.Weight == 0 ? 0 : row.Weight / fractal.Rows.Where(other => OwnerOf(other) == OwnerOf(row)).Sum(other => other.Weight);
    }

    private static void WriteText(TextWriter output, Definition definition, Fractal fractal, int depth)
    {
        void Line(string name, string value) => output.WriteLine($"{name,-10} {value}");
        string Point(Vec3 point) => $"({string.Join(", ", Coordinates(fractal, point).Select(Short))})";

        Line("fractal", $"{fractal.Name} ({(fractal.Is3D ? "3D" : "2D")})");
        if (fractal.LSystem is null)
            Line("maps", $"{fractal.Rows.Count}");
        if (fractal.Parts is { Parts.Names: var parts })
            Line("parts", $"{parts[0]} (drawn){string.Concat(parts.Skip(1).Select(part => $", {part}"))}");
        if (fractal.Rule != Rule.Vanilla)
            Line("rule", fractal.Rule.Name);
        Line("dimension", fractal.Dimension.ToString());
        Line("bounds", $"{Point(fractal.Bounds.Min)} to {Point(fractal.Bounds.Max)}");
        if (definition is LSystemDefinition system && fractal.LSystem is { } order)
        {
            LSystemInfo.WriteText(Line, system, order);
            return;
        }
        Line("cells", $"{Words.CellCount(fractal, depth)} at depth {depth}");
        if (fractal.Measure(depth) is { } measure)
            Line(MeasureName(fractal),
                string.Create(Invariant, $"{measure:g6}, summed over the cells ({measure / fractal.Measure(0):g6} of depth 0)"));

        string[] heads = fractal.Is3D
            ? ["a", "b", "c", "d", "e", "f", "g", "h", "i", "j", "k", "l", "weight"]
            : ["a", "b", "c", "d", "e", "f", "weight"];
        WriteTable(output, heads, fractal, row => Numbers(fractal, row));
        if (!fractal.Is3D)
            WriteTable(output, ["r", "s", "theta", "phi", "e", "f"], fractal, ScaleAndRotation);
    }

    private static double[] ScaleAndRotation(WeightedMap row)
    {
        var map = row.Map.ToAffine();
        var (r, s, theta, phi) = ScaleRotation.Of(map);
        return [r, s, theta, phi, map.Origin.X, map.Origin.Y];
    }

    private static string Short(double number) => (Math.Round(number, 14) + 0.0).ToString("G6", Invariant).Replace('E', 'e');

    private static void WriteTable(TextWriter output, string[] heads, Fractal fractal, Func<WeightedMap, double[]> numbers)
    {
        string[][] table = [heads, .. fractal.Rows.Select(row => Array.ConvertAll(numbers(row), Short))];
        if (!fractal.IsPlain)
            table = [["", .. heads], .. fractal.Rows.Zip(table[1..], string[] (row, cells) => [row.Link is null ? "" : $"{row.Link}:", .. cells])];
        int[] widths = [.. table[0].Select((_, column) => table.Max(row => row[column].Length) + 2)];
        output.WriteLine();
        foreach (string[] row in table)
            output.WriteLine(string.Concat(row.Select((cell, column) => cell.PadLeft(widths[column]))));
    }

    private static void WriteList(Utf8JsonWriter json, string name, IEnumerable<string> items)
    {
        json.WriteStartArray(name);
        foreach (string item in items)
            json.WriteStringValue(item);
        json.WriteEndArray();
    }

    private static void WriteJson(Utf8JsonWriter json, Definition definition, Fractal fractal, int depth)
    {
        static string List(double[] numbers) => $"[{string.Join(", ", numbers.Select(number => Values.Text(number + 0.0)))}]";
        void Raw(string name, string value)
        {
            json.WritePropertyName(name);
            json.WriteRawValue(value);
        }

        json.WriteStartObject();
        json.WriteString("name", fractal.Name);
        json.WriteNumber("space", fractal.Is3D ? 3 : 2);
        json.WriteNumber("maps", fractal.Rows.Count);
        json.WriteString("rule", fractal.Rule.Name);
        json.WriteNumber("dimension", fractal.Dimension.Value);
        json.WriteString("dimension_kind", fractal.Dimension.Kind == DimensionKind.UpperBound ? "upper-bound" : Words.Of(fractal.Dimension.Kind));
        Raw("bounds", $"{{ \"min\": {List(Coordinates(fractal, fractal.Bounds.Min))}, \"max\": {List(Coordinates(fractal, fractal.Bounds.Max))} }}");
        json.WriteNumber("depth", depth);
        // JSON sets no limit on a number's digits, so the count stays exact at any depth.
        Raw("cells", fractal.CellCount(depth).ToString(Invariant));
        if (fractal.Measure(depth) is { } measure)
            json.WriteNumber(MeasureName(fractal), measure);
        if (definition is LSystemDefinition system && fractal.LSystem is { } order)
        {
            LSystemInfo.WriteJson(json, system, order);
            json.WriteEndObject();
            return;
        }
        if (fractal.Parts is { Parts.Names: var parts })
        {
            WriteList(json, "parts", parts);
            WriteList(json, "links", fractal.Rows.Select(row => $"{row.Link ?? new(parts[0], parts[0])}"));
        }
        Raw("rows", $"[\n    {string.Join(",\n    ", fractal.Rows.Select(row => List(Numbers(fractal, row))))}\n  ]");
        if (!fractal.Is3D)
            Raw("scale_rotation", $"[\n    {string.Join(",\n    ", fractal.Rows.Select(row => List(ScaleAndRotation(row))))}\n  ]");
        json.WriteEndObject();
    }
}
