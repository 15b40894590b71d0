namespace Sierpinski.Scenes;

/// <summary>The simple animations. Each goes on from where the scene stands, and changes one thing, so they combine.</summary>
internal static class Timelines
{
    public const double SecondsToRush = 8;

    private const double DegreesPerSecond = 24;
    private const double LevelsPerSecond = 0.9;
    private const double SecondsToTrace = 12;

    public static Timeline Turntable(SceneSettings scene) =>
        new(360 / DegreesPerSecond, seconds => Navigation.Orbit(scene, DegreesPerSecond * seconds, 0)) { Repeats = true };

    /// <summary>A second's round of the <see cref="Tour"/>: it orbits or pans, and where it is zoomed in, backs out and returns.</summary>
    public static Timeline Round(SceneSettings start, PixelSize canvas)
    {
        const double pixelsPanned = 24, leastZoomToBackOut = 8;
        SceneSettings At(double seconds)
        {
            var (sin, cos) = double.SinCosPi(2 * seconds);
            double zoom = start.Camera.Zoom * (start.Camera.Zoom < leastZoomToBackOut ? 1 : Math.Pow(2, cos - 1));
            var scene = start with { Camera = start.Camera with { Zoom = zoom } };
            return scene.Fractal.Is3D
                ? Navigation.Orbit(scene, 360 * seconds, 0)
                : Navigation.Pan(scene, canvas, pixelsPanned * cos, pixelsPanned * sin);
        }
        return new(1, At) { Repeats = true };
    }

    /// <summary>Each depth grows out of the last.</summary>
    public static Timeline Growth(SceneSettings scene, PixelSize canvas)
    {
        double levels = Motion.LastLevelGrown(scene, canvas) + 1;
        SceneSettings At(double seconds) => scene with { Growth = ((scene.Growth ?? 0) + LevelsPerSecond * seconds) % levels };
        return new(levels / LevelsPerSecond, At) { Repeats = true };
    }

    /// <summary>A curve is drawn from end to end.</summary>
    public static Timeline Trace(SceneSettings scene) =>
        new(SecondsToTrace, seconds => scene with { Traced = Math.Min(1, (scene.Traced ?? 0) + seconds / SecondsToTrace) });

    /// <summary>The chaos game at the scene's own rate.</summary>
    public static Timeline Game(SceneSettings scene, PixelSize canvas)
    {
        double played = scene.Played ?? 0;
        long points = Detail.Points(scene, canvas);
        return new((points - played) / scene.PlayRate, seconds =>
        {
            // With auto points, a game ends when the picture has all that it needs.
            double jumps = played + scene.PlayRate * seconds;
            return scene.AutoPoints && jumps >= points ? scene with { Played = null, Playing = false } : Motion.PlayedTo(scene, jumps);
        });
    }

    /// <summary>The whole chaos game in so many steps: single jumps at first, then ever faster.</summary>
    public static Timeline RushedGame(SceneSettings scene, PixelSize canvas, int steps)
    {
        long points = Detail.Points(scene, canvas);
        return new(SecondsToRush, seconds =>
        {
            double step = 1 + Math.Round((steps - 1) * seconds / SecondsToRush);
            return scene with { Played = Math.Min(points, Math.Max(step, Math.Round(Math.Pow(points, step / steps)))) };
        });
    }
}
