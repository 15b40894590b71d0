namespace Sierpinski.Geometry.Printing;

/// <summary>A way across the material that is shorter than the ways beside it.</summary>
internal readonly record struct Neck(Vec3 From, Vec3 To)
{
    public double Width => (To - From).Length;
}

/// <summary>Finds where a region is narrow. A tip is no neck, so each neck has a concave corner at one end at least.</summary>
internal sealed class Necks
{
    /// <summary>The sine of the angle by which a way across may lean and still count as square to an edge.</summary>
    private const double Lean = 0.01;

    private readonly Vec3[][] outlines;
    private readonly Corner[] corners;
    private readonly BoxTree edges;

    public Necks(Region region)
    {
        outlines = region.Outlines;
        List<Corner> all = [];
        foreach (var points in outlines)
        {
            int first = all.Count, count = points.Length;
            for (int i = 0; i < count; i++)
            {
                Vec3 before = points[(i + count - 1) % count], after = points[(i + 1) % count];
                all.Add(new(points[i], (points[i] - before).Unit(), (after - points[i]).Unit(), first + (i + 1) % count));
            }
        }
        corners = [.. all];
        edges = new(Array.ConvertAll(corners, corner => Aabb.Around(corner.Point, corners[corner.Next].Point)));
    }

    /// <summary>The narrowest neck, or the width of the narrowest piece if that is less.</summary>
    public double Narrowest(CancellationToken cancel)
    {
        Vec3[][] pieces = [.. outlines.Where(outline => Loop.AreaWithin(outline) > 0)];
        double narrowest = pieces.Min(piece => Aabb.Around(piece).LongestSide);
        for (int corner = 0; corner < corners.Length; corner++)
        {
            cancel.ThrowIfCancellationRequested();
            narrowest = NeckAt(corner, narrowest)?.Width ?? narrowest;
        }

        // A piece is at least as wide as its area over its length, which spares measuring a large one.
        foreach (var piece in pieces.Where(piece => Loop.AreaWithin(piece) < narrowest * Aabb.Around(piece).Size.Length))
            narrowest = Math.Min(narrowest, Convex.WidthInPlane(piece));
        return narrowest;
    }

    public List<Neck> NarrowerThan(double width, Work work)
    {
        var found = new Neck?[corners.Length];
        work.For(corners.Length, corner => found[corner] = NeckAt(corner, width));
        return [.. found.OfType<Neck>()];
    }

    private Neck? NeckAt(int corner, double limit)
    {
        var from = corners[corner];
        if (!from.IsConcave)
            return null;
        int edge = edges.Nearest(Aabb.Around(from.Point), exceptGroup: 1, (other, _) => Across(corner, other)?.Width ?? double.MaxValue, ref limit);
        return edge < 0 ? null : Across(corner, edge);
    }

    /// <summary>The way from a corner to an edge or its first end, if that leaves and arrives squarely through material.</summary>
    private Neck? Across(int corner, int edge)
    {
        Corner from = corners[corner], start = corners[edge];
        if (edge == corner || start.Next == corner || edge == from.Next)
            return null;
        double along = (from.Point - start.Point).Dot(start.Out);
        if (along > (corners[start.Next].Point - start.Point).Length)
            return null;
        var neck = new Neck(from.Point, start.Point + start.Out * Math.Max(0, along));
        var way = (neck.To - neck.From).Unit();
        bool arrives = along >= 0 ? start.Out.Cross(way).Z < 0 : start.IsConcave && start.Faces(-way);
        return neck.Width == 0 || (arrives && from.Faces(way)) ? neck : null;
    }

    /// <summary>A corner with the directions of its two edges. The edge that leaves it has its number.</summary>
    private readonly record struct Corner(Vec3 Point, Vec3 In, Vec3 Out, int Next)
    {
        public bool IsConcave => In.Cross(Out).Z < 0;

        /// <summary>Whether a direction lies between the inward normals of the two edges.</summary>
        public bool Faces(Vec3 way) => way.Dot(In) >= -Lean && way.Dot(Out) <= Lean && (In + Out).Cross(way).Z + way.Dot(In - Out) > 0;
    }
}
