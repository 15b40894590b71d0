using Sierpinski.Scenes;

namespace Sierpinski.Rendering;

internal enum RendererChoice { Auto, Gpu, Software }

/// <summary>Takes settings to pixels: a scene fills the draw list, and the chosen renderer draws it.</summary>
internal sealed class FramePipeline : IDisposable
{
    /// <summary>Points are drawn in a viewport that stands out past the picture, by up to this much.</summary>
    private const int MaxMargin = 64;

    private readonly Graphics graphics;
    private readonly FrameBuilder builder;
    private readonly bool mayChoose;
    private readonly Shading shading;
    private readonly DotPainter dots;
    private readonly SoftwareRenderer software;
    private GpuRenderer? gpu;
    private IRenderer active;
    private DrawList list = null!;
    private bool hasBegun;

    public FramePipeline(Graphics graphics, FrameBuilder builder, RendererChoice choice)
    {
        this.graphics = graphics;
        this.builder = builder;
        mayChoose = choice == RendererChoice.Auto;
        shading = new(graphics);
        dots = new(graphics, shading);
        software = new(graphics, shading, dots, builder.Rasterizer);
        if (choice == RendererChoice.Gpu || (mayChoose && !graphics.IsSoftware))
            gpu = new(graphics, shading);
        active = gpu ?? (IRenderer)software;
    }

    /// <summary>The renderer of the latest frame.</summary>
    public RendererChoice Renderer => active == software ? RendererChoice.Software : RendererChoice.Gpu;

    /// <summary>The longest side of a frame's window. The GPU renderer has two samples a pixel each way.</summary>
    public int MaxWindowSide => graphics.LargestSide / (gpu is null ? 1 : 2) - (gpu is null ? 0 : MaxMargin);

    public PixelSize WindowSize => list.Request.Window.Size;

    public bool IsOpaque => list.Request.Scene.Background.A == 255;

    public Shading Shading => shading;

    /// <inheritdoc cref="IRenderer.Progress"/>
    public double Progress => active.Progress;

    /// <inheritdoc cref="IRenderer.Notice"/>
    public string? Notice => active.Notice;

    /// <summary>Lets go of the exposure that the windows of a large picture have added up.</summary>
    public void Forget()
    {
        builder.Forget();
        gpu?.Forget();
    }

    /// <inheritdoc cref="IRenderer.Prepare"/>
    public void Prepare(FrameRequest request, CancellationToken cancel)
    {
        list = builder.Scenes.Build(request, cancel);
        hasBegun = false;
        if (list.Cells is [{ Look.Texture: { } image }, ..] && Math.Max(image.Width, image.Height) > graphics.LargestSide)
            throw new GraphicsException(
                $"the texture is {image.Width}x{image.Height}, and the graphics driver takes at most {graphics.LargestSide} pixels a side.");

        gpu?.Prepare(list, cancel);
        // Where copies overlap heavily, only the software rasteriser can tell which are hidden, and so only it reaches full detail.
        active = gpu is null || (mayChoose && gpu.IsCoarse) ? software : gpu;
        if (active == software)
            software.Prepare(list, cancel);
    }

    /// <inheritdoc cref="IRenderer.Step" path="/summary|/returns"/>
    /// <exception cref="GraphicsException">The driver refused something. <see cref="TryFallBack"/> may help.</exception>
    public bool Step(Framebuffer target)
    {
        if (!hasBegun)
            Backdrop.Clear(target, list);
        hasBegun = true;
        if (active.Step(target))
            return true;
        dots.DrawMarks(list, target);
        graphics.CheckErrors();
        return false;
    }

    /// <summary>Under auto, gives up a GPU renderer that has failed. The frame must then be prepared again.</summary>
    /// <returns>What to tell the user, or null where there is nothing to fall back on.</returns>
    public string? TryFallBack(GraphicsException failure)
    {
        if (!mayChoose || active == software)
            return null;
        active.Dispose();
        gpu = null;
        active = software;
        graphics.ForgetErrors();
        return $"The GPU renderer failed: {failure.Message.TrimEnd('.')}. Carrying on with the software renderer.";
    }

    public void Dispose()
    {
        gpu?.Dispose();
        software.Dispose();
        dots.Dispose();
        shading.Dispose();
    }
}
