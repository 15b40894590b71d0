using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>
/// The view from the light, through which the shadow map is drawn (Williams, 1978). It lives in view space, where sizes are
/// ordinary at any zoom. The light is a lamp so far off that its rays are all but parallel, so one rasteriser serves both views.
/// </summary>
/// <param name="FadesOut">Whether the solid goes on past the map, so that shadows must fade toward its edges.</param>
internal readonly record struct ShadowCamera(Affine FromView, Frustum Frustum, bool FadesOut)
{
    public const double LampDistance = 200;

    /// <summary>How many times the usual size the map's leaves are. Its texels are filtered, so finer ones would not show.</summary>
    public const double Coarseness = 1.5;

    /// <summary>The floor's map has one texel for so many of the solid's, each way, which softens its shadow.</summary>
    public const int FloorShrink = 4;

    /// <summary>Under zoom, the map covers this many times the radius that fills the picture.</summary>
    private const double MaxRadius = 2.6;

    /// <summary>Under zoom, only so many of the map's radii toward the light cast shadows, or every cave would be black.</summary>
    private const double CasterRadii = 2;

    private const int MinSide = 128, MaxSide = 512;

    /// <summary>A texel's width in view space.</summary>
    public double Texel => LampDistance / Frustum.Focal;

    public static ShadowCamera For(PaneLook look)
    {
        var (view, ball) = (look.View, look.Scene.Fractal.Bounds.Ball);
        double wholeRadius = view.FitRadius * look.Scene.Camera.Zoom;
        double radius = Math.Min(wholeRadius, MaxRadius * view.FitRadius);

        // The map slides from the middle of the solid to the camera's centre, as the solid outgrows it.
        var center = view.FromMagnified.Origin;
        if (wholeRadius < LevelOfDetail.MaxViewsInFloats)
        {
            var middle = view.FromModel.Apply(ball.Center);
            center = middle + (center - middle).Unit() * Math.Min((center - middle).Length, wholeRadius - radius);
        }

        var turn = Affine.RotationX(look.Scene.Light.X) * Affine.RotationY(-look.Scene.Light.Y);
        var fromView = Affine.Translation(new(0, 0, -LampDistance)) * turn * Affine.Translation(-center);
        int side = Math.Clamp(Math.Min(look.Pane.Width, look.Pane.Height) / 128 * 64, MinSide, MaxSide);
        // A border of empty texels leaves room for the blur.
        double focal = (side / 2.0 - 3 * FloorShrink) * LampDistance / radius;
        var frustum = new Frustum(Is3D: true, focal, side, side, side / 2.0, side / 2.0)
        {
            Near = LampDistance - CasterRadii * radius,
            Far = LampDistance + CasterRadii * radius,
        };
        return new(fromView, frustum, FadesOut: wholeRadius > radius);
    }
}
