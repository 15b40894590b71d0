using System.Numerics;
using System.Runtime.CompilerServices;
using static Sierpinski.Compute.Compile;

namespace Sierpinski.Compute;

internal static class Histogram
{
    /// <summary>
    /// Adds <paramref name="part"/> to <paramref name="total"/>, where a full pixel stays full, and empties it.
    /// </summary>
    [MethodImpl(HotLoop)]
    public static void MoveInto(Span<uint> part, Span<uint> total)
    {
        int i = 0;
        for (; i <= part.Length - Vector<uint>.Count; i += Vector<uint>.Count)
        {
            // Most of a fractal's picture is empty, and pages that are only read cost no memory.
            var added = new Vector<uint>(part[i..]);
            if (added == Vector<uint>.Zero)
                continue;
            Vector.AddSaturate(new Vector<uint>(total[i..]), added).CopyTo(total[i..]);
            Vector<uint>.Zero.CopyTo(part[i..]);
        }
        for (; i < part.Length; i++)
        {
            total[i] += Math.Min(part[i], uint.MaxValue - total[i]);
            part[i] = 0;
        }
    }
}
