using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>Draws an L-system by the clock, segment after segment, as the turtle does.</summary>
internal static class Tracing
{
    public const double Seconds = 12;

    /// <summary>Starts or pauses. A finished curve starts again.</summary>
    /// <exception cref="InputException">The scene shows no L-system.</exception>
    public static SceneSettings Toggle(SceneSettings scene) => scene.Definition is LSystemDefinition
        ? scene with { Tracing = !scene.Tracing, Traced = scene.Traced < 1 ? scene.Traced : 0 }
        : throw new InputException("only an L-system has a turtle to watch. Try hilbert or plant in the gallery.");

    /// <summary>The scene some seconds later.</summary>
    public static SceneSettings Advance(SceneSettings scene, double seconds) => (scene.Traced ?? 0) + seconds / Seconds is < 1 and var share
        ? scene with { Traced = share }
        : scene with { Traced = null, Tracing = false };
}
