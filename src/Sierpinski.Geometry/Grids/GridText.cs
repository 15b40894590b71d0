using System.Text;

namespace Sierpinski.Geometry;

/// <summary>A grid pattern as text, such as "##./#.#/###". Rows of 1, 3, 5 cells are a triangle, and | parts a cube's layers.</summary>
internal static class GridText
{
    private const char Empty = '.';
    private const string Turned = "#123";
    private const string Flipped = "abcd";

    /// <exception cref="InputException">The text is no pattern.</exception>
    public static GridPattern Parse(string text)
    {
        string[][] layers = Array.ConvertAll(text.Split('|'), layer => layer.Trim().Split(['/', '\n'], StringSplitOptions.TrimEntries));
        var grid = GridOf(layers);
        CheckLengths(grid, layers);
        ValueList<GridCell> cells = [.. layers.SelectMany(rows => rows).SelectMany(row => row).Select(letter => CellOf(letter, grid))];
        return cells.Any(cell => cell.IsKept) ? new(grid, cells) : throw new InputException("no cell is kept; mark at least one with #.");
    }

    public static string Write(GridPattern pattern)
    {
        var text = new StringBuilder();
        for (int i = 0; i < pattern.Cells.Count; i++)
        {
            if (i > 0 && pattern.Grid.PlaceOf(i) is { Column: 0 } place)
                text.Append(place.Row == 0 ? '|' : '/');
            var cell = pattern.Cells[i];
            text.Append(cell.IsKept ? (cell.IsFlipped ? Flipped : Turned)[cell.Turns] : Empty);
        }
        return text.ToString();
    }

    private static Grid GridOf(string[][] layers)
    {
        Grid grid = layers switch
        {
            [[{ Length: 1 }, { Length: 3 }, ..] rows] when rows.Length != 3 || rows[2].Length != 3 => new(GridKind.Triangle, rows.Length),
            [var rows] => new(GridKind.Square, rows.Length),
            _ => new(GridKind.Cube, layers.Length),
        };
        if (grid.Side >= Grid.MinSide && grid.Side <= grid.MaxSide)
            return grid;
        throw new InputException(grid.Is3D
            ? $"a cube has {Grid.MinSide} to {grid.MaxSide} layers, and this has {grid.Side}."
            : $"a grid has {Grid.MinSide} to {grid.MaxSide} rows, as in \"##./#.#/###\", and this has {grid.Side}.");
    }

    private static void CheckLengths(Grid grid, string[][] layers)
    {
        foreach (var (layer, rows) in layers.Index())
        {
            if (rows.Length != grid.Side)
                throw new InputException($"a cube of {grid.Side} layers needs {grid.Side} rows in each, and layer {layer + 1} has {rows.Length}.");
            foreach (var (row, cells) in rows.Index())
            {
                if (cells.Length == grid.RowLength(row))
                    continue;
                string place = grid.Is3D ? $"row {row + 1} of layer {layer + 1}" : $"row {row + 1}";
                string kind = grid.Kind.ToString().ToLowerInvariant();
                throw new InputException($"a {kind} of {grid.Side} rows needs {grid.RowLength(row)} cells in {place}, which has {cells.Length}.");
            }
        }
    }

    private static GridCell CellOf(char letter, Grid grid)
    {
        if (letter == Empty)
            return GridCell.Empty;
        int turns = Math.Max(Turned.IndexOf(letter), Flipped.IndexOf(letter));
        if (turns >= 0 && turns < grid.TurnCount)
            return new(IsKept: true, turns, Flipped.Contains(letter));
        int last = grid.TurnCount - 1;
        string shown = char.IsControl(letter) || char.IsSurrogate(letter) ? $"U+{(int)letter:X4}" : $"\"{letter}\"";
        throw new InputException(
            $"{shown} is no cell. Write # to keep one, . to drop it, 1 to {last} to turn it, or a to {Flipped[last]} to flip it.");
    }
}
