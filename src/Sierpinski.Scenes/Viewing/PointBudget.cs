namespace Sierpinski.Scenes;

/// <summary>How many chaos points a picture needs. A set of dimension D that is n pixels across touches about n^D of them.</summary>
internal static class PointBudget
{
    /// <summary>Enough that few of the places that a dot could cover stay empty, though some are visited seldom.</summary>
    private const double DotsPerPlace = 16;

    /// <summary>The noise of a count falls with its square root.</summary>
    private const double HitsPerPixel = 100;

    /// <summary>The share of the canvas that a framed fractal's outline takes, roughly.</summary>
    private const double FramedShare = 0.5;

    private const long MinPoints = 50_000;

    /// <summary>A thick cloud gets more points, within these limits. So many still stay on a graphics card.</summary>
    private const double MinShareOnSurface = 1 / 8.0, MaxCloudPoints = 30e6;

    /// <summary>A picture with less ink than this share of its pixels looks empty.</summary>
    private const double BlankShare = 0.015;

    public static long Needed(SceneSettings scene, PixelSize canvas)
    {
        double zoom = Math.Min(1, scene.Camera.Zoom);
        double pixels = FramedShare * canvas.Width * canvas.Height * zoom * zoom;
        double power = Math.Clamp(scene.Fractal.Dimension.Value, 1, 2) / 2;
        double points = scene.IsDensity
            ? HitsPerPixel * Math.Pow(pixels, power)
            : DotsPerPlace * Math.Pow(pixels / DotArea(scene), power);
        if (!scene.IsDensity && scene.Fractal.Dimension.Value > 2)
            points = Math.Max(points, Math.Min(points / ShareOnSurface(scene, pixels), MaxCloudPoints));
        return (long)Limits.Points.Clamp(Math.Max(MinPoints, ToTwoFigures(points)));
    }

    /// <summary>Whether the points that are set would leave a picture nearly blank, where auto would not.</summary>
    public static bool IsNearlyBlank(SceneSettings scene, PixelSize canvas) =>
        scene is { Kind: SceneKind.Chaos, AutoPoints: false, Played: null }
        && scene.Points * DotArea(scene) < BlankShare * canvas.Width * canvas.Height
        && scene.Points < Needed(scene, canvas) / 4;

    /// <summary>Most points of a cloud that is thicker than a surface are hidden behind the rest.</summary>
    private static double ShareOnSurface(SceneSettings scene, double pixels) =>
        Math.Max(MinShareOnSurface, Math.Pow(pixels / DotArea(scene), 1 - scene.Fractal.Dimension.Value / 2));

    private static double DotArea(SceneSettings scene) => scene.IsDensity ? 1 : Math.Max(1, scene.DotSize * scene.DotSize * Math.PI / 4);

    private static double ToTwoFigures(double number)
    {
        double unit = Math.Pow(10, Math.Max(0, Math.Floor(Math.Log10(number)) - 1));
        return Math.Round(number / unit) * unit;
    }
}
