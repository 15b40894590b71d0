using System.Numerics;
using ImGuiNET;
using Sierpinski.Geometry;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Viewer.Panel;

/// <summary>The strip under the canvas: buttons, a ruler to scrub along, and the keys as diamonds to drag.</summary>
internal sealed class TimelineBar(Workspace work, Controls controls)
{
    private const double MinSeconds = 10;

    /// <summary>Units between the ruler's figures, at the least.</summary>
    private const float MinTickGap = 48;

    /// <summary>Units within which the playhead snaps to a key, and within which a press on a key is not yet a drag.</summary>
    private const float Snap = 5;

    private readonly Ink ink = controls.Ink;
    private readonly Player player = work.Player;
    private Box track;
    private double span = MinSeconds;
    private bool isHeld;

    private ValueList<Keyframe> Keys => work.Editor.Scene.Keys;

    public void Draw(Box room)
    {
        controls.Screen.Claim(room);
        ink.Fill(room, Theme.Surface);
        ink.Fill(room.CutTop(ink[1]), Theme.Line);
        room = room.Inset(ink[12], ink[8]);
        ImGui.PushID("timeline");
        DrawButtons(room.CutTop(ink[26], gap: ink[8]));

        // The ruler keeps its scale under a drag.
        if (!isHeld)
            span = Math.Max(MinSeconds, Keys.Count == 0 ? 0 : Keys[^1].Time * 1.15);
        isHeld = false;
        track = room.Inset(ink[12], 0);
        ink.Fill(room, Theme.Sunken, rounding: 6);
        DrawRuler(room.CutTop(ink[20]));
        DrawKeys(room);
        ImGui.PopID();
    }

    private void DrawButtons(Box row)
    {
        if (controls.IconButton(row.CutRight(ink[26], gap: ink[4]), "Hide the timeline",
            Icon.Close, Captions.WithKey("Hide the timeline", WindowAction.Timeline)))
            work.Do(WindowAction.Timeline);

        string? tooFew = Keys.Count < 2 ? "Add two keys first." : null;
        if (Button(ref row, 56, player.IsPlaying ? "Stop" : "Play",
            "Plays the keys from the playhead", WindowAction.PlayKeys, tooFew, player.IsPlaying))
            work.Do(WindowAction.PlayKeys);
        if (Button(ref row, 68, "Add key", "Keeps this view: at the playhead, or after the last key", WindowAction.AddKey))
            work.Do(WindowAction.AddKey);

        if (Button(ref row, 80, "Zoom loop", "Zooms for ever on a point where the fractal repeats", WindowAction.Loop, isLit: player.IsLooping))
            work.Do(WindowAction.Loop);
        if (Button(ref row, 60, "Film…", "Exports a video or a GIF"))
            work.Do(WindowAction.ExportFilm);
        row.CutLeft(ink[14]);
        if (player.Selected is { } index && !player.IsPlaying)
            DrawKeyButtons(row, index);
        else if (Keys.Count > 0)
            ink.Label(row, Captions.Of(Math.Round(player.Time, 1), static time => $"{Captions.Number(time)} s"), Theme.Quiet, Face.Small);
    }

    private void DrawKeyButtons(Box row, int index)
    {
        if (row.Width < ink[130])
            return;
        ink.Label(row.CutLeft(ink[56]), Captions.Of(index + 1, static number => $"Key {number} at"), Theme.Quiet, Face.Small);
        string? typed = controls.Fields.Draw(row.CutLeft(ink[56], gap: ink[4]), "Time", Captions.Number(Keys[index].Time), Face.Small).Entered;
        ink.Label(row.CutLeft(ink[16]), "s", Theme.Quiet, Face.Small);
        if (typed is not null)
            work.Dispatcher.Attempt(() => player.MoveKey(Values.Number(typed, Keyframes.Times)));
        else if (Button(ref row, 58, "Delete", "Deletes this key"))
            player.DeleteKey();
        else if (Button(ref row, 64, "Replace", "Puts the view as it is now into this key"))
            player.ReplaceKey();
        else if (Button(ref row, 58, "Earlier", "Changes places with the key before", whyNot: index == 0 ? "This is the first key." : null))
            player.SwapKey(-1);
        else if (Button(ref row, 52, "Later", "Changes places with the key after", whyNot: index == Keys.Count - 1 ? "This is the last key." : null))
            player.SwapKey(1);
    }

    /// <summary>A button that does not fit a narrow window is left out.</summary>
    private bool Button(ref Box row, float width, string label, string tip,
        WindowAction key = WindowAction.None, string? whyNot = null, bool isLit = false) =>
        row.Width >= ink[width] && controls.Button(
            row.CutLeft(ink[width], gap: ink[4]), label, key == WindowAction.None ? tip : Captions.WithKey(tip, key), isLit, whyNot, Face.Small);

    private void DrawRuler(Box ruler)
    {
        double step = 1;
        for (int i = 0; step / span * track.Width < ink[MinTickGap] && step < span; i++)
            step *= i % 3 == 1 ? 2.5 : 2;
        for (double time = 0; PlaceOf(time) + ink[28] < ruler.Right; time += step)
        {
            float x = PlaceOf(time);
            ink.Fill(new(x, ruler.Top + ink[6], x + ink[1], ruler.Bottom), Theme.Hovered);
            ink.Label(ruler with { Left = x + ink[7] }, Captions.Number(time), Theme.Disabled, Face.Small);
        }

        controls.Touch(ruler, "Ruler", Keys.Count > 1 ? "Drag to scrub" : null);
        if (!IsDragged(beyond: 0))
            return;
        float pointer = ImGui.GetMousePos().X;
        var near = Keys.FirstOrDefault(key => Math.Abs(PlaceOf(key.Time) - pointer) <= ink[Snap]);
        work.Dispatcher.Attempt(() => player.Seek(near?.Time ?? TimeAt(pointer)));
    }

    private void DrawKeys(Box lane)
    {
        if (Keys.Count < 2)
        {
            string hint = Keys.Count == 0
                ? "Add this view as a key. Then zoom, change the colours or pick another fractal, and add that."
                : "Now change the view, and add another key.";
            ink.Label(lane.Inset(ink[32], 0), hint, Theme.Quiet, Face.Small, Align.Middle);
        }
        if (Keys.Count == 0)
            return;

        float y = lane.Middle.Y, head = PlaceOf(Math.Min(player.Time, span));
        ink.Fill(new(PlaceOf(Keys[0].Time), y - ink[1], PlaceOf(Math.Min(Keys[^1].Time, span)), y + ink[1]), Theme.Accent);
        ink.Fill(new(head, track.Top, head + ink[1], track.Bottom), Theme.Text);
        ink.Triangle(new(head - ink[4], track.Top), new(head + ink[5], track.Top), new(head + ink[1] / 2, track.Top + ink[7]), Theme.Text);
        for (int i = 0; i < Keys.Count; i++)
            DrawKey(i, new(PlaceOf(Keys[i].Time), y));
    }

    private void DrawKey(int index, Vector2 middle)
    {
        double time = Keys[index].Time;
        string name = Captions.Of(index + 1, static number => $"Key {number}");
        controls.Touch(Box.Around(middle, new(ink[16], ink[20])), name, "Click to go there; drag to move it, past others if you like");
        var color = index == player.Selected || ImGui.IsItemHovered() ? Theme.Text : Theme.AccentLight;
        middle.X += ink[1] / 2;
        Vector2 across = new(ink[7], 0), down = new(0, ink[7]);
        ink.Triangle(middle - across, middle - down, middle + across, color);
        ink.Triangle(middle + across, middle + down, middle - across, color);
        ink.Line(middle - across * 0.9f, middle + across * 0.9f, color, 1.5f);

        // The key that moves is the one under the playhead, since its number changes as it passes others.
        if (ImGui.IsItemActivated())
            work.Dispatcher.Attempt(() => player.Seek(time));
        else if (IsDragged(beyond: Snap))
            player.MoveKey(Math.Round(TimeAt(ImGui.GetMousePos().X), 1));
    }

    /// <summary>Whether the last control is held, and the pointer has just pressed it or moved.</summary>
    private bool IsDragged(float beyond)
    {
        if (!ImGui.IsItemActive())
            return false;
        isHeld = controls.Screen.IsSliding = true;
        bool hasMoved = ImGui.IsItemActivated() || ImGui.GetIO().MouseDelta.X != 0;
        return ImGui.IsMousePosValid() && hasMoved && ImGui.IsMouseDragging(ImGuiMouseButton.Left, ink[beyond]);
    }

    private float PlaceOf(double time) => MathF.Round(track.Left + (float)(time / span) * track.Width);

    private double TimeAt(float place) => span * Math.Clamp((place - track.Left) / track.Width, 0, 1);
}
