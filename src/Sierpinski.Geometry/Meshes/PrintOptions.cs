namespace Sierpinski.Geometry.Printing;

/// <summary>How a fractal is made into one body or one piece. Lengths are in millimetres.</summary>
/// <param name="Depth">Null splits each cell until it is as fine as can be made.</param>
internal sealed record PrintOptions(int? Depth)
{
    /// <summary>Two lines of a common 0.4 mm nozzle.</summary>
    public const double DefaultMinWidth = 0.8;

    /// <summary>Ends an automatic descent where maps hardly shrink.</summary>
    private const int MaxAutoDepth = 400;

    public double MinWidth { get; init; } = DefaultMinWidth;

    /// <summary>The cells of a true union are scaled about their centres by at least 1 plus this.</summary>
    public double Overlap { get; init; }

    /// <summary>The distance field's step. Null follows the minimum width.</summary>
    public double? Resolution { get; init; }

    /// <summary>The thickness of a plate under the body; 0 for none.</summary>
    public double Base { get; init; }

    /// <summary>Whether all that a flat figure encloses is filled.</summary>
    public bool Fill { get; init; }

    /// <summary>The width that a cutter's beam takes away.</summary>
    public double Kerf { get; init; }

    /// <summary>How many bytes the work may hold.</summary>
    public long Memory { get; init; } = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 2;

    /// <summary>The width of a strut, and the scale of automatic detail. It is never 0.</summary>
    public double NominalWidth => MinWidth > 0 ? MinWidth : DefaultMinWidth;

    /// <summary>The cells to be made into a body, or an error where there are too many.</summary>
    /// <param name="finest">At a given depth, cells smaller than this are not split: thickening would bury their detail.</param>
    /// <param name="automatic">With no depth, cells are split down to this size, or to a larger one that fits.</param>
    /// <exception cref="TooManyCellsException"/>
    /// <exception cref="InputException">The fractal has no cells.</exception>
    public CellList Cells(PrintFrame frame, double finest, double automatic, int maxCells, CancellationToken cancel)
    {
        const double coarser = 1.5;
        var graph = frame.Fractal.Graph;
        bool isAuto = Depth is null && graph.Height is null;
        for (double size = isAuto ? automatic : finest; ; size *= coarser)
        {
            var leaves = new Leaves(graph, Depth ?? MaxAutoDepth, frame.Map) { MinSize = size };
            int count = 0;
            if (leaves.Walk((in Cell<Lineage> _, ReadOnlySpan<int> _) => ++count <= maxCells, cancel))
            {
                return count > 0
                    ? new(leaves, count, leaves.HasStoppedEarly && !isAuto ? size : null)
                    : throw new InputException($"{frame.Fractal.Name} draws nothing at this depth. Raise the depth.");
            }
            if (!isAuto || size > frame.Edge)
                throw new TooManyCellsException(maxCells);
        }
    }

    /// <summary>How many cells fit, at so many bytes each. Past a few million the wait is the limit, whatever the memory.</summary>
    public int MaxCells(int bytesPerCell) => (int)Math.Min(Memory / bytesPerCell, 1 << 21);
}

/// <param name="StoppedAt">The size at which splitting ended, where that came before the depth asked for.</param>
internal sealed record CellList(Leaves Leaves, int Count, double? StoppedAt);

/// <summary>The cells would not fit in memory.</summary>
internal sealed class TooManyCellsException(int maxCells) : Exception($"there is room to join {maxCells} cells")
{
    public int MaxCells => maxCells;
}
