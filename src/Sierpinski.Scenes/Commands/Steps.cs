using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>The changes that keys and the panel's buttons share.</summary>
public static class Steps
{
    private const double DegreesPerPress = 5;
    private const double CanvasPerPress = 0.05;

    /// <summary>The next count in the series 1, 2, 5, 10, 20 and so on.</summary>
    public static SceneSettings Points(SceneSettings scene, bool more)
    {
        long below = 1, above = 1;
        for (int step = 0; above < scene.Points + (more ? 1 : 0); step++)
            (below, above) = (above, step % 3 == 1 ? above * 5 / 2 : above * 2);
        return WithPoints(scene, (long)Limits.Points.Clamp(more ? above : below));
    }

    /// <summary>A game under way goes on. One that has ended shows all the points, so that the new count is seen.</summary>
    public static SceneSettings WithPoints(SceneSettings scene, long points) =>
        scene with { Points = points, Played = scene.Played < Math.Min(points, scene.Points) ? scene.Played : null };

    public static SceneSettings Depth(SceneSettings scene, PixelSize canvas, bool deeper) =>
        scene with { Depth = (int)Limits.Depth.Clamp(Detail.Depth(scene, canvas) + (deeper ? 1 : -1)) };

    public static SceneSettings ToggleAutoDepth(SceneSettings scene, PixelSize canvas) =>
        scene with { Depth = scene.Depth is null ? Detail.Depth(scene, canvas) : null };

    public static SceneSettings ToggleStrip(SceneSettings scene) => scene with { Strip = !scene.Strip, Growth = null };

    public static SceneSettings ToggleGrowth(SceneSettings scene) => scene with { Growth = scene.Growth is null ? 0 : null, Strip = false };

    /// <summary>The seeds count up, so that a sequence worth keeping is easy to name.</summary>
    public static SceneSettings Reseed(SceneSettings scene) => scene with { Seed = unchecked(scene.Seed + 1) };

    public static SceneSettings Home(SceneSettings scene) => scene with { Camera = scene.Camera.Home(), Diving = false };

    /// <exception cref="InputException">No other style fits.</exception>
    internal static SceneSettings NextStyle(SceneSettings scene)
    {
        Style[] fitting = [.. Fit.Styles(scene.Kind).Where(style => Fit.WhyNot(scene, style) is null)];
        if (fitting.Length > 1)
            return scene with { Style = After(Fit.StyleShown(scene), fitting) };
        throw new InputException(Fit.Styles(scene.Kind).Select(style => Fit.WhyNot(scene, style)).FirstOrDefault(reason => reason is not null)
            ?? $"the {Words.Of(scene.Kind)} scene has one style.");
    }

    /// <summary>Density takes its colours from the palette alone, so there the palette changes.</summary>
    internal static SceneSettings NextColor(SceneSettings scene) => scene.Style == Style.Density
        ? scene with { Palette = After(scene.Palette, [.. Palette.All]) }
        : scene with { Color = After(scene.Color, Array.FindAll(Enum.GetValues<ColorMode>(), color => Fit.WhyNot(scene, color) is null)) };

    internal static SceneSettings Arrow(SceneSettings scene, KeyPress press)
    {
        var (right, down) = press.Key switch { Key.Left => (-1, 0), Key.Right => (1, 0), Key.Up => (0, -1), _ => (0, 1) };
        // As on a map, an arrow shows more of what lies that way.
        double pixels = -CanvasPerPress * Math.Min(press.Canvas.Width, press.Canvas.Height);
        return scene.Fractal.Is3D && !press.Shift
            ? Navigation.Orbit(scene, right * DegreesPerPress, down * DegreesPerPress)
            : Navigation.Pan(scene, press.Canvas, right * pixels, down * pixels);
    }

    private static T After<T>(T current, T[] choices) => choices[(Array.IndexOf(choices, current) + 1) % choices.Length];
}
