using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>How depth relates to the pixels on screen.</summary>
public static class Detail
{
    /// <summary>A depth that follows the zoom rises before fewer cells than this span the picture.</summary>
    private const double MinCellsAcross = 14;

    /// <summary>In pixels. Split as finely as other cells, a tiling would be one flat colour.</summary>
    private const double AutoTileRadius = 32;

    /// <summary>The set depth with what the zoom adds to it, or for auto the depth at which cells are about a pixel wide.</summary>
    public static int Depth(SceneSettings scene, PixelSize canvas)
    {
        if (Orders.SystemOf(scene) is { } system)
            return Orders.Depth(scene, system);
        return (int)Limits.Depth.Clamp(scene.Depth is { } depth
            ? depth + LevelsAddedByZoom(scene)
            : Math.Ceiling(LevelsTo(scene.Fractal.IsTiling ? AutoTileRadius : 0.6, scene.Fractal, new View(scene, canvas))));
    }

    /// <summary>The same, or while the depth animation runs, the depth that is on show or growing.</summary>
    public static int DepthShown(SceneSettings scene, PixelSize canvas) =>
        Math.Min(Depth(scene, canvas), scene.Growth is { } growth ? (int)Math.Ceiling(Motion.Eased(growth)) : int.MaxValue);

    /// <summary>Whether the zoom has gone so far past the set depth that auto depth should be offered.</summary>
    public static bool IsZoomedPastDepth(SceneSettings scene, PixelSize canvas) =>
        scene is { Kind: not SceneKind.Chaos, Camera.Zoom: > 2, Depth: { } depth } && !IsFollowingZoom(scene)
        && LevelsTo(radius: 24, scene.Fractal, new View(scene, canvas)) > depth;

    /// <summary>The levels that keep cells from outgrowing the picture. They are the same at any size of picture.</summary>
    internal static int LevelsAddedByZoom(SceneSettings scene)
    {
        if (scene.Depth is not { } depth || scene.Camera.Zoom <= 1 || !IsFollowingZoom(scene))
            return 0;
        if (Orders.SystemOf(scene) is { } system)
            return system.OrdersAddedByZoom(depth, scene.Camera.Zoom);
        double zoomed = Math.Log2(scene.Camera.Zoom) / OctavesPerLevel(scene.Fractal);
        double lacking = Math.Ceiling(zoomed + Math.Log2(MinCellsAcross) / OctavesPerLevel(scene.Fractal)) - depth;
        // Cells that were set to be large stay about as large as they were.
        return (int)Math.Max(0, Math.Min(lacking, Math.Floor(zoomed)));
    }

    /// <summary>The set level, or for auto that of a cell twice the size of the picture, so that a deep view is not all one colour.</summary>
    internal static double ColorLevel(SceneSettings scene)
    {
        if (scene.ColorLevel is not null
            || scene is not { Look: not Look.Classic, Color: ColorMode.Address, Camera.Zoom: > 2, Fractal.IsPlain: true })
            return scene.ColorLevel ?? 0;
        // Going by the smallest copy, no cell of that level is smaller.
        return Math.Log2(scene.Camera.Zoom / 2) / -Math.Log2(Math.Min(scene.Fractal.Shrink.Least, 0.95));
    }

    /// <summary>The set number of chaos points, or for auto as many as a picture of this size needs.</summary>
    internal static long Points(SceneSettings scene, PixelSize canvas) => scene.AutoPoints ? PointBudget.Needed(scene, canvas) : scene.Points;

    /// <summary>The same, or as many as a played game has got to.</summary>
    internal static long PointsShown(SceneSettings scene, PixelSize canvas) => (long)Math.Min(Points(scene, canvas), scene.Played ?? double.MaxValue);

    /// <summary>The fractional level at which the largest cells have this radius in pixels.</summary>
    internal static double LevelsTo(double radius, Fractal fractal, in View view)
    {
        double whole = fractal.Reach.Radius * fractal.Placements[0].Stretch * view.Gain * (view.Is3D ? view.Focal / View.Distance : 1);
        return (Math.Log2(whole / radius) + view.Exponent) / OctavesPerLevel(fractal);
    }

    private static double OctavesPerLevel(Fractal fractal) => -Math.Log2(Math.Clamp(fractal.Shrink.Most, 0.01, 0.95));

    /// <summary>A strip is there to show the depths that it is labelled with. An L-system's order rises only if its picture stays put.</summary>
    private static bool IsFollowingZoom(SceneSettings scene) => scene.FollowsZoom && !scene.Strip && Orders.SystemOf(scene) is not { Period: null };
}
