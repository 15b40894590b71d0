using System.Runtime.InteropServices;

namespace Sierpinski.Compute;

/// <summary>What can be told of the machine without loading ILGPU.</summary>
internal static class Drivers
{
    public static string CudaLibrary => OperatingSystem.IsWindows() ? "nvcuda.dll" : "libcuda.so.1";

    public static string OpenCLLibrary =>
        OperatingSystem.IsWindows() ? "OpenCL.dll" : OperatingSystem.IsMacOS() ? "/System/Library/Frameworks/OpenCL.framework/OpenCL" : "libOpenCL.so.1";

    /// <summary>
    /// Listing OpenCL's devices loads every installed driver, some with a whole compiler, so first see if there can be a GPU at all.
    /// Linux has a device file for each: NVIDIA's own, that of WSL, Mali's, or a render node.
    /// </summary>
    public static bool MayHaveGpu() =>
        (!OperatingSystem.IsLinux() || Path.Exists("/dev/nvidiactl") || Path.Exists("/dev/dxg") || Path.Exists("/dev/mali0") || Path.Exists("/dev/dri"))
        && (IsInstalled(CudaLibrary) || IsInstalled(OpenCLLibrary));

    public static bool IsInstalled(string library) => NativeLibrary.TryLoad(library, out _);
}
