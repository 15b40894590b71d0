namespace Sierpinski.Geometry.Printing;

/// <summary>A solid's cells as blocks around the origin, and how far they must grow to be sturdy.</summary>
internal sealed class CellBlocks
{
    /// <summary>As a share of the whole: far above the rounding of doubles, and far below that of a file's floats.</summary>
    private const double Noise = 2e-11;

    /// <summary>Cells touch if they overlap once they are this much larger.</summary>
    private const double Touching = 1.002;

    /// <summary>In minimum widths: the most that cells are thickened. A joint that needs more gets a strut.</summary>
    private const double MaxThickening = 2;

    private const int Bisections = 12;

    private readonly Dictionary<(Shape Shape, int X, int Y, int Z), Polytope> forms = [];
    private readonly Dictionary<Polytope, double> widths = [];
    private readonly Block[] blocks;
    private readonly PrintOptions options;

    public CellBlocks(PrintFrame frame, CellList cells, PrintOptions options, CancellationToken cancel)
    {
        this.options = options;
        var bounds = frame.Fractal.Bounds.Ball;
        var middle = frame.Map.Apply(bounds.Center);
        Tolerance = Noise * (2 * bounds.Radius * frame.Map.Stretch + 8 * options.NominalWidth + options.Base);

        var axes = new Welder(Tolerance / bounds.Radius / 64);
        List<Block> found = new(cells.Count);
        cells.Leaves.Walk(
            (in Cell<Lineage> cell, ReadOnlySpan<int> _) =>
            {
                var map = cell.Map;
                if (frame.Fractal.Graph.Nodes[cell.Node].Shape is not { } shape)
                    return true;
                var key = (shape, axes.NumberOf(map.X), axes.NumberOf(map.Y), axes.NumberOf(map.Z));
                if (!forms.TryGetValue(key, out var form))
                    forms[key] = form = FormOf(shape, map);
                found.Add(new(form, map.Apply(Convex.Mean(shape.Corners)) - middle));
                return true;
            },
            cancel);
        blocks = [.. found];
    }

    public double Tolerance { get; }

    /// <summary>Whether the forms are too many or too small to work with.</summary>
    public bool AreUnfit => blocks.Length == 0 || widths.Values.Min() < 1e5 * Tolerance;

    /// <summary>Whether a thickening, or the minimum width itself, takes any cell past its overlap.</summary>
    public bool IsThickened(double thickening) => widths.Keys.Any(form => ScaleOf(form, thickening) > 1 + options.Overlap);

    public double Thinnest(double thickening) => widths.Min(form => form.Value * ScaleOf(form.Key, thickening));

    /// <summary>The cells scaled about their centres: by the overlap, or by more where a width in millimetres asks for it.</summary>
    /// <param name="nudge">Scales them all a little further.</param>
    public Block[] Grown(double thickening, double nudge)
    {
        var grown = widths.Keys.ToDictionary(form => form, form => form.Scaled(ScaleOf(form, thickening) * nudge));
        return Array.ConvertAll(blocks, block => block with { Form = grown[block.Form] });
    }

    /// <summary>How many millimetres wider each cell must be for all that touch to have joints of the minimum width.</summary>
    /// <param name="around">Of the cells as they are with no thickening.</param>
    public double ThickeningNeeded(Neighbourhoods around, CancellationToken cancel)
    {
        if (options.MinWidth == 0)
            return 0;
        var barely = widths.Keys.ToDictionary(form => form, form => form.Scaled(Touching));
        Dictionary<(Polytope, double), Polytope> scaled = [];
        Polytope At(Polytope form, double thickening) =>
            scaled.TryGetValue((form, thickening), out var known) ? known : scaled[(form, thickening)] = form.Scaled(ScaleOf(form, thickening));

        Dictionary<(ulong, double), bool> verdicts = [];
        bool Holds(int a, int b, double thickening)
        {
            var key = (around.PairHash(a, b), thickening);
            if (verdicts.TryGetValue(key, out bool known))
                return known;
            double width = Joints.Width(At(blocks[a].Form, thickening), At(blocks[b].Form, thickening), blocks[b].Centre - blocks[a].Centre);
            return verdicts[key] = width >= options.MinWidth;
        }

        double needed = 0, max = MaxThickening * options.MinWidth;
        HashSet<ulong> seen = [];
        foreach (int block in around.FirstOfKind)
        {
            cancel.ThrowIfCancellationRequested();
            foreach (int other in around.Near[block].Where(other => seen.Add(around.PairHash(block, other))))
            {
                bool touches = Joints.Width(barely[blocks[block].Form], barely[blocks[other].Form], blocks[other].Centre - blocks[block].Centre) > 0;
                if (!touches || Holds(block, other, needed) || !Holds(block, other, max))
                    continue;
                // Two cubes that share an edge need no joint there if a third lies against both.
                if (!around.Near[block].Intersect(around.Near[other]).Any(third => Holds(block, third, needed) && Holds(other, third, needed)))
                    needed = Least(thickening => Holds(block, other, thickening), needed, max);
            }
        }
        return needed;
    }

    private static double Least(Func<double, bool> holds, double low, double high)
    {
        for (int step = 0; step < Bisections; step++)
        {
            double middle = (low + high) / 2;
            if (holds(middle))
                high = middle;
            else
                low = middle;
        }
        return high;
    }

    private double ScaleOf(Polytope form, double thickening) =>
        Math.Max(1 + options.Overlap, Math.Max(widths[form] + thickening, options.MinWidth) / widths[form]);

    private Polytope FormOf(Shape shape, Affine map)
    {
        var centre = Convex.Mean(shape.Corners);
        var corners = Array.ConvertAll(shape.Corners, corner => map.Turn(corner - centre));
        var faces = new HalfSpace[shape.Faces.Count];
        for (int face = 0; face < faces.Length; face++)
        {
            // Normals are mapped by the inverse transpose, which the cofactors give up to a factor.
            var area = shape.AreaVector(face);
            var normal =
                (map.Y.Cross(map.Z) * area.X + map.Z.Cross(map.X) * area.Y + map.X.Cross(map.Y) * area.Z).Unit() * Math.Sign(map.Determinant);
            faces[face] = new(normal, normal.Dot(Convex.Support(corners, normal)), face);
        }
        var form = new Polytope(faces, Tolerance);
        widths[form] = form.Edges.Count < 6 ? 0 : form.Width();
        return form;
    }
}
