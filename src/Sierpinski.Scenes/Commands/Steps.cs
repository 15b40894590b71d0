using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>The changes that keys and the panel's buttons share.</summary>
public static class Steps
{
    private const double DegreesPerPress = 5;
    private const double CanvasPerPress = 0.05;

    /// <summary>The next count in the series 1, 2, 5, 10, 20 and so on.</summary>
    public static SceneSettings Points(SceneSettings scene, bool more) =>
        WithPoints(scene with { AutoPoints = false }, (long)Limits.Points.Clamp(NextRoundNumber(scene.Points, more)));

    /// <summary>The next rate in the same series.</summary>
    internal static SceneSettings PlayRate(SceneSettings scene, bool quicker) =>
        scene with { PlayRate = Limits.PlayRate.Clamp(NextRoundNumber(scene.PlayRate, quicker)) };

    internal static SceneSettings WithAutoPoints(SceneSettings scene) => scene with { AutoPoints = true, Points = SceneSettings.DefaultPoints };

    /// <summary>Sets the count that auto comes to on this canvas.</summary>
    internal static SceneSettings WithFixedPoints(SceneSettings scene, PixelSize canvas) =>
        scene with { AutoPoints = false, Points = Detail.Points(scene, canvas) };

    /// <summary>Density needs far more points than dots do, so it takes auto unless more than that are set.</summary>
    internal static SceneSettings WithStyle(SceneSettings scene, Style style, PixelSize canvas)
    {
        var styled = scene with { Style = style };
        bool needsPoints = style == Style.Density && !scene.IsDensity && scene.Points < PointBudget.Needed(styled, canvas);
        return needsPoints ? WithAutoPoints(styled) : styled;
    }

    /// <summary>A game under way goes on. One that has ended shows all the points, so that the new count is seen.</summary>
    public static SceneSettings WithPoints(SceneSettings scene, long points) =>
        scene with { Points = points, Played = scene.Played < Math.Min(points, scene.Points) ? scene.Played : null };

    public static SceneSettings Depth(SceneSettings scene, PixelSize canvas, bool deeper) =>
        WithDepth(scene, (int)Limits.Depth.Clamp(Detail.Depth(scene, canvas) + (deeper ? 1 : -1)));

    /// <summary>Shows exactly this depth. Where the zoom would add to it, that pins it.</summary>
    internal static SceneSettings WithDepth(SceneSettings scene, int depth)
    {
        var set = scene with { Depth = depth };
        return Detail.LevelsAddedByZoom(set) > 0 ? set with { FollowsZoom = false } : set;
    }

    /// <summary>Pins the depth that is on show, or lets it follow the zoom again.</summary>
    internal static SceneSettings TogglePinnedDepth(SceneSettings scene, PixelSize canvas) => scene.FollowsZoom || scene.Depth is null
        ? scene with { Depth = Detail.Depth(scene, canvas), FollowsZoom = false }
        : scene with { FollowsZoom = true };

    public static SceneSettings ToggleAutoDepth(SceneSettings scene, PixelSize canvas) =>
        scene with { Depth = scene.Depth is null ? Detail.Depth(scene, canvas) : null };

    public static SceneSettings ToggleStrip(SceneSettings scene) => scene with { Strip = !scene.Strip, Growth = null };

    public static SceneSettings ToggleGrowth(SceneSettings scene) => scene with { Growth = scene.Growth is null ? 0 : null, Strip = false };

    /// <summary>The seeds count up, so that a sequence worth keeping is easy to name.</summary>
    public static SceneSettings Reseed(SceneSettings scene) => scene with { Seed = unchecked(scene.Seed + 1) };

    public static SceneSettings Home(SceneSettings scene) => scene with { Camera = scene.Camera.Home(), ColorLevel = null, Diving = false };

    /// <exception cref="InputException">No other style fits.</exception>
    internal static SceneSettings NextStyle(SceneSettings scene, PixelSize canvas)
    {
        Style[] fitting = [.. Fit.Styles(scene.Kind).Where(style => Fit.WhyNot(scene, style) is null)];
        if (fitting.Length > 1)
            return WithStyle(scene, After(Fit.StyleShown(scene), fitting), canvas);
        throw new InputException(Fit.Styles(scene.Kind).Select(style => Fit.WhyNot(scene, style)).FirstOrDefault(reason => reason is not null)
            ?? $"the {Words.Of(scene.Kind)} scene has one style.");
    }

    /// <summary>Density has only two colourings, so there the palette changes instead.</summary>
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

    private static double NextRoundNumber(double number, bool up)
    {
        double below = 0, above = 1;
        for (int step = 0; up ? above <= number : above < number; step++)
            (below, above) = (above, step % 3 == 1 ? above * 5 / 2 : above * 2);
        return up ? above : below;
    }

    private static T After<T>(T current, T[] choices) => choices[(Array.IndexOf(choices, current) + 1) % choices.Length];
}
