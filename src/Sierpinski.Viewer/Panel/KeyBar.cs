using Sierpinski.Scenes;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Viewer.Panel;

/// <summary>The line at the foot of the window: the keys that work now, the zoom, and the device if no panel names it.</summary>
internal sealed class KeyBar(Workspace work, Ink ink)
{
    private static readonly Shortcut[] Hinted = [.. KeyTable.All.Where(row => row.Hint is not null)];
    private static readonly Shortcut Help = Array.Find(Hinted, row => row.Action == WindowAction.Help)!;

    public void Draw(Box row)
    {
        var scene = work.Editor.Scene;
        ink.Fill(row, Theme.Surface);
        ink.Fill(row.CutTop(ink[1]), Theme.Line);
        row = row.Inset(ink[12], 0);
        Status(ref row, Captions.Of(scene.Camera.Zoom, static zoom => $"zoom ×{Words.Zoom(zoom)}"),
            scene.Camera.Zoom == 1 ? Theme.Quiet : Theme.Text);
        if (work.Regions.PanelWidth == 0)
            Status(ref row, work.Device.DeviceName, Theme.Quiet);

        // However narrow the window, the key that lists all the others stays.
        Hint(ref row, Help.Label, Help.Hint!);
        if (work.ShowsHandles)
        {
            Hint(ref row, "Double-click", "add");
            Hint(ref row, "Right-click", "delete");
        }
        foreach (var key in Hinted)
        {
            if (key != Help && key.Scope.Holds(scene))
                Hint(ref row, key.Label, key.Hint!);
        }
    }

    private void Status(ref Box row, string text, Rgba color)
    {
        // Widths go by steps, so that a running figure does not make the hints flicker.
        float width = MathF.Ceiling(ink.Measure(text, Face.Small).X / ink[50]) * ink[50];
        ink.Label(row.CutRight(Math.Min(width, row.Width * 0.45f), gap: ink[8]), text, color, Face.Small, Align.Right);
    }

    private void Hint(ref Box row, string key, string hint)
    {
        float width = ink.Measure(hint, Face.Small).X;
        if (ink.CapWidth(key) + ink[6] + width > row.Width)
            return;
        ink.KeyCap(ref row, key, Theme.Raised);
        ink.Label(row.CutLeft(width, gap: ink[14]), hint, Theme.Quiet, Face.Small);
    }
}
