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

    /// <param name="warn">Hears where the text could have been meant another way.</param>
    public static MapsDefinition Maps(string text, Action<string>? warn = null)
    {
        static string Located(int row, string what) => $"at row {row}, the table {what}";
        if (ForeignFormats.Describe(text) is { } kind)
            throw new InputException($"this is {kind}");
        try
        {
            var maps = MapTableReader.Read(text, TableSource.Option, (row, warning) => warn?.Invoke(Located(row, warning)));
            return maps?.Named("custom") ?? throw Values.Not(text, "a table of maps, as in \"a b c d e f; a b c d e f\"");
        }
        catch (TableException error)
        {
            throw new InputException(Located(error.Line, error.Message));
        }
    }

    public static string Text(ValueList<ExactPoint> anchors) => string.Join(' ', anchors.Select(Values.Text));

    public static string Text(MapsDefinition maps) => string.Join("; ", maps.Rows.Select(row =>
        (row.Link is { } link ? $"{link}: " : "")
            + $"{string.Join(' ', row.Map.ToRow(maps.Is3D))} {row.Weight.ToString(CultureInfo.InvariantCulture)}"));
}
