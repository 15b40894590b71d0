using Sierpinski.Geometry;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Viewer.Panel;

/// <summary>The grid designer. It shows the fractal's own pattern where its maps fit a grid, and otherwise offers a start.</summary>
internal sealed class GridSection(Workspace work, Form form)
{
    private const float BoardHeight = 226;
    private const int MaxClickedCube = 6;
    private const string TooFine = "So many layers are too small to click. Type their pattern below.";

    private readonly Editor editor = work.Editor;
    private readonly GridBoard board = new(form.Controls);
    private readonly Memo<Definition, GridPattern?> patterns = new(definition => GridPattern.Of(definition.AsMaps()));
    private readonly Memo<GridPattern, string> texts = new(GridText.Write);
    private readonly Memo<(Fractal Fractal, Grid Grid, int Cell), int?> copies = new(of => MapInto(of.Fractal, of.Grid.CenterOf(of.Cell).ToVec3()));
    private GridPattern pattern = GridPattern.Hollow(new(GridKind.Square, 3));
    private Tool tool;

    private enum Tool { Keep, Turn, Flip }

    public void Draw()
    {
        var shown = patterns[editor.Scene.Definition];
        pattern = shown ?? pattern;
        var grid = pattern.Grid;
        if (form.Segments("Grid", ["Square", "Triangle", "Cube"], (int)grid.Kind) is >= 0 and var kind)
            Resize(new((GridKind)kind, (GridKind)kind == GridKind.Cube ? Math.Min(grid.Side, MaxClickedCube) : grid.Side), shown);
        string? whyNot = grid.Is3D ? TooFine : null;
        if (form.Segments("Side", ["2", "3", "4", "5", "6", "7", "8"], grid.Side - Grid.MinSide,
            [null, null, null, null, null, whyNot, whyNot]) is >= 0 and var side)
            Resize(grid with { Side = Grid.MinSide + side }, shown);
        if (form.Segments("A click", ["Keeps", "Turns", "Flips"], (int)tool) is >= 0 and var chosen)
            tool = (Tool)chosen;
        if (board.Draw(form.Row(BoardHeight), pattern, isOnShow: shown is not null) is { } cell)
            Show(pattern.With(cell, Clicked(pattern.Cells[cell])), shown);
        else if (shown is not null && board.Pointed is { } pointed)
            work.Handles.Listed = copies[(editor.Scene.Fractal, grid, pointed)];
        if (form.Controls.Fields.Draw(form.Row("As text"), "Pattern", texts[pattern], Face.Small, Align.Left).Entered is { } text)
            Enter(text, shown);
    }

    private static int? MapInto(Fractal fractal, Vec3 center) =>
        fractal.Maps.ToList().FindIndex(map => (map.Origin - center).Length < GridPattern.Tolerance) is >= 0 and var index ? index : null;

    private GridCell Clicked(GridCell cell) => tool switch
    {
        _ when !cell.IsKept => GridCell.Upright,
        Tool.Keep => GridCell.Empty,
        Tool.Turn => cell with { Turns = (cell.Turns + 1) % pattern.Grid.TurnCount },
        _ => cell with { IsFlipped = !cell.IsFlipped },
    };

    private void Resize(Grid grid, GridPattern? shown)
    {
        if (grid != shown?.Grid)
            Show(GridPattern.Hollow(grid), shown);
    }

    private void Enter(string text, GridPattern? shown) => work.Dispatcher.Attempt(() => Show(GridText.Parse(text), shown));

    /// <summary>An edit of the grid on show keeps its document. Another fractal is left as it is, and a new design begun.</summary>
    private void Show(GridPattern next, GridPattern? shown)
    {
        if (!next.Cells.Any(cell => cell.IsKept))
            work.Notices.Tell("A fractal needs a cell.");
        else if (next.Grid == shown?.Grid)
            editor.Redefine(next.ToMaps(editor.Scene.Fractal.Name));
        else if (shown is not null && editor.Scene.Definition is MapsDefinition design)
            editor.Replace(editor.Settings.Showing(next.ToMaps(design.Name)));
        else
            work.Designs.Start(next.ToMaps("grid"));
    }
}
