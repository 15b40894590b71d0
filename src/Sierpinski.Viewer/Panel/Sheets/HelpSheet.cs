using Sierpinski.Scenes;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Viewer.Panel;

/// <summary>The keys and gestures that work in the scene on show. The keys go on working while it is open.</summary>
internal sealed class HelpSheet(Workspace work, Form form)
{
    private const float ColumnWidth = 310, LineHeight = 24;

    private readonly Ink ink = form.Ink;
    private readonly Memo<SceneSettings, (string Title, (string Keys, string Effect)[] Lines)[]> groups = new(scene =>
        [.. KeyTable.Groups.Select(group => (group.Title, Lines: group.Rows.Where(row => row.Scope.Holds(scene)).Select(row => (row.Label, row.Description)).ToArray()))
            .Append((Title: "Mouse", Lines: Mouse.Gestures)).OrderByDescending(group => group.Lines.Length)]);

    public void Draw()
    {
        var room = Sheet.Open(form.Controls, "Keys and mouse", 3 * ColumnWidth + 100, 480, out bool isClosed);
        work.IsHelpShown = !isClosed;
        room.CutBottom(ink[8]);
        form.Begin("keys", room, Sheet.Margin);
        var area = form.Row(height: 0, gap: 0);
        Span<float> heights = stackalloc float[Math.Clamp((int)(area.Width / ink[ColumnWidth]), 1, 3)];
        float tallest = 0;
        foreach (var (title, lines) in groups[work.Editor.Scene])
        {
            int shortest = 0;
            for (int i = 1; i < heights.Length; i++)
                shortest = heights[i] < heights[shortest] ? i : shortest;
            var column = area.Column(shortest, heights.Length, gap: ink[20]) with { Top = area.Top + heights[shortest] };
            DrawGroup(ref column, title, lines);
            tallest = Math.Max(tallest, heights[shortest] = column.Top - area.Top + ink[14]);
        }
        form.Row(tallest / ink.Scale - 14, gap: 0);
        form.End();
    }

    private void DrawGroup(ref Box column, string title, (string Keys, string Effect)[] lines)
    {
        float keysWidth = 0;
        foreach (var (keys, _) in lines)
            keysWidth = Math.Max(keysWidth, ink.CapWidth(keys));
        ink.Label(column.CutTop(ink[LineHeight]), title, Theme.AccentLight, Face.Strong);
        foreach (var (keys, effect) in lines)
        {
            var line = column.CutTop(ink[LineHeight]);
            var cap = line.CutLeft(keysWidth, gap: ink[10]);
            ink.KeyCap(ref cap, keys, Theme.Raised);
            ink.Label(line, effect, Theme.Quiet, Face.Small);
        }
    }
}
