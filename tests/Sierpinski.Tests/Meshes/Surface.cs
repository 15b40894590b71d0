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

    /// <summary>The area that lies on the bed.</summary>
    public double Footprint => Triangles.Where(t => Vertices[t.A].Z + Vertices[t.B].Z + Vertices[t.C].Z == 0).Sum(t => AreaVector(t).Length);

    /// <summary>The signed area within each outline of a level cut. An island's is positive, and a hole's negative.</summary>
    public List<double> Section(double height)
    {
        Dictionary<(int, int), (int, int)> onward = [];
        foreach (var (a, b, c) in Triangles)
        {
            (int From, int To)[] edges = [(a, b), (b, c), (c, a)];
            var down = Array.Find(edges, edge => Vertices[edge.From].Z > height && Vertices[edge.To].Z <= height);
            var up = Array.Find(edges, edge => Vertices[edge.From].Z <= height && Vertices[edge.To].Z > height);
            if (down != up)
                onward[(down.To, down.From)] = up;
        }
        Vec3 At((int Low, int High) edge) =>
            Vertices[edge.Low] + (Vertices[edge.High] - Vertices[edge.Low]) * ((height - Vertices[edge.Low].Z) / (Vertices[edge.High].Z - Vertices[edge.Low].Z));

        List<double> areas = [];
        while (onward.Count > 0)
        {
            areas.Add(0);
            for (var edge = onward.Keys.First(); onward.Remove(edge, out var next); edge = next)
                areas[^1] += At(edge).Cross(At(next)).Z / 2;
        }
        return areas;
    }

    /// <summary>Whether a point is inside, by the solid angle that the surface fills around it.</summary>
    public bool Holds(Vec3 point) => Triangles.Sum(t =>
    {
        Vec3 a = (Vertices[t.A] - point).Unit(), b = (Vertices[t.B] - point).Unit(), c = (Vertices[t.C] - point).Unit();
        return Math.Atan2(a.Cross(b).Dot(c), 1 + a.Dot(b) + b.Dot(c) + c.Dot(a));
    }) > Math.PI;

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
