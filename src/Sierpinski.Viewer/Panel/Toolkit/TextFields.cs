using System.Numerics;
using ImGuiNET;

namespace Sierpinski.Viewer.Panel;

/// <summary>What happened in a text field during a frame.</summary>
/// <param name="Changed">The text, if a key changed it.</param>
/// <param name="Entered">The text, if the user has changed it and is done.</param>
/// <param name="Began">The field got the keyboard.</param>
/// <param name="IsCancelled">Esc took back what had been typed.</param>
internal readonly record struct Typing(string? Changed, string? Entered, bool Began, bool IsCancelled);

/// <summary>Text fields that show a value until the user types over it.</summary>
internal sealed class TextFields(Ink ink, Screen screen, Action beginStep)
{
    private const uint LongestText = 1000;

    private (uint Id, string Text) typed;

    public Typing Draw(Box box, string id, string shown, Face face = Face.Body, Align align = Align.Right)
    {
        ImGui.PushID(id);
        uint key = ImGui.GetID("##text");
        string text = typed.Id == key ? typed.Text : shown;
        ink.Fonts.Need(text);
        screen.Place(id, box);
        ImGui.PushFont(ink.Fonts[face]);
        ImGui.PushStyleVar(ImGuiStyleVar.FramePadding, new Vector2(ink[6], (box.Height - ink.Fonts[face].FontSize) / 2));
        // Dear ImGui cannot align or shorten text, so at rest ours covers its own.
        ImGui.SetNextItemWidth(box.Width);
        bool isChanged = ImGui.InputText("##text", ref text, LongestText, ImGuiInputTextFlags.AutoSelectAll);
        ImGui.PopStyleVar();
        ImGui.PopFont();
        ImGui.PopID();
        if (!ImGui.IsItemActive())
        {
            ink.Fill(box, Theme.Sunken, rounding: 6);
            ink.Label(box.Inset(ink[6], 0), shown, Theme.Text, face, align);
        }
        ink.Outline(box, ImGui.IsItemActive() ? Theme.AccentLight : ImGui.IsItemHovered() ? Theme.Disabled : Theme.Line, rounding: 6);

        if (ImGui.IsItemActivated())
            beginStep();
        if (isChanged)
            typed = (key, text);
        bool isDone = typed.Id == key && !ImGui.IsItemActive();
        if (isDone)
            typed = default;
        bool isCancelled = isDone && ImGui.IsKeyPressed(ImGuiKey.Escape);
        return new(isChanged ? text : null, isDone && !isCancelled ? text : null, ImGui.IsItemActivated(), isCancelled);
    }
}
