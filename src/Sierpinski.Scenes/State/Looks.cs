using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>What each <see cref="Look"/> sets: colours, background, lighting, and the side that a solid is seen from.</summary>
internal static class Looks
{
    private static readonly Rotation StudioLight = new(30, -42);
    private static readonly Rotation StudioView = new(24, -32);

    public static Settings Apply(Settings settings, Look look) =>
        settings.With(Apply(settings.Chaos, look)).With(Apply(settings.Subdivision, look)).With(Apply(settings.Solid, look));

    public static Look After(Look look) => (Look)(((int)look + 1) % Enum.GetValues<Look>().Length);

    /// <summary>A camera that the user has turned stays as it is.</summary>
    public static SceneSettings Apply(SceneSettings scene, Look look)
    {
        var dressed = look == Look.Classic ? Classic(scene) : Modern(scene, look);
        bool turns = scene.Kind != SceneKind.Subdivision && scene.Camera.Rotation == RotationOf(scene);
        return turns ? Facing(dressed) : dressed;
    }

    /// <summary>Turns the camera to the side that the scene's look shows its fractal from.</summary>
    public static SceneSettings Facing(SceneSettings scene) => scene with { Camera = scene.Camera with { Rotation = RotationOf(scene) } };

    /// <summary>A scene's defaults, in the look that it has.</summary>
    public static SceneSettings Reset(SceneSettings scene) =>
        Apply(SceneSettings.DefaultFor(scene.Kind), scene.Look) with { FollowsZoom = scene.FollowsZoom, Keys = scene.Keys };

    private static Rotation RotationOf(SceneSettings scene)
    {
        if (scene.Look == Look.Classic)
            return Camera.Default.Rotation;
        return Catalogue.SourceOf(scene.Definition)?.Best.Rotation is var (x, y) ? new(x, y) : StudioView;
    }

    private static SceneSettings Classic(SceneSettings scene)
    {
        var usual = SceneSettings.DefaultFor(scene.Kind);
        return scene with
        {
            Look = Look.Classic,
            Color = IsByStructure(scene.Color) ? scene.Color : usual.Color,
            Palette = usual.Palette,
            Foreground = usual.Foreground,
            Background = usual.Background,
            Light = usual.Light,
            Occlusion = true,
            Shadows = false,
            Floor = false,
        };
    }

    private static SceneSettings Modern(SceneSettings scene, Look look)
    {
        var best = Catalogue.SourceOf(scene.Definition)?.Best;
        bool isPaper = look == Look.Paper;
        bool isSolid = scene.Kind == SceneKind.Solid;
        var palette = best?.Palette is { } name ? Palette.Find(name) : isPaper ? Palette.Ink : Palette.Sunset;
        var light = best?.Light is var (above, right) ? new(above, right) : StudioLight;
        return scene with
        {
            Look = look,
            Color = ColorOf(scene, best),
            Palette = palette,
            Foreground = isSolid ? new(232, 222, 204) : isPaper ? new(22, 30, 58) : new(255, 196, 107),
            Background = isPaper ? Rgba.White : new(15, 17, 26),
            Light = isSolid ? light : scene.Light,
            Occlusion = true,
            Shadows = isSolid,
            Floor = isSolid,
        };
    }

    private static ColorMode ColorOf(SceneSettings scene, BestSettings? best)
    {
        if (scene.Kind == SceneKind.Chaos)
            return ColorMode.Address;
        if (best?.Color is { } name)
            return Values.Choice<ColorMode>("colouring", name);
        return IsByStructure(scene.Color) ? scene.Color : ColorMode.Address;
    }

    /// <summary>These colourings tell something of one kind of fractal, so they outlast a change of look.</summary>
    private static bool IsByStructure(ColorMode color) =>
        color is ColorMode.Position or ColorMode.Branch or ColorMode.Pen or ColorMode.Part;
}
