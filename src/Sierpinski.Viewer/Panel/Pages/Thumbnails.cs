using System.Collections.Concurrent;
using Sierpinski.Compute;
using Sierpinski.Formats;
using Sierpinski.Geometry;
using Sierpinski.Rendering;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Host;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Viewer.Panel;

/// <param name="Texture">0 where there is no picture.</param>
/// <param name="Error">Why the entry cannot be opened.</param>
internal sealed record Thumbnail(nint Texture, PixelSize Size, string? Error);

/// <summary>Draws the gallery's pictures on a thread of its own, one at a time, and only those that are looked at.</summary>
internal sealed class Thumbnails(IHost host, Errands errands, OverlayRenderer textures) : IDisposable
{
    private const int MostKept = 256;
    private const int MostCells = 1000;

    private readonly OrderedDictionary<object, Thumbnail> kept = [];
    private readonly BlockingCollection<(object Entry, PixelSize Size)> orders = [];
    private readonly CancellationTokenSource closing = new();
    private ISpareContext? context;
    private Thread? painter;
    private bool isBusy;

    /// <summary>The thumbnail of a <see cref="CatalogueEntry"/> or an <see cref="IfsEntry"/>, or null while it is awaited.</summary>
    public Thumbnail? Of(object entry, PixelSize size)
    {
        kept.TryGetValue(entry, out var thumbnail);
        if (thumbnail?.Size != size && !isBusy)
            Order(entry, size);
        return thumbnail;
    }

    public void Dispose()
    {
        closing.Cancel();
        orders.CompleteAdding();
        painter?.Join();
        context?.Dispose();
        orders.Dispose();
        closing.Dispose();
    }

    private static SceneSettings SceneFor(Definition definition)
    {
        var fractal = definition.Build();
        var scene = fractal.Is3D && definition is CatalogueDefinition
            ? Settings.Default.Solid with { Depth = Math.Min(3, (int)Math.Log(MostCells, fractal.Maps.Count)), Camera = new() { Zoom = 1.08 } }
            : Settings.Default.Chaos with { Points = 30_000, DotSize = 1, Color = ColorMode.Depth, Palette = Palette.Aurora, Camera = new() { Zoom = 0.94 } };
        return scene with { Definition = definition, Background = Theme.Sunken };
    }

    private void Order(object entry, PixelSize size)
    {
        isBusy = true;
        orders.Add((entry, size));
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
            using var renderer = new StillRenderer(new(current.GetProcAddress), cpu, TextureFile.Load);
            foreach (var (entry, size) in orders.GetConsumingEnumerable())
            {
                var definition = (entry as CatalogueEntry)?.Definition ?? ((IfsEntry)entry).Definition;
                var image = definition is null ? null : renderer.Render(SceneFor(definition), size, closing.Token);
                errands.Post(() => Keep(entry, new(image is null ? 0 : textures.AddTexture(image), size, (entry as IfsEntry)?.Error)));
            }
        }
        catch (Exception error) when (error is OperationCanceledException or HostException or GraphicsException or InputException)
        {
            // The window is closing, or the gallery makes do with names.
        }
    }

    private void Keep(object entry, Thumbnail thumbnail)
    {
        if (kept.Remove(entry, out var old) || (kept.Count == MostKept && kept.Remove(kept.GetAt(0).Key, out old)))
            textures.RemoveTexture(old.Texture);
        (kept[entry], isBusy) = (thumbnail, false);
    }
}
