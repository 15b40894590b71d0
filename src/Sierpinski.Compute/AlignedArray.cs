using System.Runtime.CompilerServices;

namespace Sierpinski.Compute;

/// <summary>
/// An array that starts on a cache line and never moves. Large outputs are written fastest into one of these.
/// </summary>
public sealed unsafe class AlignedArray<T> where T : unmanaged
{
    private readonly T[] storage;
    private readonly int offset;
    private readonly int length;

    public AlignedArray(int length)
    {
        // One line to align with, and four so that a table look-up may load whole vectors past the end.
        storage = GC.AllocateArray<T>(length + 5 * CacheLine.Bytes / sizeof(T), pinned: true);
        offset = CacheLine.BytesToNext(Unsafe.AsPointer(ref storage[0])) / sizeof(T);
        this.length = length;
    }

    public Span<T> Span => storage.AsSpan(offset, length);

    /// <summary>Valid for as long as this object is kept.</summary>
    internal T* Start => (T*)Unsafe.AsPointer(ref storage[offset]);
}
