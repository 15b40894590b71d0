using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>A camera that never rests, for timing frames: it orbits or pans, and where it is zoomed in, backs out and returns.</summary>
public static class Tour
{
    private const int FramesPerRound = 24;

    /// <summary>
    /// Where the scene is zoomed in with no centre given, the tour stays on a point of the fractal, since the middle may
    /// be a hole.
    /// </summary>
    public static SceneSettings Start(SceneSettings scene, PixelSize canvas)
    {
        if (scene.Camera is not { Center: null, Zoom: > 1 })
            return scene;
        var (fractal, random) = (scene.Fractal, new SplitMix(scene.Seed));
        var cell = new ZoomPath(fractal).Top;
        for (int level = fractal.Graph.Height ?? Detail.Depth(scene with { Depth = null }, canvas); level > 0; level--)
            cell = cell.Pick(random.NextDouble());
        return scene with { Camera = scene.Camera with { Center = cell.Map.Apply(ExactPoint.From(cell.Middle)) } };
    }

    public static SceneSettings Frame(SceneSettings start, PixelSize canvas, int number) =>
        Timelines.Round(start, canvas).At((double)number / FramesPerRound);
}
