namespace Sierpinski.Geometry.Printing;

/// <summary>The boundary of the points p with Normal·p ≤ Offset. The normal is a unit vector.</summary>
/// <param name="Face">The face of the base shape that it comes from, for colouring.</param>
internal readonly record struct HalfSpace(Vec3 Normal, double Offset, int Face)
{
    public HalfSpace Moved(Vec3 by) => this with { Offset = Offset + Normal.Dot(by) };
}

/// <summary>The points Origin + t·Direction for t from Start to End.</summary>
internal record struct LineSpan(Vec3 Origin, Vec3 Direction, double Start, double End)
{
    /// <summary>The sine of an angle that is none.</summary>
    public const double Parallel = 1e-9;

    /// <summary>The whole line in which two planes meet, along the cross product of their normals. Null where they are parallel.</summary>
    public static LineSpan? Meeting(in HalfSpace p, in HalfSpace q)
    {
        var along = p.Normal.Cross(q.Normal);
        double squared = along.Dot(along);
        if (squared < Parallel * Parallel)
            return null;
        var origin = (q.Normal.Cross(along) * p.Offset + along.Cross(p.Normal) * q.Offset) / squared;
        return new(origin, along / Math.Sqrt(squared), double.MinValue, double.MaxValue);
    }

    public readonly Vec3 At(double t) => Origin + Direction * t;
}

/// <summary>A convex solid around the origin. Cells that are shifted copies share one.</summary>
internal sealed class Polytope
{
    /// <param name="tolerance">Lengths below this are rounding noise.</param>
    public Polytope(HalfSpace[] faces, double tolerance)
    {
        Faces = faces;
        Tolerance = tolerance;
        var corners = new Welder(tolerance);
        for (int p = 0; p < faces.Length; p++)
        {
            for (int q = 0; q < p; q++)
            {
                if (LineSpan.Meeting(faces[p], faces[q]) is not { } line || Clip(ref line, default) < 0)
                    continue;
                Edges.Add((p, q, line));
                corners.NumberOf(line.At(line.Start));
                corners.NumberOf(line.At(line.End));
            }
        }
        Corners = [.. corners.Points];
        Box = Aabb.Around(Corners);
    }

    public HalfSpace[] Faces { get; }

    public double Tolerance { get; }

    /// <summary>The two faces of each edge, and their <see cref="LineSpan.Meeting"/> cut to length.</summary>
    public List<(int P, int Q, LineSpan Line)> Edges { get; } = [];

    public Vec3[] Corners { get; }

    public Aabb Box { get; }

    /// <summary>The least distance between two parallel planes around it: they touch a face, or two edges.</summary>
    public double Width()
    {
        var across = Edges.SelectMany(a => Edges, (a, b) => a.Line.Direction.Cross(b.Line.Direction)).Where(normal => normal.Length > 1e-6);
        return across.Min(normal => Convex.Extent(Corners, normal.Unit()));
    }

    public Polytope Scaled(double by) => new(Array.ConvertAll(Faces, face => face with { Offset = face.Offset * by }), Tolerance);

    /// <summary>Cuts a line to the part in this solid, surface included.</summary>
    /// <param name="shift">Where the solid stands.</param>
    /// <returns>How many of the faces' planes hold the line, or -1 where nothing is left.</returns>
    public int Clip(ref LineSpan line, Vec3 shift)
    {
        var origin = line.Origin - shift;
        int holding = 0;
        foreach (ref readonly var face in Faces.AsSpan())
        {
            double slope = face.Normal.Dot(line.Direction), room = face.Offset - face.Normal.Dot(origin);
            if (slope > LineSpan.Parallel)
                line.End = Math.Min(line.End, room / slope);
            else if (slope < -LineSpan.Parallel)
                line.Start = Math.Max(line.Start, room / slope);
            else if (room < -Tolerance)
                return -1;
            else if (room <= Tolerance)
                holding++;
            if (line.End <= line.Start + Tolerance)
                return -1;
        }
        return holding;
    }

    /// <summary>Whether it has parts clearly on both sides of a plane.</summary>
    public bool Straddles(in HalfSpace plane) =>
        plane.Normal.Dot(Convex.Support(Corners, plane.Normal)) > plane.Offset + Tolerance
        && plane.Normal.Dot(Convex.Support(Corners, -plane.Normal)) < plane.Offset - Tolerance;
}

/// <summary>A convex solid in its place.</summary>
internal readonly record struct Block(Polytope Form, Vec3 Centre)
{
    public Aabb Box => Form.Box.Moved(Centre);
}
