using Sierpinski.Geometry;
using Sierpinski.Scenes;
using Sierpinski.Tests.Cli;

namespace Sierpinski.Tests.Rendering;

/// <summary>Scenes for the tests, written as a user would type them.</summary>
internal static class Views
{
    public static SceneSettings Of(string options) => Typed.SettingsOf(options).Current;

    /// <summary>White cells on black.</summary>
    public static SceneSettings Cells(string options) => Of($"--scene subdivision --foreground white {options}");

    public static SceneSettings At(this SceneSettings scene, ExactPoint center, double zoom) =>
        scene with { Camera = scene.Camera with { Center = center, Zoom = zoom } };

    /// <summary>The point that some maps, applied in turn, leave where it is. The view there repeats as the zoom grows.</summary>
    public static ExactPoint PeriodicPoint(Fractal fractal, params int[] address)
    {
        var map = address.Select(i => fractal.Rows[i].Map).Aggregate((outer, inner) => outer * inner);
        for (int i = 0; i < 14; i++)
            map *= map;
        return fractal.ExactPlacements[0].Apply(map.Origin);
    }
}
