namespace Sierpinski.Geometry.Printing;

/// <summary>Makes grown cells into one thing that stands: it adds struts and a base, and cuts off what pokes through the bed.</summary>
internal sealed class Framework
{
    /// <summary>A joint this share of the minimum width counts as reaching it.</summary>
    private const double Nearly = 0.9995;

    /// <summary>As a share of the thinnest cell: how far the cells sink into a base.</summary>
    private const double Sink = 0.00731;

    private const int StrutSides = 6;

    private static readonly Vec3 Down = new(0, 0, -1);

    /// <summary>No lattice has a row or a face this way, so a strut's sides meet nothing edge on.</summary>
    private static readonly Vec3 Askew = new(0.3137, 0.7621, 0.5664);

    private readonly Neighbourhoods cells;
    private readonly PrintOptions options;
    private readonly double tolerance;
    private readonly DisjointSets pieces;

    public Framework(Neighbourhoods cells, PrintOptions options, double thinnest, CancellationToken cancel)
    {
        this.cells = cells;
        this.options = options;
        tolerance = cells.Blocks[0].Form.Tolerance;
        pieces = new(cells.Blocks.Length);
        Narrowest = Math.Min(thinnest, JoinOverlapping(cancel));

        double floor = Floor();
        if (options.Base > 0)
            JoinThroughBase(floor);
        var struts = Struts(options.MinWidth > 0 ? options.MinWidth : Math.Min(options.NominalWidth, thinnest / 2), cancel);
        StrutCount = struts.Count;
        Blocks = Above(floor, [.. cells.Blocks, .. struts]);
        if (options.Base > 0)
            Blocks = [.. Blocks, Base(top: floor + Sink * Math.Min(thinnest, options.Base))];
    }

    public Block[] Blocks { get; }

    public int StrutCount { get; }

    /// <summary>The narrowest cell, strut or joint that the body relies on.</summary>
    public double Narrowest { get; private set; }

    /// <summary>Joins the cells whose joints are wide enough, and returns the narrowest of those.</summary>
    private double JoinOverlapping(CancellationToken cancel)
    {
        // With no minimum, a joint must still be wide enough for a file's numbers.
        double enough = Math.Max(Nearly * options.MinWidth, 1e5 * tolerance), narrowest = double.MaxValue;
        Dictionary<ulong, double> widths = [];
        for (int block = 0; block < cells.Blocks.Length; block++)
        {
            cancel.ThrowIfCancellationRequested();
            bool isNewKind = cells.FirstOfKind[cells.KindOf[block]] == block;
            foreach (int other in cells.Near[block])
            {
                if (!isNewKind && pieces.Find(other) == pieces.Find(block))
                    continue;
                ulong pair = cells.PairHash(Math.Min(block, other), Math.Max(block, other));
                if (!widths.TryGetValue(pair, out double width))
                {
                    Block first = cells.Blocks[block], second = cells.Blocks[other];
                    widths[pair] = width = Joints.Width(first.Form, second.Form, second.Centre - first.Centre);
                }
                if (width < enough)
                    continue;
                pieces.Join(block, other);
                narrowest = Math.Min(narrowest, width);
            }
        }
        return narrowest;
    }

    /// <summary>The height of the lowest level face. Where none is near the bottom, the lowest tips are cut flat instead.</summary>
    private double Floor()
    {
        double lowest = double.MaxValue, lowestCentre = double.MaxValue, level = double.MaxValue;
        foreach (var block in cells.Blocks)
        {
            double bottom = block.Box.Min.Z;
            lowest = Math.Min(lowest, bottom);
            lowestCentre = Math.Min(lowestCentre, block.Centre.Z);
            if (bottom < level && Array.Exists(block.Form.Faces, IsLevel))
                level = bottom;
        }
        return level < lowestCentre ? level : lowest + 0.618 * (lowestCentre - lowest);
    }

    private static bool IsLevel(HalfSpace face) => (face.Normal - Down).Length < LineSpan.Parallel;

    private void JoinThroughBase(double floor)
    {
        int[] standing = [.. Enumerable.Range(0, cells.Boxes.Length).Where(block => cells.Boxes[block].Min.Z <= floor + tolerance)];
        foreach (int block in standing)
            pieces.Join(standing[0], block);
    }

    /// <summary>They cross the shortest gaps, and run from centre to centre so that both ends hold at full width.</summary>
    private List<Block> Struts(double width, CancellationToken cancel)
    {
        // Of gaps that are equal, or none, the shorter strut wins.
        const double lengthToll = 0.01;
        Dictionary<ulong, double> gaps = [];
        double Gap(int a, int b, double limit)
        {
            ulong pair = cells.PairHash(a, b);
            if (gaps.TryGetValue(pair, out double known))
                return known;
            var shift = cells.Blocks[b].Centre - cells.Blocks[a].Centre;
            var (from, to) = Convex.ClosestPoints(cells.Blocks[a].Form.Corners, cells.Blocks[b].Form.Corners, shift, double.MaxValue);
            return gaps[pair] = (to - from).Length + lengthToll * shift.Length;
        }

        var spans = new Welder(tolerance / 4);
        List<Polytope> forms = [];
        List<Block> struts = [];
        foreach (var (a, b) in SpanningTree.Links(cells.Boxes, pieces, Gap, cancel))
        {
            Vec3 from = cells.Blocks[a].Centre, to = cells.Blocks[b].Centre;
            var span = (to - from).Dot(Askew) < 0 ? from - to : to - from;
            int form = spans.NumberOf(span);
            if (form == forms.Count)
                forms.Add(Strut(span, width));
            struts.Add(new(forms[form], (from + to) / 2));
            Narrowest = Math.Min(Narrowest, width);
        }
        return struts;
    }

    private Polytope Strut(Vec3 span, double width)
    {
        var axis = span.Length > tolerance ? span.Unit() : -Down;
        Vec3 right = axis.Cross(Askew).Unit(), up = axis.Cross(right);

        // Struts that meet at a centre would have sides that touch the same sphere, and so meet in single points.
        double whim = Math.Abs(axis.Dot(Askew)) * 97.13 % 1;
        double radius = width / 2 * (1 + 0.03 * whim), halfLength = span.Length / 2 + width * (0.11 + 0.07 * whim);
        List<HalfSpace> faces = [new(axis, halfLength, 0), new(-axis, halfLength, 0)];
        for (int side = 0; side < StrutSides; side++)
        {
            var (sin, cos) = double.SinCosPi((2 * side + whim) / StrutSides);
            faces.Add(new(right * cos + up * sin, radius, 0));
        }
        return new([.. faces], tolerance);
    }

    private Block[] Above(double floor, Block[] blocks)
    {
        Dictionary<(Polytope, long), Polytope> cut = [];
        return Array.ConvertAll(blocks, block =>
        {
            if (block.Box.Min.Z >= floor - tolerance)
                return block;
            double height = block.Centre.Z - floor;
            var key = (block.Form, (long)Math.Round(4 * height / tolerance));
            if (!cut.TryGetValue(key, out var form))
                cut[key] = form = new([.. block.Form.Faces.Where(face => !IsLevel(face)), new(Down, height, 0)], tolerance);
            return block with { Form = form };
        });
    }

    private Block Base(double top)
    {
        var box = Aabb.Around(Blocks.Select(block => block.Box)).Grown(Plate.BaseMargin);
        var half = (box.Size with { Z = options.Base }) / 2;
        Vec3[] normals = [new(1, 0, 0), new(-1, 0, 0), new(0, 1, 0), new(0, -1, 0), -Down, Down];
        HalfSpace[] faces = Array.ConvertAll(normals, normal => new HalfSpace(normal, Math.Abs(normal.Dot(half)), 0));
        return new(new(faces, tolerance), box.Center with { Z = top - options.Base / 2 });
    }
}
