using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>
/// A small, coarse depth buffer that tells which cells of a dense solid are probably hidden. A fractal has holes at every scale,
/// so that is never certain, and such cells are not culled. They are drawn coarsely, which does not show through a small hole.
/// </summary>
internal sealed class OcclusionEstimate
{
    /// <summary>How many times the usual size the leaves of a hidden cell are.</summary>
    public const double HiddenCoarseness = 16;

    private const int MaxSide = 160, MinShrink = 4;

    /// <summary>A cell counts as hidden when it lies this many of the buffer's pixels behind the surface.</summary>
    private const double Margin = 3;

    private readonly InstanceSelector selector = new();
    private readonly SolidCellPainter painter = new();
    private Frustum frustum;

    public void Draw(CellLayer layer, CancellationToken cancel)
    {
        var (width, height) = layer.Look.Pane.Size;
        double shrink = Math.Max(MinShrink, (double)Math.Max(width, height) / MaxSide);
        var size = new PixelSize((int)Math.Ceiling(width / shrink), (int)Math.Ceiling(height / shrink));
        frustum = new(Is3D: true, layer.Look.View.Focal / shrink, size.Width, size.Height, size.Width / 2.0, size.Height / 2.0);
        painter.Begin(layer, frustum, cellPen: null);
        // Should the budget run out, less counts as hidden.
        selector.Select(layer, new(frustum, 1.5 * layer.LeafRadius, LevelOfDetail.InCrowdedTile, LevelOfDetail.WorkPerTile / 4), painter, cancel);
    }

    /// <summary>Whether a bounding sphere lies well behind the surface, wherever it shows.</summary>
    public bool Hides(Vec3 center, double radius) =>
        frustum.Sees(center, radius, out var bounds) && painter.Depths.Hides(bounds.Box, bounds.Nearness * (float)(1 + Margin / frustum.Focal));
}
