using Sierpinski.Scenes;

namespace Sierpinski.Formats;

/// <summary>
/// The outline of many polygons together. An edge that two of them share is dropped, so a carpet is one piece with holes:
/// a renderer shows no hairlines between its cells, and a cutter does not cut them apart.
/// </summary>
internal sealed class Contours : CornerGraph
{
    public void Add(IReadOnlyList<PixelPoint> polygon)
    {
        int[] ring = [.. polygon.Select(NumberOf)];
        double area = 0;
        for (int i = 2; i < ring.Length; i++)
            area += (Corners[ring[i - 1]] - Corners[ring[0]]).Cross(Corners[ring[i]] - Corners[ring[0]]);
        // All turn the same way, so that neighbours run along a shared edge in opposite directions, and overlaps stay filled.
        if (area < 0)
            Array.Reverse(ring);
        for (int i = 0; i < ring.Length; i++)
        {
            var (from, to) = (ring[i], ring[(i + 1) % ring.Length]);
            if (from != to && !Onward[to].Remove(from))
                Onward[from].Add(to);
        }
    }

    /// <summary>The closed loops that the remaining edges make. This uses them up.</summary>
    public IEnumerable<List<SvgPoint>> Loops()
    {
        for (int start = 0; start < Corners.Count; start++)
        {
            while (Onward[start].Count > 0)
                yield return LoopFrom(start);
        }
    }

    private List<SvgPoint> LoopFrom(int start)
    {
        List<SvgPoint> loop = [Corners[start]];
        SvgPoint heading = default;
        // As many edges leave a corner as reach it, so the walk can only end where it began.
        for (int at = start; loop.Count == 1 || at != start;)
        {
            // The sharpest turn inwards keeps pieces that touch at a corner apart.
            int next = Onward[at][0];
            foreach (int other in Onward[at])
                next = Turn(heading, Corners[other] - Corners[at]) > Turn(heading, Corners[next] - Corners[at]) ? other : next;
            Onward[at].Remove(next);

            var step = Corners[next] - Corners[at];
            if (heading.Cross(step) == 0 && heading.Dot(step) > 0)
                loop.RemoveAt(loop.Count - 1);
            loop.Add(Corners[next]);
            (at, heading) = (next, step);
        }
        loop.RemoveAt(loop.Count - 1);
        return loop;
    }

    private static double Turn(SvgPoint heading, SvgPoint step) => Math.Atan2(heading.Cross(step), heading.Dot(step));
}
