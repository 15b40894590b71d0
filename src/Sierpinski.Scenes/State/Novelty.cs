namespace Sierpinski.Scenes;

/// <summary>How to show a fractal that nobody has seen before: a random one, or a variation.</summary>
internal static class Novelty
{
    /// <summary>Its copies differ in size, so no one depth suits them all.</summary>
    public static SceneSettings AtBest(SceneSettings scene) =>
        Coloured(scene.Kind == SceneKind.Chaos ? Steps.WithAutoPoints(scene) : scene with { Depth = null });

    /// <summary>Its cells face every way, so colours by face would be confetti.</summary>
    public static SceneSettings Coloured(SceneSettings scene) => scene.Color == ColorMode.Face ? scene with { Color = ColorMode.Address } : scene;
}
