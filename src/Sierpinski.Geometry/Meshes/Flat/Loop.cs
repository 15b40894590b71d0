namespace Sierpinski.Geometry.Printing;

/// <summary>A closed outline, with the material on its left.</summary>
/// <param name="Nesting">How many outlines lie around it. It is odd for a hole.</param>
/// <param name="Piece">Numbers the connected piece that it bounds.</param>
internal sealed record Loop(Vec3[] Points, int Nesting, int Piece)
{
    public bool IsHole => Nesting % 2 == 1;

    /// <summary>Negative for a hole.</summary>
    public static double AreaWithin(Vec3[] outline)
    {
        double twice = 0;
        for (int i = 2; i < outline.Length; i++)
            twice += (outline[i - 1] - outline[0]).Cross(outline[i] - outline[0]).Z;
        return twice / 2;
    }

    /// <summary>
    /// Finds which outlines lie in which. A ray to the left from an outline's leftmost corner first meets its parent or a sibling.
    /// Clipper2's own tree tests each hole against the whole of its outline, which takes many seconds for a fern.
    /// </summary>
    public static Loop[] Nest(Vec3[][] outlines)
    {
        (Vec3 From, Vec3 To, int Outline)[] edges =
            [.. outlines.SelectMany((points, outline) => points.Select((point, i) => (point, points[(i + 1) % points.Length], outline)))];
        var tree = new BoxTree(Array.ConvertAll(edges, edge => Aabb.Around(edge.From, edge.To)));
        var leftmost = Array.ConvertAll(outlines, points => points.MinBy(point => point.X));
        bool[] isHole = Array.ConvertAll(outlines, points => AreaWithin(points) < 0);

        var loops = new Loop[outlines.Length];
        List<int> found = [];
        foreach (int outline in Enumerable.Range(0, outlines.Length).OrderBy(i => (leftmost[i].X, isHole[i])))
        {
            var start = leftmost[outline];
            tree.FindOverlaps(new(start with { X = double.MinValue }, start), found);
            Loop? met = null;
            double nearest = double.MinValue;
            foreach (var (from, to, other) in found.Select(edge => edges[edge]))
            {
                // The ray from a hole runs through material, so it meets an edge that runs down.
                bool faces = isHole[outline] ? to.Y < from.Y : to.Y > from.Y;
                double x = from.X + (to.X - from.X) * (start.Y - from.Y) / (to.Y - from.Y);
                if (faces && x > nearest && x <= start.X && loops[other] is { } known)
                    (met, nearest) = (known, x);
            }
            int nesting = met is null ? (isHole[outline] ? 1 : 0) : met.Nesting + (met.IsHole == isHole[outline] ? 0 : 1);
            loops[outline] = new(outlines[outline], nesting, isHole[outline] ? met?.Piece ?? outline : outline);
        }
        return loops;
    }
}
