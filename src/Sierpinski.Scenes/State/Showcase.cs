using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>Shows a fractal at its best. A gallery's tile and its click both come from here, so they cannot differ.</summary>
internal static class Showcase
{
    /// <summary>With more cells than this, a solid's are too small to show their faces.</summary>
    private const int MaxSolidCells = 10_000;

    private const int MaxSolidDepth = 6;

    /// <summary>Copies larger than this still make a blob at any depth whose cells can be counted.</summary>
    private const double SlowShrink = 0.7;

    private const double ThinCurveWidth = 1.5;

    /// <summary>Puts a fractal in the scenes that can show it. They keep their look and background, and take all else from it.</summary>
    /// <exception cref="InputException">The definition cannot be drawn.</exception>
    public static Settings Show(Settings settings, Definition definition)
    {
        var cells = definition.Build().Is3D ? SceneKind.Solid : SceneKind.Subdivision;
        var shown = settings.With(Cleared(settings.Chaos)).With(Cleared(settings[cells])).Showing(definition);
        foreach (var kind in (ReadOnlySpan<SceneKind>)[SceneKind.Chaos, cells])
        {
            var before = settings[kind];
            var scene = WithBestStyle(WithBestDetail(Looks.Apply(shown[kind], before.Look)));
            var camera = scene.Camera with { Zoom = Catalogue.SourceOf(definition)?.Best.Zoom ?? 1 };
            shown = shown.With(scene with { Background = before.Background, Camera = camera });
        }
        return shown;
    }

    /// <summary>The same, from the gallery, where a solid of the catalogue shows as a solid whichever scene is up.</summary>
    /// <exception cref="InputException">The definition cannot be drawn.</exception>
    public static Settings Pick(Settings settings, Definition definition) => definition is CatalogueDefinition && definition.Build().Is3D
        ? Show(settings with { Active = SceneKind.Solid }, definition)
        : Show(settings, definition);

    /// <summary>All of the settings that a shown fractal's picture depends on.</summary>
    public static Settings Backdrop(Settings settings)
    {
        static SceneSettings Of(SceneSettings scene) =>
            SceneSettings.DefaultFor(scene.Kind) with { Look = scene.Look, Background = scene.Background, Seed = scene.Seed };
        return Settings.Default.With(Of(settings.Chaos)).With(Of(settings.Subdivision)).With(Of(settings.Solid)) with { Active = settings.Active };
    }

    /// <summary>The points or the depth that suit the scene's fractal.</summary>
    public static SceneSettings WithBestDetail(SceneSettings scene) => scene.Kind == SceneKind.Chaos
        ? Steps.WithAutoPoints(scene)
        : scene with { Depth = Catalogue.SourceOf(scene.Definition)?.Best.Depth ?? SoundDepth(scene) };

    private static SceneSettings Cleared(SceneSettings scene) => SceneSettings.DefaultFor(scene.Kind) with
    {
        Seed = scene.Seed,
        PlayRate = scene.PlayRate,
        Rotating = scene.Rotating,
        Keys = scene.Keys,
        FollowsZoom = scene.Kind != SceneKind.Chaos,
    };

    /// <summary>Density shows how often each part is visited. In 3D, dots hide what is behind them, which shows the form better.</summary>
    private static SceneSettings WithBestStyle(SceneSettings scene)
    {
        if (scene.Kind != SceneKind.Chaos)
            return scene with { LineWidth = IsThinCurve(scene.Fractal) ? ThinCurveWidth : 1 };
        if (Catalogue.SourceOf(scene.Definition)?.Best.ChaosStyle is { } name)
            return scene with { Style = Values.Choice<Style>("style", name) };
        return scene with { Style = scene.Fractal.Is3D ? Style.Dots : Style.Density };
    }

    private static bool IsThinCurve(Fractal fractal) => fractal is { IsPlain: true, Base.Faces.Count: 0, Dimension.Value: < 1.5 };

    private static int? SoundDepth(SceneSettings scene)
    {
        var fractal = scene.Fractal;
        // An L-system's depth is its order, which is chosen as it is shown.
        if (fractal.Graph.Height is not null)
            return scene.Depth;
        if (!fractal.Is3D || fractal.Shrink.Most > SlowShrink)
            return null;
        return Enumerable.Range(1, MaxSolidDepth).LastOrDefault(depth => fractal.CellCount(depth) <= MaxSolidCells, 1);
    }
}
