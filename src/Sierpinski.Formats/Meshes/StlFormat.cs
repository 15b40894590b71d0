using System.Numerics;
using System.Runtime.CompilerServices;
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
        feed.Run(triangle: WriteTriangle);
        output.Flush();

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        void WriteTriangle(in MeshVertex a, in MeshVertex b, in MeshVertex c, Rgba color)
        {
            // In double precision, or the normal of a sliver beside a joint would be off.
            var corner = a.Position.ToDouble();
            var normal = (b.Position.ToDouble() - corner).Cross(c.Position.ToDouble() - corner).Unit();
            output.Binary(new Triangle(normal.ToSingle(), a.Position, b.Position, c.Position)).Binary<ushort>(0);
        }
    }

    private readonly record struct Triangle(Vector3 Normal, Vector3 A, Vector3 B, Vector3 C);
}
