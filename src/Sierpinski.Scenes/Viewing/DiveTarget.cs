using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>
/// Where a dive into a 2D fractal is heading. The point nearest the pointer lies on the rim of a hole, which would fill half the
/// view for ever. So the target is a small cell around that point, and from there on a random line of its descendants.
/// </summary>
internal sealed class DiveTarget
{
    /// <summary>How much larger the first cell is than the tiny one that <see cref="NearestPoint"/> ends in.</summary>
    private const double Leeway = 50;

    private const double SmallEnough = 0.01;
    private const int MaxLevelsAtOnce = 400;

    private readonly Fractal fractal;
    private readonly PixelPoint pointer;
    private ExactCell cell;

    public DiveTarget(Fractal fractal, ExactCell tiny, PixelPoint pointer)
    {
        (this.fractal, cell, this.pointer) = (fractal, tiny, pointer);
        for (double size = 1; size < Leeway && cell.Parent is not null; cell = cell.Parent)
            size /= cell.Edge.Map.Stretch;
    }

    /// <summary>Whether it was chosen for this fractal and pointer.</summary>
    public bool IsFor(Fractal shown, PixelPoint aim) => (shown, aim) == (fractal, pointer);

    /// <summary>The target in view space.</summary>
    public Vec3 Seen(in View view)
    {
        for (int level = 0; level < MaxLevelsAtOnce && !cell.Node.IsLeaf; level++)
        {
            if (view.ToViewSpace(cell).Stretch * cell.Node.Bound.Radius <= SmallEnough)
                break;
            // A map that flattens would leave the dive on a bare line, and a leaf would end it.
            var random = new SplitMix(cell.Hash);
            var child = cell.Pick(random.NextDouble());
            for (int tries = 1; tries < 16 && (child.Node.IsLeaf || Flatness.IsFlat(child.Edge.Map, is3D: false)); tries++)
                child = cell.Pick(random.NextDouble());
            cell = child;
        }
        return view.ToViewSpace(cell).Apply(cell.Middle);
    }
}
