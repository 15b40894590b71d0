using System.Numerics;
using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>
/// Draws instances of solid patches. A few cells are simply given to the pen. A crowd goes through a <see cref="DepthBuffer"/>,
/// which keeps the tiny cells as splats, and tells which of the large ones can be seen.
/// </summary>
internal sealed class SolidCellPainter : IInstanceSink
{
    private readonly List<LargeCell> large = [];
    private readonly ConvexRasterizer rasterizer = new();
    private CellLayer layer = null!;
    private IPen? pen;

    public DepthBuffer Depths { get; } = new();

    /// <param name="cellPen">With none, only the distances in <see cref="Depths"/> are wanted.</param>
    public void Begin(CellLayer cells, in Frustum frustum, IPen? cellPen)
    {
        layer = cells;
        pen = cellPen;
        large.Clear();
        Depths.Clear(frustum.Size);
        rasterizer.Begin(cells, frustum);
    }

    public bool Hides(in ScreenBounds bounds) => Depths.Hides(bounds.Box, bounds.Nearness);

    public long Draw(Patch patch, in Cell<ColorMap> root, in ScreenBounds bounds)
    {
        long work = 0;
        foreach (var part in patch.Parts)
        {
            if (part.Mesh.IsSolid)
                work += part.Cells.Length + Draw(part, root.Map.ToSingle(), root.Data);
        }
        return work;
    }

    /// <summary>Draws the large cells that are still in sight, and leaves the tiny ones in the tile as splats.</summary>
    public void Resolve(Tile tile)
    {
        var seen = Depths.Resolve(tile, large.Count);
        for (int i = 0; i < large.Count; i++)
        {
            if (seen[i])
                DrawWithPen(large[i]);
        }
    }

    private long Draw(PatchPart part, in Transform root, in ColorMap color)
    {
        var cells = part.Cells;
        bool usesCodes = layer.UsesCodes && pen is not null;
        Transform map = default;
        long work = 0;
        for (int i = 0; i < cells.Length; i++)
        {
            ref readonly var cell = ref cells[i];
            if (i == 0 || !(part.AreShifts || cell.Map.IsShiftOf(cells[i - 1].Map)))
                rasterizer.Shape(part.Mesh, map = root * cell.Map);

            var origin = root.Apply(cell.Map.Origin);
            if (!rasterizer.MoveTo(origin))
                continue;
            if (pen is not null && (!layer.IsCrowded || rasterizer.Radius > LevelOfDetail.MaxSolidSplatRadius))
                work += TakeLarge(new(part.Mesh, map with { Origin = origin }, cell.CodeUnder(color), rasterizer.IsFlat));
            else if (!Depths.Hides(rasterizer.Box, rasterizer.Nearness))
                rasterizer.DrawLit(Depths, usesCodes ? layer.ColorOf(cell.CodeUnder(color)) : null);
        }
        return work;
    }

    private long TakeLarge(in LargeCell cell)
    {
        if (layer.IsCrowded && Depths.Hides(rasterizer.Box, rasterizer.Nearness))
            return 0;

        bool isSeeThrough = cell.IsFlat || (layer.IsWireframe && rasterizer.Radius > LevelOfDetail.MinSeeThroughRadius);
        if (layer.IsCrowded && rasterizer.IsInFront && !isSeeThrough)
        {
            rasterizer.DrawNumber(Depths, large.Count);
            large.Add(cell);
            return rasterizer.Box.CostAsPolygon / 4;
        }
        DrawWithPen(cell);
        return layer.IsWireframe ? 8 * cell.Mesh.Edges.Length : rasterizer.Box.CostAsPolygon;
    }

    private void DrawWithPen(in LargeCell cell)
    {
        if (layer.IsWireframe || cell.IsFlat)
            cell.Mesh.Stroke(pen!, cell.Map.ToAffine(), layer.PaintOf(cell.Code));
        else
            cell.Mesh.Fill(pen!, cell.Map.ToAffine(), layer.PaintOf(cell.Code));
    }

    private readonly record struct LargeCell(PrototypeMesh Mesh, Transform Map, Vector3 Code, bool IsFlat);
}
