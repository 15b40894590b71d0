using ILGPU.Runtime;

namespace Sierpinski.Compute;

/// <summary>The generators as ILGPU kernels on one accelerator, which this owns.</summary>
internal sealed class KernelGenerator : IDevice
{
    private readonly DeviceLink link;
    private readonly DeviceSubdivision subdivision;
    private readonly DeviceChaos chaos;

    public KernelGenerator(Accelerator accelerator, string name, DeviceLimits limits)
    {
        DeviceName = name;
        try
        {
            link = new(accelerator, limits.StagingBytes);
            subdivision = new(link, limits);
            chaos = new(link, limits);
        }
        catch
        {
            DeviceCleanup.Release(link ?? (IDisposable)accelerator);
            throw;
        }
    }

    public string DeviceName { get; }

    public DeviceTimes Times => link.Times;

    /// <summary>How many threads played the latest batch of chaos games.</summary>
    public int ChaosWidth => chaos.LatestWidth;

    /// <summary>Whether the levels of a graph are packed by the device, and not by the host.</summary>
    public bool ScansOnDevice => subdivision.ScansOnDevice;

    public void Subdivide(
        MapSystem system, ReadOnlySpan<CellRoot> roots, int levels, Span<float> cells, CancellationToken cancel = default)
    {
        Arguments.OfSubdivide(system, roots, levels, cells);
        Bind();
        subdivision.Subdivide(system, roots, levels, cells, cancel);
    }

    public void Plot(
        MapSystem system, ReadOnlySpan<PointRoot> roots, Span<float> x, Span<float> y, Span<float> z, CancellationToken cancel = default)
    {
        Arguments.OfPlot(system, roots, x, y, z);
        Bind();
        chaos.Plot(system, roots, x, y, z, cancel);
    }

    public void Accumulate(
        MapSystem system, ReadOnlySpan<PointRoot> roots, Span<uint> hits, int width, int height, CancellationToken cancel = default)
    {
        Arguments.OfAccumulate(system, roots, hits, width, height);
        Bind();
        chaos.Accumulate(system, roots, hits, width, height, cancel);
    }

    public void Dispose()
    {
        Bind();
        link.Dispose();
    }

    /// <summary>
    /// A CUDA context is current on a thread, and calls come from others than the one that started the device.
    /// </summary>
    private void Bind() => link.Accelerator.Bind();
}
