namespace Sierpinski.Geometry.Printing;

/// <summary>Orders strokes for little travel: each time the nearest, from whichever end is nearer.</summary>
internal static class PenOrder
{
    private const int Drawn = 1;

    public static IEnumerable<Stroke> Of(Stroke[] strokes, Vec3 pen)
    {
        // Stroke i has ends 2i and 2i + 1.
        Vec3[] ends = [.. strokes.SelectMany(stroke => new[] { stroke.Points[0], stroke.End })];
        var tree = new BoxTree(Array.ConvertAll(ends, end => Aabb.Around(end)));
        for (int i = 0; i < strokes.Length; i++)
        {
            double limit = double.MaxValue;
            int nearest = tree.Nearest(Aabb.Around(pen), exceptGroup: Drawn, (end, _) => (ends[end] - pen).Length, ref limit);
            tree.MoveToGroup(nearest, Drawn);
            tree.MoveToGroup(nearest ^ 1, Drawn);
            pen = ends[nearest ^ 1];
            var stroke = strokes[nearest / 2];
            yield return nearest % 2 == 0 || stroke.IsClosed ? stroke : stroke with { Points = [.. Enumerable.Reverse(stroke.Points)] };
        }
    }
}
