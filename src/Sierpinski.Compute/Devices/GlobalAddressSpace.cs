using System.Reflection;
using System.Runtime.CompilerServices;
using ILGPU.Backends;
using ILGPU.Backends.EntryPoints;
using ILGPU.Backends.OpenCL;
using ILGPU.Runtime;
using ILGPU.Runtime.OpenCL;

namespace Sierpinski.Compute;

/// <summary>
/// ILGPU refuses OpenCL devices that lack the generic address space, such as PoCL 3.1. Our kernels point only into global buffers,
/// so they run there once that is spelled out. This leans on two internals of ILGPU 1.5.3, the one version that the project allows.
/// </summary>
internal static class GlobalAddressSpace
{
    private const BindingFlags Declared = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    private static readonly ConditionalWeakTable<Device, object> Lacking = [];

    /// <summary>Lets ILGPU open the device.</summary>
    public static void Admit(Device device)
    {
        if (device is not CLDevice { Capabilities: { GenericAddressSpace: false } capabilities })
            return;
        Lacking.TryAdd(device, capabilities);
        typeof(CLCapabilityContext).GetProperty(nameof(capabilities.GenericAddressSpace), Declared)!.SetValue(capabilities, true);
    }

    public static CompiledKernel Adapt(CompiledKernel kernel, Accelerator accelerator)
    {
        if (kernel is not CLCompiledKernel generic || !Lacking.TryGetValue(accelerator.Device, out _))
            return kernel;
        var entryPoint = (SeparateViewEntryPoint)typeof(CLCompiledKernel).GetProperty("EntryPoint", Declared)!.GetValue(generic)!;
        string source = generic.Source
            .Replace("__generic", "__global", StringComparison.Ordinal)
            .Replace("(atomic_", "(__global atomic_", StringComparison.Ordinal);
        return new CLCompiledKernel(accelerator.Context, entryPoint, generic.Info, source, generic.CVersion);
    }
}
