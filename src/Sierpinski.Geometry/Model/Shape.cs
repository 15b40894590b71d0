namespace Sierpinski.Geometry;

/// <summary>What one cell looks like: a segment, a convex polygon or a convex solid.</summary>
public sealed class Shape
{
    internal Shape(ExactPoint[] vertices, int[][] faces, (int From, int To)[] edges)
    {
        ExactVertices = vertices;
        Corners = Array.ConvertAll(vertices, vertex => vertex.ToVec3());
        Faces = faces;
        Edges = edges;
    }

    private Shape(ExactPoint[] vertices, int[][] faces) : this(vertices, faces, EdgesOf(faces))
    {
    }

    public IReadOnlyList<Vec3> Vertices => Corners;

    /// <summary>Vertex numbers, anticlockwise as seen from outside. A polygon has one face and a segment none.</summary>
    public IReadOnlyList<int[]> Faces { get; }

    public IReadOnlyList<(int From, int To)> Edges { get; }

    /// <summary>The length of a segment, the area of a polygon or the volume of a solid.</summary>
    public double Measure => Faces.Count switch
    {
        0 => (Vertices[1] - Vertices[0]).Length,
        1 => AreaVector(0).Length,
        _ => Enumerable.Range(0, Faces.Count).Sum(face => AreaVector(face).Dot(Vertices[Faces[face][0]])) / 3,
    };

    /// <summary><see cref="Vertices"/>, for loops that must be quick.</summary>
    internal Vec3[] Corners { get; }

    internal ExactPoint[] ExactVertices { get; }

    /// <summary>A face's outward normal, as long as the face's area.</summary>
    public Vec3 AreaVector(int face)
    {
        int[] corners = Faces[face];
        Vec3 sum = default;
        for (int i = 2; i < corners.Length; i++)
            sum += (Vertices[corners[i - 1]] - Vertices[corners[0]]).Cross(Vertices[corners[i]] - Vertices[corners[0]]);
        return sum / 2;
    }

    /// <summary>The polygon whose corners are the middles of this one's edges: the part that a gasket removes.</summary>
    public Shape Midpoints() => Polygon([.. Edges.Select(edge => (ExactVertices[edge.From] + ExactVertices[edge.To]) * Real.Fraction(1, 2))]);

    internal static Shape Segment(ExactPoint from, ExactPoint to) => new([from, to], [], [(0, 1)]);

    /// <summary>The convex hull of points in the plane; a segment where they lie on a line.</summary>
    internal static Shape Polygon(IReadOnlyList<ExactPoint> points)
    {
        var corners = Array.ConvertAll(ConvexHull.InPlane([.. points.Select(point => point.ToVec3())]), index => points[index]);
        return corners.Length < 3 ? Segment(corners[0], corners[^1]) : new(corners, [[.. Enumerable.Range(0, corners.Length)]]);
    }

    /// <summary>The convex hull of a few points in space. It has no faces where they lie in a plane.</summary>
    internal static Shape Solid(IReadOnlyList<ExactPoint> points)
    {
        var faces = ConvexHull.InSpace([.. points.Select(point => point.ToVec3())]);
        var used = faces.SelectMany(face => face).Distinct().Order().ToList();
        return new([.. used.Select(index => points[index])], [.. faces.Select(face => Array.ConvertAll(face, used.IndexOf))]);
    }

    internal static Shape Box(ExactPoint min, ExactPoint max, bool is3D)
    {
        var corners = new ExactPoint[is3D ? 8 : 4];
        for (int i = 0; i < corners.Length; i++)
            corners[i] = new((i & 1) == 0 ? min.X : max.X, (i & 2) == 0 ? min.Y : max.Y, (i & 4) == 0 ? min.Z : max.Z);
        return is3D
            ? new(corners, [[0, 4, 6, 2], [1, 3, 7, 5], [4, 5, 7, 6], [2, 6, 7, 3], [0, 2, 3, 1], [0, 1, 5, 4]])
            : new(corners, [[0, 1, 3, 2]]);
    }

    private static (int, int)[] EdgesOf(int[][] faces)
    {
        var edges = new List<(int, int)>();
        foreach (int[] face in faces)
        {
            for (int i = 0; i < face.Length; i++)
            {
                // A solid meets each edge twice, once in each direction.
                int next = face[(i + 1) % face.Length];
                if (faces.Length == 1 || face[i] < next)
                    edges.Add((face[i], next));
            }
        }
        return [.. edges];
    }
}
