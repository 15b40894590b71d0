using Sierpinski.Compute;
using Sierpinski.Scenes;

namespace Sierpinski.Rendering;

/// <summary>Draws finished pictures of any size, on the caller's thread.</summary>
/// <param name="begun">What <see cref="Begin"/> gave, to go on from.</param>
public sealed class StillRenderer(Graphics graphics, IGenerator generator, Func<string, Image> loadTexture, FrameBuilder? begun = null) : IDisposable
{
    /// <summary>Points are played once for each window, so their windows are large. Cells cost the same however they are cut.</summary>
    private const int MostPixelsOfPoints = 1 << 24, MostPixelsOfCells = 1 << 21;

    private const long PointsPerStep = 1 << 28;

    private readonly FrameBuilder builder = begun ?? new(generator, loadTexture, dotsAsDust: graphics.IsSoftware);
    private readonly FramePainter painter = new(graphics);
    private readonly Framebuffer target = new(graphics);

    /// <summary>Says where the latest picture falls short of its settings.</summary>
    public string? Notice { get; private set; }

    /// <summary>Counts the first points of a density picture, which needs no OpenGL, so that this can run while the driver starts.</summary>
    /// <returns>Null for other pictures, and for one that a modest driver would draw in parts.</returns>
    public static FrameBuilder? Begin(SceneSettings scene, PixelSize size, IGenerator generator, Func<string, Image> loadTexture, CancellationToken cancel)
    {
        if (!scene.IsDensity || Math.Max(size.Width, size.Height) > 3840)
            return null;
        var early = new FrameBuilder(generator, loadTexture);
        // Colouring is left to the build that goes on from here.
        early.Build(new(scene, size, PixelRect.All(size)) { MostPoints = PointsPerStep, Metering = Metering.Add }, cancel);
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
        int width = Math.Min(size.Width, painter.LargestWindow / Tile.Side * Tile.Side);
        int rows = (scene.Kind == SceneKind.Chaos ? MostPixelsOfPoints : MostPixelsOfCells) / size.Width;
        int height = Math.Min(size.Height, Math.Max(1, Math.Min(rows, painter.LargestWindow) / Tile.Side) * Tile.Side);
        List<PixelRect> windows = [];
        for (int top = 0; top < size.Height; top += height)
        {
            for (int left = 0; left < size.Width; left += width)
                windows.Add(PixelRect.All(size).Intersect(new(left, top, width, height)));
        }

        // One exposure for all the windows leaves no seams, and takes a pass of its own.
        bool meters = scene.IsDensity && windows.Count > 1;
        int built = 0;
        void Build(PixelRect window, Metering metering)
        {
            do
            {
                builder.Build(new(scene, size, window) { MostPoints = PointsPerStep, Metering = metering }, cancel);
                progress((built + builder.Frame.Progress) / (windows.Count * (meters ? 2 : 1)));
            }
            while (builder.Frame.Progress < 1);
            (built, Notice) = (built + 1, Notice ?? builder.Frame.Notice);
        }

        Notice = null;
        if (meters)
        {
            builder.Forget();
            windows.ForEach(window => Build(window, Metering.Add));
        }
        byte[] pixels = [];
        foreach (var window in windows)
        {
            Build(window, meters ? Metering.Keep : Metering.Own);
            pixels = window.Left == 0 ? GC.AllocateUninitializedArray<byte>(4 * size.Width * window.Height) : pixels;
            Paint(cancel);
            target.Read(window.Size, pixels.AsSpan(4 * window.Left), size.Width);
            graphics.CheckErrors();
            if (window.Right == size.Width)
                yield return new(size.Width, window.Height, scene.Background.A == 255 ? pixels : Straightened(pixels));
        }
    }

    /// <summary>Draws a picture as the window would at full detail, and waits until the driver has finished it. Nothing is read back.</summary>
    public void Draw(SceneSettings scene, PixelSize size, CancellationToken cancel = default)
    {
        builder.Build(new(scene, size, PixelRect.All(size)), cancel);
        Paint(cancel);
        graphics.Gl.Finish();
        Notice = builder.Frame.Notice;
    }

    public void Dispose()
    {
        painter.Dispose();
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

    private void Paint(CancellationToken cancel)
    {
        painter.Begin(builder.Frame, target);
        while (painter.Step())
            cancel.ThrowIfCancellationRequested();
    }
}
