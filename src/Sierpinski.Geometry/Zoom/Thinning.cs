namespace Sierpinski.Geometry;

/// <summary>Chooses which cells a <see cref="ZoomPath"/> follows where too many touch the view. The view's centre is the origin.</summary>
internal sealed class Thinning(Fractal fractal)
{
    private const int MostCells = 160, MostFlatCells = 48, CentralCells = 8;

    /// <returns>Whether cells that matter were left out.</returns>
    public bool Apply(List<NearCell> cells)
    {
        // Cells squashed onto one line, as in a fern's stem, all draw the same thing: dropping some loses nothing.
        Thin(cells, cell => Flatness.IsFlat(cell.Map, fractal.Is3D), MostFlatCells);
        // With very many maps, the children of a cell or two are a crowd without any overlap.
        return Thin(cells, cell => !Flatness.IsFlat(cell.Map, fractal.Is3D), Math.Max(MostCells, 2 * fractal.Maps.Count));
    }

    /// <summary>The maps, in the order of how well their copies of a cell hold the centre.</summary>
    public int[] CentralFirst(Affine parent) =>
        [.. Enumerable.Range(0, fractal.Maps.Count).OrderBy(i => OffCenter(parent * fractal.Maps[i]))];

    /// <summary>How far the view's centre is from a cell's, in the cell's own size.</summary>
    private double OffCenter(in Affine map) => map.Apply(fractal.Reach.Center).Length / map.Stretch;

    /// <summary>Keeps a sample, the same every time, which takes over the weight of the rest.</summary>
    private bool Thin(List<NearCell> cells, Func<NearCell, bool> among, int most)
    {
        if (cells.Count <= most || cells.Where(among).Select(cell => cell.Cell).ToArray() is var group && group.Length <= most)
            return false;

        // Priority sampling: heavy cells stay, and light ones stay by chance and are made heavier to match.
        static double Priority(ExactCell cell) => cell.LogWeight - Math.Log(1 - new SplitMix(cell.Hash + (ulong)cell.Level).NextDouble());
        double bar = group.Select(Priority).OrderDescending().ElementAt(most);
        var dropped = group.Where(cell => Priority(cell) <= bar).ToHashSet();
        // The most central stay whatever their luck, or a few stages later none might hold the view.
        dropped.ExceptWith(cells.OrderBy(cell => OffCenter(cell.Map)).Take(CentralCells).Select(cell => cell.Cell));
        cells.RemoveAll(cell => dropped.Contains(cell.Cell));
        for (int i = 0; i < cells.Count; i++)
        {
            if (among(cells[i]) && cells[i].Cell.LogWeight < bar)
                cells[i] = cells[i] with { Cell = cells[i].Cell.Weighing(bar) };
        }
        return true;
    }
}
