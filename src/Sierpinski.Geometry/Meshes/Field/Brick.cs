using System.Numerics;

namespace Sierpinski.Geometry.Printing;

/// <summary>The triangles in one brick.</summary>
/// <param name="Seams">For each vertex that a neighbouring brick has too, the number of its edge in the whole grid; else -1.</param>
internal sealed record BrickSurface(Vector3[] Vertices, long[] Seams, ushort[] Corners);

/// <summary>Samples a distance field in one small cube of its grid, and finds the surface there. Each thread has its own.</summary>
internal sealed class Brick(FieldGrid grid)
{
    /// <summary>Samples along a side. A row fills whole vectors of any width.</summary>
    public const int Samples = 16;

    /// <summary>Cubes along a side. Neighbouring bricks share a layer of samples.</summary>
    public const int Cubes = Samples - 1;

    /// <summary>A vertex keeps this share of its edge away from both ends, so that no triangle collapses.</summary>
    private const float Clearance = 0.04f;

    private static readonly int[] Strides = [1, Samples, Samples * Samples];

    private readonly float[] values = new float[Samples * Samples * Samples];
    private readonly int[] vertexOnEdge = new int[3 * Samples * Samples * Samples];
    private readonly float[] xs = new float[Samples];
    private readonly List<Vector3> vertices = [];
    private readonly List<long> seams = [];
    private readonly List<ushort> corners = [];

    public BrickSurface SurfaceOf(GridIndex first, IEnumerable<FieldPart> parts)
    {
        Array.Fill(values, grid.Band);
        for (int x = 0; x < Samples; x++)
            xs[x] = grid.Coordinate(0, first.X + x);
        foreach (var part in parts)
            Sample(first, part);

        // The lowest layer is under the bed.
        if (first.Z == 0)
            values.AsSpan(0, Samples * Samples).Fill(grid.Band);
        March(first);
        return new([.. vertices], [.. seams], [.. corners]);
    }

    private void Sample(GridIndex first, FieldPart part)
    {
        var box = part.Box.Grown(grid.Band);
        var floor = new Vector<float>(-grid.Band);
        int lowY = Math.Max(0, grid.IndexBelow(1, box.Min.Y) - first.Y), highY = Math.Min(Cubes, grid.IndexBelow(1, box.Max.Y) + 1 - first.Y);
        for (int z = 0; z < Samples; z++)
        {
            float height = grid.SampledHeight(first.Z + z);
            if (height < box.Min.Z || height > box.Max.Z)
                continue;
            for (int y = lowY; y <= highY; y++)
            {
                float depth = grid.Coordinate(1, first.Y + y);
                for (int x = 0; x < Samples; x += Vector<float>.Count)
                {
                    int at = (z * Samples + y) * Samples + x;
                    var known = new Vector<float>(values, at);
                    if (xs[x] > box.Max.X || xs[x + Vector<float>.Count - 1] < box.Min.X || known == floor)
                        continue;
                    Vector.MaxNative(Vector.MinNative(known, part.Distance(new(xs, x), depth, height)), floor).CopyTo(values, at);
                }
            }
        }
    }

    private void March(GridIndex first)
    {
        vertices.Clear();
        seams.Clear();
        corners.Clear();
        Array.Fill(vertexOnEdge, -1);
        for (int row = 0; row < Cubes * Cubes; row++)
        {
            int start = row / Cubes * Strides[2] + row % Cubes * Strides[1];
            int left = InsideBits(start);
            for (int at = start; at < start + Cubes; at++)
            {
                int right = InsideBits(at + 1);
                foreach (int edge in CubeCases.Triangles[left | (right << 1)])
                {
                    var (corner, axis) = Math.DivRem(edge, 3);
                    int sample = at + (corner & 1) + ((corner >> 1) & 1) * Strides[1] + (corner >> 2) * Strides[2];
                    corners.Add((ushort)VertexOn(first, sample, axis));
                }
                left = right;
            }
        }
    }

    /// <summary>For the four corners of a cube that have x = 0.</summary>
    private int InsideBits(int at) =>
        (values[at] < 0 ? 1 : 0) | (values[at + Samples] < 0 ? 1 << 2 : 0)
        | (values[at + Samples * Samples] < 0 ? 1 << 4 : 0) | (values[at + Samples * Samples + Samples] < 0 ? 1 << 6 : 0);

    private int VertexOn(GridIndex first, int sample, int axis)
    {
        ref int vertex = ref vertexOnEdge[3 * sample + axis];
        if (vertex >= 0)
            return vertex;
        int x = sample % Samples, y = sample / Samples % Samples, z = sample / (Samples * Samples);
        var index = new GridIndex(first.X + x, first.Y + y, first.Z + z);

        // The bed lies half way between the two lowest layers, which makes the foot exactly flat.
        float near = values[sample], far = values[sample + Strides[axis]];
        var place = new Vector3(grid.Coordinate(0, index.X), grid.Coordinate(1, index.Y), grid.Coordinate(2, index.Z));
        place[axis] += (float)grid.Step * (index.Z == 0 ? 0.5f : Math.Clamp(near / (near - far), Clearance, 1 - Clearance));
        vertices.Add(place);
        seams.Add((axis != 0 && x % Cubes == 0) || (axis != 1 && y % Cubes == 0) || (axis != 2 && z % Cubes == 0) ? index.EdgeNumber(axis) : -1);
        return vertex = vertices.Count - 1;
    }
}
