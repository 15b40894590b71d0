using Sierpinski.Compute;
using Sierpinski.Scenes;

namespace Sierpinski.Rendering;

/// <summary>Draws finished pictures of any size, on the caller's thread.</summary>
public sealed class StillRenderer : IDisposable
{
    /// <summary>Points are played once for each window, so their windows are large. Cells cost the same however they are cut.</summary>
    private const int MaxPixelsOfPoints = 1 << 24, MaxPixelsOfCells = 1 << 21;

    private const long PointsPerStep = 1 << 28;

    /// <summary>Any driver draws a picture up to this size in one window.</summary>
    private const int MaxEarlySide = 3840;

    private readonly Graphics graphics;
    private readonly FramePipeline pipeline;
    private readonly Framebuffer target;

    /// <param name="begun">What <see cref="Begin"/> gave, to go on from.</param>
    public StillRenderer(Graphics graphics, IGenerator generator, Func<string, Image> loadTexture, FrameBuilder? begun = null)
        : this(graphics, generator, loadTexture, RendererChoice.Auto, begun)
    {
    }

    internal StillRenderer(Graphics graphics, IGenerator generator,
        Func<string, Image> loadTexture, RendererChoice choice, FrameBuilder? begun = null)
    {
        this.graphics = graphics;
        pipeline = new(graphics, begun ?? new(generator, loadTexture, dotsAsDust: graphics.IsSoftware), choice);
        target = new(graphics, Texel.Rgba8);
    }

    /// <summary>Says where the latest picture falls short of its settings, or that its renderer failed.</summary>
    public string? Notice { get; private set; }

    /// <summary>The renderer of the latest picture.</summary>
    internal RendererChoice Renderer => pipeline.Renderer;

    /// <summary>Counts the first points of a density picture, which needs no OpenGL, so that this can run while the driver starts.</summary>
    /// <returns>Null for other pictures, and for one that a modest driver would draw in parts.</returns>
    public static FrameBuilder? Begin(
        SceneSettings scene, PixelSize size, IGenerator generator, Func<string, Image> loadTexture, CancellationToken cancel)
    {
        if (!scene.IsDensity || Math.Max(size.Width, size.Height) > MaxEarlySide)
            return null;
        var early = new FrameBuilder(generator, loadTexture);
        var points = early.Scenes.Build(new(scene, size, PixelRect.All(size)), cancel).Points!;
        points.Histogram.Count(points, PointsPerStep, cancel);
        return early;
    }

    public Image Render(SceneSettings scene, PixelSize size, CancellationToken cancel = default)
    {
        byte[]? whole = null;
        int filled = 0;
        foreach (var band in Bands(scene, size, _ => { }, cancel))
        {
            if (band.Height == size.Height)
                return band;
            band.Pixels.CopyTo(whole ??= new byte[4 * size.Width * size.Height], filled);
            filled += band.Pixels.Length;
        }
        return new(size.Width, size.Height, whole!);
    }

    /// <summary>The picture as bands of its full width, from the top down.</summary>
    public IEnumerable<Image> Bands(SceneSettings scene, PixelSize size, Action<double> progress, CancellationToken cancel = default)
    {
        var windows = WindowsOf(scene, size);
        // One exposure for all the windows leaves no seams, and takes a pass of its own.
        bool meters = scene.IsDensity && windows.Count > 1;
        int drawn = 0;
        void DrawWindow(PixelRect window, Metering metering)
        {
            do
            {
                DrawFrame(new(scene, size, window) { MostPoints = PointsPerStep, Metering = metering }, cancel);
                progress((drawn + pipeline.Progress) / (windows.Count * (meters ? 2 : 1)));
            }
            while (pipeline.Progress < 1);
            drawn++;
        }

        Notice = null;
        if (meters)
        {
            pipeline.Forget();
            windows.ForEach(window => DrawWindow(window, Metering.Add));
        }

        byte[] pixels = [];
        foreach (var window in windows)
        {
            DrawWindow(window, meters ? Metering.Keep : Metering.Own);
            pixels = window.Left == 0 ? GC.AllocateUninitializedArray<byte>(4 * size.Width * window.Height) : pixels;
            target.Read(window.Size, pixels.AsSpan(4 * window.Left), size.Width);
            graphics.CheckErrors();
            if (window.Right == size.Width)
                yield return new(size.Width, window.Height, scene.Background.A == 255 ? pixels : Straightened(pixels));
        }
    }

    /// <summary>Draws a picture as the window would at full detail, and waits until the driver has finished it. Nothing is read back.</summary>
    public void Draw(SceneSettings scene, PixelSize size, CancellationToken cancel = default)
    {
        Notice = null;
        do
        {
            DrawFrame(new(scene, size, PixelRect.All(size)), cancel);
        }
        while (pipeline.Progress < 1);
        graphics.Gl.Finish();
    }

    public void Dispose()
    {
        pipeline.Dispose();
        target.Dispose();
    }

    /// <summary>Blending works on colours times their alpha, and picture files do not.</summary>
    private static byte[] Straightened(byte[] pixels)
    {
        for (int i = 0; i < pixels.Length; i += 4)
        {
            for (int channel = 0, alpha = pixels[i + 3]; alpha is > 0 and < 255 && channel < 3; channel++)
                pixels[i + channel] = (byte)Math.Min(255, (pixels[i + channel] * 255 + alpha / 2) / alpha);
        }
        return pixels;
    }

    /// <summary>Cuts a picture into parts that the driver takes, on the borders of tiles.</summary>
    private List<PixelRect> WindowsOf(SceneSettings scene, PixelSize size)
    {
        static int WholeTiles(int pixels) => Math.Max(1, pixels / Tile.Side) * Tile.Side;
        int maxRows = (scene.Kind == SceneKind.Chaos ? MaxPixelsOfPoints : MaxPixelsOfCells) / size.Width;
        int width = WholeTiles(pipeline.MaxWindowSide);
        int height = size.Height <= Math.Min(maxRows, width) ? size.Height : WholeTiles(Math.Min(maxRows, width));
        List<PixelRect> windows = [];
        for (int top = 0; top < size.Height; top += height)
        {
            for (int left = 0; left < size.Width; left += width)
                windows.Add(PixelRect.All(size).Intersect(new(left, top, width, height)));
        }
        return windows;
    }

    private void DrawFrame(in FrameRequest request, CancellationToken cancel)
    {
        pipeline.Prepare(request, cancel);
        try
        {
            while (pipeline.Step(target))
                cancel.ThrowIfCancellationRequested();
            Notice ??= pipeline.Notice;
        }
        catch (GraphicsException failure)
        {
            if (pipeline.TryFallBack(failure) is not { } notice)
                throw;
            Notice = notice;
            DrawFrame(request, cancel);
        }
    }
}
