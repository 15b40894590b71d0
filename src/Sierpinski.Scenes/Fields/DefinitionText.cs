using System.Globalization;
using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>The lists in a <see cref="Definition"/> as text: anchors apart by spaces, and maps by semicolons.</summary>
internal static class DefinitionText
{
    private static readonly char[] Spaces = [' ', '\t', '\r', '\n'];

    public static ValueList<ExactPoint> Anchors(string text)
    {
        // People write "0, 1" as readily as "0,1".
        string tight = string.Join(',', text.Split(',', 2 * PolygonDefinition.MostAnchors + 1, StringSplitOptions.TrimEntries));
        string[] pairs = tight.Split([.. Spaces, ';'], StringSplitOptions.RemoveEmptyEntries);
        if (pairs.Length is < PolygonDefinition.LeastAnchors or > PolygonDefinition.MostAnchors)
            throw new InputException($"give {PolygonDefinition.LeastAnchors} to {PolygonDefinition.MostAnchors} anchors as \"x,y x,y x,y\", or random; this has {pairs.Length}.");
        return [.. pairs.Select(pair => Values.Point(pair) is { Z.Sign: 0 } anchor ? anchor : throw Values.Not(pair, "a point in the plane"))];
    }

    public static MapsDefinition Maps(string text)
    {
        string[] lines = text.Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        if (lines.Length is 0 or > Fractal.MostMaps)
            throw new InputException($"give 1 to {Fractal.MostMaps} maps; this has {lines.Length}.");
        string[][] rows = Array.ConvertAll(lines, line => line.Split([.. Spaces, ','], StringSplitOptions.RemoveEmptyEntries));
        int width = rows[0].Length;
        if (width is not (6 or 7 or 12 or 13))
            throw new InputException($"map 1 has {width} numbers; a 2D map needs 6 and a 3D map 12, with one more for a weight.");
        if (Array.FindIndex(rows, row => row.Length != width) is >= 0 and var odd)
            throw new InputException($"map {odd + 1} has {rows[odd].Length} numbers, and map 1 has {width}.");

        int size = width - width % 2;
        return new("custom", Is3D: size == 12, [.. rows.Select(row => new WeightedMap(
            ExactAffine.FromRow(Array.ConvertAll(row[..size], Values.Exact)),
            width == size ? 1 : Values.Number(row[^1], new(0, 1e9))))]);
    }

    public static string Text(ValueList<ExactPoint> anchors) => string.Join(' ', anchors.Select(Values.Text));

    public static string Text(MapsDefinition maps) => string.Join("; ", maps.Rows.Select(row =>
        $"{string.Join(' ', row.Map.ToRow(maps.Is3D))} {row.Weight.ToString(CultureInfo.InvariantCulture)}"));
}
