using System.Numerics;
using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Formats;

/// <summary>Wavefront OBJ. Its colours would need a second file, so it has none.</summary>
internal sealed class ObjFormat : IMeshFormat
{
    public int Passes => 1;

    public BigInteger Bytes(Mesh mesh) => 31 * mesh.VertexCount + (5 + 3 * (int)(BigInteger.Log10(mesh.VertexCount) + 1)) * mesh.TriangleCount;

    public string? LimitPassed(Mesh mesh) => mesh.VertexCount > int.MaxValue ? "OBJ readers take at most 2,147,483,647 vertices" : null;

    public void Write(MeshFeed feed, Stream stream)
    {
        // Words follow the name, since a backslash at the end of a line would swallow the next.
        var output = new ByteWriter(stream).Text($"# {feed.Title}, in millimetres with Z up\n");
        feed.Run(
            point => output.Text("v "u8).Number(point.X).Text(" "u8).Number(point.Y).Text(" "u8).Number(point.Z).Text("\n"u8),
            (in MeshVertex a, in MeshVertex b, in MeshVertex c, Rgba _) =>
                output.Text("f "u8).Number(a.Index + 1).Text(" "u8).Number(b.Index + 1).Text(" "u8).Number(c.Index + 1).Text("\n"u8));
        output.Flush();
    }
}
