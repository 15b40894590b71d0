namespace Sierpinski.Geometry;

/// <summary>
/// Turns one convex shape into another through their Minkowski sums (1 - t) A + t B (Kaul and Rossignac, 1991).
/// All the sums have the same faces, so the hull is found once.
/// </summary>
internal sealed class ShapeBlend
{
    /// <summary>The hull of a solid takes the fourth power of its points.</summary>
    private const int MaxSumsInSpace = 256;

    private readonly (Vec3 From, Vec3 To)[] corners;
    private readonly int[][] faces;

    private ShapeBlend((Vec3 From, Vec3 To)[] sums, IReadOnlyList<int[]> hull)
    {
        List<int> used = [.. hull.SelectMany(face => face).Distinct()];
        corners = [.. used.Select(index => sums[index])];
        faces = [.. hull.Select(face => Array.ConvertAll(face, used.IndexOf))];
    }

    /// <summary>Null for solids whose sum has too many corners, or no clear hull.</summary>
    public static ShapeBlend? Between(Vec3[] first, Vec3[] last, bool is3D)
    {
        // The sum of two segments would have an area.
        if (first is [var start, var end] && last is [var one, var other])
            return new((end - start).Dot(other - one) >= 0 ? [(start, one), (end, other)] : [(start, other), (end, one)], [[0, 1]]);

        (Vec3 From, Vec3 To)[] sums = [.. first.SelectMany(_ => last, (a, b) => (a, b))];
        var halfway = Array.ConvertAll(sums, sum => sum.From + sum.To);
        if (!is3D)
            return new(sums, [ConvexHull.InPlane(halfway)]);
        return sums.Length <= MaxSumsInSpace && ConvexHull.InSpace(halfway) is { Count: > 0 } hull ? new(sums, hull) : null;
    }

    /// <param name="place">Moves each corner into the model.</param>
    public Shape At(double share, Func<Vec3, ExactPoint> place)
    {
        var vertices = Array.ConvertAll(corners, corner => place(corner.From + (corner.To - corner.From) * share));
        if (vertices.Length < 3)
            return Shape.Segment(vertices[0], vertices[^1]);

        // A solid meets each edge twice, once in each direction.
        var edges = faces.SelectMany(face => face.Select((corner, i) => (From: corner, To: face[(i + 1) % face.Length])));
        return new(vertices, faces, [.. edges.Where(edge => faces.Length == 1 || edge.From < edge.To)]);
    }
}
