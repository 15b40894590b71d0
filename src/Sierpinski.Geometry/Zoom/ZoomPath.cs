namespace Sierpinski.Geometry;

/// <summary>A cell near the view, with its map into the view's magnified coordinates.</summary>
public readonly record struct NearCell(ExactCell Cell, Affine Map);

/// <summary>
/// Finds the few cells that touch a view, at any zoom.
/// It keeps a stack of stages: nested balls, each an eighth the size of the last, with the cells of about that size
/// that touch it. A stage is found from the one before in doubles, and only its survivors are composed exactly.
/// A camera that moves a little replaces the last stage or two.
/// </summary>
public sealed class ZoomPath
{
    private const int BitsPerStage = 3;
    private const double LargestCell = 2;
    private const int MostCells = 160;
    private const int CentralCells = 8;
    private const int MostFlatCells = 48;
    private const int MostSplits = 6_000;
    private const int LongestRun = 400;

    private readonly List<Stage> stages = [];
    private readonly List<NearCell> near = [];
    private readonly List<ExactCell> ancestors = [];
    private readonly int firstExponent;
    private (ExactPoint Center, int Exponent, Stage? Stage) latest;
    private int depthLimit;
    private int deepestLevel;

    public ZoomPath(Fractal fractal)
    {
        Fractal = fractal;
        firstExponent = -Math.ILogB(fractal.Bounds.Ball.Radius);
        stages.Add(new(default, [.. fractal.Placements.Select((_, i) => new ExactCell(fractal, i))], [], Thinned: false));
    }

    public Fractal Fractal { get; }

    /// <summary>The first root cell.</summary>
    public ExactCell Top => stages[0].Cells[0];

    /// <summary>Whether the latest search had to leave cells out, because copies overlap or do not shrink.</summary>
    public bool Thinned => latest.Stage?.Thinned ?? false;

    /// <summary>The larger cells that the latest search split on its way down.</summary>
    public IReadOnlyList<ExactCell> Ancestors => ancestors;

    /// <summary>
    /// Cells that between them hold all of the fractal within <paramref name="radius"/> of <paramref name="center"/>, in address order.
    /// The radius and the cells' maps are in magnified coordinates: (point - center) · 2^<paramref name="exponent"/>.
    /// </summary>
    /// <param name="depth">Cells of this level are not split, however large they are.</param>
    public IReadOnlyList<NearCell> Around(ExactPoint center, int exponent, double radius, int depth, CancellationToken cancel = default)
    {
        // A stage's centre is up to 0.44 of its radius off the view's, so the view may take half.
        int wanted = Math.Max(0, (exponent - firstExponent - Math.ILogB(radius) - 2) / BitsPerStage);
        if (depth != depthLimit && Math.Min(depth, depthLimit) <= deepestLevel)
        {
            stages.RemoveRange(1, stages.Count - 1);
            deepestLevel = 0;
        }
        depthLimit = depth;
        if (latest.Center == center && latest.Exponent == exponent && wanted < stages.Count && ReferenceEquals(latest.Stage, stages[wanted]))
            return near;

        int valid = Math.Min(wanted, stages.Count - 1);
        while (valid > 0 && stages[valid].Center != Snapped(center, valid))
            valid--;
        if (valid < wanted)
            stages.RemoveRange(valid + 1, stages.Count - valid - 1);
        while (stages.Count <= wanted)
        {
            cancel.ThrowIfCancellationRequested();
            stages.Add(Narrow(stages[^1], Snapped(center, stages.Count), ExponentOf(stages.Count)));
        }

        latest = (center, exponent, stages[wanted]);
        ancestors.Clear();
        for (int stage = 1; stage <= wanted; stage++)
            ancestors.AddRange(stages[stage].Split);
        near.Clear();
        foreach (var cell in stages[wanted].Cells)
            near.Add(new(cell, cell.Map.Seen(center, exponent)));
        return near;
    }

    private int ExponentOf(int stage) => firstExponent + stage * BitsPerStage;

    /// <summary>Centres lie on a grid, so that a view has the same stages however the camera came to it.</summary>
    private ExactPoint Snapped(ExactPoint center, int stage)
    {
        int step = -ExponentOf(stage) - 1;
        return new(center.X.RoundToPowerOfTwo(step), center.Y.RoundToPowerOfTwo(step), center.Z.RoundToPowerOfTwo(step));
    }

    /// <summary>The next stage, whose ball is the unit ball in the coordinates given.</summary>
    private Stage Narrow(Stage wider, ExactPoint center, int exponent)
    {
        List<NearCell> kept = [];
        List<ExactCell> split = [];
        bool thinned = wider.Thinned;
        int splitsLeft = 0;
        int[] inOrder = [.. Enumerable.Range(0, Fractal.Maps.Count)];

        void Visit(ExactCell cell, in Affine map, int run)
        {
            if (cell.Level >= depthLimit || map.Stretch * Fractal.Reach.Radius <= LargestCell)
            {
                // A huge last-level cell is beyond doubles, so it stays until it is clipped exactly.
                kept.Add(new(cell, map));
                return;
            }
            if (run > LongestRun || splitsLeft-- <= 0)
            {
                thinned = true;
                return;
            }
            split.Add(cell);
            // Where the splits will not go round, they are spent on the middle of the view.
            foreach (int i in thinned ? CentralFirst(map) : inOrder)
            {
                var childMap = map * Fractal.Maps[i];
                if (TouchesUnitBall(childMap) && cell.Child(i) is { } child)
                    Visit(child, childMap, run + 1);
            }
        }

        void VisitAll()
        {
            kept.Clear();
            split.Clear();
            foreach (var cell in wider.Cells)
            {
                splitsLeft = MostSplits / wider.Cells.Length;
                var map = cell.Map.Seen(center, exponent);
                if (TouchesUnitBall(map))
                    Visit(cell, map, 0);
            }
        }

        VisitAll();
        if (thinned && !wider.Thinned)
            VisitAll();

        // Cells squashed onto one line, as in a fern's stem, all draw the same thing: dropping some loses nothing.
        Thin(kept, cell => Flatness.IsFlat(cell.Map, Fractal.Is3D), MostFlatCells);
        thinned |= Thin(kept, cell => !Flatness.IsFlat(cell.Map, Fractal.Is3D), MostCells);
        foreach (var cell in kept)
            deepestLevel = Math.Max(deepestLevel, cell.Cell.Level);
        return new(center, [.. kept.Select(cell => cell.Cell)], [.. split], thinned);
    }

    private int[] CentralFirst(Affine parent) =>
        [.. Enumerable.Range(0, Fractal.Maps.Count).OrderBy(i => OffCenter(parent * Fractal.Maps[i]))];

    /// <summary>How far the view's centre is from a cell's, in the cell's own size.</summary>
    private double OffCenter(in Affine map) => map.Apply(Fractal.Reach.Center).Length / map.Stretch;

    private bool TouchesUnitBall(in Affine map)
    {
        var (center, radius) = (map.Apply(Fractal.Reach.Center), Fractal.Reach.Radius * 1.0001);
        double size = map.Stretch * radius;
        if (!(size < 1e12))
            return true;
        return center.Length <= 1 + size && !Flatness.MissesSideways(map, center, radius, 1);
    }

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

    private sealed record Stage(ExactPoint Center, ExactCell[] Cells, ExactCell[] Split, bool Thinned);
}
