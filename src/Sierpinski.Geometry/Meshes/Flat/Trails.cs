using System.Runtime.InteropServices;

namespace Sierpinski.Geometry.Printing;

/// <summary>
/// Chains segments into the fewest strokes that draw each one once. A stroke must end wherever an odd number of segments
/// meet. Those places are linked to an imaginary hub, and Hierholzer's round trip is cut at each visit to it.
/// </summary>
internal static class Trails
{
    private const int Hub = 0;

    /// <summary>A closed stroke ends on its first point. A dot that touches no segment is a stroke of one point.</summary>
    /// <param name="tolerance">Ends this close together are the same.</param>
    public static List<Vec3[]> Of(IReadOnlyCollection<Segment> segments, double tolerance)
    {
        var ends = new Welder(tolerance, segments.Count);
        ends.NumberOf(new(0, 0, -1 - 2 * tolerance));
        HashSet<(int, int)> seen = [];
        List<int> halfEdgeFrom = [];
        foreach (var segment in segments)
        {
            int from = ends.NumberOf(segment.From), to = ends.NumberOf(segment.To);
            if (from != to && seen.Add((Math.Min(from, to), Math.Max(from, to))))
                halfEdgeFrom.AddRange([from, to]);
        }
        int[] degree = new int[ends.Points.Count];
        foreach (int end in halfEdgeFrom)
            degree[end]++;
        for (int end = 1; end < degree.Length; end++)
        {
            if (degree[end] % 2 == 1)
                halfEdgeFrom.AddRange([Hub, end]);
        }

        List<Vec3[]> strokes = [];
        var tour = new Tour(degree.Length, halfEdgeFrom);
        for (int start = 0; start < degree.Length; start++)
        {
            var visits = CollectionsMarshal.AsSpan(tour.From(start));
            foreach (var run in visits.Split(Hub))
            {
                if (visits[run].Length > 1 || (start != Hub && degree[start] == 0))
                    strokes.Add(Straightened(visits[run], ends.Points));
            }
        }
        return strokes;
    }

    /// <summary>Leaves out the points at which a stroke goes straight on.</summary>
    private static Vec3[] Straightened(ReadOnlySpan<int> visits, List<Vec3> places)
    {
        const double straight = 1e-9;
        List<Vec3> points = [];
        foreach (int visit in visits)
        {
            if (points is [.., var before, var last] && ((last - before).Unit() - (places[visit] - last).Unit()).Length < straight)
                points.RemoveAt(points.Count - 1);
            points.Add(places[visit]);
        }
        return [.. points];
    }

    /// <summary>Half-edges 2i and 2i + 1 are the two ways along edge i.</summary>
    private sealed class Tour
    {
        private readonly List<int> halfEdgeFrom;
        private readonly int[] firstOut;
        private readonly int[] nextOut;
        private readonly bool[] isUsed;

        public Tour(int places, List<int> halfEdgeFrom)
        {
            this.halfEdgeFrom = halfEdgeFrom;
            firstOut = new int[places];
            nextOut = new int[halfEdgeFrom.Count];
            isUsed = new bool[halfEdgeFrom.Count / 2];
            Array.Fill(firstOut, -1);
            for (int half = halfEdgeFrom.Count - 1; half >= 0; half--)
            {
                nextOut[half] = firstOut[halfEdgeFrom[half]];
                firstOut[halfEdgeFrom[half]] = half;
            }
        }

        /// <summary>A round trip over all the unused edges that can be reached.</summary>
        public List<int> From(int start)
        {
            List<int> visits = [];
            for (var trail = new Stack<int>([start]); trail.TryPeek(out int at);)
            {
                int half = firstOut[at];
                if (half < 0)
                {
                    visits.Add(trail.Pop());
                    continue;
                }
                firstOut[at] = nextOut[half];
                if (!isUsed[half / 2])
                    trail.Push(halfEdgeFrom[half ^ 1]);
                isUsed[half / 2] = true;
            }
            visits.Reverse();
            return visits;
        }
    }
}
