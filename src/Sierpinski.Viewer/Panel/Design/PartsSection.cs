using Sierpinski.Geometry;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Viewer.Panel;

/// <summary>Edits the rows of a graph-directed system, each as --maps spells it.</summary>
internal sealed class PartsSection(Editor editor, Form form)
{
    private const int PlacesShown = 4;

    private readonly LiveField field = new(editor, form);
    private readonly Memo<Definition, MapsDefinition> tables = new(Reshape.AsMaps);

    public void Draw()
    {
        field.BeginFrame();
        var maps = tables[field.Definition];
        form.Note("\"A has B:\" puts a copy of part B into part A. The first part is drawn. Empty a row to remove it.");
        for (int index = 0; index <= maps.Rows.Count; index++)
        {
            int row = index;
            string text = row < maps.Rows.Count ? Captions.Of((maps.Rows[row], maps.Is3D), static of => Text(of.Item1, of.Is3D)) : "";
            field.Draw(form.Row(height: 22, gap: 3), $"Row {row + 1}", text, typed => With(maps, row, typed), row == maps.Rows.Count, Face.Small);
        }
    }

    private static string Text(WeightedMap row, bool is3D) =>
        (row.Link is { } link ? $"{link}: " : "")
        + $"{string.Join(' ', row.Map.ToRow(is3D).Select(number => number.ToDecimal(PlacesShown)))} {Values.Text(row.Weight)}";

    private static MapsDefinition With(MapsDefinition maps, int row, string text)
    {
        var typed = text.Trim() is "" ? null : DefinitionText.Maps(text);
        if (typed is not null && typed.Is3D != maps.Is3D)
            throw new InputException($"a map here has {(maps.Is3D ? 12 : 6)} numbers, and one more for a weight.");
        return maps with { Rows = [.. maps.Rows.Take(row), .. typed?.Rows ?? [], .. maps.Rows.Skip(row + 1)] };
    }
}
