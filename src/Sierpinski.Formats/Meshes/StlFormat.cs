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
        feed.Run(triangle: new TriangleWriter(output).Write);
        output.Flush();
    }

    private sealed class TriangleWriter(ByteWriter output)
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Write(in MeshVertex a, in MeshVertex b, in MeshVertex c, Rgba color)
        {
            // In double precision, or the normal of a sliver beside a joint would be off.
            var normal = Between(a.Position, b.Position).Cross(Between(a.Position, c.Position)).Unit();
            var facing = new Vector3((float)normal.X, (float)normal.Y, (float)normal.Z);
            output.Binary(new Triangle(facing, a.Position, b.Position, c.Position)).Binary<ushort>(0);
        }

        private static Vec3 Between(Vector3 from, Vector3 to) => new((double)to.X - from.X, (double)to.Y - from.Y, (double)to.Z - from.Z);
    }

    private readonly record struct Triangle(Vector3 Normal, Vector3 A, Vector3 B, Vector3 C);
}
