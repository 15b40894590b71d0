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

    private readonly List<ZoomStage> stages = [];
    private readonly List<NearCell> near = [];
    private readonly List<ExactCell> ancestors = [];
    private readonly CellGraph graph;
    private readonly int firstExponent;
    private (ExactPoint Center, int Exponent, ZoomStage? Stage) latest;
    private int depthLimit;
    private int deepestLevel;

    public ZoomPath(Fractal fractal) : this(fractal, fractal.Graph)
    {
    }

    /// <param name="graph">The fractal's own, or another within the same bounds.</param>
    internal ZoomPath(Fractal fractal, CellGraph graph)
    {
        Fractal = fractal;
        this.graph = graph;
        firstExponent = -Math.ILogB(fractal.Bounds.Ball.Radius);
        stages.Add(new(default, [.. graph.Roots.Select((_, root) => new ExactCell(graph, root))], [], Thinned: false));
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
            var search = new StageSearch(graph, Snapped(center, stages.Count), ExponentOf(stages.Count), depth);
            stages.Add(search.Narrow(stages[^1]));
            foreach (var cell in stages[^1].Cells)
                deepestLevel = Math.Max(deepestLevel, cell.Level);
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
}
