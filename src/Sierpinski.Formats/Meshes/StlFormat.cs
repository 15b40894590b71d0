using System.Numerics;
using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Formats;

/// <summary>Binary STL: a header, a count, and 50 bytes for each triangle.</summary>
internal sealed class StlFormat : IMeshFormat
{
    public int Passes => 1;

    public BigInteger Bytes(Mesh mesh) => 84 + 50 * mesh.TriangleCount;

    public string? LimitPassed(Mesh mesh) => mesh.TriangleCount > uint.MaxValue ? "STL holds at most 4,294,967,295 triangles" : null;

    public void Write(MeshFeed feed, Stream stream)
    {
        // The name stays out: readers take a header with "solid" or "COLOR=" in it for another dialect.
        var output = new ByteWriter(stream).Text("Sierpinski, in millimetres".PadRight(80, '\0')).Binary((uint)feed.Mesh.TriangleCount);
        feed.Run(triangle: (in MeshVertex a, in MeshVertex b, in MeshVertex c, Rgba _) =>
        {
            var across = Vector3.Cross(b.Position - a.Position, c.Position - a.Position);
            float length = across.Length();
            output.Binary(length > 0 ? across / length : across).Binary(a.Position).Binary(b.Position).Binary(c.Position).Binary<ushort>(0);
        });
        output.Flush();
    }
}
