using System.Numerics;
using Sierpinski.Scenes;
using Silk.NET.OpenGL;

namespace Sierpinski.Rendering;

/// <summary>
/// Turns points into dots on a card, as <see cref="DotStyle"/> tells. The occupancy grid is a framebuffer, and its depth
/// test does the sifting.
/// </summary>
internal sealed class DotPasses(Graphics graphics, Shading shading) : IDisposable
{
    private readonly Framebuffer sparse = new(graphics, Texel.Rgba8), grid = new(graphics, Texel.FourFloats, withDepth: true);
    private readonly Framebuffer light = new(graphics, Texel.Float);
    private PointLayer layer = null!;
    private bool usesGrid;

    private DotStyle Style => layer.Setup.Dots;

    private PixelRect Area => PixelRect.All(layer.Frustum.Size);

    private PixelRect GridArea => PixelRect.All(Style.GridFor(layer.Frustum.Size));

    public void Begin(PointLayer points, bool clears, bool withGrid)
    {
        layer = points;
        usesGrid = withGrid;
        if (clears && !layer.Frustum.Is3D)
        {
            sparse.Reserve(Area.Size);
            sparse.Clear(Area);
        }
        if (clears && usesGrid)
        {
            grid.Reserve(GridArea.Size);
            grid.Clear(GridArea);
        }
    }

    public void Draw(VertexBuffer<PointVertex> points, in PointCall call)
    {
        if (call.IsSparse)
        {
            sparse.Bind(Area);
            graphics.SetState(Blending.Over);
            var program = shading.UseForPoints("sparse_dots.vert", "dots.frag", layer, call);
            SetStyle(program);
            program.Set("tinted", 1f);
            points.DrawInstances(PrimitiveType.TriangleStrip, DotPainter.VerticesPerDot, call.First, call.Count);
        }
        if (usesGrid)
        {
            grid.Bind(GridArea);
            graphics.SetState(Blending.ReplaceAndCount, DepthFunction.Less);
            var program = shading.UseForPoints("grid.vert", "value.frag", layer, call);
            SetStyle(program);
            program.Set("distanceRange", new Vector2((float)View.Near, DotStyle.Furthest));
            program.Set("depthSteps", (float)Style.DepthSteps);
            program.Set("isDrawn", call.IsSparse);
            points.Draw(PrimitiveType.Points, call.First, call.Count);
        }
    }

    public void Resolve(Framebuffer target)
    {
        bool isLit = Style.DomeRadius > 0;
        if (isLit)
            Light();
        target.Bind(Area);
        graphics.SetState(Blending.Over);
        if (!layer.Frustum.Is3D)
        {
            var copy = shading.Use("fullscreen.vert", "copy.frag");
            copy.Set("picture", sparse.Color!, TextureSlot.Source);
            copy.Set("placement", new Vector4(1f / sparse.Capacity.Width, 1f / sparse.Capacity.Height, 0, 0));
            shading.FillViewport();
        }
        if (usesGrid)
        {
            var program = shading.Use("fullscreen.vert", "grid_dots.frag", layer.Look, layer.Setup.Window);
            SetStyle(program);
            program.Set("cells", grid.Color!, TextureSlot.Source);
            program.Set("domeLight", isLit ? light.Color! : grid.Color!, TextureSlot.SecondSource);
            program.Set("isLit", isLit);
            program.Set("is3D", layer.Frustum.Is3D);
            shading.FillViewport();
        }
    }

    public void Dispose()
    {
        sparse.Dispose();
        grid.Dispose();
        light.Dispose();
    }

    private void Light()
    {
        light.Reserve(GridArea.Size);
        light.Bind(GridArea);
        graphics.SetState(Blending.Replace);
        var program = shading.Use("fullscreen.vert", "eye_dome.frag");
        program.Set("cells", grid.Color!, TextureSlot.Source);
        program.Set("grid", GridArea.Size);
        program.Set("radius", Style.DomeRadius);
        program.Set("depth", Style.DomeDepth);
        shading.FillViewport();
    }

    private void SetStyle(ShaderProgram program)
    {
        program.Set("shape", (int)Style.Shape);
        program.Set("dotSize", Style.Size);
        program.Set("grid", GridArea.Size);
        program.Set("fade", new Vector4(Style.MiddleOpacity, Style.FadeRate, (float)View.Distance, DotStyle.Furthest));
        program.Set("margin", Style.Margin);
        program.Set("cellsPerPixel", Style.CellsPerPixel);
    }
}
