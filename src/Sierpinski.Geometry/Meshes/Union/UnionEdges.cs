namespace Sierpinski.Geometry.Printing;

/// <summary>An edge that runs anticlockwise around its face in plane P, and so clockwise around the one in Q.</summary>
/// <param name="Along">The unit vector of P's normal crossed with Q's, along which its start and end are measured.</param>
internal readonly record struct UnionEdge(int P, int Q, Vec3 Along, double Start, double End);

/// <summary>
/// The edges that one block gives to a union of convex blocks, around its own centre. A ridge is a block's own edge, and a
/// valley is where its face passes through a neighbour's. Both are cut back to what no block hides.
/// Faces may lie in one plane. Three planes through one line need a special overlap, and leave the surface open.
/// </summary>
internal sealed class UnionEdges
{
    /// <summary>Of two equal blocks, the one further this way makes the valleys. No lattice has a row at right angles to it.</summary>
    private static readonly Vec3 Ahead = new(0.8017, 0.5347, 0.2671);

    private readonly Polytope own;
    private readonly Block[] neighbours;
    private readonly List<(double Start, double End)> hidden = [];

    public UnionEdges(Neighbourhoods around, int block)
    {
        var (form, centre) = around.Blocks[block];
        own = form;
        neighbours = Array.ConvertAll(around.Near[block], other => around.Blocks[other] with { Centre = around.Blocks[other].Centre - centre });
        Planes.AddRange(own.Faces);
        foreach (var (p, q, line) in own.Edges)
            AddVisibleParts(line, p, q, isRidge: true);
        foreach (var neighbour in neighbours.Where(MakesValleysWith))
            AddValleys(neighbour);
    }

    public List<HalfSpace> Planes { get; } = [];

    public List<UnionEdge> Edges { get; } = [];

    /// <summary>The smaller block has fewer neighbours to test against.</summary>
    private bool MakesValleysWith(Block other)
    {
        double larger = other.Form.Box.LongestSide - own.Box.LongestSide;
        return Math.Abs(larger) > own.Tolerance ? larger > 0 : other.Centre.Dot(Ahead) <= own.Tolerance;
    }

    private void AddValleys(Block other)
    {
        int[] crossed = [.. Enumerable.Range(0, own.Faces.Length).Where(p => other.Form.Straddles(own.Faces[p].Moved(-other.Centre)))];
        foreach (var face in other.Form.Faces)
        {
            var plane = face.Moved(other.Centre);
            if (!own.Straddles(plane))
                continue;
            Planes.Add(plane);
            int before = Edges.Count;
            foreach (int p in crossed)
            {
                if (LineSpan.Meeting(plane, own.Faces[p]) is { } line
                    && own.Clip(ref line, default) == 1 && other.Form.Clip(ref line, other.Centre) == 1)
                    AddVisibleParts(line, p, Planes.Count - 1, isRidge: false);
            }
            if (Edges.Count == before)
                Planes.RemoveAt(Planes.Count - 1);
        }
    }

    private void AddVisibleParts(LineSpan line, int p, int q, bool isRidge)
    {
        // A block behind either plane leaves a valley open to the air. A ridge survives only a block with the same ridge.
        int planesThatSpare = isRidge ? 2 : 1;
        hidden.Clear();
        foreach (var (form, centre) in neighbours)
        {
            var part = line;
            if (form.Clip(ref part, centre) is >= 0 and var holding && holding < planesThatSpare)
            {
                if (part == line)
                    return;
                hidden.Add((part.Start, part.End));
            }
        }
        hidden.Sort();
        hidden.Add((line.End, line.End));

        var along = Planes[p].Normal.Cross(Planes[q].Normal).Unit();
        double at = line.Start;
        foreach (var (start, end) in hidden)
        {
            if (start > at + own.Tolerance)
                Edges.Add(new(p, q, along, along.Dot(line.At(at)), along.Dot(line.At(start))));
            at = Math.Max(at, end);
        }
    }
}
