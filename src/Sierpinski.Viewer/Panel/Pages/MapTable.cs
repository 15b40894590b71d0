using ImGuiNET;
using Sierpinski.Geometry;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Viewer.Panel;

/// <summary>Each map as a matrix or as scale with rotation, then its shift and weight. The picture follows every key that leaves a number.</summary>
internal sealed class MapTable(Workspace work, Form form)
{
    private static readonly MapColumn[] FlatMatrix = [MapColumn.X, MapColumn.Y, MapColumn.Shift, MapColumn.Weight];
    private static readonly MapColumn[] SolidMatrix = [MapColumn.X, MapColumn.Y, MapColumn.Z, MapColumn.Shift, MapColumn.Weight];
    private static readonly MapColumn[] ScaleAndTurn = [MapColumn.Scale, MapColumn.Turn, MapColumn.Shift, MapColumn.Weight];

    private readonly Editor editor = work.Editor;
    private readonly Ink ink = form.Ink;
    private readonly Memo<Definition, (MapsDefinition Maps, Affine[] Rough)> tables = new(definition =>
        Reshape.AsMaps(definition) is var maps ? (maps, [.. maps.Rows.Select(row => row.Map.ToAffine())]) : default);

    private (Definition Definition, MapsDefinition Maps)? beforeTyping;
    private bool showsMatrix = true;

    public void Draw()
    {
        // A polygon that cannot be drawn has no maps.
        var (maps, rough) = tables[editor.Definition as MapsDefinition ?? editor.Scene.Definition];
        var bar = form.Row();
        string add = work.Handles.AreAnchors ? "Add an anchor" : "Add a map";
        if (form.Controls.Button(bar.CutRight(ink[98], gap: ink[6]), add, "Or double-click the canvas while the handles show", face: Face.Small))
            work.HandleEdits.Add(new(editor.Canvas.Width / 2.0, editor.Canvas.Height / 2.0));
        if (form.Controls.Segments(bar, "form", ["Matrix", "Scale and turn"], showsMatrix ? 0 : 1) is >= 0 and var chosen)
            showsMatrix = chosen == 0;

        var columns = !showsMatrix ? ScaleAndTurn : maps.Is3D ? SolidMatrix : FlatMatrix;
        var header = form.Row(height: 14, gap: 6);
        header.CutLeft(ink[26]);
        for (int i = 0; i < columns.Length; i++)
            ink.Label(header.Column(i, columns.Length, ink[3]).Inset(ink[6], 0), TitleOf(columns[i]), Theme.Quiet, Face.Small, Align.Right);

        float pitch = (maps.Is3D ? 3 : 2) * ink[25] + ink[8];
        var (first, from, to) = form.Rows(maps.Rows.Count, pitch);
        for (int i = from; i < to; i++)
        {
            var room = first with { Top = first.Top + i * pitch, Bottom = first.Top + (i + 1) * pitch - ink[11] };
            ImGui.PushID(i);
            DrawHighlight(room.Inset(-ink[4], -ink[4]), i);
            DrawMap(room, maps, i, rough[i], columns);
            ImGui.PopID();
        }
    }

    private static string TitleOf(MapColumn column) => Captions.Of(column, static column => column.ToString().ToLowerInvariant());

    /// <summary>Pointing at a row lights its copy, and pointing at a copy lights its row.</summary>
    private void DrawHighlight(Box row, int index)
    {
        var handles = work.Handles;
        if (ImGui.IsWindowHovered() && row.Holds(ImGui.GetMousePos()))
            handles.Listed = index;
        if (work.ShowsHandles && index == (handles.Listed ?? handles.Hot?.Index ?? handles.Entered))
            ink.Fill(row, Theme.Raised, rounding: 8);
    }

    private void DrawMap(Box room, MapsDefinition maps, int index, in Affine map, MapColumn[] columns)
    {
        var badge = room.CutLeft(ink[22], gap: ink[4]) with { Bottom = room.Top + ink[22] };
        if (form.Controls.Touch(badge, Captions.Of(index, static index => $"map {index + 1}"), "Choose its handle"))
            (work.Handles.Chosen, work.ShowsHandles) = (index, true);
        ink.Disc(badge.Middle, 11, index == work.Handles.Chosen ? Theme.Text : Theme.Surface);
        ink.Disc(badge.Middle, 9, Theme.OfMap(index));
        ink.Label(badge.Inset(-ink[6], 0), Captions.Count(index + 1), index < 99 ? Theme.Sunken : Theme.Text, Face.Strong, Align.Middle);

        for (int axis = 0; axis < (maps.Is3D ? 3 : 2); axis++)
        {
            var line = room.CutTop(ink[22], gap: ink[25] - ink[22]);
            for (int i = 0; i < columns.Length; i++)
            {
                var box = line.Column(i, columns.Length, ink[3]);
                if (columns[i] != MapColumn.Weight)
                    DrawCell(box, maps, (index, columns[i], axis), MapNumbers.Get(map, maps.Is3D, columns[i], axis));
                else if (axis == 0)
                    DrawCell(box, maps, (index, MapColumn.Weight, axis), maps.Rows[index].Weight);
                else if (axis == 1)
                    DrawButtons(box, index);
            }
        }
    }

    private void DrawButtons(Box box, int index)
    {
        if (form.Controls.IconButton(box.CutRight(ink[22], gap: ink[2]),
            Captions.Of(index, static index => $"delete {index + 1}"), Icon.Close, "Delete it"))
            work.HandleEdits.Delete(index);
        bool hasMap = editor.Definition is MapsDefinition || editor.Refusal is null;
        string id = Captions.Of(index, static index => $"flip {index + 1}");
        if (form.Controls.IconButton(box.CutRight(ink[22]), id, GripLook.IconOf(Grip.Flip), "Flip it left to right", hasMap)
            && index < work.Handles.Count)
            work.HandleEdits.Flip(index);
    }

    private void DrawCell(Box box, MapsDefinition maps, (int Index, MapColumn Column, int Axis) cell, double value)
    {
        string id = Captions.Of(cell, static cell => $"{TitleOf(cell.Column)} {cell.Index + 1}.{cell.Axis + 1}");
        string shown = cell.Column == MapColumn.Turn ? Captions.Of(value, static degrees => Captions.Number(degrees) + "°") : Captions.Number(value);
        var typing = form.Controls.Fields.Draw(box, id, shown, Face.Small);
        if (typing.Began)
            beforeTyping = (editor.Definition, maps);
        if (beforeTyping is not var (definition, before))
            return;
        if (typing.IsCancelled)
            editor.Retype(definition);
        else if (typing.Changed is { } text && NumberIn(text) is { } number && cell.Index < before.Rows.Count)
        {
            // Each key works from the map as it was, since a scale of 0 on the way to 0.5 would forget the turn.
            var row = MapNumbers.Set(before.Rows[cell.Index], before.Is3D, cell.Column, cell.Axis, number);
            editor.Retype(before with { Rows = before.Rows.Replace(cell.Index, row) });
        }
        else if (typing.Entered is { } wrong && NumberIn(wrong) is null)
            work.Notices.Warn($"\"{Names.Shorten(wrong)}\" is not a number. Write it as 0.25, -2e-3 or 1/3.");
    }

    private static Real? NumberIn(string text) => Real.TryParse(text.Trim().TrimEnd('°'), out var number) ? number : (Real?)null;
}
