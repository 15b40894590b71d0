using System.Numerics;
using ImGuiNET;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Viewer.Panel;

/// <summary>
/// Notices, offers and progress, stacked in the top right corner of the canvas, which a fractal seldom reaches. None of
/// them takes the keyboard.
/// </summary>
internal sealed class Cards(Workspace work, Controls controls)
{
    private readonly Ink ink = controls.Ink;
    private readonly Memo<SceneSettings, string?> remarks = new(scene => Orders.Remark(scene) is { } remark ? Notices.Sentence(remark) : null);
    private Box room;
    private int count;

    private enum Click { None, Action, Close }

    public void Draw(Box canvas, PictureStatus picture)
    {
        (room, count) = (canvas.Inset(ink[12], ink[12]), 0);
        if (work.Exporter.Running is { } export && Card(export.Text, action: "Cancel", share: export.Share) == Click.Action)
            export.Cancel();
        if (work.Editor.Refusal is { } refusal
            && Card(Captions.Of(refusal, static why => $"{why} The last picture stays."), isProblem: true, "Take it back") == Click.Action)
            work.Editor.Undo();
        if (remarks[work.Editor.Scene] is { } remark)
            Card(remark, isProblem: true);
        else if (work.WhyNotCells is { } fault)
            OfferChaosGame(fault);
        else if (picture.Notice == Frame.NothingInView)
            OfferWayBack();
        else
            TellOfDetail(picture.Notice);
        if (work.Recovery.Offer is { } offer && Clock.Now < work.Recovery.OfferedUntil)
            Offer(offer);
        for (int i = work.Notices.Shown.Count - 1; i >= 0; i--)
        {
            if (work.Notices.Shown[i] is var notice && Card(notice.Text, notice.IsProblem, closeTip: "Dismiss") == Click.Close)
                work.Notices.Dismiss(notice);
        }
        if (picture.BusySeconds is { } seconds)
            Card(Captions.Of(seconds, static seconds => $"Drawing the picture: {seconds} s"), share: picture.Progress < 1 ? picture.Progress : null);
    }

    private void OfferChaosGame(string reason)
    {
        if (Card(reason, isProblem: true, action: "Chaos game") != Click.Action)
            return;
        var (settings, definition) = (work.Editor.Settings, work.Editor.Scene.Definition);
        var chaos = settings.Chaos.Definition == definition ? settings.Chaos : settings.Chaos.Showing(definition);
        work.Editor.Replace(settings.With(chaos) with { Active = SceneKind.Chaos });
    }

    private void OfferWayBack()
    {
        if (Card($"{Frame.NothingInView} D dives toward it.", action: "Fit (Home)") == Click.Action)
            work.Editor.Move(work.Editor.Scene with { Camera = work.Editor.Scene.Camera.Home(), Diving = false });
    }

    private void TellOfDetail(string? shortfall)
    {
        if (shortfall is not null)
            Card(Captions.Of(shortfall, static text => Notices.Sentence(text)), isProblem: true);
        if (work.IsZoomedPastDepth && Card("Zoomed past the pinned depth.", action: "Auto depth (A)") == Click.Action)
            work.Editor.Edit(work.Editor.Scene with { Depth = null });
    }

    private void Offer(Recovery.Leftover offer)
    {
        var click = Card(offer.Text, action: Captions.WithKey("Restore", WindowAction.Restore), closeTip: "Discard those edits");
        if (click == Click.Action)
            work.Recovery.Restore();
        else if (click == Click.Close)
            work.Recovery.Discard();
    }

    private Click Card(string text, bool isProblem = false, string? action = null, string? closeTip = null, double? share = null)
    {
        float button = action is null ? 0 : ink.Measure(action, Face.Small).X + ink[20];
        float others = ink[28] + (action is null ? 0 : button + ink[8]) + (closeTip is null ? 0 : ink[22]);
        float wrap = Math.Max(ink[60], Math.Min(room.Width, ink[400]) - others);
        var words = ink.Measure(text, Face.Small, wrap);
        var size = new Vector2(words.X + others, Math.Max(ink[38], words.Y + ink[20]));
        var card = controls.Screen.Claim(room.CutTop(size.Y, gap: ink[6]) with { Left = room.Right - size.X });
        ink.Fill(card, Theme.Glass, rounding: 9);
        ink.Outline(card, isProblem ? Theme.Problem : Theme.Hovered, rounding: 9);
        ink.Paragraph(new(card.Left + ink[14], MathF.Round(card.Middle.Y - words.Y / 2), card.Left + ink[14] + wrap, card.Bottom),
            text, Theme.Text, Face.Small);
        if (share is { } done)
        {
            var track = new Box(card.Left + ink[14], card.Bottom - ink[9], card.Left + ink[14] + words.X, card.Bottom - ink[6]);
            ink.Fill(track, Theme.Hovered, rounding: 1);
            ink.Fill(track with { Right = track.Left + (float)done * track.Width }, Theme.AccentLight, rounding: 1);
        }

        var (click, row) = (Click.None, Box.Around(card.Middle, new(card.Width - ink[14], ink[24])));
        ImGui.PushID(count++);
        if (closeTip is not null && controls.IconButton(row.CutRight(ink[22], gap: ink[3]), closeTip, Icon.Close, closeTip))
            click = Click.Close;
        if (action is not null && controls.Button(row.CutRight(button), action, isLit: share is null, face: Face.Small))
            click = Click.Action;
        ImGui.PopID();
        return click;
    }
}
