using System.Numerics;
using ImGuiNET;
using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Viewer.Panel;

/// <summary>Draws a grid pattern as cells to click. A cube is drawn as its layers seen from above, the top one first.</summary>
internal sealed class GridBoard(Controls controls)
{
    private const float CaptionHeight = 16;
    private const float LayerGap = 8;

    private static readonly float RowHeight = MathF.Sqrt(3) / 2;
    private static readonly Icon Letter = new("5.5,13 5.5,3 11.5,3", "5.5,7.5 10,7.5");

    private readonly Ink ink = controls.Ink;

    /// <summary>The cell under the pointer, as last drawn.</summary>
    public int? Pointed { get; private set; }

    /// <param name="isOnShow">False dims the pattern, as a mere offer.</param>
    /// <returns>The cell that was clicked, or null.</returns>
    public int? Draw(Box room, GridPattern pattern, bool isOnShow)
    {
        var grid = pattern.Grid;
        bool isClicked = controls.Touch(room, "grid");
        bool isHovered = ImGui.IsItemHovered();
        int? pointed = null;
        Span<Vector2> corners = stackalloc Vector2[grid.Kind == GridKind.Triangle ? 3 : 4];
        for (int cell = 0; cell < grid.CellCount; cell++)
        {
            var place = grid.PlaceOf(cell);
            var layer = LayerOf(room, grid, place.Layer);
            if (grid.Is3D && place is { Row: 0, Column: 0 })
                DrawCaption(layer, place.Layer, grid.Side);
            var middle = FindCorners(layer, grid, cell, corners);
            bool isPointed = isHovered && pointed is null && Holds(corners, ImGui.GetMousePos());
            pointed = isPointed ? cell : pointed;
            controls.Screen.Place(Captions.Of(cell, static cell => $"cell {cell + 1}"), Box.Around(middle, new(2)));

            var color = !pattern.Cells[cell].IsKept ? isPointed ? Theme.Hovered : Theme.Raised
                : isPointed ? Theme.AccentLight
                : isOnShow ? Theme.Accent
                : Theme.Disabled;
            DrawCell(corners, middle, color);
            if (pattern.Cells[cell].IsKept)
                DrawLetter(middle, grid, cell, pattern.Cells[cell], layer.Width / grid.Side);
        }
        Pointed = pointed;
        return isClicked ? pointed : null;
    }

    /// <summary>The corners go clockwise.</summary>
    /// <returns>The cell's centre.</returns>
    private static Vector2 FindCorners(Box layer, Grid grid, int cell, Span<Vector2> corners)
    {
        var (_, row, column) = grid.PlaceOf(cell);
        float side = layer.Width / grid.Side;
        if (grid.Kind != GridKind.Triangle)
        {
            corners[0] = layer.Min + new Vector2(column, row) * side;
            corners[1] = corners[0] + new Vector2(side, 0);
            corners[2] = corners[0] + new Vector2(side);
            corners[3] = corners[0] + new Vector2(0, side);
            return corners[0] + new Vector2(side / 2);
        }
        bool pointsDown = grid.PointsDown(cell);
        float sign = pointsDown ? -1 : 1;
        corners[0] = new(layer.Middle.X + (column - row) * side / 2, layer.Top + (pointsDown ? row + 1 : row) * side * RowHeight);
        corners[1] = corners[0] + new Vector2(0.5f, RowHeight) * side * sign;
        corners[2] = corners[0] + new Vector2(-0.5f, RowHeight) * side * sign;
        return (corners[0] + corners[1] + corners[2]) / 3;
    }

    private static bool Holds(ReadOnlySpan<Vector2> corners, Vector2 point)
    {
        for (int i = 0; i < corners.Length; i++)
        {
            var edge = corners[(i + 1) % corners.Length] - corners[i];
            var offset = point - corners[i];
            if (edge.X * offset.Y < edge.Y * offset.X)
                return false;
        }
        return true;
    }

    private Box LayerOf(Box room, Grid grid, int layer)
    {
        if (!grid.Is3D)
            return Box.Around(room.Middle, new(grid.Kind == GridKind.Triangle ? room.Height / RowHeight : room.Height, room.Height));
        int columns = grid.Side switch { 2 or 4 => 2, <= 6 => 3, _ => 4 };
        int rows = (grid.Side + columns - 1) / columns;
        float side = Math.Min((room.Width + ink[LayerGap]) / columns - ink[LayerGap], room.Height / rows - ink[CaptionHeight]);
        var pitch = new Vector2(side + ink[LayerGap], side + ink[CaptionHeight]);
        var offset = new Vector2(layer % columns - (columns - 1) / 2f, layer / columns - (rows - 1) / 2f) * pitch;
        return Box.Around(room.Middle + offset + new Vector2(0, ink[CaptionHeight] / 2), new(side));
    }

    private void DrawCaption(Box layer, int number, int count)
    {
        string caption = number == 0 ? "top" : number == count - 1 ? "bottom" : Captions.Of(number, static number => $"layer {number + 1}");
        ink.Label(layer with { Top = layer.Top - ink[CaptionHeight], Bottom = layer.Top }, caption, Theme.Quiet, Face.Small, Align.Middle);
    }

    /// <summary>Draws the cell a little small, which leaves lines between the cells.</summary>
    private void DrawCell(ReadOnlySpan<Vector2> corners, Vector2 middle, Rgba color)
    {
        Span<Vector2> inner = stackalloc Vector2[corners.Length];
        for (int i = 0; i < inner.Length; i++)
            inner[i] = corners[i] + Vector2.Normalize(middle - corners[i]) * ink.Scale * (corners.Length == 3 ? 2.2f : 1.5f);
        ink.Polygon(inner, color);
    }

    /// <summary>An F that lies as the copy does.</summary>
    private void DrawLetter(Vector2 middle, Grid grid, int cell, GridCell copy, float side)
    {
        float size = Math.Min(2.2f, side / ink.Scale / (grid.Kind == GridKind.Triangle ? 36 : 24));
        if (size < 0.55f)
            return;
        var (sin, cos) = float.SinCosPi(2f * copy.Turns / grid.TurnCount + (grid.PointsDown(cell) ? 1 : 0));
        ink.Draw(Letter, middle, Theme.Text, new Vector2(cos, -sin) * size, copy.IsFlipped);
    }
}
