using Silk.NET.OpenGL;

namespace Sierpinski.Rendering;

/// <summary>One field of a vertex. Bytes reach the shader as fractions of their range.</summary>
internal readonly record struct VertexField(int Count, VertexAttribPointerType Type)
{
    public static VertexField Color => new(4, VertexAttribPointerType.UnsignedByte);

    public int Bytes => Count * (Type == VertexAttribPointerType.Float ? sizeof(float) : 1);

    public static VertexField Floats(int count) => new(count, VertexAttribPointerType.Float);
}

/// <summary>A vertex array and its buffer, whose elements may serve as vertices or as instances.</summary>
/// <param name="fields">Those of <typeparamref name="T"/>, in order; they take locations 0, 1, 2 and so on.</param>
internal sealed unsafe class VertexBuffer<T>(Graphics graphics, params VertexField[] fields) : GlObject(graphics, graphics.Gl.GenVertexArray())
    where T : unmanaged
{
    private readonly uint buffer = graphics.Gl.GenBuffer();
    private (int First, uint Divisor)? layout;

    public int Count { get; private set; }

    /// <summary>Binds it with an element for each vertex.</summary>
    public void Bind() => Bind(0, divisor: 0);

    public void Upload(ReadOnlySpan<T> elements, BufferUsageARB usage = BufferUsageARB.StreamDraw)
    {
        Gl.BindBuffer(BufferTargetARB.ArrayBuffer, buffer);
        Gl.BufferData(BufferTargetARB.ArrayBuffer, elements, usage);
        Count = elements.Length;
        Bytes = (long)elements.Length * sizeof(T);
        Graphics.UploadedBytes += Bytes;
    }

    public void Draw(PrimitiveType primitive, int first, int count)
    {
        Bind();
        Gl.DrawArrays(primitive, first, (uint)count);
        Graphics.DrawCalls++;
    }

    /// <summary>Draws so many vertices for each of some elements.</summary>
    public void DrawInstances(PrimitiveType primitive, int vertices, int first, int count)
    {
        Bind(first, divisor: 1);
        Gl.DrawArraysInstanced(primitive, 0, (uint)vertices, (uint)count);
        Graphics.DrawCalls++;
    }

    protected override void Delete()
    {
        Gl.DeleteVertexArray(Handle);
        Gl.DeleteBuffer(buffer);
    }

    /// <summary>OpenGL 3.3 cannot start a draw at any instance but the first, so the fields are pointed at that one instead.</summary>
    private void Bind(int first, uint divisor)
    {
        Gl.BindVertexArray(Handle);
        Gl.BindBuffer(BufferTargetARB.ArrayBuffer, buffer);
        if (layout == (first, divisor))
            return;
        layout = (first, divisor);

        nint offset = (nint)first * sizeof(T);
        for (uint location = 0; location < fields.Length; location++)
        {
            var field = fields[location];
            Gl.EnableVertexAttribArray(location);
            Gl.VertexAttribPointer(location, field.Count, field.Type, normalized: true, (uint)sizeof(T), (void*)offset);
            Gl.VertexAttribDivisor(location, divisor);
            offset += field.Bytes;
        }
    }
}
