using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

public enum FilmKind { Rotation, Depth, Chaos, Dive, Keys, Morph, Loop, Trace }

/// <summary>The frames of an exported animation.</summary>
public static class Film
{
    /// <summary>What a scene shows best when no kind is named.</summary>
    public static FilmKind DefaultFor(SceneSettings scene) =>
        scene.Fractal.Is3D ? FilmKind.Rotation : scene.Kind == SceneKind.Chaos ? FilmKind.Chaos : FilmKind.Depth;

    public static string? WhyNot(SceneSettings scene, FilmKind kind) => kind switch
    {
        FilmKind.Rotation when !scene.Fractal.Is3D => $"only 3D fractals rotate, and {scene.Fractal.Name} is 2D.",
        FilmKind.Depth when scene.Kind == SceneKind.Chaos => "the depth animation needs the subdivision or the solid scene.",
        FilmKind.Chaos when scene.Kind != SceneKind.Chaos => "the chaos game plays in the chaos scene.",
        FilmKind.Keys when scene.Keys.Count < 2 =>
            $"a keyframed film needs two keys, and the {Words.Of(scene.Kind)} scene has {scene.Keys.Count}. In the viewer, K adds the view as a key.",
        FilmKind.Morph => "a morph needs a fractal to end on, as in --to carpet.",
        FilmKind.Loop => LoopSearch.WhyNot(scene.Fractal),
        FilmKind.Trace when scene.Fractal.Graph.Height is null => $"only an L-system can be traced, and {scene.Fractal.Name} is not one.",
        _ => null,
    };

    /// <exception cref="InputException">The kind does not fit the scene.</exception>
    public static IEnumerable<SceneSettings> Frames(SceneSettings scene, FilmKind kind, int count, PixelSize canvas) =>
        new FilmPlan(scene, kind, canvas) { Count = count }.Make().Frames;
}
