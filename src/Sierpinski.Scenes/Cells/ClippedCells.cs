using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>Cells so much larger than the view that floats would lose their edges. They are cut to the view in exact arithmetic.</summary>
internal sealed class ClippedCells
{
    private readonly List<(Vec3[] Corners, Rgba Color, Surface? Filled)> pieces = [];
    private (PrototypeMesh Mesh, Affine Map)? backdrop;

    public bool IsEmpty => pieces.Count == 0 && backdrop is null;

    public void Clear()
    {
        pieces.Clear();
        backdrop = null;
    }

    public void Add(CellLayer layer, ExactCell cell, in CellPaint paint, bool tinted)
    {
        if (cell.Node.Shape is not { } shape)
            return;
        var view = layer.Look.View;
        var mesh = layer.Patches.Maker.MeshOf(cell.State);
        var map = cell.Direction();
        if (layer.IsWireframe || mesh.Faces.Length == 0 || Flatness.IsFlat(map, view.Is3D))
        {
            for (int edge = 0; edge < mesh.Edges.Length; edge++)
                AddPiece(view, cell, shape, [mesh.Edges[edge].From, mesh.Edges[edge].To], paint.OfFace(mesh, mesh.FaceBeside(edge)), filled: null);
            return;
        }
        for (int face = 0; face < mesh.Faces.Length; face++)
        {
            var normal = mesh.IsSolid ? mesh.Normal(view.Turn * map, face) : default;
            AddPiece(view, cell, shape, mesh.Faces[face], paint.OfFace(mesh, face), tinted ? Surface.Facing(normal) : default, normal);
        }
    }

    /// <summary>Puts a fractal's base shape behind all that is added later.</summary>
    /// <param name="mesh">Of that shape.</param>
    public void AddBackdrop(CellLayer layer, PrototypeMesh mesh)
    {
        var (fractal, view) = (layer.Fractal, layer.Look.View);
        if (layer.Look.Scene.Camera.Zoom < LevelOfDetail.MaxViewsInFloats)
            backdrop = (mesh, view.FromModel);
        else
            AddPiece(view, new(fractal.Graph, root: 0), fractal.Base, fractal.Base.Faces[0], Rgba.White, Surface.Unlit);
    }

    public void Draw(IPen pen)
    {
        backdrop?.Mesh.Fill(pen, backdrop.Value.Map, new(Rgba.White, default));
        foreach (var (corners, color, filled) in pieces)
        {
            if (filled is { } surface)
                pen.Fill(corners, [], color, surface);
            else
                pen.Stroke(corners, color);
        }
    }

    private void AddPiece(in View view, ExactCell cell, Shape shape, int[] corners, Rgba color, Surface? filled, Vec3 normal = default)
    {
        var cut = ExactClip.Polygon(cell, shape, corners, view.Center, view.Exponent, view.Reach);
        for (int i = 0; i < cut.Length; i++)
            cut[i] = view.FromMagnified.Apply(cut[i]);
        if (cut.Length >= 2 && normal.Dot(cut[0]) <= 0)
            pieces.Add((cut, color, filled));
    }
}
