using System.Diagnostics;
using System.Runtime.InteropServices;
using ILGPU;
using ILGPU.Backends.EntryPoints;
using ILGPU.Backends.OpenCL;
using ILGPU.Runtime;
using ILGPU.Runtime.OpenCL;

namespace Sierpinski.Compute;

/// <summary>
/// The way to one accelerator: its kernels, and copies through page-locked memory, which a GPU reads and writes
/// directly.
/// </summary>
internal sealed class DeviceLink(Accelerator accelerator, int stagingBytes) : IDisposable
{
    private readonly PageLockedArray1D<byte> staging = accelerator.AllocatePageLocked1D<byte>(stagingBytes);

    public Accelerator Accelerator => accelerator;

    public AcceleratorStream Stream => accelerator.DefaultStream;

    public DeviceTimes Times { get; private set; }

    public TLauncher Load<TLauncher>(Delegate kernel) where TLauncher : Delegate
    {
        var compiled = accelerator.CompileKernel(EntryPointDescription.FromImplicitlyGroupedKernel(kernel.Method));
        compiled = OpenCLPatches.Apply(compiled, accelerator);
        try
        {
            return accelerator.LoadAutoGroupedKernel(compiled).CreateLauncherDelegate<TLauncher>();
        }
        catch (CLException error) when (error.Error == CLError.CL_BUILD_PROGRAM_FAILURE)
        {
            // ILGPU keeps the build log to itself, so build once more to get it.
            var source = (CLCompiledKernel)compiled;
            CLKernel.LoadKernel((CLAccelerator)accelerator, source.Name, source.Source, source.CVersion, out _, out _, out string? log);
            throw DeviceException.OfBuild(kernel.Method.Name, log);
        }
    }

    /// <summary>Waits for the kernels launched since that timestamp.</summary>
    public void FinishKernels(long started)
    {
        Stream.Synchronize();
        Times = Times with { Kernels = Times.Kernels + Stopwatch.GetElapsedTime(started) };
    }

    // The copies name the staging memory by a span: given a view of part of it, ILGPU 1.5.3 on OpenCL copies all of it.
    public void Upload<T>(ReadOnlySpan<T> source, ArrayView<T> target) where T : unmanaged
    {
        long started = Stopwatch.GetTimestamp();
        var room = Room<T>();
        if (room.IsEmpty)
            target.SubView(0, source.Length).CopyFromCPU<T, ArrayView<T>>(Stream, source);
        for (int at = 0; !room.IsEmpty && at < source.Length; at += room.Length)
        {
            int length = Math.Min(room.Length, source.Length - at);
            source.Slice(at, length).CopyTo(room);
            target.SubView(at, length).CopyFromCPU<T, ArrayView<T>>(Stream, (ReadOnlySpan<T>)room[..length]);
        }
        FinishTransfer(started);
    }

    public void Download<T>(ArrayView<T> source, Span<T> target) where T : unmanaged
    {
        long started = Stopwatch.GetTimestamp();
        var room = Room<T>();
        if (room.IsEmpty)
            source.SubView(0, target.Length).CopyToCPU(Stream, target);
        for (int at = 0; !room.IsEmpty && at < target.Length; at += room.Length)
        {
            int length = Math.Min(room.Length, target.Length - at);
            source.SubView(at, length).CopyToCPU(Stream, room[..length]);
            room[..length].CopyTo(target[at..]);
        }
        FinishTransfer(started);
    }

    /// <summary>The accelerator takes its buffers and kernels with it.</summary>
    public void Dispose()
    {
        using (accelerator)
            staging.Dispose();
    }

    private Span<T> Room<T>() where T : unmanaged => MemoryMarshal.Cast<byte, T>(staging.Span);

    private void FinishTransfer(long started) =>
        Times = Times with { Transfers = Times.Transfers + Stopwatch.GetElapsedTime(started) };
}
