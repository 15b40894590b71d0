using System.Numerics;
using Sierpinski.Scenes;

namespace Sierpinski.Rendering;

/// <summary>What lies behind the fractal: the background, and a solid's floor.</summary>
internal static class Backdrop
{
    private static readonly Rgba LightPool = new(168, 178, 214, 56), GreyPool = new(70, 74, 96, 14);

    /// <summary>A pane with a floor starts empty, since the floor goes under it afterwards.</summary>
    public static Vector4 ClearColorOf(PaneLook look) => look.Floor is null ? Shading.Premultiplied(look.Scene.Background) : default;

    /// <summary>The part of a pane that a framebuffer with this window of the canvas holds, in its own pixels.</summary>
    public static PixelRect Within(this PixelRect area, PixelRect window)
    {
        var part = area.Intersect(window);
        return part with { Left = part.Left - window.Left, Top = part.Top - window.Top };
    }

    public static void Clear(Framebuffer target, DrawList list)
    {
        var window = list.Request.Window;
        target.Reserve(window.Size);
        target.Clear(PixelRect.All(target.Capacity), Shading.Premultiplied(list.Request.Scene.Background));
        foreach (var layer in list.Cells)
        {
            if (layer.Look.Floor is not null)
                target.Clear(layer.Look.Pane.Within(window));
        }
    }

    /// <summary>Call this when a pane's cells are drawn.</summary>
    public static void DrawFloor(Graphics graphics, Shading shading, PaneLook look, Framebuffer target, PixelRect window)
    {
        if (look.Floor is not { } floor)
            return;

        // With no background, the floor is its shadow alone.
        var background = look.Scene.Background;
        bool isDark = background.A == 255 && !ColorScheme.IsLight(background);
        var pool = background.A < 255 ? default : isDark ? LightPool : GreyPool;

        target.Bind(look.Pane.Within(window));
        graphics.SetState(Blending.Under);
        var program = shading.Use("fullscreen.vert", "floor.frag", look, window);
        program.Set("up", floor.Up.ToSingle());
        program.Set("eyeHeight", floor.EyeHeight);
        program.Set("poolFromView", floor.PoolFromView.ToSingle().ToMatrix());
        program.Set("poolColor", Shading.Premultiplied(pool));
        program.Set("shadowOpacity", isDark ? 0.72f : 0.3f);
        shading.FillViewport();
    }
}
