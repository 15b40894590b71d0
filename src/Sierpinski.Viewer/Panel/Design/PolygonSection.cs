using Sierpinski.Geometry;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Viewer.Panel;

/// <summary>The polygon game's anchors and ratio. It takes the same room whatever is on show, so that the rules below it stay put.</summary>
internal sealed class PolygonSection(Workspace work, Form form)
{
    private const int RowCount = 5;

    private readonly Editor editor = work.Editor;
    private readonly Ink ink = form.Ink;
    private readonly FieldRows rows = new(work.Editor, form);
    private readonly Memo<(Definition Edited, Fractal Shown), double> ratio = new(of =>
        Reshape.AsPolygon(of.Edited)?.Ratio?.ToDouble() ?? of.Shown.Shrink.Most);
    private ValueList<ExactPoint>? scattered;
    private ulong scatterings;

    public void Draw()
    {
        if (Reshape.AsPolygon(editor.Definition) is not { } polygon)
        {
            DrawOffer();
            return;
        }
        DrawAnchors(polygon);
        if (polygon.Anchors is null)
            rows.Slider("Turn", "turn", polygon.Turn, new(-180, 180, Step: 1));
        else
            rows.Unavailable("Turn", "Only a regular polygon turns");
        rows.Slider("Ratio", "ratio", ratio[(polygon, editor.Scene.Fractal)], new(0.05, 0.95, Step: 0.005));
        if (form.Controls.Button(form.Row(""), "Copies just touch",
            "The largest ratio at which no two copies overlap", isLit: polygon.Ratio is null, face: Face.Small))
            rows.Set("ratio", polygon.Ratio is null ? "0.5" : "touch");
    }

    private void DrawOffer()
    {
        var room = form.Row();
        for (int row = 1; row < RowCount; row++)
            room.Bottom = form.Row().Bottom;
        ink.Paragraph(room.CutTop(ink[58]),
            "In the polygon game, each jump goes part of the way to an anchor. The fractal on show is made of other maps.",
            Theme.Quiet,
            Face.Small);
        if (form.Controls.Button(room.CutTop(ink[26]), "Start a polygon game", face: Face.Small))
            work.Library.Show(Catalogue.Find("polygon"));
    }

    private void DrawAnchors(PolygonDefinition polygon)
    {
        int count = work.Handles.Count;
        bool isRandom = polygon.Anchors is not null && polygon.Anchors.Equals(scattered);
        if (rows.Slide("Anchors", count, new(PolygonDefinition.LeastAnchors, PolygonDefinition.MostAnchors, Step: 1)) is { } typed
            && typed != Captions.Count(count))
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
                scattered = null;
                work.ShowsHandles = true;
                editor.Redefine(polygon with { Anchors = polygon.Corners() });
                break;
        }
    }

    private void Scatter(PolygonDefinition polygon, int count)
    {
        scattered = PolygonDefinition.RandomAnchors(count, ++scatterings);
        editor.Redefine(polygon with { Vertices = count, Anchors = scattered });
    }
}
