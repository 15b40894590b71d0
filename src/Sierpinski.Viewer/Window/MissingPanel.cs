using System.Runtime.InteropServices;

namespace Sierpinski.Viewer.Window;

/// <summary>Says why Dear ImGui's native library did not load.</summary>
internal static class MissingPanel
{
    /// <summary>What cimgui.dll imports, and a clean Windows lacks.</summary>
    private static readonly string[] VisualCppRuntime = ["VCRUNTIME140.dll", "VCRUNTIME140_1.dll"];

    public static string Explain() => Explain(
        isWindowsX64: OperatingSystem.IsWindows() && RuntimeInformation.ProcessArchitecture == Architecture.X64,
        loads: library => NativeLibrary.TryLoad(library, out _));

    public static string Explain(bool isWindowsX64, Func<string, bool> loads)
    {
        string[] missing = isWindowsX64 ? Array.FindAll(VisualCppRuntime, library => !loads(library)) : [];
        return missing is []
            ? "Dear ImGui has no library for this system, so there is no panel."
            : $"Windows lacks {string.Join(" and ", missing)}, so there is no panel. Install the Microsoft Visual C++ Redistributable (x64).";
    }
}
