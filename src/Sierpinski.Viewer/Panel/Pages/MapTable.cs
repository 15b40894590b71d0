using ImGuiNET;
using Sierpinski.Geometry;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Viewer.Panel;

/// <summary>Each map as a matrix, a shift and a weight. The picture follows every key that leaves a number.</summary>
internal sealed class MapTable(Workspace work, Form form)
{
    private const int Shift = 3, Weight = 4;

    private static readonly string[] Titles = ["x", "y", "z", "shift", "weight"];

    private readonly Editor editor = work.Editor;
    private readonly Ink ink = form.Ink;
    private readonly Memo<Definition, (MapsDefinition Maps, Affine[] Rough)> tables = new(definition =>
        Reshape.AsMaps(definition) is var maps ? (maps, [.. maps.Rows.Select(row => row.Map.ToAffine())]) : default);

    private Definition? beforeTyping;

    public void Draw()
    {
        // A polygon that cannot be drawn has no maps.
        var (maps, rough) = tables[editor.Definition as MapsDefinition ?? editor.Scene.Definition];
        ReadOnlySpan<int> columns = maps.Is3D ? [0, 1, 2, Shift, Weight] : [0, 1, Shift, Weight];
        form.Heading("Maps");
        var header = form.Row(height: 14, gap: 4);
        header.CutLeft(ink[26]);
        for (int i = 0; i < columns.Length; i++)
            ink.Label(header.Column(i, columns.Length, ink[3]).Inset(ink[6], 0), Titles[columns[i]], Theme.Quiet, Face.Small, Align.Right);

        float pitch = (columns.Length - 2) * ink[25] + ink[8];
        var (first, from, to) = form.Rows(maps.Rows.Count, pitch);
        for (int i = from; i < to; i++)
        {
            ImGui.PushID(i);
            DrawMap(first with { Top = first.Top + i * pitch }, maps, i, rough[i], columns);
            ImGui.PopID();
        }
        if (form.Controls.Button(form.Row(), work.Handles.AreAnchors ? "Add an anchor" : "Add a map", "Or double-click the canvas while the handles show", face: Face.Small))
            work.HandleEdits.Add(new(editor.Canvas.Width / 2.0, editor.Canvas.Height / 2.0));
    }

    private static MapsDefinition With(MapsDefinition maps, int index, int column, int axis, Real value)
    {
        var (map, weight) = maps.Rows[index];
        ExactPoint Set(ExactPoint point) => axis == 0 ? point with { X = value } : axis == 1 ? point with { Y = value } : point with { Z = value };
        WeightedMap row = column switch
        {
            0 => new(map with { X = Set(map.X) }, weight),
            1 => new(map with { Y = Set(map.Y) }, weight),
            2 => new(map with { Z = Set(map.Z) }, weight),
            Shift => new(map with { Origin = Set(map.Origin) }, weight),
            _ => new(map, value.ToDouble()),
        };
        return maps with { Rows = maps.Rows.Replace(index, row) };
    }

    private void DrawMap(Box room, MapsDefinition maps, int index, in Affine map, ReadOnlySpan<int> columns)
    {
        var badge = room.CutLeft(ink[22], gap: ink[4]) with { Bottom = room.Top + ink[22] };
        if (form.Controls.Touch(badge, Captions.Of(index, static index => $"map {index + 1}"), "Choose its handle"))
            (work.Handles.Chosen, work.ShowsHandles) = (index, true);
        ink.Disc(badge.Middle, 11, index == work.Handles.Chosen ? Theme.Text : Theme.Surface);
        ink.Disc(badge.Middle, 9, Theme.OfMap(index));
        ink.Label(badge.Inset(-ink[6], 0), Captions.Count(index + 1), index < 99 ? Theme.Sunken : Theme.Text, Face.Strong, Align.Middle);

        for (int axis = 0; axis < columns.Length - 2; axis++)
        {
            var line = room with { Top = room.Top + axis * ink[25], Bottom = room.Top + axis * ink[25] + ink[22] };
            for (int i = 0; i < columns.Length; i++)
            {
                var (box, column) = (line.Column(i, columns.Length, ink[3]), columns[i]);
                var vector = column switch { 0 => map.X, 1 => map.Y, 2 => map.Z, _ => map.Origin };
                if (column != Weight || axis == 0)
                    DrawCell(box, maps, index, column, axis, column == Weight ? maps.Rows[index].Weight : vector[axis]);
                else if (axis == 1 && form.Controls.IconButton(box.CutRight(ink[22]), Captions.Of(index, static index => $"delete {index + 1}"), Icon.Close, "Delete it"))
                    work.HandleEdits.Delete(index);
            }
        }
    }

    private void DrawCell(Box box, MapsDefinition maps, int index, int column, int axis, double value)
    {
        string id = Captions.Of((index, column, axis), static cell => $"{Titles[cell.column]} {cell.index + 1}.{cell.axis + 1}");
        var typing = form.Controls.Fields.Draw(box, id, Captions.Number(value), Face.Small);
        if (typing.Began)
            beforeTyping = editor.Definition;
        if (typing.IsCancelled && beforeTyping is not null)
            editor.Retype(beforeTyping);
        else if (typing.Changed is { } text && Real.TryParse(text.Trim(), out var number))
            editor.Retype(With(maps, index, column, axis, number));
        else if (typing.Entered is { } wrong && !Real.TryParse(wrong.Trim(), out _))
            work.Notices.Warn($"\"{Names.Shorten(wrong)}\" is not a number. Write it as 0.25, -2e-3 or 1/3.");
    }
}
