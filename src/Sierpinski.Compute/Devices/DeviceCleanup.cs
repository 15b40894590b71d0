using System.Collections.Concurrent;

namespace Sierpinski.Compute;

internal static class DeviceCleanup
{
    /// <summary>
    /// ILGPU's finalizers call the driver and throw its errors, which would end the process. What is held here is never
    /// finalized.
    /// </summary>
    private static readonly ConcurrentQueue<IDisposable> Abandoned = [];

    /// <summary>Never throws, although a device that has failed often cannot be released either.</summary>
    public static void Release(IDisposable? device)
    {
        try
        {
            device?.Dispose();
        }
        catch (Exception)
        {
            Abandoned.Enqueue(device!);
        }
    }
}
