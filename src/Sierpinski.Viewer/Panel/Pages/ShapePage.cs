using ImGuiNET;
using Sierpinski.Geometry;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Viewer.Panel;

/// <summary>What the fractal is made of: the polygon game's anchors and ratio, the rule, and the maps.</summary>
internal sealed class ShapePage(Workspace work, Form form)
{
    private readonly Editor editor = work.Editor;
    private readonly Ink ink = form.Ink;
    private readonly FieldRows rows = new(work.Editor, form);
    private readonly MapTable table = new(work, form);
    private readonly Memo<(Definition Edited, Fractal Shown), double> ratio = new(of => Reshape.AsPolygon(of.Edited)?.Ratio?.ToDouble() ?? of.Shown.Shrink.Most);
    private readonly Memo<(Rule Rule, int Count), Ticks> ticks = new(of => new(of.Rule, of.Count));
    private ValueList<ExactPoint>? scattered;
    private PolygonDefinition? laidOut;
    private ulong scatterings;

    public void Draw()
    {
        if (form.Switch("Handles on the canvas", work.ShowsHandles, "Drag one to move it, double-click to add one, right-click to delete one (E)"))
            work.ShowsHandles = !work.ShowsHandles;
        // A typed map is no longer a polygon's, but the field must not move from under the typing.
        laidOut = Reshape.AsPolygon(editor.Definition) ?? (ImGui.GetIO().WantTextInput ? laidOut : null);
        if (laidOut is { } polygon)
        {
            DrawPolygon(polygon);
            DrawRule(polygon.Rule);
            table.Draw();
        }
        else
        {
            table.Draw();
            DrawRule((editor.Definition as MapsDefinition)?.Rule ?? editor.Scene.Fractal.Rule);
        }
    }

    private void DrawPolygon(PolygonDefinition polygon)
    {
        int count = work.Handles.Count;
        bool isRandom = polygon.Anchors is not null && polygon.Anchors.Equals(scattered);
        if (rows.Slide("Anchors", count, new(PolygonDefinition.LeastAnchors, PolygonDefinition.MostAnchors, Step: 1)) is { } typed && typed != Captions.Count(count))
        {
            rows.Set("vertices", typed);
            if (isRandom && editor.Definition is PolygonDefinition { Anchors: null } regular)
                Scatter(regular, regular.Vertices);
        }
        switch (form.Segments("Placed", ["Regular", "Random", "By hand"], polygon.Anchors is null ? 0 : isRandom ? 1 : 2))
        {
            case 0:
                editor.Redefine(polygon with { Anchors = null, Vertices = count });
                break;
            case 1:
                Scatter(polygon, count);
                break;
            case 2:
                (scattered, work.ShowsHandles) = (null, true);
                editor.Redefine(polygon with { Anchors = polygon.Corners() });
                break;
        }
        if (polygon.Anchors is null)
            rows.Slider("Turn", "turn", polygon.Turn, new(-180, 180, Step: 1));
        rows.Slider("Ratio", "ratio", ratio[(polygon, editor.Scene.Fractal)], new(0.05, 0.95, Step: 0.005));
        if (form.Controls.Button(form.Row(""), "Copies just touch", "The largest ratio at which no two copies overlap", isLit: polygon.Ratio is null, face: Face.Small))
            rows.Set("ratio", polygon.Ratio is null ? "0.5" : "touch");
    }

    private void Scatter(PolygonDefinition polygon, int count) =>
        editor.Redefine(polygon with { Vertices = count, Anchors = scattered = PolygonDefinition.RandomAnchors(count, ++scatterings) });

    private void DrawRule(Rule rule)
    {
        const int Columns = 3;
        form.Heading("Rule");
        Box row = default;
        for (int i = 0; i < Rule.All.Count; i++)
        {
            row = i % Columns == 0 ? form.Row(height: 24, gap: 4) : row;
            if (form.Controls.Button(row.Column(i % Columns, Columns, ink[4]), Rule.All[i].Name, isLit: Rule.All[i].Name == rule.Name, face: Face.Small))
                SetRule(Rule.All[i]);
        }
        if (work.Handles.Count > PolygonDefinition.MostAnchors)
            return;
        form.Row(height: 0);
        form.Note("Or tick the picks to forbid. p is the last pick, and q the one before it.");
        var ticked = ticks[(rule, work.Handles.Count)];
        DrawTicks(ticked, 'p', ticked.FromP);
        DrawTicks(ticked, 'q', ticked.FromQ);
    }

    private void SetRule(Rule rule) =>
        editor.Redefine(Reshape.AsPolygon(editor.Definition) is { } polygon ? polygon with { Rule = rule } : Reshape.AsMaps(editor.Definition) with { Rule = rule });

    private void DrawTicks(Ticks ticked, char pick, bool[] forbidden)
    {
        int columns = Math.Clamp(forbidden.Length, 5, 7);
        Box row = default;
        ImGui.PushID(pick);
        for (int i = 0; i < forbidden.Length; i++)
        {
            row = i % columns == 0 ? form.Row(height: 24, gap: 4) : row;
            string label = Captions.Of((pick, offset: ticked.OffsetAt(i)), static term => $"{term.pick}{term.offset:+0;-0;''}");
            if (form.Controls.Button(row.Column(i % columns, columns, ink[4]), label, isLit: forbidden[i], face: Face.Small))
                SetRule(ticked.Toggled(forbidden, i));
        }
        ImGui.PopID();
    }

    /// <summary>A rule as a tick for each offset, from the furthest anticlockwise to the furthest clockwise.</summary>
    private sealed class Ticks
    {
        private readonly int[] offsets;

        public Ticks(Rule rule, int count)
        {
            offsets = [.. Enumerable.Range(-(count - 1) / 2, count)];
            FromP = Array.ConvertAll(offsets, offset => rule.ForbidsFromP(offset, count));
            FromQ = Array.ConvertAll(offsets, offset => rule.ForbidsFromQ(offset, count));
        }

        public bool[] FromP { get; }

        public bool[] FromQ { get; }

        public int OffsetAt(int index) => offsets[index];

        public Rule Toggled(bool[] side, int index)
        {
            IEnumerable<int> Of(bool[] forbidden) => offsets.Where((_, i) => forbidden[i] != (forbidden == side && i == index));
            return Rule.Forbidding(Of(FromP), Of(FromQ));
        }
    }
}
