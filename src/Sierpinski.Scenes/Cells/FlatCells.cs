using System.Numerics;
using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>Draws the cells of the subdivision scene: large ones with a pen, and tiny ones as dust.</summary>
internal sealed class FlatCells : ICellSink
{
    /// <summary>Below this radius in pixels, four samples a pixel would make polygons flicker.</summary>
    public const double SmallestPolygon = 1.25;

    public const double LeafRadius = 0.7;

    private CellPlan plan = null!;
    private IPen pen = null!;
    private FlatDust? dust;
    private Lens lens;

    /// <param name="flatDust">With none, the pen gets every cell.</param>
    public void Reset(CellPlan cellPlan, in Lens tileLens, IPen cellPen, FlatDust? flatDust)
    {
        (plan, lens, pen, dust) = (cellPlan, tileLens with { Margin = 2 + cellPlan.LineWidth }, cellPen, cellPlan.ShowsHoles ? null : flatDust);
        flatDust?.Reset(plan, lens);
    }

    public bool Hides(in Spot spot) => dust is not null && dust.IsFull(spot.Box);

    public long Take(in Leaves leaves)
    {
        var cells = leaves.Flat;
        var (middle, reach) = (plan.Fractal.Reach.Center.ToSingle(), (float)plan.Fractal.Reach.Radius);
        var (shape, size) = (default(FlatCell), (Radius: 0f, IsFlat: true, Ink: 0f));
        long work = cells.Length;
        for (int i = 0; i < cells.Length; i++)
        {
            ref readonly var cell = ref cells[i];
            // Most neighbours differ only in their place.
            if (i == 0 || cell.X != shape.X || cell.Y != shape.Y)
            {
                var map = (shape = cell).ToAffine();
                size.Radius = (float)map.Stretch * reach;
                size.IsFlat = plan.Subdivision.HasFlatMaps && Math.Abs(map.X.Cross(map.Y).Z) * reach * reach < 1e-4 * size.Radius * size.Radius;
                size.Ink = dust?.InkOf(size.Radius, size.IsFlat) ?? 0;
            }

            var center = cell.Origin + cell.X * middle.X + cell.Y * middle.Y;
            if (dust is not null && size.Radius < SmallestPolygon)
                dust.Add(center, leaves.Color(i), size.Ink);
            else if (lens.Sees(new(center.X, center.Y), size.Radius, out var spot))
                work += Draw(cell.ToAffine(), leaves.Color(i), leaves.Level, size.IsFlat) * spot.Box.CostAsPolygon;
        }
        return work;
    }

    /// <returns>The number of corners.</returns>
    private int Draw(in Affine map, Vector3 address, int level, bool isFlat)
    {
        var stencil = plan.ShowsHoles ? plan.Subdivision.Hole : plan.Subdivision.Stencil;
        if (plan.ShowsHoles)
        {
            double opened = level == plan.Depth - 1 ? plan.Grown : 1;
            var middle = (stencil.Vertices[0] + stencil.Vertices[1] + stencil.Vertices[2]) / 3;
            stencil.Fill(pen, map * (Affine.Scaling(opened) with { Origin = middle * (1 - opened) }), plan.HoleColor(level), tinted: false);
        }
        else if (isFlat)
        {
            StrokeNeedle(map, stencil, plan.ColorOf(address) ?? Rgba.White);
        }
        else if (plan.Strokes)
        {
            stencil.Stroke(pen, map, plan.ColorOf(address));
        }
        else
        {
            stencil.Fill(pen, map, plan.ColorOf(address));
        }
        return stencil.Vertices.Length;
    }

    /// <summary>A squashed cell has no area to fill, so it shows as the line between its ends.</summary>
    private void StrokeNeedle(in Affine map, Stencil stencil, Rgba color)
    {
        var along = map.TurnBack(map.X.Dot(map.X) > map.Y.Dot(map.Y) ? map.X : map.Y);
        Vec3 first = stencil.Vertices[0], last = first;
        foreach (var corner in stencil.Vertices)
            (first, last) = (along.Dot(corner) < along.Dot(first) ? corner : first, along.Dot(corner) > along.Dot(last) ? corner : last);
        pen.Stroke([map.Apply(first), map.Apply(last)], color);
    }
}
