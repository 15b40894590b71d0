using System.Numerics;
using System.Text;
using System.Text.Json;
using Sierpinski.Geometry;
using Sierpinski.Scenes;
using static System.FormattableString;

namespace Sierpinski.Formats;

/// <summary>
/// Binary glTF, written by hand because the libraries hold the whole mesh in memory.
/// Triangles share no vertices, so each has its own colour and viewers shade it flat.
/// </summary>
internal sealed class GlbFormat : IMeshFormat
{
    private const int BytesPerVertex = 3 * sizeof(float) + 4 * sizeof(ushort);

    public int Passes => 1;

    public BigInteger Bytes(Mesh mesh) => 4096 + 3 * BytesPerVertex * mesh.TriangleCount;

    public string? LimitPassed(Mesh mesh) => Bytes(mesh) > uint.MaxValue ? "GLB holds at most 4.3 GB" : null;

    public void Write(MeshFeed feed, Stream stream)
    {
        long vertices = 3 * (long)feed.Mesh.TriangleCount, dataBytes = vertices * BytesPerVertex;
        string json = Description(feed, vertices);
        byte[] padded = Encoding.ASCII.GetBytes(json.PadRight((json.Length + 3) / 4 * 4));
        var output = new ByteWriter(stream)
            .Text("glTF"u8).Binary(2).Binary((uint)(28 + padded.Length + dataBytes))
            .Binary(padded.Length).Text("JSON"u8).Text(padded)
            .Binary((uint)dataBytes).Text("BIN\0"u8);

        ushort[] linear = [.. Enumerable.Range(0, 256).Select(ToLinear)];
        void Corner(Vector3 position, Rgba color) =>
            output.Binary(position).Binary(linear[color.R]).Binary(linear[color.G]).Binary(linear[color.B]).Binary(ushort.MaxValue);
        feed.Run(triangle: (in MeshVertex a, in MeshVertex b, in MeshVertex c, Rgba color) =>
        {
            Corner(a.Position, color);
            Corner(b.Position, color);
            Corner(c.Position, color);
        });
        output.Flush();
    }

    /// <summary>glTF is in metres with Y up, so the node scales and turns our millimetres. 5126 means float and 5123 unsigned short.</summary>
    private static string Description(MeshFeed feed, long vertices) => Invariant($$"""
        {
        "asset": { "version": "2.0", "generator": "Sierpinski" },
        "scene": 0,
        "scenes": [{ "nodes": [0] }],
        "nodes": [{ "name": "{{JsonEncodedText.Encode(feed.Title)}}", "mesh": 0, "matrix": [0.001,0,0,0, 0,0,-0.001,0, 0,0.001,0,0, 0,0,0,1] }],
        "meshes": [{ "primitives": [{ "attributes": { "POSITION": 0, "COLOR_0": 1 }, "material": 0 }] }],
        "materials": [{ "pbrMetallicRoughness": { "metallicFactor": 0, "roughnessFactor": 0.6 } }],
        "accessors": [
        { "bufferView": 0, "componentType": 5126, "count": {{vertices}}, "type": "VEC3",
          "min": [0, 0, 0], "max": [{{(double)feed.Size.X}}, {{(double)feed.Size.Y}}, {{(double)feed.Size.Z}}] },
        { "bufferView": 0, "byteOffset": 12, "componentType": 5123, "normalized": true, "count": {{vertices}}, "type": "VEC4" }],
        "bufferViews": [{ "buffer": 0, "byteLength": {{vertices * BytesPerVertex}}, "byteStride": {{BytesPerVertex}}, "target": 34962 }],
        "buffers": [{ "byteLength": {{vertices * BytesPerVertex}} }]
        }
        """);

    internal static ushort ToLinear(int srgb)
    {
        double value = srgb / 255.0;
        return (ushort)Math.Round(ushort.MaxValue * (value <= 0.04045 ? value / 12.92 : Math.Pow((value + 0.055) / 1.055, 2.4)));
    }
}
