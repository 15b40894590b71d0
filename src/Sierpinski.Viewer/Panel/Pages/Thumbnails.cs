using System.Collections.Concurrent;
using Sierpinski.Compute;
using Sierpinski.Formats;
using Sierpinski.Geometry;
using Sierpinski.Rendering;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Host;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Viewer.Panel;

/// <summary>What a thumbnail shows. Equal subjects give equal pictures.</summary>
internal interface ISubject
{
    /// <summary>Runs off the window's thread, so it may take its time to build a fractal.</summary>
    /// <exception cref="InputException">There is nothing to show.</exception>
    SceneSettings SceneAt(PixelSize size);
}

/// <param name="Texture">0 where there is no picture.</param>
/// <param name="Error">Why there is none.</param>
internal sealed record Thumbnail(nint Texture, ISubject Subject, PixelSize Size, string? Error);

/// <summary>Draws the panel's small pictures on a thread of its own, one at a time, and only those that are looked at.</summary>
internal sealed class Thumbnails(IHost host, Dispatcher dispatcher, OverlayRenderer textures, RendererChoice choice) : IDisposable
{
    private const int MaxKept = 256;

    private readonly OrderedDictionary<object, Thumbnail> kept = [];
    private readonly BlockingCollection<(object Slot, ISubject Subject, PixelSize Size)> orders = [];
    private readonly CancellationTokenSource closing = new();
    private ISpareContext? context;
    private Thread? painter;
    private bool isBusy;

    /// <summary>A picture is drawn with this many pixels each way for each that it gets on screen, so that thin lines stay smooth.</summary>
    public static PixelSize SizeFor(Box box, Ink ink)
    {
        int fineness = ink.Scale < 2 ? 2 : 1;
        return new(fineness * Math.Max(1, (int)box.Width), fineness * Math.Max(1, (int)box.Height));
    }

    /// <summary>The picture of a subject. Until that is drawn, the slot's last picture, or null.</summary>
    /// <param name="slot">Names the place where the picture is shown.</param>
    public Thumbnail? Of<T>(object slot, T subject, PixelSize size) where T : ISubject, IEquatable<T>
    {
        kept.TryGetValue(slot, out var thumbnail);
        bool isCurrent = thumbnail is { Subject: T drawn } && drawn.Equals(subject) && thumbnail.Size == size;
        if (!isCurrent && !isBusy)
            Order(slot, subject, size);
        return thumbnail;
    }

    /// <summary>The slot's last picture, or null. It orders no other.</summary>
    public Thumbnail? Last(object slot) => kept.GetValueOrDefault(slot);

    public void Dispose()
    {
        closing.Cancel();
        orders.CompleteAdding();
        painter?.Join();
        context?.Dispose();
        orders.Dispose();
        closing.Dispose();
    }

    private void Order(object slot, ISubject subject, PixelSize size)
    {
        isBusy = true;
        orders.Add((slot, subject, size));
        try
        {
            context ??= host.OpenSpareContext();
            if (painter is null)
                (painter = new(Paint) { IsBackground = true, Name = "Thumbnails" }).Start();
        }
        catch (HostException)
        {
            // The order stays open for good, and the gallery makes do with names.
        }
    }

    private void Paint()
    {
        try
        {
            using var current = context!.Enter();
            using var cpu = ComputeDevice.Open(DeviceChoice.Cpu, _ => { });
            using var renderer = new StillRenderer(new(current.GetProcAddress), cpu, TextureFile.Load, choice);
            foreach (var (slot, subject, size) in orders.GetConsumingEnumerable())
            {
                var (image, error) = Render(renderer, subject, size);
                dispatcher.Post(() => Keep(slot, new(image is null ? 0 : textures.AddTexture(image), subject, size, error)));
            }
        }
        catch (Exception error) when (error is OperationCanceledException or HostException or GraphicsException)
        {
            // The window is closing, or the gallery makes do with names.
        }
    }

    private (Image? Image, string? Error) Render(StillRenderer renderer, ISubject subject, PixelSize size)
    {
        try
        {
            return (renderer.Render(subject.SceneAt(size), size, closing.Token), null);
        }
        catch (InputException error)
        {
            return (null, error.Message);
        }
    }

    private void Keep(object slot, Thumbnail thumbnail)
    {
        if (kept.Remove(slot, out var old) || (kept.Count == MaxKept && kept.Remove(kept.GetAt(0).Key, out old)))
            textures.RemoveTexture(old.Texture);
        kept[slot] = thumbnail;
        isBusy = false;
    }
}
