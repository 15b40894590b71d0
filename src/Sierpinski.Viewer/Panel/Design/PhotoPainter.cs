using System.Numerics;
using System.Runtime.InteropServices;
using Sierpinski.Geometry;
using Sierpinski.Rendering;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Viewer.Panel;

/// <summary>Draws what lies behind a picture that has been left clear: the scene's background, the photograph, and its copies.</summary>
internal sealed class PhotoPainter(Workspace work, OverlayRenderer renderer)
{
    private const int MaxCopies = 32;

    /// <summary>Copies overlap, and each must show through the others.</summary>
    private const double CopyOpacity = 0.6;

    private static readonly ushort[] QuadIndices = [0, 1, 2, 2, 1, 3];

    private readonly List<OverlayVertex> vertices = [];
    private readonly List<OverlayBatch> batches = [];
    private Image? uploaded;
    private nint texture, white;

    public void Draw()
    {
        var backdrop = work.Backdrop;
        Upload(backdrop.Photo?.Image);
        if (backdrop.Shown is not { } photo)
            return;
        vertices.Clear();
        batches.Clear();
        var (scene, (width, height)) = (work.Editor.Scene, work.Editor.Canvas);
        AddQuad([new(0, height), new(width, height), new(0, 0), new(width, 0)], white, scene.Background with { A = byte.MaxValue });

        var view = new View(scene, work.Editor.Canvas);
        AddPhoto(Affine.Identity, photo, view, backdrop.Opacity);
        if (backdrop.ShowsCopies && work.ShowsHandles && scene.Fractal.Placements.Count == 1)
        {
            foreach (var map in work.Handles.PlacedMaps.Take(MaxCopies))
                AddPhoto(map, photo, view, backdrop.Opacity * CopyOpacity);
        }
        renderer.Draw(new(CollectionsMarshal.AsSpan(vertices), QuadIndices, CollectionsMarshal.AsSpan(batches)), work.Regions.Window);
    }

    private void Upload(Image? image)
    {
        if (ReferenceEquals(image, uploaded))
            return;
        uploaded = image;
        renderer.RemoveTexture(texture);
        renderer.RemoveTexture(white);
        if (image is null)
            return;
        texture = renderer.AddTexture(image);
        white = renderer.AddTexture(new(1, 1, [255, 255, 255, 255]));
    }

    private void AddPhoto(in Affine map, Photo photo, in View view, double opacity)
    {
        if (CopyOutline.Of(map, photo.Place, view) is { } outline)
            AddQuad(outline.Corners, texture, Rgba.White with { A = (byte)(byte.MaxValue * opacity) });
    }

    /// <param name="corners">Numbered as a frame's are, from the lower left.</param>
    private void AddQuad(PixelPoint[] corners, nint image, Rgba color)
    {
        batches.Add(new(work.Regions.Canvas, image, FirstIndex: 0, QuadIndices.Length, vertices.Count));
        for (int i = 0; i < corners.Length; i++)
            vertices.Add(new(corners[i].ToVector() + new Vector2(work.Regions.PanelWidth, 0), new(i & 1, 1 - (i >> 1)), color));
    }
}
