using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>Which order of an L-system a scene shows. It follows from the settings alone, at any size of picture.</summary>
internal static class Orders
{
    /// <summary>The scene's L-system, or null for any other fractal.</summary>
    public static LSystem? SystemOf(SceneSettings scene) => scene.Definition is LSystemDefinition ? scene.Definition.Build().LSystem?.System : null;

    /// <summary>The set depth with what the zoom adds to it, or for auto the order that suits the zoom.</summary>
    public static int Wanted(SceneSettings scene, LSystem system) =>
        scene.Depth is { } depth ? depth + Detail.LevelsAddedByZoom(scene) : system.OrderForZoom(scene.Camera.Zoom);

    /// <summary>The same, unless that is beyond the limits. The window then keeps a picture, and says why.</summary>
    public static int Depth(SceneSettings scene, LSystem system) => system.Buildable(Wanted(scene, system));

    /// <summary>The fractal on show. While it grows, every order has the frame of the last.</summary>
    public static Fractal Shown(SceneSettings scene, LSystem system)
    {
        int depth = Depth(scene, system);
        return scene.Growth is { } growth ? system.At((int)Math.Min(depth, Math.Ceiling(Motion.Eased(growth))), framedWith: depth) : system.At(depth);
    }

    /// <summary>Why the order that is asked for cannot be drawn, or null.</summary>
    public static string? WhyNot(SceneSettings scene) => SystemOf(scene) is { } system ? system.WhyNot(Wanted(scene, system)) : null;

    /// <summary>What the user should know of the picture, or null.</summary>
    public static string? Remark(SceneSettings scene) => SystemOf(scene) is { } system ? WhyNot(scene) ?? system.Remark(Depth(scene, system)) : null;
}
