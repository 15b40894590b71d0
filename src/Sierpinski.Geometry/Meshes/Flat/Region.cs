using Clipper2Lib;

namespace Sierpinski.Geometry.Printing;

/// <summary>An area of the plane, on a grid of whole numbers. Every call to Clipper2 is here; callers work in millimetres.</summary>
internal sealed class Region
{
    /// <summary>The grid has at most 2^23 steps across, so that single precision holds its points exactly.</summary>
    private const int GridBits = 22;

    /// <summary>In steps of the grid: enough to close the cracks that rounding leaves between cells.</summary>
    private const double HairSteps = 8;

    /// <summary>In steps of the grid: a corner this near a straight line is rounding noise.</summary>
    private const double NoiseSteps = 2.5;

    /// <summary>Corners of 60 degrees, whose mitre is exactly 2, stay sharp.</summary>
    private const double MitreLimit = 2.05;

    /// <summary>An arc strays from its circle by this share of the radius.</summary>
    private const double ArcError = 0.015;

    /// <summary>Clipper2 is quickest on small heaps of neighbours, so unions are made this many at a time.</summary>
    private const int ShapesPerHeap = 64, HeapsPerMerge = 6;

    private readonly Paths64 paths;
    private readonly double step;
    private Loop[]? loops;

    private Region(Paths64 paths, double step)
    {
        this.paths = paths;
        this.step = step;
    }

    /// <summary>A length too small to matter, yet well above the grid's rounding.</summary>
    public double Hair => HairSteps * step;

    public bool IsEmpty => paths.Count == 0;

    public double Area => Clipper.Area(paths) * step * step;

    /// <summary>Each has the material on its left, so a hole runs clockwise.</summary>
    public Vec3[][] Outlines => [.. paths.Select(ToPoints)];

    public IReadOnlyList<Loop> Loops => loops ??= Loop.Nest(Outlines);

    public int PieceCount => paths.Count(Clipper.IsPositive);

    /// <summary>No area, on a grid that has room for this many millimetres around the origin. Other regions start from it.</summary>
    public static Region Blank(double reach) => new([], Math.ScaleB(1, Math.ILogB(reach) - GridBits));

    /// <summary>Adds polygons that run either way round, each grown by a <see cref="Hair"/>.</summary>
    public Region WithPolygons(IReadOnlyList<Vec3[]> polygons, Work work) => With(polygons, work, heap =>
    {
        foreach (var path in heap.Where(path => !Clipper.IsPositive(path)))
            path.Reverse();
        return Inflate(heap, HairSteps, JoinType.Miter, EndType.Polygon);
    });

    /// <summary>Adds all that a round pen of this width covers along some lines. A line of one point is a disc.</summary>
    public Region WithLines(IEnumerable<Vec3[]> lines, double width, Work work) =>
        With([.. lines.SelectMany(InShortRuns)], work, heap => Inflate(heap, width / 2 / step, JoinType.Round, EndType.Round));

    /// <summary>Moves the outlines outwards, or inwards if negative. Corners stay sharp.</summary>
    public Region Offset(double by) => new(Tidied(Inflate(paths, by / step, JoinType.Miter, EndType.Polygon)), step);

    /// <summary>
    /// An outward <see cref="Offset"/> for outlines much finer than the distance. Moved all at once, their edges would cross
    /// each other millions of times. So they move in growing strides, and detail that the next stride would bury is dropped.
    /// </summary>
    public Region Grown(double by)
    {
        const double detail = 0.004;
        var grown = paths;
        foreach (double share in (ReadOnlySpan<double>)[1 / 16.0, 3 / 16.0, 12 / 16.0])
        {
            double stride = share * by / step;
            Paths64 kept = [.. grown.Where(path => Clipper.Area(path) is var area && (area > 0 || -area > Math.PI * stride * stride))];
            grown = Inflate(Clipper.SimplifyPaths(kept, detail * stride), stride, JoinType.Miter, EndType.Polygon);
        }
        return new(Tidied(grown), step);
    }

    public Region WithoutHoles() => Of(Loops.Where(loop => loop.Nesting == 0));

    /// <summary>Fills the holes that have less than this area and nothing in them.</summary>
    public Region WithoutHolesUnder(double area) =>
        new(Union([.. paths.Where(path => Clipper.Area(path) is var own && (own > 0 || -own * step * step >= area))]), step);

    public Region Hull()
    {
        Vec3[] points = [.. Loops.Where(loop => loop.Nesting == 0).SelectMany(loop => loop.Points)];
        return new([ToPath(ConvexHull.InPlane(points).Select(index => points[index]))], step);
    }

    /// <summary>The parts of some lines that lie outside the region.</summary>
    public List<Vec3[]> Outside(IEnumerable<Vec3[]> lines)
    {
        var clipper = new Clipper64();
        clipper.AddOpenSubject([.. lines.SelectMany(InShortRuns).Select(ToPath)]);
        clipper.AddClip(paths);
        Paths64 closed = [], open = [];
        clipper.Execute(ClipType.Difference, FillRule.NonZero, closed, open);
        return open.ConvertAll(ToPoints);
    }

    /// <summary>The grid point at a corner of one of the <see cref="Loops"/>.</summary>
    public GridPoint OnGrid(Vec3 point) => new((long)Math.Round(point.X / step), (long)Math.Round(point.Y / step));

    private static Paths64 Inflate(Paths64 paths, double by, JoinType join, EndType end)
    {
        var offset = new ClipperOffset(MitreLimit, Math.Max(0.25, ArcError * Math.Abs(by)));
        offset.AddPaths(paths, join, end);
        Paths64 result = [];
        offset.Execute(by, result);
        return result;
    }

    private static Paths64 Union(Paths64 paths) => Clipper.Union(paths, FillRule.NonZero);

    private static Paths64 Tidied(Paths64 paths) => Union(Clipper.SimplifyPaths(paths, NoiseSteps));

    private static IEnumerable<Vec3[]> InShortRuns(Vec3[] line)
    {
        const int segments = 4;
        for (int start = 0; start == 0 || start < line.Length - 1; start += segments)
            yield return line[start..Math.Min(start + segments + 1, line.Length)];
    }

    private Region With(IReadOnlyList<Vec3[]> shapes, Work work, Func<Paths64, Paths64> unite)
    {
        if (shapes.Count == 0)
            return this;
        var heaps = new Paths64[(shapes.Count + ShapesPerHeap - 1) / ShapesPerHeap];
        int rounds = 1 + (int)Math.Ceiling(Math.Log(heaps.Length, HeapsPerMerge));
        work.Part(0, 1.0 / rounds).For(heaps.Length, heap =>
        {
            int first = heap * ShapesPerHeap, count = Math.Min(ShapesPerHeap, shapes.Count - first);
            heaps[heap] = unite([.. Enumerable.Range(first, count).Select(shape => ToPath(shapes[shape]))]);
        });
        for (double round = 1; heaps.Length > 1; round++)
        {
            var groups = heaps.Chunk(HeapsPerMerge).ToArray();
            heaps = new Paths64[groups.Length];
            work.Part(round / rounds, Math.Min(1, (round + 1) / rounds))
                .For(groups.Length, group => heaps[group] = Union([.. groups[group].SelectMany(heap => heap)]));
        }
        return new(Tidied(IsEmpty ? heaps[0] : Union([.. paths, .. heaps[0]])), step);
    }

    private Region Of(IEnumerable<Loop> outlines) => new([.. outlines.Select(loop => ToPath(loop.Points))], step);

    private Path64 ToPath(IEnumerable<Vec3> points) => [.. points.Select(OnGrid).Select(point => new Point64(point.X, point.Y))];

    private Vec3[] ToPoints(Path64 path) => [.. path.Select(point => new Vec3(point.X * step, point.Y * step))];
}
