namespace Sierpinski.Scenes;

/// <summary>Divides the canvas among the depths of a strip.</summary>
public static class Layout
{
    private const int MaxPanes = 16;

    /// <summary>How many panes the scene has: one, unless it is a strip.</summary>
    public static int PaneCount(SceneSettings scene, PixelSize canvas) =>
        scene is { Strip: true, Kind: not SceneKind.Chaos } ? Math.Min(Detail.Depth(scene, canvas) + 1, MaxPanes) : 1;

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
        return (scene with { Strip = false, Growth = null, Depth = FirstDepth(scene, canvas) + index }, area);
    }

    /// <summary>Says which depths a strip shows, where it has no room for all.</summary>
    internal static string? Shortfall(SceneSettings scene, PixelSize canvas) =>
        PaneCount(scene, canvas) == MaxPanes && Detail.Depth(scene, canvas) >= MaxPanes && FirstDepth(scene, canvas) is var first
            ? $"A strip has room for {MaxPanes} depths, so it shows {first} to {first + MaxPanes - 1}."
            : null;

    /// <summary>A strip that is too long leaves out the depths whose cells are larger than the view, and then the deepest.</summary>
    private static int FirstDepth(SceneSettings scene, PixelSize canvas) =>
        (int)Math.Clamp(Detail.LevelsTo(Math.Max(canvas.Width, canvas.Height), scene.Fractal, new View(scene, canvas)),
            0, Math.Max(0, Detail.Depth(scene, canvas) + 1 - MaxPanes));
}
