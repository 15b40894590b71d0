using System.Numerics;
using Sierpinski.Geometry.Printing;

namespace Sierpinski.Geometry;

/// <summary>Each cell as a closed shell of its own. A 2D cell is raised into a prism.</summary>
public sealed class CellMesh : Mesh
{
    private readonly PrintFrame frame;
    private readonly int depth;

    /// <summary>For each node of the graph; null where it is never a cell, or draws nothing.</summary>
    private readonly Shell?[] shells;

    public CellMesh(PrintFrame frame, int depth) : base(frame, depth)
    {
        this.frame = frame;
        this.depth = depth;
        var graph = frame.Fractal.Graph;
        Dictionary<Shape, Shell> known = [];
        Shell ShellOf(Shape shape) => known.TryGetValue(shape, out var shell) ? shell : known[shape] = Shell.Of(frame, shape);
        shells = Array.ConvertAll(graph.Nodes, node => node.Shape is null || (graph.Height is not null && !node.IsLeaf) ? null : ShellOf(node.Shape));
        VertexCount = Total(shell => shell.Corners.Length);
        TriangleCount = Total(shell => shell.TriangleCount);
    }

    /// <param name="map">Takes the shell's corners to millimetres.</param>
    /// <returns>Whether to go on.</returns>
    internal delegate bool ShellHandler(Shell shell, in Affine map, ReadOnlySpan<int> address);

    public override BigInteger VertexCount { get; }

    public override BigInteger TriangleCount { get; }

    /// <summary>Whether <see cref="Emit"/> has met cells with no area or volume, and widened them.</summary>
    public bool HasFlatCells { get; private set; }

    public override void Emit(IMeshSink sink)
    {
        int maxCorners = shells.Max(shell => shell?.Corners.Length ?? 0);
        var vertices = new MeshVertex[maxCorners];
        var polygon = new MeshVertex[maxCorners];
        Walk((Shell shell, in Affine map, ReadOnlySpan<int> address) =>
        {
            sink.BeginCell(address);
            for (int i = 0; i < shell.Corners.Length; i++)
                vertices[i] = sink.Add(map.Apply(shell.Corners[i]));

            // A mirror turns anticlockwise into clockwise.
            bool mirrored = map.Determinant < 0;
            foreach (var (corners, face) in shell.Faces)
            {
                for (int i = 0; i < corners.Length; i++)
                    polygon[i] = vertices[corners[i]];
                Polygon(sink, polygon.AsSpan(0, corners.Length), face, mirrored);
            }
            return true;
        });
    }

    /// <returns>False where the handler stopped the walk.</returns>
    internal bool Walk(ShellHandler handler) =>
        new Leaves(frame.Fractal.Graph, depth, frame.Map).Walk((in Cell<Lineage> cell, ReadOnlySpan<int> address) =>
    {
        if (shells[cell.Node] is not { } shell)
            return true;
        var map = cell.Map;
        HasFlatCells |= frame.WidenCell(ref map, shell.Shape);
        return handler(shell, frame.Fractal.Is3D ? map : map with { Z = new(0, 0, frame.Thickness) }, address);
    });

    /// <summary>A sum over the cells, found level by level without making them.</summary>
    private BigInteger Total(Func<Shell, int> of)
    {
        if (shells.OfType<Shell>().Select(of).Distinct().ToArray() is { Length: <= 1 } same)
            return CellCount * same.Sum();
        var graph = frame.Fractal.Graph;
        var sums = Array.ConvertAll(shells, shell => shell is null ? BigInteger.Zero : of(shell));
        BigInteger Below(Edge[] edges) => edges.Aggregate(BigInteger.Zero, (sum, edge) => sum + sums[edge.Target]);
        for (int level = 0; level < (graph.Height ?? depth); level++)
            sums = [.. graph.Nodes.Select((node, i) => node.IsLeaf ? sums[i] : Below(node.Edges))];
        return Below(graph.Roots);
    }
}

/// <summary>The closed surface of one shape of cell. A flat one is a prism of height 1.</summary>
/// <param name="Faces">Corner numbers, anticlockwise from outside, and the number by which the face is coloured.</param>
internal sealed record Shell(Shape Shape, Vec3[] Corners, (int[] Corners, int Face)[] Faces)
{
    public Vec3 Centre { get; } = Convex.Mean(Corners);

    public int TriangleCount => Faces.Sum(face => face.Corners.Length - 2);

    public static Shell Of(PrintFrame frame, Shape shape)
    {
        var corners = frame.CornersOf(shape);
        if (frame.Fractal.Is3D)
            return new(shape, corners, [.. shape.Faces.Select((face, number) => (face, number))]);
        int n = corners.Length;
        int[] top = [.. Enumerable.Range(n, n)], bottom = [.. Enumerable.Range(0, n).Reverse()];
        var walls = Enumerable.Range(0, n).Select(i => (new[] { i, (i + 1) % n, n + (i + 1) % n, n + i }, PlateFace.Wall));
        return new(shape, [.. corners, .. corners.Select(corner => corner with { Z = 1 })],
            [(top, PlateFace.Top), (bottom, PlateFace.Bottom), .. walls]);
    }
}

/// <summary>The faces that a plate has, for colouring.</summary>
internal static class PlateFace
{
    public const int Top = 0, Bottom = 1, Wall = 2;
}
