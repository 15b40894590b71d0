namespace Sierpinski.Scenes;

/// <summary>What moves by itself: rotation, the played game, the depth animation and the dive. All run by the clock.</summary>
public static class Motion
{
    private const double DegreesPerSecond = 24;
    private const double LevelsPerSecond = 0.9;
    private const double DiveFactorPerSecond = 2.5;

    /// <summary>The scene some seconds later.</summary>
    public static SceneSettings Advance(SceneSettings scene, double seconds, Navigation navigation, PixelSize canvas, PixelPoint pointer)
    {
        if (scene.Rotating && scene.Fractal.Is3D)
            scene = Navigation.Orbit(scene, DegreesPerSecond * seconds, 0);
        if (scene.Playing)
            scene = PlayedOn(scene, seconds, canvas);
        if (scene.Growth is { } growth)
            scene = scene with { Growth = (growth + LevelsPerSecond * seconds) % (LastLevelGrown(scene, canvas) + 1) };
        if (scene.Diving)
        {
            scene = navigation.Dive(scene, canvas, pointer, Math.Pow(DiveFactorPerSecond, Math.Min(seconds, 0.25)));
            scene = scene with { Diving = scene.Camera.Zoom < Limits.Zoom.Most };
        }
        return scene;
    }

    /// <summary>Plays or pauses. A finished game starts again.</summary>
    public static SceneSettings TogglePlay(SceneSettings scene) => scene with { Playing = !scene.Playing, Played = Resumed(scene) };

    /// <summary>Pauses, and makes one jump.</summary>
    public static SceneSettings Step(SceneSettings scene) => PlayedTo(scene with { Playing = false }, Math.Floor(Resumed(scene)) + 1);

    /// <summary>The depth animation ends where further levels could not be seen.</summary>
    internal static int LastLevelGrown(SceneSettings scene, PixelSize canvas) =>
        Math.Min(Detail.Depth(scene, canvas), Detail.Depth(scene with { Depth = null }, canvas));

    /// <summary>The depth animation rests at each whole depth, and moves off and arrives gently.</summary>
    internal static double Eased(double growth)
    {
        double t = Math.Clamp((growth % 1 - 0.2) / 0.8, 0, 1);
        return Math.Floor(growth) + t * t * (3 - 2 * t);
    }

    private static double Resumed(SceneSettings scene) => scene.Played < LastJump(scene) ? scene.Played.Value : 0;

    /// <summary>With auto points, a game ends when the picture has all that it needs.</summary>
    private static SceneSettings PlayedOn(SceneSettings scene, double seconds, PixelSize canvas)
    {
        double jumps = (scene.Played ?? 0) + scene.PlayRate * seconds;
        return scene.AutoPoints && jumps >= Detail.Points(scene, canvas) ? scene with { Played = null, Playing = false } : PlayedTo(scene, jumps);
    }

    private static double LastJump(SceneSettings scene) => scene.AutoPoints ? Limits.Points.Most : scene.Points;

    private static SceneSettings PlayedTo(SceneSettings scene, double jumps) =>
        scene with { Played = Math.Min(jumps, LastJump(scene)), Playing = scene.Playing && jumps < LastJump(scene) };
}
