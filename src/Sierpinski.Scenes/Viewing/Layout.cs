namespace Sierpinski.Scenes;

/// <summary>Divides the canvas among the depths of a strip.</summary>
public static class Layout
{
    /// <summary>A longer strip shows its last depths.</summary>
    private const int MostPanes = 12;

    /// <summary>How many panes the scene has: one, unless it is a strip.</summary>
    public static int PaneCount(SceneSettings scene, PixelSize canvas) =>
        scene is { Strip: true, Kind: not SceneKind.Chaos } ? Math.Min(Detail.Depth(scene, canvas) + 1, MostPanes) : 1;

    /// <summary>What one pane shows, and where. Panes wrap into as many rows as make them largest.</summary>
    public static (SceneSettings Scene, PixelRect Area) Pane(SceneSettings scene, PixelSize canvas, int index)
    {
        int count = PaneCount(scene, canvas);
        if (count == 1)
            return (scene, PixelRect.All(canvas));

        int Side(int columns) => Math.Min(canvas.Width / columns, canvas.Height / ((count + columns - 1) / columns));
        int columns = count;
        for (int fewer = count - 1; fewer > 0; fewer--)
            columns = Side(fewer) > Side(columns) * 1.2 ? fewer : columns;

        int rows = (count + columns - 1) / columns, side = Math.Max(1, Side(columns));
        var (row, column) = Math.DivRem(index, columns);
        int inRow = Math.Min(columns, count - row * columns);
        var area = new PixelRect((canvas.Width - inRow * side) / 2 + column * side, (canvas.Height - rows * side) / 2 + row * side, side, side);
        return (scene with { Strip = false, Growth = null, Depth = Detail.Depth(scene, canvas) - (count - 1 - index) }, area);
    }
}
