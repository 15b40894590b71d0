using System.Numerics;
using ImGuiNET;
using Sierpinski.Scenes;

namespace Sierpinski.Viewer.Panel;

/// <summary>Lays labelled rows down a region that scrolls.</summary>
internal sealed class Form(Controls controls)
{
    private const float LabelWidth = 90;

    private readonly Ink ink = controls.Ink;
    private Box rest;
    private bool isEmpty;

    public Controls Controls => controls;

    public Ink Ink => ink;

    /// <param name="margin">Units kept free at each side. The scroll bar stands in the right one.</param>
    public void Begin(string id, Box region, float margin = 16)
    {
        ImGui.SetCursorScreenPos(region.Min);
        ImGui.BeginChild(id, Vector2.Max(region.Size - new Vector2(ink[3], 0), Vector2.One));
        rest = region.Inset(ink[margin], 0) with { Top = ImGui.GetCursorScreenPos().Y + ink[10] };
        isEmpty = true;
    }

    public void End()
    {
        ImGui.SetCursorScreenPos(rest.Min);
        ImGui.Dummy(new(1, ink[4]));
        ImGui.EndChild();
    }

    public Box Row(float height = 26, float gap = 6)
    {
        isEmpty = false;
        return rest.CutTop(ink[height], ink[gap]);
    }

    /// <summary>Draws a label, and returns the room beside it.</summary>
    public Box Row(string label, Rgba? color = null)
    {
        var row = Row();
        ink.Label(row.CutLeft(ink[LabelWidth]), label, color ?? Theme.Quiet);
        return row;
    }

    /// <summary>
    /// Takes room for many like rows, and returns the first and those that can be seen. A long list then costs no more
    /// than a short one.
    /// </summary>
    public (Box First, int From, int To) Rows(int count, float pitch)
    {
        var first = rest.CutTop(count * pitch) is var all ? all with { Bottom = all.Top + pitch } : default;
        float top = ImGui.GetWindowPos().Y - first.Top;
        isEmpty = false;
        // One more at each end lets Tab reach the next row.
        return (first, Math.Clamp((int)(top / pitch) - 1, 0, count), Math.Clamp((int)((top + ImGui.GetWindowHeight()) / pitch) + 2, 0, count));
    }

    public void Heading(string text)
    {
        rest.CutTop(isEmpty ? 0 : ink[8]);
        ink.Label(Row(20, gap: 4), text, Theme.Text, Face.Strong);
    }

    public void Note(string text) =>
        ink.Paragraph(Row(ink.Measure(text, Face.Small, rest.Width).Y / ink.Scale, gap: 10), text, Theme.Quiet, Face.Small);

    public bool Switch(string label, bool isOn, string? tip = null) => controls.Switch(Row(), label, isOn, tip);

    public int Segments(string label, ReadOnlySpan<string> choices, int chosen, ReadOnlySpan<string?> whyNot = default) =>
        controls.Segments(Row(label), label, choices, chosen, whyNot);

    /// <summary>A slider, and a field for values that it does not reach.</summary>
    public (double? Slid, string? Typed) Slider(string label, double place, string shown)
    {
        var room = Row(label);
        var field = room.CutRight(ink[64], gap: ink[4]);
        ImGui.PushID(label);
        var result = (controls.Slider(room, Captions.Of(label, static name => $"{name} slider"), place),
            controls.Fields.Draw(field, label, shown).Entered);
        ImGui.PopID();
        return result;
    }
}
