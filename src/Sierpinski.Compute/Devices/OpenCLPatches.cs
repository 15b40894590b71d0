using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using ILGPU.Backends;
using ILGPU.Backends.EntryPoints;
using ILGPU.Backends.OpenCL;
using ILGPU.Runtime;
using ILGPU.Runtime.OpenCL;

namespace Sierpinski.Compute;

/// <summary>
/// Mends the OpenCL C that ILGPU writes, so that it means the same to every driver.
/// This leans on the form of that source and on two internals of ILGPU 1.5.3, the one version that the project allows.
/// </summary>
internal static partial class OpenCLPatches
{
    private const BindingFlags Declared = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    private static readonly ConditionalWeakTable<Device, object> Lacking = [];

    /// <summary>
    /// ILGPU refuses devices that lack the generic address space, such as PoCL 3.1.
    /// Our kernels point only into global buffers, so they run there once that is spelled out.
    /// </summary>
    public static void Admit(Device device)
    {
        if (device is not CLDevice { Capabilities: { GenericAddressSpace: false } capabilities })
            return;
        Lacking.TryAdd(device, capabilities);
        typeof(CLCapabilityContext).GetProperty(nameof(capabilities.GenericAddressSpace), Declared)!.SetValue(capabilities, true);
    }

    public static bool LacksGenericAddressSpace(Device device) => Lacking.TryGetValue(device, out _);

    public static CompiledKernel Apply(CompiledKernel kernel, Accelerator accelerator)
    {
        if (kernel is not CLCompiledKernel original)
            return kernel;
        string source = WithPlainAtomics(WithWrappingArithmetic(original.Source));
        if (LacksGenericAddressSpace(accelerator.Device))
            source = source.Replace("__generic", "__global", StringComparison.Ordinal);
        var entryPoint = (SeparateViewEntryPoint)typeof(CLCompiledKernel).GetProperty("EntryPoint", Declared)!.GetValue(original)!;
        return new CLCompiledKernel(accelerator.Context, entryPoint, original.Info, source, original.CVersion);
    }

    /// <summary>
    /// Integers wrap round in C#, and the random generators rely on it. ILGPU writes them all as signed, whose overflow
    /// C leaves undefined, and an optimising driver such as PoCL 7.1 then computes something else.
    /// </summary>
    private static string WithWrappingArithmetic(string source) =>
        SignedArithmetic().Replace(source, "as_${type}((u${type})${left} ${operator} (u${type})${right})");

    /// <summary>
    /// `atomic_fetch_add` needs two optional features of OpenCL 3.0, which Mesa's rusticl lacks. `atomic_add` is in
    /// every version.
    /// </summary>
    private static string WithPlainAtomics(string source) =>
        source.Replace("atomic_fetch_add ((atomic_uint*)", "atomic_add((volatile __global uint*)", StringComparison.Ordinal);

    /// <summary>Matches, say, <c>(int)((int) var1 * (int)var2)</c>. ILGPU writes one operation to a statement.</summary>
    [GeneratedRegex(@"\((?<type>int|long)\)\(\(\k<type>\) *(?<left>-?\w+) +(?<operator>[-+*]|<<) +\(\k<type>\) *(?<right>-?\w+)\)")]
    private static partial Regex SignedArithmetic();
}
