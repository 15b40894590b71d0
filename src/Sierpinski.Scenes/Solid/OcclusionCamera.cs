using System.Numerics;

namespace Sierpinski.Scenes;

/// <summary>
/// The view through which the ambient occlusion map is drawn. That map holds how near the solid is, blurred by four amounts.
/// What lies behind its blurred surroundings is in a hollow: unsharp masking of the depth buffer (Luft, Colditz and Deussen, 2006).
/// It has no noise, and is the same at every picture size.
/// </summary>
/// <param name="Radii">The blurs' radii, as shares of the distance.</param>
/// <param name="Extent">The map's width and height, in the pane's own: a little over 1 where the proportions differ.</param>
/// <param name="Coarseness">How many times the usual size its leaves are.</param>
internal readonly record struct OcclusionCamera(Frustum Frustum, Vector4 Radii, Vector2 Extent, double Coarseness)
{
    public const int LongerSide = 192;

    public static OcclusionCamera For(PaneLook look)
    {
        var pane = look.Pane.Size;
        double scale = (double)LongerSide / Math.Max(pane.Width, pane.Height);
        int Scaled(int side) => Math.Clamp((int)Math.Round(side * scale), 1, LongerSide);
        var size = new PixelSize(Scaled(pane.Width), Scaled(pane.Height));
        var small = new View(look.Scene, size);
        return new(
            Frustum.Of(small),
            new Vector4(1.5f, 3, 6, 12) / (float)small.Focal,
            new Vector2((float)size.Width / pane.Width, (float)size.Height / pane.Height) * (float)(look.View.Focal / small.Focal),
            // The map has one size, so for a small picture its cells are coarser.
            Math.Clamp(3.0 * size.Width / pane.Width, 1.5, 4));
    }
}
