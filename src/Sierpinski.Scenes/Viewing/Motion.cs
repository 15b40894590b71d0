namespace Sierpinski.Scenes;

/// <summary>What a scene's switches set moving: rotation, the played game, the depth animation, tracing and the dive.</summary>
public static class Motion
{
    /// <summary>The share of each level's time for which the depth animation rests.</summary>
    private const double Rest = 0.2;

    /// <summary>The scene some seconds later, along the timeline of each switch that is on.</summary>
    public static SceneSettings Advance(SceneSettings scene, double seconds, Navigation navigation, PixelSize canvas, PixelPoint pointer)
    {
        if (scene.Rotating && scene.Fractal.Is3D)
            scene = Timelines.Turntable(scene).At(seconds);
        if (scene.Playing)
            scene = Timelines.Game(scene, canvas).At(seconds);
        if (scene.Growth is not null)
            scene = Timelines.Growth(scene, canvas).At(seconds);
        if (scene.Tracing)
            scene = Timelines.Trace(scene).At(seconds) is { Traced: < 1 } traced ? traced : scene with { Traced = null, Tracing = false };
        if (scene.Diving)
            scene = Dive.Steered(scene, navigation, canvas, pointer).At(seconds);
        return scene;
    }

    /// <summary>Plays or pauses. A finished game starts again.</summary>
    public static SceneSettings TogglePlay(SceneSettings scene) => scene with { Playing = !scene.Playing, Played = Resumed(scene) };

    /// <summary>Starts or pauses drawing an L-system as its turtle does. A finished curve starts again.</summary>
    /// <exception cref="InputException">The scene shows no L-system.</exception>
    internal static SceneSettings ToggleTrace(SceneSettings scene) => Orders.SystemOf(scene) is not null
        ? scene with { Tracing = !scene.Tracing, Traced = scene.Traced < 1 ? scene.Traced : 0 }
        : throw new Geometry.InputException("only an L-system has a turtle to watch. Try hilbert or plant in the gallery.");

    /// <summary>Pauses, and makes one jump.</summary>
    public static SceneSettings Step(SceneSettings scene) => PlayedTo(scene with { Playing = false }, Math.Floor(Resumed(scene)) + 1);

    /// <summary>The depth animation ends where further levels could not be seen.</summary>
    internal static int LastLevelGrown(SceneSettings scene, PixelSize canvas) =>
        Math.Min(Detail.Depth(scene, canvas), Detail.Depth(scene with { Depth = null }, canvas));

    /// <summary>The depth animation rests at each whole depth, and moves off and arrives gently.</summary>
    internal static double Eased(double growth) => Math.Floor(growth) + Timeline.Ease(Math.Clamp((growth % 1 - Rest) / (1 - Rest), 0, 1));

    /// <summary>The inverse of <see cref="Eased"/>.</summary>
    internal static double GrowthShowing(double depth) =>
        Math.Floor(depth) + Rest + (1 - Rest) * (0.5 - Math.Sin(Math.Asin(1 - 2 * (depth % 1)) / 3));

    /// <summary>The same picture, with its switches off.</summary>
    internal static SceneSettings Stopped(SceneSettings scene) => scene with { Rotating = false, Playing = false, Diving = false, Tracing = false };

    internal static SceneSettings PlayedTo(SceneSettings scene, double jumps) =>
        scene with { Played = Math.Min(jumps, LastJump(scene)), Playing = scene.Playing && jumps < LastJump(scene) };

    private static double Resumed(SceneSettings scene) => scene.Played < LastJump(scene) ? scene.Played.Value : 0;

    private static double LastJump(SceneSettings scene) => scene.AutoPoints ? Limits.Points.Most : scene.Points;
}
