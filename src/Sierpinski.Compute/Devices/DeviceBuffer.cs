using ILGPU;
using ILGPU.Runtime;

namespace Sierpinski.Compute;

/// <summary>Device memory that is reused from call to call, and replaced only to grow.</summary>
internal sealed class DeviceBuffer<T>(DeviceLink link) where T : unmanaged
{
    private MemoryBuffer1D<T, Stride1D.Dense>? memory;

    /// <summary>What was last asked for.</summary>
    public ArrayView<T> View { get; private set; }

    /// <summary>Room for that many, holding anything.</summary>
    public ArrayView<T> Reserve(int length)
    {
        if (memory is null || memory.Length < length)
        {
            memory?.Dispose();
            memory = link.Accelerator.Allocate1D<T>(length + length / 8L);
        }
        return View = memory.View.BaseView.SubView(0, length);
    }

    public ArrayView<T> Zeroed(int length)
    {
        Reserve(length).MemSetToZero(link.Stream);
        return View;
    }

    public ArrayView<T> Upload(ReadOnlySpan<T> values)
    {
        link.Upload(values, Reserve(values.Length));
        return View;
    }
}
