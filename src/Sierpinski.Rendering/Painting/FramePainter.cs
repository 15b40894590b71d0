using System.Numerics;
using System.Runtime.InteropServices;
using Sierpinski.Scenes;
using Silk.NET.OpenGL;

namespace Sierpinski.Rendering;

/// <summary>Draws a frame in small steps, between which the window may use OpenGL for itself.</summary>
internal sealed class FramePainter(Graphics graphics) : IDisposable
{
    /// <summary>OpenGL drops a point whose centre is outside the viewport, so the viewport is this much larger than the picture.</summary>
    public const int DotMargin = 128;

    private const double DotPixelsPerStep = 400_000;

    private readonly Shading shading = new(graphics);
    private TilePainter? tiles;
    private VertexBuffer<Dot>? dots;
    private Frame frame = null!;
    private Framebuffer target = null!;
    private int tilesDone, dotsDone;

    /// <summary>The longest side of a frame's window.</summary>
    public int LargestWindow => graphics.LargestSide - 2 * DotMargin;

    public void Begin(Frame next, Framebuffer into)
    {
        (frame, target, tilesDone, dotsDone) = (next, into, 0, 0);
        shading.BeginFrame();
        target.Reserve(frame.Window.Size);
        SetState();
        graphics.Gl.Clear(ClearBufferMask.ColorBufferBit);
    }

    /// <returns>Whether there is more to draw.</returns>
    public bool Step()
    {
        SetState();
        if (tilesDone < frame.TileCount)
        {
            (tiles ??= new(graphics, shading)).Paint(frame[tilesDone++], target, frame.Window);
            return true;
        }
        if (frame.TileCount == 0 && dotsDone < frame.Dots.Count)
        {
            int count = (int)Math.Min(frame.Dots.Count - dotsDone, DotPixelsPerStep / Math.Pow(frame.Dots[0].Size + 2, 2));
            DrawDots(CollectionsMarshal.AsSpan(frame.Dots).Slice(dotsDone, count), frame.Look.Scene.DotShape, tinted: true);
            dotsDone += count;
            return true;
        }
        if (frame.Marks.Count > 0)
            DrawDots(CollectionsMarshal.AsSpan(frame.Marks), DotShape.Disc, tinted: false);
        return false;
    }

    public void Dispose()
    {
        shading.Dispose();
        tiles?.Dispose();
        dots?.Dispose();
    }

    private void SetState()
    {
        var (gl, background) = (graphics.Gl, Shading.Premultiplied(frame.Look.Scene.Background));
        target.Bind();
        gl.Disable(EnableCap.ScissorTest);
        gl.ClearColor(background.X, background.Y, background.Z, background.W);
        gl.BlendFunc(BlendingFactor.One, BlendingFactor.OneMinusSrcAlpha);
    }

    private void DrawDots(ReadOnlySpan<Dot> some, DotShape shape, bool tinted)
    {
        var (gl, (width, height)) = (graphics.Gl, frame.Window.Size);
        gl.Viewport(-DotMargin, -DotMargin, (uint)(width + 2 * DotMargin), (uint)(height + 2 * DotMargin));
        var program = shading.Use("dots.vert", "dots.frag", frame.Look, frame.Window);
        program.Set("viewport", new Vector4(-DotMargin, -DotMargin, width + 2 * DotMargin, height + 2 * DotMargin));
        program.Set("shape", (int)shape);
        program.Set("room", shape == DotShape.Triangle ? 1.3f : 1f);
        program.Set("tinted", tinted ? 1f : 0f);
        gl.Enable(EnableCap.ProgramPointSize);
        gl.Enable(EnableCap.Blend);
        (dots ??= new(graphics, VertexField.Floats(2), VertexField.Floats(1), VertexField.Color)).Draw(PrimitiveType.Points, some);
    }
}
