using Sierpinski.Geometry;

namespace Sierpinski.Compute;

/// <summary>
/// A tail's leaves as three planes, each as long as the output. Where the output has any coordinate of a column,
/// the planes have that column's x, y and z, so that turning the columns takes no shuffling.
/// </summary>
internal sealed unsafe class Tail : ISubtreeVisitor
{
    private readonly MapSystem system;
    private readonly AlignedArray<float> planes;

    public Tail(MapSystem system, int node, int levels)
    {
        this.system = system;
        Floats = (int)system.CellsBelow(node, levels) * system.FloatsPerCell;
        Stride = (Floats + CacheLine.Floats - 1) / CacheLine.Floats * CacheLine.Floats;
        planes = new(system.Axes * Stride);
        system.Tree.Walk(Affine.Identity, node, levels, 0, LeafRange.All, this);
    }

    public int Floats { get; }

    /// <summary>From one plane to the next. Each starts on a cache line.</summary>
    public int Stride { get; }

    /// <summary>Valid for as long as this object is kept.</summary>
    public float* Planes => planes.Start;

    bool ISubtreeVisitor.Accepts(int node, int levels) => false;

    void ISubtreeVisitor.Visit(in Affine cell, int node, int levels, long firstLeaf)
    {
        int axes = system.Axes;
        for (int column = 0; column <= axes; column++)
        {
            var vector = system.Column(cell, column);
            int at = ((int)firstLeaf * (axes + 1) + column) * axes;
            for (int plane = 0; plane < axes; plane++)
                planes.Span.Slice(plane * Stride + at, axes).Fill((float)vector[plane]);
        }
    }
}
