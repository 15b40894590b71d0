namespace Sierpinski.Compute;

/// <summary>The time that a device has spent so far.</summary>
public readonly record struct DeviceTimes(TimeSpan Kernels, TimeSpan Transfers);

/// <summary>
/// A generator that may fail at any time. When <see cref="IGenerator.Accumulate"/> fails, the hits are as they were.
/// </summary>
internal interface IDevice : IGenerator, IDisposable
{
    DeviceTimes Times { get; }
}
