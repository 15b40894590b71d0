using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>Cells so much larger than the view that floats would lose their edges. They are cut to the view in exact arithmetic.</summary>
internal sealed class HugeCells
{
    private readonly List<(Vec3[] Corners, Rgba Color, Surface? Filled)> pieces = [];
    private (Stencil Stencil, Affine Map)? uncutBase;

    public void Clear()
    {
        pieces.Clear();
        uncutBase = null;
    }

    public void AddCell(CellPlan plan, ExactCell cell, Rgba? color)
    {
        var (stencil, view) = (plan.Subdivision.Stencil, plan.Look.View);
        var map = cell.Direction();
        if (plan.Strokes || Flatness.IsFlat(map, view.Is3D))
        {
            for (int edge = 0; edge < stencil.Edges.Length; edge++)
                Add(view, cell, stencil.Shape, [stencil.Edges[edge].From, stencil.Edges[edge].To], color ?? stencil.EdgeColor(edge), filled: null);
            return;
        }
        for (int face = 0; face < stencil.Faces.Length; face++)
        {
            var normal = stencil.IsSolid ? stencil.Normal(view.Turn * map, face) : default;
            Add(view, cell, stencil.Shape, stencil.Faces[face], color ?? Rgba.OfFace(face), Surface.Facing(normal), normal);
        }
    }

    /// <summary>The base triangle, and the holes of the cells that were split on the way to the view.</summary>
    public void AddHoles(CellPlan plan, CancellationToken cancel)
    {
        var (subdivision, view) = (plan.Subdivision, plan.Look.View);
        if (plan.Look.Scene.Camera.Zoom < CellPlan.LargestInSingles)
            uncutBase = (subdivision.Stencil, view.FromModel);
        else
            Add(view, subdivision.Path.Top, plan.Fractal.Base, plan.Fractal.Base.Faces[0], Rgba.White, Surface.Unlit);
        for (int i = 0; i < subdivision.Path.Ancestors.Count; i++)
        {
            cancel.ThrowIfCancellationRequested();
            var cell = subdivision.Path.Ancestors[i];
            Add(view, cell, subdivision.Hole.Shape, subdivision.Hole.Faces[0], plan.HoleColor(cell.Level), default(Surface));
        }
    }

    public void Draw(IPen pen)
    {
        uncutBase?.Stencil.Fill(pen, uncutBase.Value.Map, Rgba.White);
        foreach (var (corners, color, filled) in pieces)
        {
            if (filled is { } surface)
                pen.Fill(corners, [], color, surface);
            else
                pen.Stroke(corners, color);
        }
    }

    private void Add(in View view, ExactCell cell, Shape shape, int[] corners, Rgba color, Surface? filled, Vec3 normal = default)
    {
        var cut = ExactClip.Polygon(cell, shape, corners, view.Center, view.Exponent, view.Reach);
        for (int i = 0; i < cut.Length; i++)
            cut[i] = view.FromMagnified.Apply(cut[i]);
        if (cut.Length >= 2 && normal.Dot(cut[0]) <= 0)
            pieces.Add((cut, color, filled));
    }
}
