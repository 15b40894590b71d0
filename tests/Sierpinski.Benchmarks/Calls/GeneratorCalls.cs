using BenchmarkDotNet.Attributes;
using Sierpinski.Compute;
using Sierpinski.Geometry;

namespace Sierpinski.Benchmarks.Calls;

/// <summary>Single calls to the CPU path, of the sizes and shapes that the scenes make.</summary>
[MemoryDiagnoser]
public class GeneratorCalls
{
    private const int ChunkCells = 1 << 17, ChunkPoints = 1 << 18, Width = 1920, Height = 1080;

    private readonly CpuGenerator generator = new();
    private readonly AlignedArray<float> cells = new(12 * ChunkCells), x = new(ChunkPoints), y = new(ChunkPoints), z = new(ChunkPoints);
    private readonly uint[] hits = new uint[Width * Height];
    private MapSystem system = null!;
    private CellRoot[] manyCells = [];
    private PointRoot[] manyPoints = [];
    private Affine view;
    private int chunkLevels;

    [Params("gasket", "fern", "tetrahedron", "menger")]
    public string Fractal { get; set; } = "";

    [GlobalSetup]
    public void Prepare()
    {
        var fractal = Catalogue.Find(Fractal).Definition.Build();
        system = new(fractal);
        chunkLevels = (int)Math.Log(ChunkCells, fractal.Maps.Count);
        manyCells = [.. Enumerable.Repeat(new CellRoot(Affine.Identity, RuleChain.WholeFractal), Math.Min(4096, ChunkCells / (int)fractal.CellCount(2)))];
        manyPoints = [.. Enumerable.Range(0, 512).Select(root => Whole(ChunkPoints / 512) with { Seed = (ulong)root })];

        // Fills the picture's height. A solid is flattened to the depth 1, which leaves the division by z in.
        double scale = Height / fractal.Bounds.Size.Y;
        view = new Affine(new(scale, 0), new(0, scale), default, new(Width / 2.0, Height / 2.0, 1)) * Affine.Translation(fractal.Bounds.Middle * -1);
    }

    [Benchmark]
    public void SubdivideOneRoot() => generator.Subdivide(system, manyCells.AsSpan(0, 1), chunkLevels, cells.Span);

    [Benchmark]
    public void SubdivideManyRoots() => generator.Subdivide(system, manyCells, 2, cells.Span);

    [Benchmark]
    public void PlotOneRoot() => generator.Plot(system, [Whole(ChunkPoints)], x.Span, y.Span, z.Span);

    [Benchmark]
    public void PlotManyRoots() => generator.Plot(system, manyPoints, x.Span, y.Span, z.Span);

    [Benchmark]
    public void Accumulate16M() => generator.Accumulate(system, [Whole(1 << 24) with { Map = view }], hits, Width, Height);

    private static PointRoot Whole(long points) => new(Affine.Identity, RuleChain.WholeFractal, Seed: 1, First: 0, points);
}
