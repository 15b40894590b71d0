namespace Sierpinski.Geometry.Printing;

/// <summary>One cut, or one line of a pen without lifting it. A closed one does not repeat its first point.</summary>
/// <param name="Layer">The number of a curve's colour, or <see cref="Outline"/>.</param>
internal sealed record Stroke(Vec3[] Points, bool IsClosed, int Layer)
{
    /// <summary>The layer of the cuts around areas.</summary>
    public const int Outline = -1;

    public Vec3 End => IsClosed ? Points[0] : Points[^1];

    public double Length => LengthOf(Points, IsClosed);

    public static double LengthOf(Vec3[] points, bool isClosed = true)
    {
        double length = isClosed ? (points[0] - points[^1]).Length : 0;
        for (int i = 1; i < points.Length; i++)
            length += (points[i] - points[i - 1]).Length;
        return length;
    }
}

/// <summary>What a cutter or a plotter is to do, in its order. It is in millimetres with Y up, in a box from the origin.</summary>
internal sealed class CutPlan
{
    private CutPlan(FlatFigure figure, Region region, double kerf, List<Stroke> curves)
    {
        var cut = kerf > 0 ? region.Offset(kerf / 2) : region;
        Pieces = cut.PieceCount;
        Holes = cut.Loops.Count - Pieces;
        HolesLost = kerf > 0 ? Math.Max(0, region.Loops.Count(loop => loop.IsHole) - Holes) : 0;
        Area = region.Area;
        Cells = figure.Cells;

        // A piece that is cut free may shift, so all that is drawn on it or cut out of it comes first.
        var outlines = cut.Loops.GroupBy(loop => loop.Nesting).OrderByDescending(level => level.Key)
            .Select(level => level.Select(loop => new Stroke(loop.Points, IsClosed: true, Stroke.Outline)));
        IEnumerable<IEnumerable<Stroke>> stages = [.. curves.GroupBy(curve => curve.Layer).OrderBy(layer => layer.Key), .. outlines];
        var box = Aabb.Around(stages.SelectMany(stage => stage).Select(stroke => Aabb.Around(stroke.Points)));
        Size = box.Size;
        foreach (var stage in stages)
        {
            Stroke[] placed = [.. stage.Select(stroke => stroke with { Points = Array.ConvertAll(stroke.Points, point => point - box.Min) })];
            Strokes.AddRange(PenOrder.Of(placed, Strokes.Count > 0 ? Strokes[^1].End : default));
        }
    }

    public List<Stroke> Strokes { get; } = [];

    public CellList Cells { get; }

    public Vec3 Size { get; }

    /// <summary>How many pieces the outlines cut free. A bare curve has none.</summary>
    public int Pieces { get; }

    public int Holes { get; }

    /// <summary>How many holes were narrower than the kerf.</summary>
    public int HolesLost { get; }

    /// <summary>Of the pieces as they come out.</summary>
    public double Area { get; }

    /// <summary>Null where there are no pieces.</summary>
    public double? Narrowest { get; private init; }

    public int Struts { get; private init; }

    public bool IsThickened { get; private init; }

    public double Length => Strokes.Sum(stroke => stroke.Length);

    /// <summary>How far the head moves between strokes.</summary>
    public double Travel => Strokes.Zip(Strokes.Skip(1), (done, next) => (next.Points[0] - done.End).Length).Sum();

    /// <summary>The figure as one piece that holds together.</summary>
    public static CutPlan OnePiece(PrintFrame frame, PrintOptions options, Work work)
    {
        var figure = new FlatFigure(frame, options, finest: options.MinWidth / 2, layerOf: null, work.Cancel);
        var (region, narrowest, struts, isThickened) = SturdyRegion.Of(figure, options, needsStruts: true, work);
        return new(figure, region, options.Kerf, []) { Narrowest = narrowest, Struts = struts, IsThickened = isThickened };
    }

    /// <summary>The figure as it is: areas by their outlines, and curves as strokes.</summary>
    /// <param name="layerOf">Numbers the colour of a cell with an address.</param>
    public static CutPlan AsDrawn(PrintFrame frame, PrintOptions options, Func<Cell<Lineage>, ReadOnlySpan<int>, int> layerOf, Work work)
    {
        var figure = new FlatFigure(frame, options, finest: 0, layerOf, work.Cancel);
        double hair = figure.Blank.Hair;
        var (areas, bare) = figure.Join(options.Fill, work.Part(0, 0.8));
        var curves = options.Fill
            ? bare.Select(line => AsStroke(line, layer: 0))
            : figure.Segments
                .GroupBy(segment => segment.Layer)
                .SelectMany(layer => Trails.Of([.. layer], hair).Select(line => AsStroke(line, layer.Key)));

        // Taking back a little more than the hair that sealed them parts the cells that touch only in a point.
        var region = areas.Offset(-1.5 * hair);
        work.Report(0.9);
        List<Stroke> strokes = [.. curves.Where(stroke => stroke.Points.Length > 1)];
        if (region.IsEmpty && strokes.Count == 0)
            throw new InputException($"the cells of {frame.Fractal.Name} are too small to cut at this depth. Lower the depth, or make it printable.");
        return new(figure, region, options.Kerf, strokes) { Narrowest = region.IsEmpty ? null : new Necks(region).Narrowest(work.Cancel) };
    }

    private static Stroke AsStroke(Vec3[] line, int layer) =>
        line.Length > 2 && line[0] == line[^1] ? new(line[..^1], IsClosed: true, layer) : new(line, IsClosed: false, layer);
}
