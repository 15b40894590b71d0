namespace Sierpinski.Compute;

public enum DeviceChoice { Auto, Cpu, Cuda, OpenCL }

/// <summary>The generators on the device that the user chose.</summary>
public sealed class ComputeDevice : IGenerator, IDisposable
{
    private readonly CpuGenerator cpu = new();

    private ComputeDevice()
    {
    }

    public string DeviceName => cpu.DeviceName;

    /// <param name="notice">Told, from any thread, when a device gives way to the CPU.</param>
    /// <exception cref="DeviceException">The named device cannot run.</exception>
    public static ComputeDevice Open(DeviceChoice choice, Action<string> notice) =>
        choice is DeviceChoice.Auto or DeviceChoice.Cpu ? new() : throw new DeviceException($"this build has no {choice} kernels; use --device cpu.");

    public void Subdivide(MapSystem system, ReadOnlySpan<CellRoot> roots, int levels, Span<float> cells, CancellationToken cancel = default) =>
        cpu.Subdivide(system, roots, levels, cells, cancel);

    public void Plot(MapSystem system, ReadOnlySpan<PointRoot> roots, Span<float> x, Span<float> y, Span<float> z, CancellationToken cancel = default) =>
        cpu.Plot(system, roots, x, y, z, cancel);

    public void Accumulate(MapSystem system, ReadOnlySpan<PointRoot> roots, Span<uint> hits, int width, int height, CancellationToken cancel = default) =>
        cpu.Accumulate(system, roots, hits, width, height, cancel);

    public void Dispose()
    {
    }
}
