namespace Sierpinski.Compute;

/// <summary>
/// The generators on the processor's vector units and cores. The results are the same, bit for bit, on all of them.
/// </summary>
internal sealed class CpuGenerator : IGenerator
{
    private readonly int threads;
    private readonly SubdivisionJob subdivision;
    private readonly PlotJob plot;
    private readonly DensityJob density;

    public CpuGenerator() : this(Environment.ProcessorCount, Loops.Widest)
    {
    }

    internal CpuGenerator(int threads, Loops loops)
    {
        this.threads = threads;
        subdivision = new(loops);
        plot = new(loops);
        density = new(loops);
        DeviceName = $"CPU, {threads} {(threads == 1 ? "thread" : "threads")}, {loops.Name}";
    }

    public string DeviceName { get; }

    public void Subdivide(
        MapSystem system, ReadOnlySpan<CellRoot> roots, int levels, Span<float> cells, CancellationToken cancel = default)
    {
        Arguments.OfSubdivide(system, roots, levels, cells);
        subdivision.Subdivide(system, roots, levels, cells, threads, cancel);
    }

    public void Plot(
        MapSystem system, ReadOnlySpan<PointRoot> roots, Span<float> x, Span<float> y, Span<float> z, CancellationToken cancel = default)
    {
        Arguments.OfPlot(system, roots, x, y, z);
        plot.Plot(system, roots, x, y, z, threads, cancel);
    }

    public void Accumulate(
        MapSystem system, ReadOnlySpan<PointRoot> roots, Span<uint> hits, int width, int height, CancellationToken cancel = default)
    {
        Arguments.OfAccumulate(system, roots, hits, width, height);
        density.Accumulate(system, roots, hits, width, height, threads, cancel);
    }
}
