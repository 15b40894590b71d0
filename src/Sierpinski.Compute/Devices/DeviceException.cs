using ILGPU.Runtime.OpenCL;

namespace Sierpinski.Compute;

/// <summary>A compute device cannot run. The message is written for the user and names the cause.</summary>
public sealed class DeviceException(string message) : Exception(message)
{
    /// <summary>Drivers and ILGPU throw all kinds of exception, with the cause innermost.</summary>
    internal static DeviceException From(Exception error) => new(error.GetBaseException() switch
    {
        CLException openCL => $"the driver reports {openCL.Error}",
        var cause => cause.Message.Split('\n')[0].TrimEnd('\r', ' ', '.'),
    });

    /// <summary>Quotes the first error of a driver's build log, or else its first line.</summary>
    internal static DeviceException OfBuild(string kernel, string? log)
    {
        string[] lines = (log ?? "").Trim('\0').Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        string cause = Array.Find(lines, line => line.Contains("error", StringComparison.OrdinalIgnoreCase))
            ?? lines.FirstOrDefault("its build log is empty");
        return new($"the driver cannot build the {kernel} kernel: {cause}");
    }
}
