using ImGuiNET;
using Sierpinski.Scenes;

namespace Sierpinski.Viewer.Panel;

/// <summary>The panel's colours.</summary>
internal static class Theme
{
    public static Rgba Surface => new(20, 21, 28);

    public static Rgba Sunken => new(11, 12, 17);

    public static Rgba Raised => new(35, 37, 48);

    public static Rgba Hovered => new(49, 52, 67);

    public static Rgba Line => new(42, 44, 57);

    public static Rgba Text => new(233, 234, 241);

    public static Rgba Quiet => new(154, 159, 178);

    public static Rgba Disabled => new(89, 93, 110);

    public static Rgba Accent => new(112, 82, 245);

    public static Rgba AccentLight => new(164, 143, 255);

    public static Rgba Problem => new(255, 128, 112);

    /// <summary>For what floats over the picture.</summary>
    public static Rgba Glass => new(27, 28, 38, 240);

    public static Rgba Shade => new(0, 0, 0, 160);

    /// <summary>A lighter shade of the map's address colour, so that handles, table and picture agree.</summary>
    public static Rgba OfMap(int map) =>
        AddressColors.OfMap(map) is var (red, green, blue)
            ? Rgba.From(new((float)(0.42 + 0.58 * red), (float)(0.5 + 0.38 * green), (float)(0.45 + 0.55 * blue), 1))
            : default;

    /// <summary>Styles the few things that Dear ImGui draws itself: text fields, scroll bars, pop-ups and the colour picker.</summary>
    public static void Apply(float scale)
    {
        float Pixels(float units) => MathF.Round(units * scale);
        var style = ImGui.GetStyle();
        (style.WindowBorderSize, style.ChildBorderSize, style.PopupBorderSize) = (0, 0, 1);
        (style.FrameRounding, style.PopupRounding, style.ScrollbarRounding) = (Pixels(6), Pixels(8), Pixels(5));
        (style.ScrollbarSize, style.GrabMinSize) = (Pixels(9), Pixels(24));
        style.WindowPadding = new(Pixels(10));
        style.ItemSpacing = style.ItemInnerSpacing = style.FramePadding = new(Pixels(6));
        style.WindowMinSize = new(1);
        (ImGuiCol Part, Rgba Color)[] colors =
        [
            (ImGuiCol.Text, Text), (ImGuiCol.TextSelectedBg, Accent), (ImGuiCol.PopupBg, Surface), (ImGuiCol.Border, Hovered),
            (ImGuiCol.FrameBg, Sunken), (ImGuiCol.FrameBgHovered, Raised), (ImGuiCol.FrameBgActive, Raised), (ImGuiCol.NavHighlight, default),
            (ImGuiCol.ScrollbarBg, default), (ImGuiCol.ScrollbarGrab, Hovered),
            (ImGuiCol.ScrollbarGrabHovered, Disabled), (ImGuiCol.ScrollbarGrabActive, Quiet),
        ];
        foreach (var (part, color) in colors)
            style.Colors[(int)part] = color.ToVector();
    }
}
