using System.Numerics;
using ImGuiNET;

namespace Sierpinski.Viewer.Panel;

/// <summary>What the controls of one frame have in common: where they take the mouse from the canvas, and the one tooltip.</summary>
internal sealed class Screen(Ink ink)
{
    private const ImGuiWindowFlags Bare = ImGuiWindowFlags.NoDecoration | ImGuiWindowFlags.NoBackground | ImGuiWindowFlags.NoMove
        | ImGuiWindowFlags.NoSavedSettings | ImGuiWindowFlags.NoScrollWithMouse;

    private readonly List<Box> claims = [];
    private readonly List<(string Id, Box Box)> controls = [];
    private (string Text, Box Owner)? tip;

    public static Box Whole => new(0, 0, ImGui.GetIO().DisplaySize.X, ImGui.GetIO().DisplaySize.Y);

    /// <summary>A sheet or a pop-up is open, and the keys are its own.</summary>
    public bool IsModal { get; set; }

    /// <summary>A slider is held.</summary>
    public bool IsSliding { get; set; }

    /// <summary>The controls that can be seen, by name.</summary>
    public IReadOnlyList<(string Id, Box Box)> Controls => controls;

    /// <summary>Opens an unseen window over the whole screen, to place controls in. End it with ImGui.End.</summary>
    public static void BeginLayer(string name, bool isBottom)
    {
        ImGui.SetNextWindowPos(default);
        ImGui.SetNextWindowSize(Whole.Size);
        ImGui.Begin(name, Bare | (isBottom ? ImGuiWindowFlags.NoBringToFrontOnFocus : 0));
        // Windows keep clear of their own padding, and this one is to be drawn on up to its edges.
        ImGui.PushClipRect(Whole.Min, Whole.Max, intersect_with_current_clip_rect: false);
    }

    public static void EndLayer()
    {
        ImGui.PopClipRect();
        ImGui.End();
    }

    public void Clear()
    {
        claims.Clear();
        controls.Clear();
        (tip, IsModal, IsSliding) = (null, false, false);
    }

    /// <summary>Keeps the mouse in a box from the canvas, and returns the box.</summary>
    public Box Claim(Box box)
    {
        claims.Add(box);
        return box;
    }

    /// <summary>Claims the whole window for what comes next, which hides the controls placed so far.</summary>
    public Box Cover()
    {
        controls.Clear();
        return Claim(Whole);
    }

    public bool IsClaimed(Vector2 point)
    {
        foreach (var box in claims)
        {
            if (box.Holds(point))
                return true;
        }
        return IsModal;
    }

    /// <summary>Says where the next Dear ImGui item goes.</summary>
    public void Place(string id, Box box)
    {
        ImGui.SetCursorScreenPos(box.Min);
        if (ImGui.IsRectVisible(box.Middle, box.Middle + Vector2.One))
            controls.Add((id, box));
    }

    /// <summary>Explains the last control, once the pointer has rested on it.</summary>
    public void Tip(string? text)
    {
        if (text is not null && !ImGui.IsItemActive() && ImGui.IsItemHovered(ImGuiHoveredFlags.DelayNormal))
            tip = (text, new(ImGui.GetItemRectMin().X, ImGui.GetItemRectMin().Y, ImGui.GetItemRectMax().X, ImGui.GetItemRectMax().Y));
    }

    public void DrawTip()
    {
        if (tip is not var (text, owner))
            return;
        var size = ink.Measure(text, Face.Small, wrap: ink[280]) + new Vector2(ink[18], ink[12]);
        float left = Math.Max(ink[4], Math.Min(owner.Middle.X - size.X / 2, Whole.Right - size.X - ink[4]));
        float top = owner.Bottom + size.Y + ink[10] < Whole.Bottom ? owner.Bottom + ink[6] : owner.Top - ink[6] - size.Y;
        var box = Box.Around(new Vector2(left, top) + size / 2, size);
        ink.IsOnTop = true;
        ink.Fill(box, Theme.Hovered, rounding: 6);
        ink.Paragraph(box.Inset(ink[9], ink[6]) with { Right = box.Left + ink[9] + ink[280] }, text, Theme.Text, Face.Small);
        ink.IsOnTop = false;
    }
}
