namespace Sierpinski.Compute;

/// <summary>
/// The most that one batch may hold. Past the device's memory, a driver may page to the host and run hundreds of times slower,
/// and a launch that takes seconds is killed by the desktop's watchdog.
/// </summary>
/// <param name="Cells">On any one level; no fewer than a fractal has maps.</param>
/// <param name="Points">That are stored. A batch is at least one game.</param>
/// <param name="CountedPoints">That only add to the hits, and so need time but no memory.</param>
/// <param name="PointsPerFetch">Counted before the hits are fetched, so that no 32-bit counter on the device wraps
/// round.</param>
/// <param name="Pixels">Of the hits. A larger picture is counted a band at a time.</param>
/// <param name="StagingBytes">Page-locked memory for transfers, or 0 to copy straight from and to the caller's.</param>
/// <param name="Threads">That keep the device busy. Chaos games are cut into segments until a launch has this many.</param>
internal sealed record DeviceLimits(
    int Cells, int Points, int CountedPoints, int Games, long PointsPerFetch, int Pixels, int StagingBytes, int Threads)
{
    /// <summary>No buffer gets more than about a sixteenth of the memory, which the screen needs too.</summary>
    public static DeviceLimits For(long memoryBytes, int residentThreads, bool locksPages) => new(
        Cells: (int)Math.Clamp(memoryBytes / 16 / (FloatMap.Floats * sizeof(float)), 1 << 12, 1 << 21),
        Points: (int)Math.Clamp(memoryBytes / 16 / (3 * sizeof(float)), 1 << 18, 1 << 24),
        Pixels: (int)Math.Clamp(memoryBytes / 16 / sizeof(uint), 1 << 20, 1 << 28),
        // OpenCL tells of one group to a compute unit, though a GPU holds several.
        Threads: (int)Math.Clamp(4L * residentThreads, 1 << 15, 1 << 17),
        CountedPoints: 1 << 26, Games: 1 << 13, PointsPerFetch: 1L << 31, StagingBytes: locksPages ? 8 << 20 : 0);
}
