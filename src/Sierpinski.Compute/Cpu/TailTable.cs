using Sierpinski.Geometry;

namespace Sierpinski.Compute;

/// <summary>
/// The last few levels of subdivision, worked out once. They look the same below every cell in a given state,
/// so a leaf is just that cell times a leaf of the tail, and nothing between the two is ever stored.
/// </summary>
internal sealed class TailTable
{
    // A tail should be long enough to pay for the walk to it, and then as short as can be, to stay in the nearest cache.
    private const int EnoughFloats = 1200, MostFloats = 48 * 1024;
    private const int MostFloatsOfAllStates = 512 * 1024;
    private const int MostLevels = 10;

    private readonly MapSystem system;
    private readonly Tail?[] tails;

    public TailTable(MapSystem system)
    {
        this.system = system;
        int states = system.Chain.Addresses.StateCount;
        int mostCells = Math.Min(MostFloats, MostFloatsOfAllStates / states) / system.FloatsPerCell;
        while (Levels < MostLevels && system.Tree.MostCellsBelow(Levels) * system.FloatsPerCell < EnoughFloats && system.Tree.MostCellsBelow(Levels + 1) <= mostCells)
            Levels++;
        tails = new Tail[states * (Levels + 1)];
    }

    /// <summary>The most levels that a tail has.</summary>
    public int Levels { get; } = 1;

    public Tail Of(int state, int levels)
    {
        ref var tail = ref tails[state * (Levels + 1) + levels];
        return tail ?? MapSystem.Keep(ref tail, new(system, state, levels));
    }
}

/// <summary>
/// A tail's leaves as three planes, each as long as the output. Where the output has any coordinate of a column,
/// the planes have that column's x, y and z, so that turning the columns takes no shuffling.
/// </summary>
internal sealed unsafe class Tail : ICellVisitor
{
    private readonly MapSystem system;
    private readonly AlignedArray<float> planes;

    public Tail(MapSystem system, int state, int levels)
    {
        this.system = system;
        Floats = (int)system.CellsBelow(state, levels) * system.FloatsPerCell;
        Stride = (Floats + CacheLine.Floats - 1) / CacheLine.Floats * CacheLine.Floats;
        planes = new(system.Axes * Stride);
        system.Tree.Walk(Affine.Identity, state, levels, 0, new(Levels: 0), this);
    }

    public int Floats { get; }

    /// <summary>From one plane to the next. Each starts on a cache line.</summary>
    public int Stride { get; }

    public float* Planes => planes.Start;

    void ICellVisitor.Visit(in Affine cell, int state, long firstLeaf)
    {
        int axes = system.Axes;
        for (int column = 0; column <= axes; column++)
        {
            var vector = system.Column(cell, column);
            for (int plane = 0; plane < axes; plane++)
                planes.Span.Slice(plane * Stride + ((int)firstLeaf * (axes + 1) + column) * axes, axes).Fill((float)vector[plane]);
        }
    }
}
