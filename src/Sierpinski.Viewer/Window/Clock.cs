using System.Diagnostics;

namespace Sierpinski.Viewer.Window;

internal static class Clock
{
    /// <summary>A time that never comes.</summary>
    public const double Never = double.PositiveInfinity;

    /// <summary>Seconds since some fixed moment.</summary>
    public static double Now => (double)Stopwatch.GetTimestamp() / Stopwatch.Frequency;
}
