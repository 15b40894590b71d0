using Sierpinski.Geometry;

namespace Sierpinski.Tests.Meshes;

/// <summary>Triangles as a file has them, and what can be said of them without knowing how they were made.</summary>
internal sealed record Surface(List<Vec3> Vertices, List<(int A, int B, int C)> Triangles, HashSet<(int R, int G, int B)> Colors)
{
    public Vec3 Min => Vertices.Aggregate(Vec3.Min);

    public Vec3 Max => Vertices.Aggregate(Vec3.Max);

    /// <summary>Negative where the faces look inwards.</summary>
    public double Volume => VolumeOf(Triangles);

    public double Area => Triangles.Sum(t => AreaVector(t).Length);

    public Vec3 AreaVector((int A, int B, int C) t) => (Vertices[t.B] - Vertices[t.A]).Cross(Vertices[t.C] - Vertices[t.A]) / 2;

    /// <summary>Joins the vertices that are at the very same place, as a slicer does.</summary>
    public Surface Welded()
    {
        var numbers = Vertices.Distinct().Index().ToDictionary(pair => pair.Item, pair => pair.Index);
        return new([.. Vertices.Distinct()], Triangles.ConvertAll(t => (numbers[Vertices[t.A]], numbers[Vertices[t.B]], numbers[Vertices[t.C]])), Colors);
    }

    /// <summary>The volume of each connected part.</summary>
    public List<double> Shells()
    {
        int[] leader = [.. Enumerable.Range(0, Vertices.Count)];
        int Find(int vertex)
        {
            while (leader[vertex] != vertex)
                vertex = leader[vertex] = leader[leader[vertex]];
            return vertex;
        }
        foreach (var (a, b, c) in Triangles)
        {
            leader[Find(b)] = Find(a);
            leader[Find(c)] = Find(a);
        }
        return [.. Triangles.GroupBy(t => Find(t.A)).Select(shell => VolumeOf([.. shell]))];
    }

    /// <summary>Closed, consistently wound and pinched nowhere: the triangles around each vertex make exactly one ring.</summary>
    public void AssertManifold()
    {
        var rings = Vertices.ConvertAll(_ => new Dictionary<int, int>());
        foreach (var (a, b, c) in Triangles)
        {
            Assert.True(AreaVector((a, b, c)).Length > 0, "a triangle has no area");
            Assert.True(rings[a].TryAdd(b, c) && rings[b].TryAdd(c, a) && rings[c].TryAdd(a, b), "two triangles run the same way along an edge");
        }
        foreach (var ring in rings)
        {
            int first = ring.Keys.First(), at = first, steps = 0;
            do
                Assert.True(ring.TryGetValue(at, out at) && ++steps <= ring.Count, "the surface is open");
            while (at != first);
            Assert.True(steps == ring.Count, "the surface is pinched at a vertex");
        }
    }

    private double VolumeOf(List<(int A, int B, int C)> triangles) =>
        triangles.Sum(t => AreaVector(t).Dot(Vertices[t.A] - Vertices[triangles[0].A])) / 3;
}
