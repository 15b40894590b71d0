using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

public enum FilmKind { Rotation, Depth, Chaos, Dive }

/// <summary>The frames of an exported animation.</summary>
public static class Film
{
    private const double DiveFactorPerFrame = 1.06;

    /// <summary>What a scene shows best when no kind is named.</summary>
    public static FilmKind DefaultFor(SceneSettings scene) =>
        scene.Fractal.Is3D ? FilmKind.Rotation : scene.Kind == SceneKind.Chaos ? FilmKind.Chaos : FilmKind.Depth;

    public static string? WhyNot(SceneSettings scene, FilmKind kind) => kind switch
    {
        FilmKind.Rotation when !scene.Fractal.Is3D => $"only 3D fractals rotate, and {scene.Fractal.Name} is 2D.",
        FilmKind.Depth when scene.Kind == SceneKind.Chaos => "the depth animation needs the subdivision or the solid scene.",
        FilmKind.Chaos when scene.Kind != SceneKind.Chaos => "the chaos game plays in the chaos scene.",
        _ => null,
    };

    /// <exception cref="InputException">The kind does not fit the scene.</exception>
    public static IEnumerable<SceneSettings> Frames(SceneSettings scene, FilmKind kind, int count, PixelSize canvas)
    {
        if (WhyNot(scene, kind) is { } reason)
            throw new InputException(reason);
        var numbers = Enumerable.Range(0, count);
        return kind switch
        {
            FilmKind.Rotation => numbers.Select(i => Navigation.Orbit(scene, 360.0 * i / count, 0)),
            FilmKind.Depth => numbers.Select(i => scene with { Growth = (Motion.LastLevelGrown(scene, canvas) + 1.0) * i / count }),
            // Single jumps at first, then ever faster.
            FilmKind.Chaos => numbers.Select(i => scene with { Played = Math.Min(scene.Points, Math.Max(i + 1, Math.Round(Math.Pow(scene.Points, (i + 1.0) / count)))) }),
            _ => Dive(scene, count, canvas),
        };
    }

    private static IEnumerable<SceneSettings> Dive(SceneSettings scene, int count, PixelSize canvas)
    {
        var navigation = new Navigation();
        scene = scene.Kind == SceneKind.Chaos ? scene : scene with { Depth = null };
        for (int i = 0; i < count; i++)
        {
            yield return scene;
            scene = navigation.Dive(scene, canvas, new(canvas.Width / 2.0, canvas.Height / 2.0), DiveFactorPerFrame);
        }
    }
}
