using System.Runtime.InteropServices;

namespace Sierpinski.Compute;

/// <summary>What can be told of the machine without loading ILGPU.</summary>
internal static class Drivers
{
    private static readonly string[] GpuFiles = ["/dev/nvidiactl", "/dev/dxg", "/dev/mali0", "/dev/dri"];

    public static string CudaLibrary => OperatingSystem.IsWindows() ? "nvcuda.dll" : "libcuda.so.1";

    public static string OpenCLLibrary =>
        OperatingSystem.IsWindows() ? "OpenCL.dll"
        : OperatingSystem.IsMacOS() ? "/System/Library/Frameworks/OpenCL.framework/OpenCL"
        : "libOpenCL.so.1";

    /// <summary>
    /// Listing OpenCL's devices loads every installed driver, some with a whole compiler, so first see if there can be
    /// a GPU at all.
    /// Linux has a device file for each: NVIDIA's own, that of WSL, Mali's, or a render node.
    /// A Mac has no CUDA, and its OpenCL stops at 1.2, which is too old for ILGPU.
    /// </summary>
    public static bool MayHaveGpu() =>
        !OperatingSystem.IsMacOS()
        && (!OperatingSystem.IsLinux() || GpuFiles.Any(Path.Exists))
        && (IsInstalled(CudaLibrary) || IsInstalled(OpenCLLibrary));

    public static bool IsInstalled(string library) => NativeLibrary.TryLoad(library, out _);
}
