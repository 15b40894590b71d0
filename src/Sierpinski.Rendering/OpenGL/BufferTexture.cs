using System.Runtime.InteropServices;
using Silk.NET.OpenGL;

namespace Sierpinski.Rendering;

/// <summary>A buffer that never changes, and that a vertex shader reads by index, four floats at a time.</summary>
internal sealed class BufferTexture : GlObject
{
    private readonly uint buffer;

    private BufferTexture(Graphics graphics, ReadOnlySpan<byte> contents) : base(graphics, graphics.Gl.GenTexture())
    {
        buffer = Gl.GenBuffer();
        Gl.BindBuffer(BufferTargetARB.TextureBuffer, buffer);
        Gl.BufferData(BufferTargetARB.TextureBuffer, contents, BufferUsageARB.StaticDraw);
        Bind(TextureSlot.Scratch);
        Gl.TexBuffer(TextureTarget.TextureBuffer, SizedInternalFormat.Rgba32f, buffer);
        Bytes = contents.Length;
        graphics.UploadedBytes += contents.Length;
    }

    public static BufferTexture Of<T>(Graphics graphics, ReadOnlySpan<T> contents) where T : unmanaged =>
        new(graphics, MemoryMarshal.AsBytes(contents));

    public void Bind(TextureSlot slot)
    {
        Gl.ActiveTexture(TextureUnit.Texture0 + (int)slot);
        Gl.BindTexture(TextureTarget.TextureBuffer, Handle);
    }

    protected override void Delete()
    {
        Gl.DeleteTexture(Handle);
        Gl.DeleteBuffer(buffer);
    }
}
