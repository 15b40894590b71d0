using System.Numerics;
using Sierpinski.Scenes;
using Silk.NET.OpenGL;

namespace Sierpinski.Rendering;

/// <summary>Laid out as Dear ImGui's vertex is.</summary>
/// <param name="Position">In pixels from the window's top left corner.</param>
public readonly record struct OverlayVertex(Vector2 Position, Vector2 Texel, Rgba Color);

/// <summary>Triangles that share a texture and a clipping rectangle.</summary>
public readonly record struct OverlayBatch(PixelRect Clip, nint Texture, int FirstIndex, int IndexCount, int FirstVertex);

public readonly ref struct OverlayMesh(ReadOnlySpan<OverlayVertex> vertices, ReadOnlySpan<ushort> indices, ReadOnlySpan<OverlayBatch> batches)
{
    public ReadOnlySpan<OverlayVertex> Vertices { get; } = vertices;

    public ReadOnlySpan<ushort> Indices { get; } = indices;

    public ReadOnlySpan<OverlayBatch> Batches { get; } = batches;
}

/// <summary>Draws the panel's triangles over the window.</summary>
public sealed class OverlayRenderer(Graphics graphics) : IDisposable
{
    private readonly ShaderProgram program = new(graphics, "overlay.vert", "overlay.frag");
    private readonly VertexBuffer<OverlayVertex> vertices = new(graphics, VertexField.Floats(2), VertexField.Floats(2), VertexField.Color);
    private readonly IndexBuffer indices = new(graphics);
    private readonly Dictionary<nint, Texture> textures = [];
    private nint lastName;

    /// <returns>A name that is never used again, so that a changed picture makes a changed mesh.</returns>
    public nint AddTexture(Image image)
    {
        var texture = textures[++lastName] = new(graphics, Texel.Rgba8);
        texture.Upload<byte>(image.Width, image.Height, image.Pixels);
        return lastName;
    }

    public void RemoveTexture(nint name)
    {
        if (textures.Remove(name, out var texture))
            texture.Dispose();
    }

    public unsafe void Draw(OverlayMesh mesh, PixelSize window)
    {
        var gl = graphics.Gl;
        gl.BindFramebuffer(FramebufferTarget.Framebuffer, 0);
        gl.Viewport(0, 0, (uint)window.Width, (uint)window.Height);
        graphics.SetState(Blending.Over);
        gl.Enable(EnableCap.ScissorTest);
        program.Use();
        program.Set("window", new Vector2(window.Width, window.Height));
        vertices.Bind();
        vertices.Upload(mesh.Vertices);
        gl.BindBuffer(BufferTargetARB.ElementArrayBuffer, indices.Handle);
        gl.BufferData(BufferTargetARB.ElementArrayBuffer, mesh.Indices, BufferUsageARB.StreamDraw);
        foreach (var batch in mesh.Batches)
        {
            if (batch.Clip is not { Width: > 0, Height: > 0 } clip || !textures.TryGetValue(batch.Texture, out var texture))
                continue;
            texture.Bind(TextureSlot.Source);
            gl.Scissor(clip.Left, window.Height - clip.Bottom, (uint)clip.Width, (uint)clip.Height);
            gl.DrawElementsBaseVertex(PrimitiveType.Triangles, (uint)batch.IndexCount,
                DrawElementsType.UnsignedShort, (void*)(batch.FirstIndex * sizeof(ushort)), batch.FirstVertex);
        }
        gl.Disable(EnableCap.ScissorTest);
    }

    public void Dispose()
    {
        foreach (var texture in textures.Values)
            texture.Dispose();
        program.Dispose();
        vertices.Dispose();
        indices.Dispose();
    }

    private sealed class IndexBuffer(Graphics graphics) : GlObject(graphics, graphics.Gl.GenBuffer())
    {
        protected override void Delete() => Gl.DeleteBuffer(Handle);
    }
}
