using System.Text.Json;
using Sierpinski.Rendering;

namespace Sierpinski.Viewer.Cli.Bench;

/// <summary>What a frame asks of the graphics card.</summary>
/// <param name="BufferBytes">The memory of all buffers and textures, as the program asked for it.</param>
internal readonly record struct FrameLoad(long Primitives, long DrawCalls, long UploadedBytes, long BufferBytes)
{
    public static FrameLoad Of(Graphics graphics, Action drawFrame)
    {
        long calls = graphics.DrawCalls, uploaded = graphics.UploadedBytes;
        long primitives = graphics.CountPrimitives(drawFrame);
        return new(primitives, graphics.DrawCalls - calls, graphics.UploadedBytes - uploaded, graphics.BufferBytes);
    }

    public FrameLoad Max(FrameLoad other) => new(
        Math.Max(Primitives, other.Primitives),
        Math.Max(DrawCalls, other.DrawCalls),
        Math.Max(UploadedBytes, other.UploadedBytes),
        Math.Max(BufferBytes, other.BufferBytes));

    public void Write(Utf8JsonWriter json)
    {
        json.WriteNumber("primitives", Primitives);
        json.WriteNumber("draw_calls", DrawCalls);
        json.WriteNumber("uploaded_bytes", UploadedBytes);
        json.WriteNumber("buffer_bytes", BufferBytes);
    }
}
