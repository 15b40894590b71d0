using System.Numerics;
using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>Draws instances of flat patches: large cells with a pen, and tiny ones as splats.</summary>
internal sealed class FlatCellPainter : IInstanceSink
{
    private readonly FalloffTable falloff = new();
    private CellLayer layer = null!;
    private IPen pen = null!;
    private SplatBuffer? splats;
    private Frustum frustum;

    /// <param name="splatBuffer">With none, the pen gets every cell at its true size.</param>
    public void Begin(CellLayer cells, in Frustum through, IPen cellPen, SplatBuffer? splatBuffer)
    {
        layer = cells;
        frustum = through with { Margin = 2 + cells.LineWidth };
        pen = cellPen;
        splats = cells.AreHoles ? null : splatBuffer;
    }

    public bool Hides(in ScreenBounds bounds) => splats is not null && splats.IsFull(bounds.Box);

    public long Draw(Patch patch, in Cell<ColorMap> root, in ScreenBounds bounds)
    {
        long work = 0;
        foreach (var part in patch.Parts)
            work += part.Cells.Length + Draw(part, root.Map.ToSingle(), root.Data);
        return work;
    }

    private long Draw(PatchPart part, in Transform root, in ColorMap color)
    {
        var cells = part.Cells;
        var mesh = part.Mesh;
        bool usesCodes = layer.UsesCodes;
        Transform map = default;
        Vector3 toCenter = default, meshSpread = layer.SplatSpreadOf(mesh);
        Vector2 spread = default;
        CellSize size = default;
        long work = 0;
        for (int i = 0; i < cells.Length; i++)
        {
            ref readonly var cell = ref cells[i];
            if (i == 0 || !(part.AreShifts || cell.Map.IsShiftOf(cells[i - 1].Map)))
            {
                map = root * cell.Map;
                toCenter = map.Turn(mesh.Bound.Center.ToSingle());
                size = SizeOf(map.ToAffine(), mesh);
                if (meshSpread != default)
                    spread = map.Turn(meshSpread).AsVector2() * SplatCoverage.Spreading(size.Radius);
            }

            var origin = root.Apply(cell.Map.Origin);
            var center = origin + toCenter;
            if (size.Coverage > 0)
                splats!.Add(center.AsVector2(), spread, usesCodes ? layer.ColorOf(cell.CodeUnder(color)) : Vector4.One, size.Coverage);
            else if (mesh.Vertices.Length > 0 && frustum.Sees(center.ToDouble(), size.Radius, out var bounds))
                work += DrawLarge((map with { Origin = origin }).ToAffine(), mesh, size, cell.CodeUnder(color)) * bounds.Box.CostAsPolygon;
        }
        return work;
    }

    private CellSize SizeOf(in Affine map, PrototypeMesh mesh)
    {
        double radius = map.Stretch * mesh.Bound.Radius;
        bool isFlat = layer.Patches.HasFlatMaps && PatchLibrary.IsFlat(map, is3D: false);
        if (splats is null || layer.IsPointSet)
            return new(radius, isFlat, Coverage: 0, Widening: 1);
        if (radius >= LevelOfDetail.MinExactRadius)
            return new(radius, isFlat, Coverage: 0, layer.TileGap > 0 ? SplatCoverage.Narrowing(radius, layer.TileGap) : 1);

        var coverage = layer.Coverage;
        if (radius < LevelOfDetail.MinPolygonRadius)
            return new(radius,
                isFlat,
                (float)coverage.AtThreshold(mesh, isFlat) * falloff.At(coverage, radius, isLine: mesh.Faces.Length == 0),
                Widening: 1);
        return new(radius, isFlat, Coverage: 0, coverage.Widening(radius));
    }

    /// <returns>The number of corners.</returns>
    private int DrawLarge(in Affine map, PrototypeMesh mesh, in CellSize size, Vector3 code)
    {
        var paint = layer.PaintOf(code);
        if (size.IsFlat && mesh.Faces.Length > 0)
            StrokeNeedle(map, mesh, paint.OfFace(mesh, 0));
        else if (layer.IsWireframe || mesh.Faces.Length == 0)
            mesh.Stroke(pen, map, paint);
        else if (size.Widening == 1)
            mesh.Fill(pen, map, paint, tinted: !layer.AreHoles);
        else
            mesh.Fill(pen, map * (Affine.Scaling(size.Widening) with { Origin = mesh.Centroid * (1 - size.Widening) }), paint);
        return mesh.Vertices.Length;
    }

    /// <summary>A squashed cell has no area to fill, so it shows as the line between its ends.</summary>
    private void StrokeNeedle(in Affine map, PrototypeMesh mesh, Rgba color)
    {
        var along = map.TurnBack(map.X.Dot(map.X) > map.Y.Dot(map.Y) ? map.X : map.Y);
        Vec3 first = mesh.Vertices[0], last = first;
        foreach (var corner in mesh.Vertices)
        {
            first = along.Dot(corner) < along.Dot(first) ? corner : first;
            last = along.Dot(corner) > along.Dot(last) ? corner : last;
        }
        pen.Stroke([map.Apply(first), map.Apply(last)], color);
    }

    /// <param name="Coverage">Above 0 for a splat.</param>
    private readonly record struct CellSize(double Radius, bool IsFlat, float Coverage, double Widening);
}
