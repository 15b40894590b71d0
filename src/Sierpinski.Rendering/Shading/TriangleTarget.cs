using Sierpinski.Scenes;
using Silk.NET.OpenGL;

namespace Sierpinski.Rendering;

/// <summary>Where triangles are drawn with four samples a pixel, before they are copied into the picture.</summary>
internal sealed class TriangleTarget : IDisposable
{
    private const int Samples = 4;

    private readonly Graphics graphics;
    private readonly Framebuffer framebuffer;
    private readonly VertexBuffer<Vertex> triangles;
    private PixelSize size;

    public TriangleTarget(Graphics graphics)
    {
        this.graphics = graphics;
        triangles = new(graphics, VertexField.Floats(3), VertexField.Color, new(4, VertexAttribPointerType.Byte), VertexField.Floats(2));
        framebuffer = new(graphics, Samples);
        if (graphics.MaxSamples >= Samples && framebuffer.TryReserve(new(1, 1)))
            return;

        // With no multisampling, drawing at twice the size and shrinking it gives four samples too.
        framebuffer.Dispose();
        framebuffer = new(graphics, Texel.Rgba8, withDepth: true);
        Scale = 2;
    }

    /// <summary>Its pixels for each of the picture's, each way.</summary>
    public int Scale { get; } = 1;

    public void Clear(PixelSize pixels, PaneLook look, bool withDepth = true)
    {
        size = new(Scale * pixels.Width, Scale * pixels.Height);
        framebuffer.Reserve(size);
        framebuffer.Clear(PixelRect.All(framebuffer.Capacity), Backdrop.ClearColorOf(look), withDepth);
    }

    public void Bind(DepthFunction? depthTest)
    {
        framebuffer.Bind(PixelRect.All(size));
        graphics.SetState(Blending.Replace, depthTest);
    }

    /// <summary>Draws triangles that the processor made, with the program in use.</summary>
    public void Draw(ReadOnlySpan<Vertex> vertices)
    {
        triangles.Upload(vertices);
        triangles.Draw(PrimitiveType.Triangles, 0, vertices.Length);
    }

    /// <param name="drawn">The part of the area that holds any triangles, if that is known.</param>
    public void ResolveTo(Framebuffer target, PixelRect area, PixelRect? drawn = null)
    {
        var part = drawn ?? PixelRect.All(area.Size);
        var samples = new PixelRect(Scale * part.Left, Scale * part.Top, Scale * part.Width, Scale * part.Height);
        framebuffer.CopyTo(target.Handle, samples, part with { Left = area.Left + part.Left, Top = area.Top + part.Top });
    }

    public void Dispose()
    {
        framebuffer.Dispose();
        triangles.Dispose();
    }
}
