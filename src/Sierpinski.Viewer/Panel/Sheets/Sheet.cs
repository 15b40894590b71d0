using System.Numerics;

namespace Sierpinski.Viewer.Panel;

/// <summary>The frame of a sheet, which stands in the middle of the window in front of all else.</summary>
internal static class Sheet
{
    public const float Margin = 20;

    /// <summary>Draws the frame and the title, and returns the room below. A small window gets a smaller sheet.</summary>
    public static Box Open(Controls controls, string title, float width, float height, out bool isClosed)
    {
        var ink = controls.Ink;
        var room = Box.Around(Screen.Whole.Middle, Vector2.Min(new(ink[width], ink[height]), Screen.Whole.Size - new Vector2(ink[16])));
        ink.Fill(room, Theme.Surface, rounding: 12);
        ink.Outline(room, Theme.Hovered, rounding: 12);
        var top = room.CutTop(ink[52]).Inset(ink[Margin], ink[12]);
        isClosed = controls.IconButton(top.CutRight(ink[28]), "Close", Icon.Close, "Close (Esc)");
        ink.Label(top, title, Theme.Text, Face.Title);
        return room;
    }

    /// <summary>Cuts a row of two buttons off the foot of a sheet, and returns the room beside them.</summary>
    public static Box Buttons(Controls controls, ref Box room, string action, out bool isConfirmed, ref bool isClosed, string? whyNot = null)
    {
        var ink = controls.Ink;
        var row = room.CutBottom(ink[60]).Inset(ink[Margin], ink[15]);
        isConfirmed = controls.Button(row.CutRight(ink[100], gap: ink[8]), action, isLit: whyNot is null, whyNot: whyNot);
        isClosed |= controls.Button(row.CutRight(ink[84], gap: ink[12]), "Cancel");
        return row;
    }
}
