namespace Sierpinski.Geometry.Printing;

internal readonly record struct Segment(Vec3 From, Vec3 To, int Layer)
{
    public double Length => (To - From).Length;
}

/// <summary>
/// A flat fractal's cells in millimetres, around the origin: polygons, and the segments of curves. A tiling gives its
/// tiles' edges.
/// </summary>
internal sealed class FlatFigure
{
    private const int BytesPerCell = 1500;

    /// <summary>In minimum widths: an automatic depth splits larger cells, if that leaves half this. Strips need more room.</summary>
    private const double AutoPolygon = 3, AutoSegment = 6;

    /// <param name="finest">Cells smaller than this are not split.</param>
    /// <param name="layerOf">Sorts segments by their colour.</param>
    public FlatFigure(PrintFrame frame, PrintOptions options, double finest,
        Func<Cell<Lineage>, ReadOnlySpan<int>, int>? layerOf, CancellationToken cancel)
    {
        var nodes = frame.Fractal.Graph.Nodes;
        bool isTiling = frame.Fractal.IsTiling;
        bool isCurve = isTiling || nodes.All(node => node.Shape is not { Faces.Count: > 0 });
        double automatic = options.NominalWidth * (isCurve ? AutoSegment : Math.Max(AutoPolygon, AutoPolygon / 2 / frame.Fractal.Shrink.Most));
        Cells = options.Cells(frame, finest, automatic, options.MaxCells(BytesPerCell), cancel);

        var middle = frame.Map.Apply(frame.Fractal.Bounds.Middle);
        var box = Aabb.Around(default(Vec3));
        Cells.Leaves.Walk(
            (in Cell<Lineage> cell, ReadOnlySpan<int> address) =>
            {
                var points = Array.ConvertAll(CornersOf(frame, cell), corner => corner - middle);
                box = box.With(Aabb.Around(points));
                if (points.Length <= 2)
                    Segments.Add(new(points[0], points[^1], layerOf?.Invoke(cell, address) ?? 0));
                else if (isTiling)
                    Segments.AddRange(points.Select((corner, i) => new Segment(corner, points[(i + 1) % points.Length], Layer: 0)));
                else
                    Polygons.Add(points);
                return true;
            },
            cancel);

        double[] lengths = [.. Segments.Select(segment => segment.Length).Order()];
        StripWidth = Math.Max(options.MinWidth, lengths.Length == 0 ? 0 : PrintFrame.StripWidth * lengths[lengths.Length / 2]);
        double margin = 4 * options.NominalWidth + StripWidth + options.Kerf + Plate.BaseMargin;
        Blank = Region.Blank(2 * (Math.Max(box.Min.Length, box.Max.Length) + margin));
    }

    public CellList Cells { get; }

    public List<Vec3[]> Polygons { get; } = [];

    public List<Segment> Segments { get; } = [];

    /// <summary>How wide a curve is where it must have a body.</summary>
    public double StripWidth { get; }

    /// <summary>An empty region on a grid that suits the figure.</summary>
    public Region Blank { get; }

    /// <summary>The cells as areas and bare curves. With <paramref name="fill"/>, all that they enclose becomes area.</summary>
    public (Region Areas, List<Vec3[]> Curves) Join(bool fill, Work work)
    {
        var areas = Blank.WithPolygons(Polygons, work.Part(0, 0.5));
        var curves = Trails.Of(Segments, Blank.Hair);
        if (!fill)
            return (areas, curves);

        // Shrinking takes the hairlines away again, and leaves what they enclosed.
        double hair = Blank.Hair;
        areas = areas.WithLines(curves, 2 * hair, work.Part(0.5, 1)).WithoutHoles().Offset(-3 * hair).Offset(3 * hair);
        var bare = areas.Offset(3 * hair).Outside(curves).Where(line => Aabb.Around(line).LongestSide > 64 * hair);
        var segments = bare.SelectMany(line => line.Zip(line[1..], (from, to) => new Segment(from, to, 0)));
        return (areas, areas.IsEmpty ? curves : Trails.Of([.. segments], hair));
    }

    private static Vec3[] CornersOf(PrintFrame frame, in Cell<Lineage> cell)
    {
        var node = frame.Fractal.Graph.Nodes[cell.Node];
        var map = cell.Map;
        if (node.Shape is not { } shape)
            return [map.Apply(node.Bound.Center)];
        if (shape.Faces.Count == 0)
            return [map.Apply(shape.Corners[0]), map.Apply(shape.Corners[1])];
        frame.WidenCell(ref map, shape);
        return Array.ConvertAll(shape.Faces[0], corner => map.Apply(shape.Corners[corner]));
    }
}
