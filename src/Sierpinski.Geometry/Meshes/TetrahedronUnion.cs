using System.Numerics;

namespace Sierpinski.Geometry;

/// <summary>Each cell is four hexagons. A joint shows two of its faces; the other two are where the cells' tips were cut off.</summary>
internal sealed class TetrahedronUnion(PrintFrame frame, int depth, double overlap, int[] mapOfCorner)
    : SimplexUnion(frame, depth, overlap, mapOfCorner)
{
    private readonly int[][] faces = [.. frame.Fractal.Base.Faces];
    private readonly (int From, int To)[] edges = [.. frame.Fractal.Base.Edges];

    public override BigInteger VertexCount => 4 * JointCount + 4;

    // Each of the four outer tips stays, which saves a triangle on three faces.
    public override BigInteger TriangleCount => 16 * CellCount - 12 + 2 * JointCount;

    public override double? JointWidth => edges.Min(edge => (JointCorners[edge.To] - JointCorners[edge.From]).Length);

    protected override MeshVertex[] AddVertices(IMeshSink sink, Vec3 point, ReadOnlySpan<Vec3> offsets)
    {
        var vertices = new MeshVertex[offsets.Length];
        for (int i = 0; i < vertices.Length; i++)
            vertices[i] = sink.Add(point + offsets[i]);
        return vertices;
    }

    protected override void EmitCell(IMeshSink sink, ReadOnlySpan<Tip> tips)
    {
        Span<MeshVertex> outline = stackalloc MeshVertex[6];
        for (int face = 0; face < faces.Length; face++)
        {
            int count = 0;
            for (int i = 0; i < 3; i++)
            {
                int before = faces[face][(i + 2) % 3], corner = faces[face][i], after = faces[face][(i + 1) % 3];
                var (_, vertices, other) = tips[corner];
                if (!tips[corner].IsJoint)
                {
                    outline[count++] = vertices[0];
                    continue;
                }
                outline[count++] = vertices[before];
                outline[count++] = vertices[after];

                // A face that both cells have in one plane runs on across the joint.
                if (corner < other && (other == before || other == after))
                    sink.Triangle(vertices[before], vertices[corner], vertices[after], face);
            }
            Polygon(sink, outline[..count], face);
        }
    }
}
