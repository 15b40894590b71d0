using System.Numerics;
using System.Runtime.CompilerServices;
using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Formats;

internal delegate void TriangleAction(in MeshVertex a, in MeshVertex b, in MeshVertex c, Rgba color);

/// <summary>Runs a mesh past a writer as often as it asks: numbered, coloured, and moved so that its box starts at the origin.</summary>
internal sealed class MeshFeed(ExportJob job, Mesh mesh, int passes) : IMeshSink
{
    private const int CellsPerReport = 4096;

    private readonly ColorMode mode = job.Request.Scene.Color;
    private readonly Vec3[] mapColors = [.. Enumerable.Range(0, LabelCount(job.Fractal.Graph)).Select(AddressColors.OfMap)];

    // Far finer than single precision, yet it turns rounding noise beside a plane into an exact 0.
    private readonly double grid = Math.ScaleB(1, Math.ILogB(Math.Min(job.Request.Edge, job.Request.Thickness)) - 30);

    private Action<Vector3>? onVertex;
    private TriangleAction? onTriangle;
    private Vec3 min = new(double.MaxValue, double.MaxValue, double.MaxValue), max = new(double.MinValue, double.MinValue, double.MinValue);
    private bool measured;
    private long vertices, cells;
    private Rgba cellColor = job.Request.Scene.Color == ColorMode.Depth
        ? job.Request.Scene.Palette.AtDepth(job.Request.Depth)
        : job.Request.Scene.Foreground;

    public Mesh Mesh => mesh;

    public string Title => job.Title;

    /// <summary>The far corner of the mesh's box, in millimetres.</summary>
    public Vector3 Size => Placed(max);

    /// <summary>The point of the mesh that goes to the origin.</summary>
    public Vec3 Corner => min;

    /// <summary>The colour of a face of the current cell.</summary>
    public Rgba ColorOf(int face) => mode == ColorMode.Face ? Rgba.OfFace(face) : cellColor;

    /// <summary>The first pass, which finds the box.</summary>
    public void Measure()
    {
        Run();
        measured = true;
    }

    /// <summary>Every vertex comes before the first triangle that uses it.</summary>
    public void Run(Action<Vector3>? vertex = null, TriangleAction? triangle = null)
    {
        (onVertex, onTriangle, vertices) = (vertex, triangle, 0);
        mesh.Emit(this);
    }

    void IMeshSink.BeginCell(ReadOnlySpan<int> address)
    {
        if (++cells % CellsPerReport == 0)
            job.Report(cells / ((passes + 1) * mesh.Steps));
        if (mode != ColorMode.Address || onTriangle is null || address.IsEmpty)
            return;
        Vec3 sum = default;
        for (int level = address.Length - 1; level >= 0; level--)
            sum = (sum + mapColors[address[level]]) / 2;
        cellColor = Rgba.From(new((float)sum.X, (float)sum.Y, (float)sum.Z, 1));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    MeshVertex IMeshSink.Add(Vec3 position)
    {
        if (!measured)
        {
            (min, max) = (Vec3.Min(min, position), Vec3.Max(max, position));
            return default;
        }
        var placed = Placed(position);
        onVertex?.Invoke(placed);
        return new(vertices++, placed);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    void IMeshSink.Triangle(in MeshVertex a, in MeshVertex b, in MeshVertex c, int face) =>
        onTriangle?.Invoke(a, b, c, ColorOf(face));

    private static int LabelCount(CellGraph graph) =>
        1 + graph.Nodes.SelectMany(node => node.Edges).Select(edge => edge.Label).DefaultIfEmpty().Max();

    private Vector3 Placed(Vec3 position)
    {
        var steps = (position - min) * (1 / grid);
        return new((float)(Math.Round(steps.X) * grid), (float)(Math.Round(steps.Y) * grid), (float)(Math.Round(steps.Z) * grid));
    }
}
