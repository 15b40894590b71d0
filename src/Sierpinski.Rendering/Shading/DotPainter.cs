using System.Runtime.InteropServices;
using Sierpinski.Scenes;
using Silk.NET.OpenGL;

namespace Sierpinski.Rendering;

/// <summary>Draws dots that the processor has placed.</summary>
internal sealed class DotPainter(Graphics graphics, Shading shading) : IDisposable
{
    public const int VerticesPerDot = 4;

    private VertexBuffer<Dot>? buffer;

    /// <summary>Draws the marks of a watched game over all else.</summary>
    public void DrawMarks(DrawList list, Framebuffer target)
    {
        if (list.Marks.Count > 0)
            Draw(CollectionsMarshal.AsSpan(list.Marks), DotShape.Disc, tinted: false, list, target);
    }

    public void Draw(ReadOnlySpan<Dot> dots, DotShape shape, bool tinted, DrawList list, Framebuffer target)
    {
        var window = list.Request.Window;
        target.Bind(PixelRect.All(window.Size));
        graphics.SetState(Blending.Over);
        var program = shading.Use("dots.vert", "dots.frag", list.Points!.Look, window);
        program.Set("window", window.Size);
        program.Set("shape", (int)shape);
        program.Set("tinted", tinted ? 1f : 0f);

        buffer ??= new(graphics, VertexField.Floats(2), VertexField.Floats(1), VertexField.Color);
        buffer.Upload(dots);
        buffer.DrawInstances(PrimitiveType.TriangleStrip, VerticesPerDot, 0, dots.Length);
    }

    public void Dispose() => buffer?.Dispose();
}
