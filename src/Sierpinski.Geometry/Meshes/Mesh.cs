using System.Numerics;

namespace Sierpinski.Geometry;

public readonly record struct MeshVertex(long Index, Vector3 Position);

/// <summary>Takes a mesh as it is made, so that none is ever held in memory.</summary>
public interface IMeshSink
{
    /// <summary>The triangles that follow belong to the cell with these maps, outermost first.</summary>
    void BeginCell(ReadOnlySpan<int> address);

    MeshVertex Add(Vec3 position);

    /// <summary>Anticlockwise from outside. <paramref name="face"/> numbers the face of the base shape that it lies along.</summary>
    void Triangle(in MeshVertex a, in MeshVertex b, in MeshVertex c, int face);
}

/// <summary>A fractal at one depth as closed surfaces of triangles, in millimetres with Z up. Its size is known before it is made.</summary>
public abstract class Mesh
{
    private protected Mesh(PrintFrame frame, int depth) : this(frame.Fractal.CellCount(depth))
    {
    }

    private protected Mesh(BigInteger cellCount) => CellCount = cellCount;

    public BigInteger CellCount { get; }

    public abstract BigInteger VertexCount { get; }

    public abstract BigInteger TriangleCount { get; }

    /// <summary>How wide a true union is where it is narrowest. Null where the cells are separate shells.</summary>
    public virtual double? JointWidth => null;

    /// <summary>False where cells meet face to face, and so hold together as they are.</summary>
    public virtual bool NeedsOverlap => true;

    /// <summary>How often <see cref="Emit"/> begins a cell, by which progress is told.</summary>
    internal virtual double Steps => (double)CellCount;

    /// <summary>
    /// The tetrahedron, sponge, gasket or carpet as one body, or null for any other fractal. These four have closed forms,
    /// so they are made as they are written, at any depth.
    /// </summary>
    /// <param name="overlap">Cells that meet only at points are scaled by 1 plus this.</param>
    public static Mesh? Union(PrintFrame frame, int depth, double overlap) =>
        frame.Fractal.IsPlain ? SimplexUnion.TryCreate(frame, depth, overlap) ?? GridUnion.TryCreate(frame, depth) : null;

    /// <summary>Makes the mesh, the same each time.</summary>
    public abstract void Emit(IMeshSink sink);

    /// <summary>A convex polygon, as a fan.</summary>
    private protected static void Polygon(IMeshSink sink, ReadOnlySpan<MeshVertex> corners, int face, bool reversed = false)
    {
        for (int i = 2; i < corners.Length; i++)
            sink.Triangle(corners[0], corners[reversed ? i : i - 1], corners[reversed ? i - 1 : i], face);
    }
}
