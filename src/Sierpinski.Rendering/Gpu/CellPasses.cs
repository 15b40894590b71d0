using System.Numerics;
using System.Runtime.InteropServices;
using Sierpinski.Scenes;
using Silk.NET.OpenGL;

namespace Sierpinski.Rendering;

/// <summary>
/// The framebuffers that cells are drawn into. Large cells are triangles, with multisampling. Tiny ones are splats in a buffer of
/// samples: summed in the plane, and in space depth-tested at two samples a pixel each way. That buffer also serves the light maps.
/// </summary>
internal sealed class CellPasses(Graphics graphics, Shading shading) : IDisposable
{
    private const int SamplesEachWay = 2;

    /// <summary>Room for the largest splat, in samples.</summary>
    private const int Margin = 16;

    private readonly PatchPainter painter = new(graphics);
    private readonly LightMapPasses lightMaps = new(graphics, shading);
    private readonly Tessellator tessellator = new();
    private readonly List<Vertex> clipped = [];
    private readonly Framebuffer solidSamples = new(graphics, Texel.Rgba8, withDepth: true), flatSplats = new(graphics, Texel.FourHalves);
    private TriangleTarget? triangles;
    private CellLayer layer = null!;
    private InstanceList list = null!;
    private PixelRect window;

    private PaneLook Look => layer.Look;

    /// <summary>The pane's part of the window, on the canvas.</summary>
    private PixelRect Area => Look.Pane.Intersect(window);

    private int Scale => list.Frustum.Is3D ? SamplesEachWay : 1;

    private Framebuffer Samples => list.Frustum.Is3D ? solidSamples : flatSplats;

    private PixelRect SampleArea => new(0, 0, Scale * list.Frustum.Width, Scale * list.Frustum.Height);

    private DepthSamples Depths => new(
        solidSamples.Depth!, list.Frustum.Size, new((float)(1 / list.Frustum.NearPlaneFor(list.Nearest)), (float)(1 / list.Frustum.Far)));

    /// <summary>Starts on one view of a layer.</summary>
    public void Begin(CellLayer cells, InstanceList instances, PixelRect canvasWindow)
    {
        layer = cells;
        list = instances;
        window = canvasWindow;
        painter.Upload(cells, instances);
    }

    public void ClearTriangles()
    {
        (triangles ??= new(graphics)).Clear(Area.Size, Look);
        if (layer.Clipped.IsEmpty)
            return;

        clipped.Clear();
        tessellator.Reset(clipped, list.Frustum, layer.LineWidth);
        layer.Clipped.Draw(tessellator);
        triangles.Bind(DepthFunction.Lequal);
        shading.UseForTriangles("triangles.vert", Look, Area, triangles.Scale).Set("clipFromView", list.Frustum.ClipFromView(list.Nearest));
        triangles.Draw(CollectionsMarshal.AsSpan(clipped));
    }

    public void DrawTriangles(in DrawCall call)
    {
        triangles!.Bind(list.Frustum.Is3D ? DepthFunction.Less : DepthFunction.Lequal);
        string vertex = call.Primitive == CellPrimitive.Faces ? "faces.vert" : "edges.vert";
        painter.DrawMeshes(shading.UseForTriangles(vertex, Look, Area, triangles.Scale), call);
    }

    public void ResolveTriangles(Framebuffer target) => triangles!.ResolveTo(target, Look.Pane.Within(window));

    public void ClearSamples()
    {
        Samples.Reserve(SampleArea.Size);
        Samples.Clear(SampleArea);
    }

    public void DrawSamples(in DrawCall call)
    {
        bool is3D = list.Frustum.Is3D;
        graphics.SetState(is3D ? Blending.Replace : Blending.Add, is3D ? DepthFunction.Less : null);
        if (call.Primitive != CellPrimitive.Splats)
        {
            Samples.Bind(SampleArea);
            painter.DrawMeshes(shading.Use("faces.vert", "depth_only.frag", Look, Area), call);
            return;
        }

        var viewport = new PixelRect(-Margin, -Margin, SampleArea.Width + 2 * Margin, SampleArea.Height + 2 * Margin);
        Samples.Bind(viewport);
        var program = is3D
            ? shading.Use("solid_splats.vert", "solid_splats.frag", Look, Area)
            : shading.Use("flat_splats.vert", "flat_splats.frag", Look, Area);
        program.Set("viewport", viewport);
        program.Set("middle", new Vector2((float)list.Frustum.MiddleX, (float)list.Frustum.MiddleY) * Scale);
        program.Set("samplesPerPixel", (float)Scale);
        painter.DrawSplats(program, call);
    }

    public void ResolveSplats(Framebuffer target)
    {
        var area = Look.Pane.Within(window);
        target.Bind(area);
        graphics.SetState(Blending.Over);
        var program = shading.Use("fullscreen.vert", list.Frustum.Is3D ? "solid_resolve.frag" : "flat_resolve.frag", Look, window);
        program.Set("corner", new Vector2(area.Left, area.Top));
        program.Set("splats", Samples.Color!, TextureSlot.Source);
        if (list.Frustum.Is3D)
            Depths.SetIn(program);
        shading.FillViewport();
    }

    public void MakeOcclusionMap() => shading.Maps = shading.Maps with { Surroundings = lightMaps.Surroundings(Depths) };

    public void MakeShadowMap() =>
        shading.Maps = shading.Maps with { Shadow = lightMaps.Shadow(Depths), FloorShadow = lightMaps.FloorShadow(Depths) };

    public void EndFrame()
    {
        shading.Maps = default;
        painter.EndFrame();
    }

    public void Dispose()
    {
        shading.Maps = default;
        painter.Dispose();
        lightMaps.Dispose();
        solidSamples.Dispose();
        flatSplats.Dispose();
        triangles?.Dispose();
    }
}
