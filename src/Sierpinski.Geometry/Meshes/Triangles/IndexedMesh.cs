using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Sierpinski.Geometry.Printing;

/// <summary>Three vertex numbers, anticlockwise from outside.</summary>
/// <param name="Face">The face of the base shape that it lies along, for colouring.</param>
internal readonly record struct Facet(int A, int B, int C, int Face);

/// <summary>Triangles that share their vertices, held in memory.</summary>
internal sealed class IndexedMesh(List<Vec3> vertices, List<Facet> facets)
{
    private const int FloatFractionBits = 23;

    public List<Vec3> Vertices => vertices;

    public List<Facet> Facets => facets;

    public Aabb Box => Aabb.Around(CollectionsMarshal.AsSpan(vertices));

    public Vec3 AreaVector(Facet facet) => (vertices[facet.B] - vertices[facet.A]).Cross(vertices[facet.C] - vertices[facet.A]) / 2;

    /// <summary>Whether the triangles around each vertex make exactly one ring: the surface is closed, and pinched nowhere.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool IsManifold()
    {
        int[] end = new int[vertices.Count + 1];
        foreach (var (a, b, c, _) in facets)
        {
            end[a + 1]++;
            end[b + 1]++;
            end[c + 1]++;
        }
        for (int i = 1; i < end.Length; i++)
            end[i] += end[i - 1];
        var opposite = new (int From, int To)[3 * facets.Count];
        foreach (var (a, b, c, _) in facets)
        {
            opposite[end[a]++] = (b, c);
            opposite[end[b]++] = (c, a);
            opposite[end[c]++] = (a, b);
        }

        int[] following = new int[vertices.Count];
        Array.Fill(following, -1);
        for (int vertex = 0, start = 0; vertex < vertices.Count; start = end[vertex++])
        {
            if (!IsOneRing(opposite.AsSpan(start..end[vertex]), following))
                return false;
        }
        return true;
    }

    /// <summary>Drops every shell but the one that holds most, which fills the closed hollows. Returns how many there were.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int KeepOuterShell()
    {
        var shells = new DisjointSets(vertices.Count);
        foreach (var (a, b, c, _) in facets)
        {
            shells.Join(a, b);
            shells.Join(a, c);
        }
        if (shells.SetCount == 1)
            return 0;
        double[] volumes = new double[vertices.Count];
        foreach (var facet in facets)
        {
            int shell = shells.Find(facet.A);
            volumes[shell] += AreaVector(facet).Dot(vertices[facet.A] - vertices[shell]);
        }

        int outer = Array.IndexOf(volumes, volumes.Max());
        facets.RemoveAll(facet => shells.Find(facet.A) != outer);
        int[] renumbered = new int[vertices.Count];
        int kept = 0;
        for (int vertex = 0; vertex < renumbered.Length; vertex++)
        {
            renumbered[vertex] = kept;
            if (shells.Find(vertex) == outer)
                vertices[kept++] = vertices[vertex];
        }
        vertices.RemoveRange(kept, vertices.Count - kept);
        foreach (ref var facet in CollectionsMarshal.AsSpan(facets))
            facet = new(renumbered[facet.A], renumbered[facet.B], renumbered[facet.C], facet.Face);
        return volumes.Count(volume => volume < 0);
    }

    /// <summary>
    /// Moves the box's corner to the origin, and the vertices onto a grid that single precision holds exactly. An STL's
    /// reader knows vertices only by their places, so two that would meet are kept a step apart.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void RoundToFloats()
    {
        var box = Box;
        double step = Math.ScaleB(1, Math.ILogB(box.LongestSide * 1.001) - FloatFractionBits);
        var taken = new Welder(step / 1024, vertices.Count);
        for (int vertex = 0; vertex < vertices.Count; vertex++)
        {
            var steps = (vertices[vertex] - box.Min) / step;
            var place = new Vec3(Math.Round(steps.X), Math.Round(steps.Y), Math.Round(steps.Z)) * step;
            for (int tries = 0; taken.NumberOf(place) != vertex; tries++)
                place += tries % 2 == 0 ? new Vec3(step, 0) : new Vec3(0, step);
            vertices[vertex] = place;
        }
        Work.Unwatched.For(facets.Count, PutWidestAngleFirst);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool IsOneRing(ReadOnlySpan<(int From, int To)> edges, int[] following)
    {
        if (edges.Length < 3)
            return false;
        foreach (var (from, to) in edges)
            following[from] = to;
        int at = edges[0].From;
        for (int step = 0; step < edges.Length; step++)
        {
            int onward = following[at];
            if (onward < 0)
                return false;
            following[at] = -1;
            at = onward;
        }
        return at == edges[0].From;
    }

    /// <summary>Readers work out the normal at the first corner, and the one that faces the longest side loses least to rounding.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PutWidestAngleFirst(int number)
    {
        ref var facet = ref CollectionsMarshal.AsSpan(facets)[number];
        var (a, b, c, face) = facet;
        Vec3 facingA = vertices[c] - vertices[b], facingB = vertices[a] - vertices[c], facingC = vertices[b] - vertices[a];
        double sideA = facingA.Dot(facingA), sideB = facingB.Dot(facingB), sideC = facingC.Dot(facingC);
        if (sideA < sideB || sideA < sideC)
            facet = sideB >= sideC ? new(b, c, a, face) : new(c, a, b, face);
    }
}
