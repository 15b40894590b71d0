using System.Numerics;
using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>The camera and the material of one pane: the shaders' uniforms.</summary>
public sealed class PaneLook
{
    /// <summary>The gradient spans this many depths' colours from the top of the pane to its bottom.</summary>
    private const double GradientLevels = 5;

    public SceneSettings Scene { get; private set; } = null!;

    public PixelRect Pane { get; private set; }

    public View View { get; private set; }

    /// <summary>Multiplies the colours of cells and dots. It runs through three stops, from the top of the pane down.</summary>
    public (Vector4 Top, Vector4 Middle, Vector4 Bottom) Tint { get; private set; }

    /// <summary>Toward the light, in view space.</summary>
    public Vector3 Light { get; private set; }

    /// <summary>The ambient occlusion map, once the software rasteriser has made it.</summary>
    public Relief? Relief { get; internal set; }

    public Image? Texture { get; internal set; }

    /// <summary>Set where the fragment shader subdivides each triangle further.</summary>
    public ShadedGasket? Gasket { get; internal set; }

    /// <summary>Set where colour codes are places on a ramp, and not colours themselves.</summary>
    internal ColorRamp? Ramp { get; set; }

    /// <summary>Set where hollows are darkened.</summary>
    internal OcclusionCamera? Occlusion { get; set; }

    internal ShadowCamera? Shadow { get; set; }

    internal Floor? Floor { get; set; }

    /// <summary>The colouring that is drawn. Density brings its own colours, as faces do, unless it follows addresses.</summary>
    internal static ColorMode ColorShown(SceneSettings scene)
    {
        if (scene.IsDensity)
            return scene.Color == ColorMode.Address ? ColorMode.Address : ColorMode.Face;
        if (Fit.WhyNot(scene, scene.Color) is null)
            return scene.Color;
        return scene.Color == ColorMode.Face ? ColorMode.Solid : ColorMode.Address;
    }

    internal void Reset(SceneSettings scene, PixelRect pane)
    {
        Scene = scene;
        Pane = pane;
        View = new(scene, pane.Size);
        Light = (Affine.RotationY(scene.Light.Y) * Affine.RotationX(-scene.Light.X)).Z.ToSingle();
        Tint = TintOf(scene);
        Relief = null;
        Texture = null;
        Gasket = null;
        Ramp = null;
        Occlusion = null;
        Shadow = null;
        Floor = null;
    }

    /// <param name="area">A part of the pane, in the canvas's pixels.</param>
    internal Frustum FrustumOf(PixelRect area) =>
        Frustum.Of(View).Crop(area with { Left = area.Left - Pane.Left, Top = area.Top - Pane.Top });

    /// <summary>A colour as the shaders would tint it at a height in the pane.</summary>
    internal Rgba Tinted(Rgba color, double y)
    {
        float place = (float)Math.Clamp(2 * y / Pane.Height, 0, 2);
        var tint = place < 1 ? Vector4.Lerp(Tint.Top, Tint.Middle, place) : Vector4.Lerp(Tint.Middle, Tint.Bottom, place - 1);
        return Rgba.From(color.ToVector() * tint);
    }

    private (Vector4, Vector4, Vector4) TintOf(SceneSettings scene)
    {
        var color = ColorShown(scene);
        if (color != ColorMode.Depth)
        {
            var plain = color == ColorMode.Solid ? scene.Foreground.ToVector() : Vector4.One;
            return (plain, plain, plain);
        }

        double depth = GradientLevels;
        if (scene.Kind != SceneKind.Chaos)
        {
            // Levels too fine to see do not change the colour.
            double visible = Math.Max(GradientLevels, Detail.LevelsTo(1, scene.Fractal, View));
            double set = scene.Depth is null ? visible : Detail.Depth(scene, Pane.Size);
            depth = Math.Min(scene.Growth ?? set, visible) - (scene.ColorLevel ?? 0);
        }
        var scheme = ColorScheme.Of(scene);
        return (scheme.AtDepth(depth + GradientLevels), scheme.AtDepth(depth + GradientLevels / 2), scheme.AtDepth(depth));
    }
}

/// <summary>What the gasket's fragment shader needs.</summary>
/// <param name="Levels">How far each triangle is subdivided. The holes of a fractional last level are fading in.</param>
/// <param name="CornerColors">Its first three rows are what going toward each corner adds to the colour, at the first level.</param>
public readonly record struct ShadedGasket(float Levels, Matrix4x4 CornerColors);
