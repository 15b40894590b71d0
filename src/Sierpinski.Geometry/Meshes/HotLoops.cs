using System.Reflection;
using System.Runtime.CompilerServices;

namespace Sierpinski.Geometry.Printing;

/// <summary>
/// An export is over before .NET would find its hot loops and optimise them, so they are marked AggressiveOptimization.
/// Such a method is compiled at its first call, while the caller waits.
/// </summary>
internal static class HotLoops
{
    private const BindingFlags Own =
        BindingFlags.DeclaredOnly | BindingFlags.Instance | BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;

    /// <summary>Has another core compile the marked methods of these types, in this order.</summary>
    public static void CompileAhead(params Type[] types) => Task.Run(() =>
    {
        foreach (var method in types.SelectMany(type => type.GetMethods(Own)))
        {
            if (method.MethodImplementationFlags.HasFlag(MethodImplAttributes.AggressiveOptimization))
                RuntimeHelpers.PrepareMethod(method.MethodHandle);
        }
    });
}
