using System.Numerics;
using ImGuiNET;
using Sierpinski.Scenes;

namespace Sierpinski.Viewer.Panel;

/// <summary>Buttons, switches and sliders. Dear ImGui tracks the mouse; the look is our own.</summary>
/// <param name="beginStep">Called as a control is taken hold of, so that each use is undone by itself.</param>
internal sealed class Controls(Ink ink, Screen screen, Action beginStep)
{
    public Ink Ink => ink;

    public Screen Screen => screen;

    public TextFields Fields { get; } = new(ink, screen, beginStep);

    /// <summary>An unseen button. True when it is clicked.</summary>
    public bool Touch(Box box, string id, string? tip = null)
    {
        screen.Place(id, box);
        bool isClicked = ImGui.InvisibleButton(id, Vector2.Max(box.Size, Vector2.One));
        if (ImGui.IsItemActivated())
            beginStep();
        screen.Tip(tip);
        return isClicked;
    }

    /// <param name="isLit">For the main action, or a choice that is on.</param>
    /// <param name="whyNot">Disables the button, and says why.</param>
    public bool Button(Box box, string label, string? tip = null, bool isLit = false, string? whyNot = null, Face face = Face.Body)
    {
        bool isClicked = Touch(box, label, whyNot ?? tip) && whyNot is null, isHovered = ImGui.IsItemHovered() && whyNot is null;
        ink.Fill(box, isLit ? Theme.Accent : isHovered ? Theme.Hovered : Theme.Raised, rounding: 6);
        if (isLit && isHovered)
            ink.Fill(box, Rgba.White with { A = 28 }, rounding: 6);
        ink.Label(box, label, whyNot is null ? Theme.Text : Theme.Disabled, face, Align.Middle);
        return isClicked;
    }

    public bool IconButton(Box box, string id, Icon icon, string? tip, bool isEnabled = true)
    {
        bool isClicked = Touch(box, id, tip) && isEnabled, isHovered = ImGui.IsItemHovered() && isEnabled;
        if (isHovered)
            ink.Fill(box, Theme.Hovered, rounding: 6);
        ink.Draw(icon, box.Middle, !isEnabled ? Theme.Hovered : isHovered ? Theme.Text : Theme.Quiet);
        return isClicked;
    }

    /// <summary>One of a few choices in a row. Returns the one that was clicked, or -1.</summary>
    /// <param name="whyNot">For each choice, why it cannot be had, or null.</param>
    public int Segments(Box box, string id, ReadOnlySpan<string> labels, int chosen, ReadOnlySpan<string?> whyNot = default, bool isMain = false)
    {
        int clicked = -1;
        ink.Fill(box, Theme.Sunken, rounding: 7);
        ImGui.PushID(id);
        for (int i = 0; i < labels.Length; i++)
        {
            var part = box.Inset(ink[2], ink[2]).Column(i, labels.Length);
            string? refusal = i < whyNot.Length ? whyNot[i] : null;
            if (Touch(part, labels[i], refusal) && refusal is null)
                clicked = i;
            if (i == chosen)
                ink.Fill(part, isMain ? Theme.Accent : Theme.Hovered, rounding: 5);
            var color = refusal is not null ? Theme.Disabled : i == chosen || ImGui.IsItemHovered() ? Theme.Text : Theme.Quiet;
            ink.Label(part, labels[i], color, isMain ? Face.Body : Face.Small, Align.Middle);
        }
        ImGui.PopID();
        return clicked;
    }

    /// <summary>A label with a switch at the right. True when it is clicked.</summary>
    public bool Switch(Box row, string label, bool isOn, string? tip = null)
    {
        bool isClicked = Touch(row, label, tip), isHovered = ImGui.IsItemHovered();
        var track = Box.Around(row.CutRight(ink[34]).Middle, new(ink[34], ink[18]));
        ink.Label(row, label, isHovered ? Theme.Text : Theme.Quiet);
        ink.Fill(track, isOn ? Theme.Accent : Theme.Hovered, rounding: 9);
        ink.Disc(track.Middle + new Vector2(ink[isOn ? 8 : -8], 0), 6.5f, isOn || isHovered ? Theme.Text : Theme.Quiet);
        return isClicked;
    }

    /// <summary>Returns where the pointer has put the knob, from 0 to 1, or null while it leaves it alone.</summary>
    public double? Slider(Box box, string id, double place)
    {
        Touch(box, id);
        var track = Box.Around(box.Middle, new(box.Width - ink[14], ink[4]));
        bool isHeld = ImGui.IsItemActive();
        screen.IsSliding |= isHeld;
        var knob = track.Middle with { X = track.Left + (float)Math.Clamp(place, 0, 1) * track.Width };
        ink.Fill(track, Theme.Hovered, rounding: 2);
        ink.Fill(track with { Right = knob.X }, Theme.Accent, rounding: 2);
        ink.Disc(knob, isHeld || ImGui.IsItemHovered() ? 7 : 6, Theme.Text);
        return isHeld && ImGui.IsMousePosValid() && (ImGui.IsItemActivated() || ImGui.GetIO().MouseDelta.X != 0)
            ? Math.Clamp((ImGui.GetMousePos().X - track.Left) / track.Width, 0, 1)
            : null;
    }

    /// <summary>A patch of colour that opens a picker. Returns the colour while it is being changed.</summary>
    public Rgba? Swatch(Box box, string id, Rgba color)
    {
        if (Touch(box, id))
            ImGui.OpenPopup(id);
        ink.Fill(box, color, rounding: 6);
        ink.Outline(box, ImGui.IsItemHovered() ? Theme.Quiet : Theme.Hovered, rounding: 6);
        if (!ImGui.BeginPopup(id, ImGuiWindowFlags.NoMove | ImGuiWindowFlags.NoNav))
            return null;
        screen.IsModal = true;
        var channels = color.ToVector();
        ImGui.SetNextItemWidth(ink[220]);
        bool isChanged = ImGui.ColorPicker4("##picker", ref channels,
            ImGuiColorEditFlags.NoInputs | ImGuiColorEditFlags.NoSidePreview | ImGuiColorEditFlags.NoOptions | ImGuiColorEditFlags.AlphaBar);
        screen.IsSliding |= ImGui.IsItemActive();
        if (ImGui.IsKeyPressed(ImGuiKey.Escape) || ImGui.IsKeyPressed(ImGuiKey.Enter))
            ImGui.CloseCurrentPopup();
        ImGui.EndPopup();
        return isChanged ? Rgba.From(channels) : null;
    }
}
