using System.Numerics;
using ImGuiNET;
using Sierpinski.Rendering;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Viewer.Panel;

/// <summary>Marks the canvas: the handles, the starting point of the game, and the depths of a strip.</summary>
internal sealed class CanvasMarks(Workspace work, Ink ink, OverlayRenderer textures)
{
    /// <summary>Until then the points are too few to show where the anchors are.</summary>
    private const double FewJumps = 500;

    private readonly HandleMarks handles = new(work, ink, textures);

    private readonly Memo<(SceneSettings Scene, PixelSize Canvas), PixelPoint?> start = new(of =>
        of.Scene is { Kind: SceneKind.Chaos, Start: { } point } ? new View(of.Scene, of.Canvas).ToPixel(point) : null);

    private readonly Memo<(SceneSettings Scene, PixelSize Canvas), (SceneSettings Scene, PixelRect Area)[]> panes = new(of =>
        Layout.PaneCount(of.Scene, of.Canvas) is > 1 and var count
            ? [.. Enumerable.Range(0, count).Select(i => Layout.Pane(of.Scene, of.Canvas, i))]
            : []);

    public void Draw()
    {
        var canvas = Box.Of(work.Regions.Canvas);
        ImGui.PushClipRect(canvas.Min, canvas.Max, intersect_with_current_clip_rect: true);
        if (start[(work.Editor.Scene, work.Editor.Canvas)] is { } point)
        {
            ink.Ring(InWindow(point), 7, Theme.Shade, width: 4);
            ink.Ring(InWindow(point), 7, Theme.Text, width: 1.5f);
        }
        foreach (var (scene, area) in panes[(work.Editor.Scene, work.Editor.Canvas)])
            ink.Label(Box.Around(InWindow(new(area.Left, area.Top)) + new Vector2(ink[18], ink[14]), new(ink[36])),
                Captions.Count(scene.Depth ?? 0), Theme.Quiet, Face.Strong, Align.Middle);
        if (work.ShowsHandles)
            handles.Draw();
        else if (work.Editor.Scene is { Kind: SceneKind.Chaos, Played: < FewJumps } && work.Handles.AreAnchors)
            handles.DrawAnchors();
        // The table says again in each frame which row the pointer is on.
        work.Handles.Listed = null;
        ImGui.PopClipRect();
    }

    private Vector2 InWindow(PixelPoint point) => new((float)point.X + work.Regions.PanelWidth, (float)point.Y);
}
