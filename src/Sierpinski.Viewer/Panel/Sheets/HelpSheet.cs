using Sierpinski.Scenes;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Viewer.Panel;

/// <summary>Every scene's keys, and the gestures. The keys go on working while it is open.</summary>
internal sealed class HelpSheet(Workspace work, Form form)
{
    private const float ColumnWidth = 280, LineHeight = 24;
    private const int MaxColumns = 4, LinesPerTitle = 2;

    private static readonly Section[] Sections =
    [
        .. KeyTable.Groups.SelectMany(group => SectionsOf(group.Title, group.Rows))
            .Append(new("Mouse", [.. Mouse.Gestures.Select(row => new Line(row.Gesture, row.Effect, Scope.Everywhere))])),
    ];

    private readonly Ink ink = form.Ink;

    public void Draw()
    {
        var room = Sheet.Open(form.Controls, "Keys and mouse", MaxColumns * ColumnWidth + 120, 640, out bool isClosed);
        work.IsHelpShown = !isClosed;
        room.CutBottom(ink[8]);
        form.Begin("keys", room, Sheet.Margin);
        var area = form.Row(height: 0, gap: 0);
        int columns = Math.Clamp((int)(area.Width / ink[ColumnWidth]), 1, MaxColumns);
        int limit = LinesPerColumn(columns), filled = limit, place = -1;
        float tallest = 0;
        Box column = default;
        foreach (var (title, lines) in Sections)
        {
            filled += lines.Length + LinesPerTitle;
            if (filled > limit)
                (column, filled) = (area.Column(++place, columns, gap: ink[20]), lines.Length + LinesPerTitle);
            DrawGroup(ref column, title, lines);
            tallest = Math.Max(tallest, column.Top - area.Top);
            column.CutTop(ink[14]);
        }
        form.Row(tallest / ink.Scale, gap: 0);
        form.End();
    }

    /// <summary>The shortest columns that hold all the sections, whole and in their order.</summary>
    private static int LinesPerColumn(int columns)
    {
        for (int limit = 1; ; limit++)
        {
            int used = 0, filled = limit, longest = 0;
            foreach (var section in Sections)
            {
                int lines = section.Lines.Length + LinesPerTitle;
                (used, filled) = filled + lines > limit ? (used + 1, lines) : (used, filled + lines);
                longest = Math.Max(longest, lines);
            }
            if (used <= columns && longest <= limit)
                return limit;
        }
    }

    /// <summary>Keys that differ from scene to scene are listed under each scene's name.</summary>
    private static IEnumerable<Section> SectionsOf(string title, Shortcut[] rows)
    {
        static bool IsOfScenes(Scope scope) => scope != Scope.Everywhere && scope != Scope.Flat && scope != Scope.Space;
        static Line LineOf(Shortcut row) =>
            new(row.Label,
                row.Scope == Scope.Everywhere || IsOfScenes(row.Scope) ? row.Description : $"{row.Scope.Name}: {row.Description}",
                row.Scope);
        return rows
            .GroupBy(row => IsOfScenes(row.Scope) ? $"In {row.Scope.Name}" : title)
            .Select(section => new Section(section.Key, [.. section.Select(LineOf)]));
    }

    private void DrawGroup(ref Box column, string title, Line[] lines)
    {
        float keysWidth = 0;
        foreach (var (keys, _, _) in lines)
            keysWidth = Math.Max(keysWidth, ink.CapWidth(keys));
        ink.Label(column.CutTop(ink[LineHeight]), title, Theme.AccentLight, Face.Strong);
        foreach (var (keys, effect, scope) in lines)
        {
            var line = column.CutTop(ink[LineHeight]);
            var cap = line.CutLeft(keysWidth, gap: ink[10]);
            ink.KeyCap(ref cap, keys, Theme.Raised);
            ink.Label(line, effect, scope.Holds(work.Editor.Scene) ? Theme.Text : Theme.Quiet, Face.Small);
        }
    }

    private sealed record Section(string Title, Line[] Lines);

    private sealed record Line(string Keys, string Effect, Scope Scope);
}
