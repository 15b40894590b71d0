using System.Numerics;

namespace Sierpinski.Geometry;

/// <summary>A plate of hexagons and small triangles. Each point of its outline has two vertices: 2i below and 2i + 1 above.</summary>
internal sealed class GasketUnion(PrintFrame frame, int depth, double overlap, int[] mapOfCorner) : SimplexUnion(frame, depth, overlap, mapOfCorner)
{
    private readonly Vec3 up = new(0, 0, frame.Thickness);

    public override BigInteger VertexCount => 6 * JointCount + 6;

    // A cell has two hexagons and three walls, a joint two triangles and one wall.
    public override BigInteger TriangleCount => 14 * CellCount - 6 + 4 * JointCount;

    /// <summary>The joint's least height.</summary>
    public override double? JointWidth
    {
        get
        {
            Vec3 a = JointCorners[1] - JointCorners[0], b = JointCorners[2] - JointCorners[0];
            double longest = Math.Max((a - b).Length, Math.Max(a.Length, b.Length));
            return longest > 0 ? a.Cross(b).Length / longest : 0;
        }
    }

    protected override MeshVertex[] AddVertices(IMeshSink sink, Vec3 point, ReadOnlySpan<Vec3> offsets)
    {
        var vertices = new MeshVertex[2 * offsets.Length];
        for (int i = 0; i < offsets.Length; i++)
            (vertices[2 * i], vertices[2 * i + 1]) = (sink.Add(point + offsets[i]), sink.Add(point + offsets[i] + up));
        return vertices;
    }

    protected override void EmitCell(IMeshSink sink, ReadOnlySpan<Tip> tips)
    {
        Span<MeshVertex> below = stackalloc MeshVertex[6], above = stackalloc MeshVertex[6];
        int count = 0;
        for (int corner = 0; corner < 3; corner++)
        {
            int before = (corner + 2) % 3, after = (corner + 1) % 3;
            var (tip, next) = (tips[corner], tips[after]);
            if (tip.IsJoint)
                (below[count], above[count++]) = Post(tip, before);
            (below[count], above[count++]) = Post(tip, after);
            Wall(sink, Post(tip, after), Post(next, corner));

            if (corner < tip.Other)
            {
                Polygon(sink, [tip.Vertices[1], tip.Vertices[3], tip.Vertices[5]], PlateFace.Top);
                Polygon(sink, [tip.Vertices[0], tip.Vertices[2], tip.Vertices[4]], PlateFace.Bottom, reversed: true);
                var (from, to) = tip.Other == after ? (corner, after) : (before, corner);
                Wall(sink, Post(tip, from), Post(tip, to));
            }
        }
        Polygon(sink, above[..count], PlateFace.Top);
        Polygon(sink, below[..count], PlateFace.Bottom, reversed: true);
    }

    private static (MeshVertex Below, MeshVertex Above) Post(Tip tip, int corner) =>
        tip.IsJoint ? (tip.Vertices[2 * corner], tip.Vertices[2 * corner + 1]) : (tip.Vertices[0], tip.Vertices[1]);

    private static void Wall(IMeshSink sink, (MeshVertex Below, MeshVertex Above) from, (MeshVertex Below, MeshVertex Above) to) =>
        Polygon(sink, [from.Below, to.Below, to.Above, from.Above], PlateFace.Wall);
}
