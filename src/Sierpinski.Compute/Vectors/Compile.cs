using System.Runtime.CompilerServices;

namespace Sierpinski.Compute;

internal static class Compile
{
    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>Optimised at the first call, for this very processor, and given registers of its own.</summary>
    public const MethodImplOptions HotLoop = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;
}
