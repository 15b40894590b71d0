using System.Numerics;
using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>
/// Draws the cells of the solid scene. A few are simply given to the pen. A crowd goes through a <see cref="SampleBuffer"/>,
/// which draws the tiny cells itself, and tells which of the large ones can be seen.
/// </summary>
internal sealed class SolidCells : ICellSink
{
    private const float SmallestPolygon = 3;

    /// <summary>In a wireframe, the edges of a cell below this radius hide about as much as its faces would.</summary>
    private const float SmallestSeeThrough = 7;

    private readonly List<(SolidCell Map, Rgba? Color, bool IsFlat)> polygons = [];
    private readonly SolidStamp stamp = new();
    private CellPlan plan = null!;
    private IPen? pen;
    private Lens lens;

    public SampleBuffer Samples { get; } = new();

    /// <summary>Cells up to this many pixels are not split. Where copies are small it is larger, or leaves would crowd many to a pixel.</summary>
    public static double LeafRadius(Fractal fractal) => Math.Clamp(0.5 / fractal.Shrink.Most, 1, 1.5);

    /// <param name="cellPen">With none, only the distances in <see cref="Samples"/> are wanted.</param>
    public void Reset(CellPlan cellPlan, in Lens tileLens, IPen? cellPen)
    {
        (plan, lens, pen) = (cellPlan, tileLens, cellPen);
        polygons.Clear();
        Samples.Reset(lens);
        stamp.Reset(plan, lens);
    }

    public bool Hides(in Spot spot) => Samples.Hides(spot.Box, spot.Nearness);

    public long Take(in Leaves leaves)
    {
        var cells = leaves.Solid;
        long work = cells.Length;
        for (int i = 0; i < cells.Length; i++)
        {
            if (!stamp.MoveTo(cells[i]))
                continue;
            if (pen is not null && (!plan.IsCrowded || stamp.Radius > SmallestPolygon))
                work += TakeLarge(cells[i], plan.ColorOf(leaves.Color(i)));
            else if (!Samples.Hides(stamp.Box, stamp.Nearness))
                stamp.Press(Samples, leaves.Color(i));
        }
        return work;
    }

    /// <summary>Draws the large cells that are still in sight, and leaves the tiny ones in the tile as dust.</summary>
    public void Resolve(Tile tile)
    {
        var seen = Samples.Resolve(tile, polygons.Count);
        for (int i = 0; i < polygons.Count; i++)
        {
            if (seen[i])
                Draw(polygons[i].Map, polygons[i].Color, polygons[i].IsFlat);
        }
    }

    private long TakeLarge(in SolidCell cell, Rgba? color)
    {
        if (plan.IsCrowded && Samples.Hides(stamp.Box, stamp.Nearness))
            return 0;
        if (plan.IsCrowded && stamp.IsInFront && !stamp.IsFlat && !(plan.Strokes && stamp.Radius > SmallestSeeThrough))
        {
            stamp.Reserve(Samples, polygons.Count);
            polygons.Add((cell, color, stamp.IsFlat));
            return stamp.Box.CostAsPolygon / 4;
        }
        Draw(cell, color, stamp.IsFlat);
        return plan.Strokes ? 8 * plan.Subdivision.Stencil.Edges.Length : stamp.Box.CostAsPolygon;
    }

    private void Draw(in SolidCell cell, Rgba? color, bool isFlat)
    {
        if (plan.Strokes || isFlat)
            plan.Subdivision.Stencil.Stroke(pen!, cell.ToAffine(), color);
        else
            plan.Subdivision.Stencil.Fill(pen!, cell.ToAffine(), color);
    }
}
