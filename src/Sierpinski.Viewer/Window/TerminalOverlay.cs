using Sierpinski.Scenes;
using Sierpinski.Viewer.Host;

namespace Sierpinski.Viewer.Window;

/// <summary>Stands in where Dear ImGui cannot run: what the screen would have said goes to the terminal.</summary>
internal sealed class TerminalOverlay : IOverlay
{
    private readonly Workspace work;
    private readonly TextWriter terminal;
    private readonly string?[] said = new string?[6];

    public TerminalOverlay(Workspace work, TextWriter terminal)
    {
        (this.work, this.terminal) = (work, terminal);
        work.HasOverlay = false;
        terminal.WriteLine($"sierpinski: {MissingPanel.Explain()} Press H in the window to list the keys here.");
    }

    public bool IsSliding => false;

    public double NextDue => Clock.Never;

    public bool Takes(in HostEvent input) => false;

    public bool Update(PictureStatus picture)
    {
        if (work.IsHelpShown)
        {
            foreach (var row in KeyTable.All.Where(row => row.Scope.Holds(work.Editor.Scene)))
                terminal.WriteLine($"  {row.Label,-22}{row.Description}");
            work.IsHelpShown = false;
        }
        while (work.Notices.Shown is [var notice, ..])
        {
            terminal.WriteLine(notice.Text);
            work.Notices.Dismiss(notice);
        }
        SayOnce(0, picture.Notice);
        SayOnce(1, work.Editor.Refusal);
        SayOnce(2, work.Recovery.Offer?.Text, WindowAction.Restore, "restores them");
        SayOnce(3, work.Exporter.Running?.Text, WindowAction.Quit, "cancels it");
        SayOnce(4, work.IsZoomedPastDepth ? "You have zoomed past the set depth. A switches to auto depth." : null);
        SayOnce(5, work.WhyNotCells is { } why ? $"{why} 1 switches to the chaos game." : null);
        return false;
    }

    public void Draw()
    {
    }

    public void Dispose()
    {
    }

    private void SayOnce(int topic, string? text, WindowAction remedy = WindowAction.None, string? effect = null)
    {
        if (text is not null && text != said[topic])
            terminal.WriteLine(effect is null ? text : $"{text} {KeyTable.KeyFor(remedy)} {effect}.");
        said[topic] = text;
    }
}
