namespace Sierpinski.Geometry;

/// <summary>A grid and what each of its cells holds. It is a way to write maps, and can be read back from them.</summary>
/// <param name="Cells">In reading order.</param>
internal sealed record GridPattern(Grid Grid, ValueList<GridCell> Cells)
{
    /// <summary>How near a map's numbers must be to a cell's.</summary>
    public const double Tolerance = 1e-9;

    /// <summary>A start for a design: the cells along the grid's edges, less one where that would be all of them.</summary>
    public static GridPattern Hollow(Grid grid)
    {
        bool IsOuter(int index) => index == 0 || index == grid.Side - 1;
        bool IsKept(int cell) => (grid.Kind, grid.PlaceOf(cell)) switch
        {
            (GridKind.Triangle, _) => !grid.PointsDown(cell),
            (_, var (layer, row, column)) when grid.Side == Grid.MinSide => layer + row + (1 - column) > (grid.Is3D ? 1 : 0),
            (GridKind.Square, var (_, row, column)) => IsOuter(row) || IsOuter(column),
            (_, var (layer, row, column)) => new[] { layer, row, column }.Count(IsOuter) >= 2,
        };
        return new(grid, [.. Enumerable.Range(0, grid.CellCount).Select(cell => new GridCell(IsKept(cell)))]);
    }

    /// <summary>The pattern that these maps draw, whatever their order and weights. Null where they fit no grid.</summary>
    public static GridPattern? Of(MapsDefinition definition)
    {
        Affine[] maps = [.. definition.Rows.Select(row => row.Map.ToAffine())];
        if (maps.Length == 0)
            return null;
        int side = (int)Math.Min(Math.Round(1 / maps[0].X.Length), Fractal.MostMaps);
        return definition.Is3D
            ? Fitted(new(GridKind.Cube, side), maps)
            : Fitted(new(GridKind.Square, side), maps) ?? Fitted(new(GridKind.Triangle, side), maps);
    }

    /// <summary>The pattern that gives back these very rows, and so can stand for them in a file. Else null.</summary>
    public static GridPattern? Spelling(MapsDefinition definition) =>
        definition.ShapeOf is not null && Of(definition) is { } pattern && pattern.ToMaps(definition.Name).Rows.Equals(definition.Rows)
            ? pattern
            : null;

    public GridPattern With(int cell, GridCell content) => this with { Cells = Cells.Replace(cell, content) };

    /// <summary>The maps run from the back, the bottom and the left, as the catalogue's do.</summary>
    public MapsDefinition ToMaps(string name)
    {
        var rows =
            from cell in Enumerable.Range(0, Cells.Count)
            where Cells[cell].IsKept
            let map = Grid.MapOf(cell, Cells[cell])
            let center = map.Origin.ToVec3()
            orderby center.Z, center.Y, center.X
            select new WeightedMap(map, 1);
        return new(name, Grid.Is3D, [.. rows]) { ShapeOf = Grid.ShapeOf };
    }

    private static GridPattern? Fitted(Grid grid, Affine[] maps)
    {
        if (grid.Side < Grid.MinSide || grid.Side > grid.MaxSide)
            return null;
        Vec3[] centers = [.. Enumerable.Range(0, grid.CellCount).Select(cell => grid.CenterOf(cell).ToVec3())];
        var cells = new GridCell[grid.CellCount];
        foreach (var map in maps)
        {
            int cell = Array.FindIndex(centers, center => (center - map.Origin).Length < Tolerance);
            if (cell < 0 || cells[cell].IsKept)
                return null;
            cells[cell] = grid.Orientations().FirstOrDefault(copy => HaveSameAxes(grid.MapOf(cell, copy).ToAffine(), map));
            if (!cells[cell].IsKept)
                return null;
        }
        return new(grid, [.. cells]);
    }

    private static bool HaveSameAxes(in Affine a, in Affine b) => (a.X - b.X).Length + (a.Y - b.Y).Length + (a.Z - b.Z).Length < Tolerance;
}
