using System.Numerics;
using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Formats;

/// <summary>Binary PLY. Colours are on the faces, so that faces of different colours still share their vertices.</summary>
internal sealed class PlyFormat : IMeshFormat
{
    public int Passes => 2;

    /// <summary>The header is ASCII, and some readers look for its last word anywhere in it, so little of the name is kept.</summary>
    public static string HeaderUpToVertices(string title, BigInteger vertices) =>
        $"ply\nformat binary_little_endian 1.0\ncomment Sierpinski: {string.Concat(title.Take(80).Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '-'))}\n"
        + $"element vertex {vertices}\nproperty float x\nproperty float y\nproperty float z\n";

    public BigInteger Bytes(Mesh mesh) => 300 + 12 * mesh.VertexCount + 16 * mesh.TriangleCount;

    public string? LimitPassed(Mesh mesh) => mesh.VertexCount > int.MaxValue ? "PLY holds at most 2,147,483,647 vertices" : null;

    public void Write(MeshFeed feed, Stream stream)
    {
        var output = new ByteWriter(stream)
            .Text(HeaderUpToVertices(feed.Title, feed.Mesh.VertexCount))
            .Text($"element face {feed.Mesh.TriangleCount}\nproperty list uchar int vertex_indices\n")
            .Text("property uchar red\nproperty uchar green\nproperty uchar blue\nend_header\n"u8);
        feed.Run(vertex: point => output.Binary(point));
        feed.Run(triangle: (in MeshVertex a, in MeshVertex b, in MeshVertex c, Rgba color) =>
            output.Binary<byte>(3).Binary((int)a.Index).Binary((int)b.Index).Binary((int)c.Index).Binary(color.R).Binary(color.G).Binary(color.B));
        output.Flush();
    }
}
