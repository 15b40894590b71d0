using Silk.NET.OpenGL;

namespace Sierpinski.Rendering;

/// <summary>One field of a vertex. Bytes reach the shader as fractions of their range.</summary>
internal readonly record struct VertexField(int Count, VertexAttribPointerType Type)
{
    public static VertexField Color => new(4, VertexAttribPointerType.UnsignedByte);

    public int Bytes => Count * (Type == VertexAttribPointerType.Float ? sizeof(float) : 1);

    public static VertexField Floats(int count) => new(count, VertexAttribPointerType.Float);
}

/// <summary>A vertex array with a buffer that is filled anew for each draw.</summary>
internal sealed unsafe class VertexBuffer<T> : GlObject where T : unmanaged
{
    private readonly uint buffer;

    /// <param name="fields">Those of <typeparamref name="T"/>, in order; they take locations 0, 1, 2 and so on.</param>
    public VertexBuffer(Graphics graphics, params ReadOnlySpan<VertexField> fields) : base(graphics, graphics.Gl.GenVertexArray())
    {
        buffer = Gl.GenBuffer();
        Bind();
        for (int location = 0, offset = 0; location < fields.Length; offset += fields[location++].Bytes)
        {
            Gl.EnableVertexAttribArray((uint)location);
            Gl.VertexAttribPointer((uint)location, fields[location].Count, fields[location].Type, normalized: true, (uint)sizeof(T), (void*)offset);
        }
    }

    public void Bind()
    {
        Gl.BindVertexArray(Handle);
        Gl.BindBuffer(BufferTargetARB.ArrayBuffer, buffer);
    }

    public void Draw(PrimitiveType primitive, ReadOnlySpan<T> vertices)
    {
        Bind();
        Gl.BufferData(BufferTargetARB.ArrayBuffer, vertices, BufferUsageARB.StreamDraw);
        Gl.DrawArrays(primitive, 0, (uint)vertices.Length);
    }

    protected override void Delete()
    {
        Gl.DeleteVertexArray(Handle);
        Gl.DeleteBuffer(buffer);
    }
}
