namespace Sierpinski.Geometry;

internal enum GridKind { Square, Triangle, Cube }

/// <summary>What one cell of a grid holds: nothing, or a copy that is first mirrored left to right and then turned.</summary>
/// <param name="Turns">Anticlockwise, in quarters of a full turn; in a triangle, in thirds.</param>
internal readonly record struct GridCell(bool IsKept, int Turns = 0, bool IsFlipped = false)
{
    public static GridCell Empty => default;

    public static GridCell Upright => new(IsKept: true);
}

/// <summary>Where a cell stands, counted from the top layer, the top row and the left. A cube's top row is its back.</summary>
internal readonly record struct GridPlace(int Layer, int Row, int Column);

/// <summary>The carpet's square, the gasket's triangle or the sponge's cube, cut into smaller ones like it.</summary>
/// <param name="Side">How many cells stand along an edge.</param>
internal readonly record struct Grid(GridKind Kind, int Side)
{
    public const int MinSide = 2;

    private static readonly Real Half = Real.Fraction(1, 2);
    private static readonly Real HalfSquare = Real.Sqrt(Half);
    private static readonly Real HalfCube = Real.Sqrt(Real.Fraction(1, 3));
    private static readonly Real HalfTriangle = Real.Sqrt(3) / 2;

    public bool Is3D => Kind == GridKind.Cube;

    public int CellCount => Is3D ? Side * Side * Side : Side * Side;

    /// <summary>The longest side at which the cells are no more than a fractal's maps may be.</summary>
    public int MaxSide => Is3D ? 10 : 32;

    /// <summary>How many turns bring a cell back to where it was.</summary>
    public int TurnCount => Kind == GridKind.Triangle ? 3 : 4;

    /// <summary>The catalogue entry whose base shape is this grid's outline.</summary>
    public string ShapeOf => Kind switch
    {
        GridKind.Square => "carpet",
        GridKind.Triangle => "gasket",
        _ => "menger",
    };

    public int RowLength(int row) => Kind == GridKind.Triangle ? 2 * row + 1 : Side;

    /// <summary>Cells are numbered in reading order.</summary>
    public GridPlace PlaceOf(int cell)
    {
        if (Kind != GridKind.Triangle)
            return new(cell / (Side * Side), cell / Side % Side, cell % Side);
        int row = (int)Math.Sqrt(cell);
        return new(0, row, cell - row * row);
    }

    public bool PointsDown(int cell) => Kind == GridKind.Triangle && PlaceOf(cell).Column % 2 == 1;

    public ExactPoint CenterOf(int cell)
    {
        var (layer, row, column) = PlaceOf(cell);
        switch (Kind)
        {
            case GridKind.Square:
                return new(HalfSquare * Offset(column), HalfSquare * Offset(Side - 1 - row));
            case GridKind.Cube:
                return new(HalfCube * Offset(column), HalfCube * Offset(Side - 1 - layer), HalfCube * Offset(row));
            default:
                // A row is 3/2 high over the side, and a triangle's centre lies two thirds of the way from its point.
                int halvesBelowTop = 3 * row + (PointsDown(cell) ? 1 : 2);
                return new(HalfTriangle * Real.Fraction(column - row, Side), 1 - Real.Fraction(halvesBelowTop, 2 * Side));
        }
    }

    /// <summary>The map that takes the whole grid onto one of its cells.</summary>
    public ExactAffine MapOf(int cell, GridCell copy)
    {
        var (cos, sin) = CosSin(copy.Turns);
        var size = Real.Fraction(1, Side) * (PointsDown(cell) ? -1 : 1);
        var width = copy.IsFlipped ? -size : size;
        return Is3D
            ? new(new ExactPoint(cos, 0, -sin) * width, new(0, size, 0), new ExactPoint(sin, 0, cos) * size, CenterOf(cell))
            : new(new ExactPoint(cos, sin) * width, new ExactPoint(-sin, cos) * size, default, CenterOf(cell));
    }

    /// <summary>Every way in which a copy can lie in a cell.</summary>
    public IEnumerable<GridCell> Orientations() =>
        Enumerable.Range(0, TurnCount).SelectMany(turns => (GridCell[])[new(true, turns), new(true, turns, IsFlipped: true)]);

    /// <summary>The middle of a row or column, where the grid runs from -1 to 1.</summary>
    private Real Offset(int index) => Real.Fraction(2 * index + 1 - Side, Side);

    private (Real Cos, Real Sin) CosSin(int turns) => (Kind, turns) switch
    {
        (_, 0) => (1, 0),
        (GridKind.Triangle, 1) => (-Half, HalfTriangle),
        (GridKind.Triangle, _) => (-Half, -HalfTriangle),
        (_, 1) => (0, 1),
        (_, 2) => (-1, 0),
        _ => (0, -1),
    };
}
