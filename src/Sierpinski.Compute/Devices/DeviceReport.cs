namespace Sierpinski.Compute;

/// <summary>
/// A device, running or with the <paramref name="Problem"/> that keeps it from running; or a kind of which there is
/// none.
/// </summary>
public sealed record DeviceReport(
    DeviceChoice Kind, string Name, bool IsGpu, long MemoryBytes, ComputeDevice? Device, string? Problem)
{
    /// <summary>Starts each device of a kind in turn, best first. The caller disposes those that run.</summary>
    public static IEnumerable<DeviceReport> StartEach(DeviceChoice kind, Action<string> notice)
    {
        if (kind is DeviceChoice.Auto or DeviceChoice.Cpu)
        {
            var cpu = ComputeDevice.Open(DeviceChoice.Cpu, notice);
            return [new(DeviceChoice.Cpu, cpu.DeviceName, IsGpu: false, GC.GetGCMemoryInfo().TotalAvailableMemoryBytes, cpu, null)];
        }
        try
        {
            return DeviceFinder.List(kind).Select(candidate => Start(kind, candidate, notice));
        }
        catch (DeviceException none)
        {
            return [new(kind, kind == DeviceChoice.Cuda ? "CUDA" : "OpenCL", IsGpu: false, 0, null, none.Message)];
        }
    }

    private static DeviceReport Start(DeviceChoice kind, Candidate candidate, Action<string> notice)
    {
        var report = new DeviceReport(kind, candidate.Name, candidate.IsGpu, candidate.MemoryBytes, null, null);
        try
        {
            return report with { Device = new(KnownAnswers.StartChecked(candidate), notice) };
        }
        catch (DeviceException error)
        {
            return report with { Problem = error.Message };
        }
    }
}
