using System.Numerics;
using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>How one pane is shaded: the shaders' uniforms.</summary>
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

    /// <summary>Set where hollows are darkened.</summary>
    public Relief? Relief { get; internal set; }

    public Image? Texture { get; internal set; }

    /// <summary>Set where the fragment shader subdivides each triangle further.</summary>
    public ShadedGasket? Gasket { get; internal set; }

    internal void Reset(SceneSettings scene, PixelRect pane)
    {
        (Scene, Pane, View, Relief, Texture, Gasket) = (scene, pane, new(scene, pane.Size), null, null, null);
        Light = (Affine.RotationY(scene.Light.Y) * Affine.RotationX(-scene.Light.X)).Z.ToSingle();

        var color = ColorShown(scene);
        if (color == ColorMode.Depth)
        {
            // Levels too fine to see do not change the colour.
            double depth = Math.Min(scene.Kind == SceneKind.Chaos ? 5 : scene.Growth ?? scene.Depth ?? int.MaxValue, Math.Max(5, Detail.LevelsTo(1, scene.Fractal, View)));
            Vector4 At(double offset) => scene.Palette.AtDepth(depth + offset).ToVector();
            Tint = (At(GradientLevels), At(GradientLevels / 2), At(0));
        }
        else
        {
            var plain = color == ColorMode.Solid ? scene.Foreground.ToVector() : Vector4.One;
            Tint = (plain, plain, plain);
        }
    }

    /// <summary>The colouring that is drawn. Density brings its own colours, as faces do.</summary>
    internal static ColorMode ColorShown(SceneSettings scene) =>
        scene.IsDensity ? ColorMode.Face
        : scene.Color == ColorMode.Face && scene.Kind != SceneKind.Solid ? ColorMode.Solid
        : scene.Color;

    /// <summary>A colour as the shaders would tint it at a height in the pane.</summary>
    internal Rgba Tinted(Rgba color, double y)
    {
        float place = (float)Math.Clamp(2 * y / Pane.Height, 0, 2);
        return Rgba.From(color.ToVector() * (place < 1 ? Vector4.Lerp(Tint.Top, Tint.Middle, place) : Vector4.Lerp(Tint.Middle, Tint.Bottom, place - 1)));
    }
}

/// <summary>What the gasket's fragment shader needs.</summary>
/// <param name="Levels">How far each triangle is subdivided. The holes of a fractional last level are fading in.</param>
/// <param name="CornerColors">Its first three rows are what going toward each corner adds to the colour, at the first level.</param>
public readonly record struct ShadedGasket(float Levels, Matrix4x4 CornerColors);
