using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>The whole state: which scene is up, and each scene's own settings.</summary>
public sealed record Settings(SceneKind Active, SceneSettings Chaos, SceneSettings Subdivision, SceneSettings Solid)
{
    public static Settings Default { get; } = new(
        SceneKind.Chaos, SceneSettings.DefaultFor(SceneKind.Chaos),
        SceneSettings.DefaultFor(SceneKind.Subdivision), SceneSettings.DefaultFor(SceneKind.Solid));

    public SceneSettings Current => this[Active];

    public SceneSettings this[SceneKind kind] => kind switch
    {
        SceneKind.Chaos => Chaos,
        SceneKind.Subdivision => Subdivision,
        _ => Solid,
    };

    /// <summary>Replaces the scene of the same kind.</summary>
    public Settings With(SceneSettings scene) => scene.Kind switch
    {
        SceneKind.Chaos => this with { Chaos = scene },
        SceneKind.Subdivision => this with { Subdivision = scene },
        _ => this with { Solid = scene },
    };

    /// <summary>
    /// Maps that shrink slowly, as a fern's or a spiral's do, make a blob at the usual depth. This gives a file's entry
    /// auto depth instead.
    /// </summary>
    public Settings DeepEnough() => this with { Subdivision = DeepEnough(Subdivision), Solid = DeepEnough(Solid) };

    /// <summary>
    /// Puts a fractal in both scenes that can show it, and leaves a scene that cannot for the one that can. An L-system
    /// shows in one.
    /// </summary>
    /// <exception cref="InputException">The definition cannot be drawn.</exception>
    public Settings Showing(Definition definition)
    {
        var cells = definition.Build().Is3D ? Solid : Subdivision;
        if (definition is LSystemDefinition)
            return With(cells.Showing(definition)) with { Active = cells.Kind };
        var both = With(Chaos.Showing(definition)).With(cells.Showing(definition));
        return Active == SceneKind.Chaos ? both : both with { Active = cells.Kind };
    }

    private static SceneSettings DeepEnough(SceneSettings scene) =>
        scene.Depth == Default[scene.Kind].Depth && scene is { Definition: MapsDefinition, Fractal.Shrink.Most: > 0.7 }
            ? scene with { Depth = null }
            : scene;
}
