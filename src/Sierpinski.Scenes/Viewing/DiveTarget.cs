using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>
/// Where a dive into a 2D fractal is heading. The point nearest the pointer lies on the rim of a hole, which would fill half the
/// view for ever. So the target is a small cell around that point, and from there on a random line of its descendants.
/// </summary>
internal sealed class DiveTarget
{
    /// <summary>How much larger the first cell is than the speck that <see cref="NearestPoint"/> ends in.</summary>
    private const double Leeway = 50;

    private const double SmallEnough = 0.01;
    private const int MostLevelsAtOnce = 400;

    private readonly Fractal fractal;
    private readonly PixelPoint pointer;
    private ExactCell cell;

    public DiveTarget(Fractal fractal, ExactCell speck, PixelPoint pointer)
    {
        (this.fractal, cell, this.pointer) = (fractal, speck, pointer);
        for (double size = 1; size < Leeway && cell.Parent is not null; cell = cell.Parent)
            size /= fractal.Maps[cell.LastMap].Stretch;
    }

    /// <summary>Whether it was chosen for this fractal and pointer.</summary>
    public bool IsFor(Fractal shown, PixelPoint aim) => (shown, aim) == (fractal, pointer);

    /// <summary>The target in view space.</summary>
    public Vec3 Seen(in View view)
    {
        var (addresses, reach) = (fractal.Chain.Addresses, fractal.Reach);
        for (int level = 0; level < MostLevelsAtOnce && view.ToViewSpace(cell).Stretch * reach.Radius > SmallEnough; level++)
        {
            // A map that flattens would leave the dive on a bare line.
            var (random, map) = (new SplitMix(cell.Hash), 0);
            for (int tries = 0; tries == 0 || (tries < 16 && Flatness.IsFlat(fractal.Maps[map], is3D: false)); tries++)
                map = addresses.Pick(cell.State, random.NextDouble());
            cell = cell.Child(map)!;
        }
        return view.ToViewSpace(cell).Apply(reach.Center);
    }
}
