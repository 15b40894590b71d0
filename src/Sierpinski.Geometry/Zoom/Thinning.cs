namespace Sierpinski.Geometry;

/// <summary>Chooses which cells a <see cref="ZoomPath"/> follows where too many touch the view. The view's centre is the origin.</summary>
internal static class Thinning
{
    private const int MaxCells = 160, MaxFlatCells = 48, CentralCells = 8;

    /// <returns>Whether cells that matter were left out.</returns>
    public static bool Apply(List<NearCell> cells, CellGraph graph)
    {
        // Cells squashed onto one line, as in a fern's stem, all draw the same thing: dropping some loses nothing.
        Thin(cells, near => Flatness.IsFlat(near.Map, graph.Is3D), MaxFlatCells);

        // With very many maps, the children of a cell or two are a crowd without any overlap.
        int siblings = cells.Max(near => near.Cell.Parent?.Node.Edges.Length) ?? 0;
        int limit = Math.Max(MaxCells, 2 * siblings);
        // A graph of one depth is finite, and its many small parts are no sign of overlap.
        return Thin(cells, near => !Flatness.IsFlat(near.Map, graph.Is3D), graph.Height is null ? limit : 8 * limit);
    }

    /// <summary>How far the view's centre is from a cell's, in the cell's own size.</summary>
    private static double OffCenter(NearCell near) => near.Map.Apply(near.Cell.Node.Bound.Center).Length / near.Map.Stretch;

    /// <summary>
    /// Keeps a sample, the same every time, by priority sampling (Duffield, Lund and Thorup, 2007): heavy cells stay,
    /// and light ones stay by chance and take over the weight of the rest.
    /// </summary>
    private static bool Thin(List<NearCell> cells, Func<NearCell, bool> among, int limit)
    {
        ExactCell[] group = cells.Count <= limit ? [] : [.. cells.Where(among).Select(near => near.Cell)];
        if (group.Length <= limit)
            return false;

        double threshold = group.Select(Priority).OrderDescending().ElementAt(limit);
        var dropped = group.Where(cell => Priority(cell) <= threshold).ToHashSet();
        // The most central stay whatever their luck, or a few stages later none might hold the view.
        dropped.ExceptWith(cells.OrderBy(OffCenter).Take(CentralCells).Select(near => near.Cell));
        cells.RemoveAll(near => dropped.Contains(near.Cell));
        for (int i = 0; i < cells.Count; i++)
        {
            if (among(cells[i]) && cells[i].Cell.LogWeight < threshold)
                cells[i] = cells[i] with { Cell = cells[i].Cell.Weighing(threshold) };
        }
        return true;
    }

    private static double Priority(ExactCell cell) =>
        cell.LogWeight - Math.Log(1 - new SplitMix(cell.Hash + (ulong)cell.Level).NextDouble());
}
