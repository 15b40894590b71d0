using System.Numerics;
using Sierpinski.Compute;
using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>A flat fractal to some depth: as its cells, as the holes that a gasket loses, or decided pixel by pixel in a shader.</summary>
internal sealed class SubdivisionScene(IGenerator generator) : IScene
{
    /// <summary>The fragment shader's coordinates, in single precision, survive this many doublings.</summary>
    private const int MaxShaderLevels = 11;

    private readonly CellPanes panes = new(generator);
    private (Fractal Of, PrototypeMesh Mesh)? triangle;

    public SceneKind Kind => SceneKind.Subdivision;

    public void Build(DrawList list, CancellationToken cancel)
    {
        var style = list.Request.Scene.Wireframe ? Style.Cells : Fit.StyleShown(list.Request.Scene);
        panes.AddTo(list, holes: style == Style.Holes);
        foreach (var layer in list.Cells)
        {
            double depth = CellLayer.DepthOf(layer.Look.Scene, layer.Look.Pane.Size);
            if (style == Style.Holes)
                layer.Clipped.AddBackdrop(layer, TriangleOf(layer.Fractal));
            if (style == Style.Shader)
                depth = LeaveToShader(layer, depth);

            layer.FindRoots(depth, isDraft: list.Request.Effort < 1, cancel);
            if (layer.IsThinned)
                list.Notice = DrawList.LimitReached;
        }
    }

    /// <summary>Gives the shader the last levels, and returns the depth of the triangles that it starts from.</summary>
    private static double LeaveToShader(CellLayer layer, double depth)
    {
        var (fractal, view) = (layer.Fractal, layer.Look.View);
        double visibleDepth = Math.Min(depth, Math.Max(0, Detail.LevelsTo(LevelOfDetail.MinPolygonRadius, fractal, view)));
        int start = Math.Max(0, (int)Detail.LevelsTo(1, fractal, view) - MaxShaderLevels);
        // The shader colours every level alike, so it starts below any that are ignored.
        start = Math.Max(start, (int)Math.Ceiling(layer.IgnoredLevels));
        if (visibleDepth <= start)
            return depth;

        var colors = layer.Patches.Colors;
        Matrix4x4 corners = default;
        for (int corner = 0; corner < 3 && colors.IsAddress; corner++)
        {
            // The triangle's own code holds the mean of the levels below it, which the shader replaces.
            var offset = colors.OfLabel(Fit.MapToward(fractal, fractal.Base.Faces[0][corner])).Offset - colors.Remainder.Offset / 2;
            corners[corner] = new(offset * (float)Math.Pow(2, layer.IgnoredLevels - start), 0);
        }
        layer.Look.Gasket = new((float)(visibleDepth - start), corners);
        return start;
    }

    private PrototypeMesh TriangleOf(Fractal gasket)
    {
        if (triangle?.Of != gasket)
            triangle = (gasket, new(gasket.Base, gasket.Reach));
        return triangle.Value.Mesh;
    }
}
