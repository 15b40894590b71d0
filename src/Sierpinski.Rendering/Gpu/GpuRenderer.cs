using Sierpinski.Scenes;

namespace Sierpinski.Rendering;

/// <summary>
/// For a graphics card: patches and points are uploaded once, and a frame sends little more than the visible roots.
/// Shaders do the rasterising, the ambient occlusion, the shadows and the tone mapping.
/// </summary>
internal sealed class GpuRenderer(Graphics graphics, Shading shading) : IRenderer
{
    private readonly GpuCells cells = new(graphics, shading);
    private readonly GpuPoints points = new(graphics, shading);
    private bool hasPoints;

    public double Progress => hasPoints ? points.Progress : 1;

    public string? Notice { get; private set; }

    /// <summary>Whether the prepared frame has so many cells that it stops visibly short of full detail.</summary>
    public bool IsCoarse => !hasPoints && cells.IsCoarse;

    public void Forget() => points.Forget();

    public void Prepare(DrawList list, CancellationToken cancel)
    {
        hasPoints = list.Points is not null;
        if (hasPoints)
            points.Prepare(list, cancel);
        else
            cells.Prepare(list, cancel);
        Notice = hasPoints ? list.Notice : list.NoticeAfter(cells.IsCoarse, cells.IsBlank);
    }

    public bool Step(Framebuffer target)
    {
        // A card's memory serves one kind of scene at a time.
        if (hasPoints)
            cells.Dispose();
        else
            points.Dispose();
        bool hasMore = hasPoints ? points.Step(target) : cells.Step(target);
        // A driver's watchdog times what is sent in one go.
        graphics.Gl.Flush();
        return hasMore;
    }

    public void Dispose()
    {
        cells.Dispose();
        points.Dispose();
    }
}
