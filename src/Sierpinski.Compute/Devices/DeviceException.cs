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
}
