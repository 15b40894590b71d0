using System.Numerics;
using ImGuiNET;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Viewer.Panel;

/// <summary>Marks the canvas: the handles, the starting point of the game, and the depths of a strip.</summary>
internal sealed class CanvasMarks(Workspace work, Ink ink)
{
    private const int MostNumbered = 64;

    /// <summary>Until then the points are too few to show where the anchors are.</summary>
    private const double FewJumps = 500;

    private readonly Memo<(SceneSettings Scene, PixelSize Canvas), PixelPoint?> start = new(of =>
        of.Scene is { Kind: SceneKind.Chaos, Start: { } point } ? new View(of.Scene, of.Canvas).ToPixel(point) : null);

    private readonly Memo<(SceneSettings Scene, PixelSize Canvas), (SceneSettings Scene, PixelRect Area)[]> panes = new(of =>
        Layout.PaneCount(of.Scene, of.Canvas) is > 1 and var count ? [.. Enumerable.Range(0, count).Select(i => Layout.Pane(of.Scene, of.Canvas, i))] : []);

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
            ink.Label(Box.Around(InWindow(new(area.Left, area.Top)) + new Vector2(ink[18], ink[14]), new(ink[36])), Captions.Count(scene.Depth ?? 0), Theme.Quiet, Face.Strong, Align.Middle);
        if (work.ShowsHandles)
            DrawHandles(work.Handles);
        else if (work.Editor.Scene is { Kind: SceneKind.Chaos, Played: < FewJumps } && work.Handles.AreAnchors)
            DrawAnchors(work.Handles);
        ImGui.PopClipRect();
    }

    private void DrawAnchors(Handles handles)
    {
        foreach (var (_, from, to) in handles.Lines)
            ink.Line(InWindow(from), InWindow(to), Theme.Quiet with { A = 70 }, width: 1);
        foreach (var (handle, at) in handles.Grips)
            ink.Ring(InWindow(at), 10, Theme.OfMap(handle.Index), width: 1.5f);
    }

    private void DrawHandles(Handles handles)
    {
        foreach (var (index, from, to) in handles.Lines)
        {
            bool isLit = index == handles.Chosen || index == handles.Hot?.Index;
            ink.Line(InWindow(from), InWindow(to), (index < 0 ? Theme.Quiet : Theme.OfMap(index)) with { A = (byte)(isLit ? 255 : 120) }, isLit ? 1.5f : 1);
        }
        foreach (var (handle, at) in handles.Grips)
        {
            bool isNumbered = handle.Grip == Grip.Move && handles.Grips.Count <= MostNumbered;
            float radius = (isNumbered ? 10 : 5) + (handle == handles.Hot ? 1.5f : 0);
            ink.Disc(InWindow(at), radius + 2, handle.Grip == Grip.Move && handle.Index == handles.Chosen ? Theme.Text : Theme.Shade);
            ink.Disc(InWindow(at), radius, Theme.OfMap(handle.Index));
            if (isNumbered)
                ink.Label(Box.Around(InWindow(at), new(ink[30])), Captions.Count(handle.Index + 1), Theme.Sunken, Face.Strong, Align.Middle);
        }
    }

    private Vector2 InWindow(PixelPoint point) => new((float)point.X + work.Regions.PanelWidth, (float)point.Y);
}
