using System.Runtime.InteropServices;
using Sierpinski.Scenes;

namespace Sierpinski.Rendering;

/// <summary>
/// For a driver that draws on the processor: the <see cref="SoftwareRasterizer"/> does most of the work, and OpenGL
/// shades its tiles.
/// </summary>
internal sealed class SoftwareRenderer(Graphics graphics, Shading shading, DotPainter dots, SoftwareRasterizer rasterizer) : IRenderer
{
    private const double DotPixelsPerStep = 400_000;

    private TilePainter? tiles;
    private DrawList list = null!;
    private int tilesDone, dotsDone;

    public double Progress => Frame.Progress;

    public string? Notice => Frame.Notice;

    private Frame Frame => rasterizer.Frame;

    public void Prepare(DrawList next, CancellationToken cancel)
    {
        list = next;
        tilesDone = 0;
        dotsDone = 0;
        rasterizer.Draw(list, cancel);
    }

    public bool Step(Framebuffer target)
    {
        if (tilesDone < Frame.TileCount)
        {
            PaintTile(tilesDone++, target);
            return true;
        }
        if (Frame.TileCount > 0 || dotsDone == Frame.Dots.Count)
            return false;

        int count = (int)Math.Min(Frame.Dots.Count - dotsDone, DotPixelsPerStep / Math.Pow(Frame.Dots[0].Size + 2, 2) + 1);
        dots.Draw(CollectionsMarshal.AsSpan(Frame.Dots).Slice(dotsDone, count), Frame.Look.Scene.DotShape, tinted: true, list, target);
        dotsDone += count;
        return true;
    }

    public void Dispose() => tiles?.Dispose();

    private void PaintTile(int index, Framebuffer target)
    {
        var look = Frame[index].Look;
        tiles ??= new(graphics, shading);
        if (index == 0 || Frame[index - 1].Look != look)
            tiles.UploadLightMaps(look, Frame.Shadows.GetValueOrDefault(look));
        tiles.Paint(Frame[index], target, Frame.Window);
        if (index == Frame.TileCount - 1 || Frame[index + 1].Look != look)
            Backdrop.DrawFloor(graphics, shading, look, target, Frame.Window);
    }
}
