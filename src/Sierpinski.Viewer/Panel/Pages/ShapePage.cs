using Sierpinski.Geometry;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Viewer.Panel;

/// <summary>Where a fractal is named and designed: by its maps, on a grid, as a polygon game, or over a photograph.</summary>
internal sealed class ShapePage(Workspace work, Form form)
{
    private readonly Editor editor = work.Editor;
    private readonly Ink ink = form.Ink;
    private readonly MapTable table = new(work, form);
    private readonly GridSection grid = new(work, form);
    private readonly PolygonSection polygon = new(work, form);
    private readonly RuleSection rules = new(work, form);
    private readonly PhotoSection photo = new(work, form);
    private readonly GrammarSection grammar = new(work.Editor, form);
    private readonly PartsSection parts = new(work.Editor, form);
    private Section section;

    private enum Section { Maps, Grid, Polygon, Photo }

    /// <summary>Turns to the section that suits the fractal. Once the page is up, only the user changes it.</summary>
    public void Open()
    {
        if (section is Section.Maps or Section.Polygon)
            section = work.Handles.AreAnchors ? Section.Polygon : Section.Maps;
    }

    public void Draw()
    {
        DrawName(form.Row());
        if (editor.Scene.Definition is LSystemDefinition)
        {
            grammar.Draw();
            return;
        }
        if (work.Handles.WhyNot is not null)
        {
            parts.Draw();
            return;
        }
        if (form.Controls.Segments(form.Row(), "section", ["Maps", "Grid", "Polygon", "Photo"], (int)section) is >= 0 and var chosen)
            section = (Section)chosen;
        if (form.Switch("Handles on the canvas", work.ShowsHandles, "Drag one to move it, double-click to add one, right-click to delete one (E)"))
            work.ShowsHandles = !work.ShowsHandles;
        switch (section)
        {
            case Section.Maps:
                table.Draw();
                break;
            case Section.Grid:
                grid.Draw();
                break;
            case Section.Polygon:
                polygon.Draw();
                rules.Draw();
                break;
            default:
                photo.Draw();
                break;
        }
    }

    private void DrawName(Box row)
    {
        if (form.Controls.Button(row.CutRight(ink[74], gap: ink[4]), "Duplicate",
            "Go on with a copy, and leave this design and its file as they are", face: Face.Small))
            work.Designs.Duplicate();
        if (form.Controls.Button(row.CutRight(ink[50], gap: ink[4]), "New",
            Captions.WithKey("Start a design of your own", WindowAction.New), face: Face.Small))
        {
            work.Do(WindowAction.New);
            section = section == Section.Photo ? section : Section.Maps;
        }
        var typing = form.Controls.Fields.Draw(row, "Name", editor.Scene.Fractal.Name, align: Align.Left);
        form.Controls.Screen.Tip("Type here to rename the design");
        if (typing.Entered is { } name)
            work.Designs.Rename(name);
    }
}
