using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>How depth relates to the pixels on screen.</summary>
public static class Detail
{
    /// <summary>The set depth, or for auto the depth at which cells are about a pixel wide.</summary>
    public static int Depth(SceneSettings scene, PixelSize canvas) =>
        scene.Depth ?? (int)Limits.Depth.Clamp(Math.Ceiling(LevelsTo(radius: 0.6, scene.Fractal, new View(scene, canvas))));

    /// <summary>The same, or while the depth animation runs, the depth that is on show or growing.</summary>
    public static int DepthShown(SceneSettings scene, PixelSize canvas) =>
        Math.Min(Depth(scene, canvas), scene.Growth is { } growth ? (int)Math.Ceiling(Motion.Eased(growth)) : int.MaxValue);

    /// <summary>Whether the zoom has gone so far past the set depth that auto depth should be offered.</summary>
    public static bool IsZoomedPastDepth(SceneSettings scene, PixelSize canvas) =>
        scene is { Kind: not SceneKind.Chaos, Camera.Zoom: > 2, Depth: { } depth } && LevelsTo(radius: 24, scene.Fractal, new View(scene, canvas)) > depth;

    /// <summary>How many chaos points a picture of this size shows.</summary>
    internal static long PointsShown(SceneSettings scene, PixelSize canvas) => scene.PointsShown;

    /// <summary>The fractional level at which the largest cells have this radius in pixels.</summary>
    internal static double LevelsTo(double radius, Fractal fractal, in View view)
    {
        double whole = fractal.Reach.Radius * fractal.Placements[0].Stretch * view.Gain * (view.Is3D ? view.Focal / View.Distance : 1);
        return (Math.Log2(whole / radius) + view.Exponent) / -Math.Log2(Math.Clamp(fractal.Shrink.Most, 0.01, 0.95));
    }
}
