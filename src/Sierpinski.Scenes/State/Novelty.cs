namespace Sierpinski.Scenes;

/// <summary>How to show a fractal that nobody has seen before: a random one, or a variation.</summary>
internal static class Novelty
{
    /// <summary>Its copies differ in size, so no one depth suits them. Its cells face every way, so colours by face would be confetti.</summary>
    public static SceneSettings AtBest(SceneSettings scene) => scene.Kind == SceneKind.Chaos
        ? Steps.WithAutoPoints(scene)
        : scene with { Depth = null, Color = scene.Color == ColorMode.Face ? ColorMode.Address : scene.Color };
}
