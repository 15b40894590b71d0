using System.Runtime.Intrinsics.X86;

namespace Sierpinski.Compute;

internal static unsafe class CacheLine
{
    public const int Bytes = 64, Floats = Bytes / sizeof(float);

    /// <summary>An output this large would only push everything else out of the cache, so it is written past it.</summary>
    public const long BypassBytes = 16 << 20;

    /// <summary>Zero where <paramref name="address"/> starts a line.</summary>
    public static int BytesToNext(void* address) => (int)(-(nint)address & (Bytes - 1));

    public static int BytesInto(void* address) => (int)((nint)address & (Bytes - 1));

    public static void Prefetch(void* address)
    {
        if (Sse.IsSupported)
            Sse.Prefetch0(address);
    }
}
