using System.Numerics;
using Sierpinski.Rendering;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Viewer.Panel;

/// <summary>Draws the maps' frames, their grips, and the copy that the user points at.</summary>
internal sealed class HandleMarks(Workspace work, Ink ink, OverlayRenderer textures)
{
    private const int MaxOutlined = 32;
    private const int MaxNumbered = 64;
    private const int MaxDashes = 80;
    private const int RingSegments = 48;
    private const float DashPitch = 9;
    private const float LetterSize = 22;

    /// <summary>Red, green and blue for x, y and z, as in every 3D editor.</summary>
    private static readonly Rgba[] AxisColors = [new(255, 116, 116), new(116, 220, 130), new(120, 164, 255)];

    private readonly Handles handles = work.Handles;
    private readonly CopyLight light = new(work, ink, textures);

    private Rgba Background => work.Editor.Scene.Background;

    private bool IsOnPale => Background.R + Background.G + Background.B > 3 * 128;

    public void Draw()
    {
        var drag = work.HandleEdits.Drag;
        int? pointed = handles.Listed ?? (handles.Hot is { Grip: Grip.Move } hot ? hot.Index : handles.Entered);
        if (drag is null && pointed is { } index && handles.OutlineOf(index) is { } lit)
            Light(index, lit);
        DrawFrames(pointed);
        if (drag is not null)
        {
            foreach (var (from, to) in drag.Guides)
                Stroke(from, to, IsOnPale ? Theme.Accent : Theme.Text, width: 1.5f);
        }
        if (work.Editor.Scene.Fractal.Is3D)
            DrawAxes();
        foreach (var grip in handles.Grips)
            DrawGrip(grip);
        foreach (var grip in handles.Grips)
        {
            if (grip.Handle == handles.Hot && (drag?.Readout is not null || grip.Handle.Grip != Grip.Move))
                DrawCaption(grip.At, drag?.Readout ?? GripLook.NameOf(grip.Handle.Grip));
        }
    }

    /// <summary>The polygon and its anchors alone, for the first jumps of a played game.</summary>
    public void DrawAnchors()
    {
        DrawPolygon(Theme.Quiet with { A = 70 });
        foreach (var (handle, at, _) in handles.Grips)
        {
            if (handle.Grip == Grip.Move)
                ink.Ring(InWindow(at), 10, Theme.OfMap(handle.Index), width: 1.5f);
        }
    }

    private static Rgba Mix(Rgba from, Rgba to, float share) => Rgba.From(Vector4.Lerp(from.ToVector(), to.ToVector(), share));

    /// <summary>Veils the rest of the picture, unless the pointer is only passing through a frame.</summary>
    private void Light(int index, CopyOutline outline)
    {
        if (handles.Listed is not null || handles.Hot is not null)
            ink.Fill(Box.Of(work.Regions.Canvas), Background with { A = 150 });
        light.Draw(index, outline, IsOnPale ? LineColorOf(index) : Mix(Theme.OfMap(index), Rgba.White, 0.6f));
    }

    /// <summary>The maps' colours are made for a dark background.</summary>
    private Rgba LineColorOf(int map) => IsOnPale ? Mix(Theme.OfMap(map), Rgba.Black, 0.3f) : Theme.OfMap(map);

    private void DrawFrames(int? pointed)
    {
        bool showsAll = !work.Editor.Scene.Fractal.Is3D && !handles.AreAnchors;
        if (handles.AreAnchors)
            DrawPolygon(Theme.Quiet with { A = 120 });
        else if (showsAll && handles.Whole is { } whole)
            DrawFrame(whole, Theme.Quiet with { A = 110 }, width: 1);
        for (int i = 0; i < handles.PlacedMaps.Count; i++)
        {
            bool isLit = i == handles.Chosen || i == pointed;
            if ((isLit || (showsAll && handles.Count <= MaxOutlined)) && handles.OutlineOf(i) is { } outline)
                DrawFrame(outline, LineColorOf(i) with { A = (byte)(isLit ? 255 : 200) }, width: isLit && !outline.Is3D ? 2 : 1.2f);
        }
    }

    private void DrawPolygon(Rgba color)
    {
        var grips = handles.Grips;
        int count = Math.Min(handles.Count, grips.Count);
        for (int i = 0; i < count; i++)
            ink.Line(InWindow(grips[i].At), InWindow(grips[(i + 1) % count].At), color, width: 1);
    }

    /// <summary>A mirrored copy's frame is dashed.</summary>
    private void DrawFrame(CopyOutline outline, Rgba color, float width)
    {
        var corners = outline.Corners;
        for (int corner = 0; corner < corners.Length; corner++)
        {
            // An edge joins two corners whose numbers differ in one bit.
            for (int bit = 1; bit < corners.Length; bit *= 2)
            {
                if ((corner & bit) == 0)
                    Stroke(corners[corner], corners[corner | bit], color, width, outline.IsFlipped);
            }
        }
        if (!outline.Is3D)
            DrawLetter(outline, color);
    }

    /// <summary>An F in the frame's upper right corner shows how the copy is turned, and reads backward in a mirrored one.</summary>
    private void DrawLetter(CopyOutline outline, Rgba color)
    {
        float size = Math.Min(ink[LetterSize], 0.25f * Math.Min(outline.Across.Length(), outline.Up.Length()));
        if (size < ink[6])
            return;
        var across = Vector2.Normalize(outline.Across) * size;
        var up = Vector2.Normalize(outline.Up) * size;
        var foot = outline.Corners[3].Plus(-1.2f * across - 1.6f * up);
        var start = InWindow(foot);
        // First a halo for all three strokes, so that the letter stands out from the fractal under it.
        foreach (var (paint, width) in (ReadOnlySpan<(Rgba, float)>)[(Background with { A = (byte)(0.8 * color.A) }, 6), (color, 2.5f)])
        {
            ink.Line(start, start + up, paint, width);
            ink.Line(start + up, start + up + 0.6f * across, paint, width);
            ink.Line(start + 0.55f * up, start + 0.55f * up + 0.45f * across, paint, width);
        }
    }

    /// <summary>The shafts of the chosen 3D map's arrows, and its rings.</summary>
    private void DrawAxes()
    {
        PixelPoint pivot = default;
        foreach (var (handle, at, _) in handles.Grips)
        {
            if (handle.Index == handles.Chosen && handle.Grip == Grip.Move)
                pivot = at;
            if (GripLook.AxisOf(handle.Grip) is not { } axis)
                continue;
            if (handle.Grip >= Grip.TurnX)
                DrawRing(pivot, axis);
            else
                Stroke(pivot, at, AxisColors[axis], width: 2);
        }
    }

    private void DrawRing(PixelPoint pivot, int axis)
    {
        float radius = GripLayout.RingRadius * handles.Scale;
        for (int i = 0; i < RingSegments; i++)
        {
            var from = GripLayout.OnRing(handles.Turn, axis, 360.0 * i / RingSegments);
            var to = GripLayout.OnRing(handles.Turn, axis, 360.0 * (i + 1) / RingSegments);
            bool isNear = from.Z + to.Z >= 0;
            var color = AxisColors[axis] with { A = (byte)(isNear ? 255 : 110) };
            Stroke(pivot.Plus(GripLayout.OnCanvas(from) * radius), pivot.Plus(GripLayout.OnCanvas(to) * radius), color, isNear ? 2 : 1);
        }
    }

    private void DrawGrip(PlacedGrip grip)
    {
        var (index, kind) = grip.Handle;
        var at = InWindow(grip.At);
        bool isHot = grip.Handle == handles.Hot;
        if (kind == Grip.Move)
        {
            bool isNumbered = handles.Count <= MaxNumbered;
            bool isFaint = grip.IsBehind && !isHot && index != handles.Chosen;
            float radius = (isNumbered ? 10 : 5) + (isHot ? 1.5f : isFaint ? -2 : 0);
            ink.Disc(at, radius + 2, index == handles.Chosen ? Theme.Text : Theme.Shade);
            ink.Disc(at, radius, isFaint ? Theme.Surface : Theme.OfMap(index));
            if (isNumbered)
                ink.Label(Box.Around(at, new(ink[30])), Captions.Count(index + 1),
                    isFaint ? Theme.OfMap(index) : Theme.Sunken, Face.Strong, Align.Middle);
            return;
        }
        var color = GripLook.AxisOf(kind) is { } axis ? AxisColors[axis] : Theme.OfMap(index);
        ink.Disc(at, 11.5f, color);
        if (!isHot)
            ink.Disc(at, 10, Theme.Surface);
        ink.Draw(GripLook.IconOf(kind), at, isHot ? Theme.Sunken : Theme.Text, grip.Along);
    }

    private void DrawCaption(PixelPoint at, string text)
    {
        var size = ink.Measure(text, Face.Small) + new Vector2(ink[16], ink[8]);
        var room = Box.Of(work.Regions.Canvas).Inset(size.X / 2 + ink[4], size.Y / 2 + ink[4]);
        var middle = InWindow(at) - new Vector2(0, at.Y > ink[44] ? ink[30] : -ink[30]);
        var box = Box.Around(Vector2.Max(room.Min, Vector2.Min(room.Max, middle)), size);
        ink.Fill(box, Theme.Glass, rounding: 6);
        ink.Label(box, text, Theme.Text, Face.Small, Align.Middle);
    }

    /// <summary>An edge in the background's colour keeps a line in sight over any picture.</summary>
    private void Stroke(PixelPoint from, PixelPoint to, Rgba color, float width, bool isDashed = false)
    {
        var (start, end) = (InWindow(from), InWindow(to));
        ink.Line(start, end, Background with { A = (byte)(color.A / 2) }, width + 2);
        int dashes = isDashed ? Math.Clamp((int)(Vector2.Distance(start, end) / ink[DashPitch]), 1, MaxDashes) : 1;
        for (int i = 0; i < dashes; i++)
            ink.Line(Vector2.Lerp(start, end, (float)i / dashes), Vector2.Lerp(start, end, (i + (isDashed ? 0.6f : 1)) / dashes), color, width);
    }

    private Vector2 InWindow(PixelPoint point) => point.ToVector() + new Vector2(work.Regions.PanelWidth, 0);
}
