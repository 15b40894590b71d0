namespace Sierpinski.Scenes;

/// <summary>
/// Does on the processor what a software OpenGL driver is slow at: it culls hidden cells, and adds up tiny cells and points
/// into pixels. It leaves tiles of large triangles and of splats, for the driver to shade.
/// </summary>
/// <param name="rasterizesDots">False leaves dots to a driver that is quick at them.</param>
internal sealed class SoftwareRasterizer(bool rasterizesDots, int threads)
{
    private CellRasterizer? cells;
    private PointRasterizer? points;

    /// <summary>What the latest <see cref="Draw"/> made.</summary>
    public Frame Frame { get; } = new();

    /// <summary>Lets go of the points and the exposure that the next frame would otherwise build on.</summary>
    public void Forget() => points = null;

    public void Draw(DrawList list, CancellationToken cancel)
    {
        Frame.Reset(list.Request);
        Frame.Marks.AddRange(list.Marks);
        Frame.Notice = list.Notice;
        if (list.Points is { } layer)
        {
            (points ??= new(rasterizesDots, threads)).Draw(layer, list.Request, Frame, cancel);
            return;
        }

        points = null;
        Frame.Dots.Clear();
        (cells ??= new(threads)).Draw(list, Frame, cancel);
    }
}
