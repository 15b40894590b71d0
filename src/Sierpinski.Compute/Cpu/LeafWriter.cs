using System.Runtime.CompilerServices;
using Sierpinski.Geometry;
using static Sierpinski.Compute.Compile;

namespace Sierpinski.Compute;

/// <summary>Multiplies a cell by every leaf of a <see cref="Tail"/>, a vector of output floats at a time.</summary>
internal static unsafe class LeafWriter<T> where T : unmanaged, IWide<T>
{
    /// <summary>The floats of one 3D cell or two flat ones. Three vectors of any width are a multiple of it.</summary>
    private const int Period = 12;

    private const int ColumnFloats = 4;

    [MethodImpl(HotLoop), SkipLocalsInit]
    public static void Write(in Affine cell, Tail tail, bool is3D, float* output, bool bypassCache)
    {
        // The spare floats let a whole vector be loaded from the last column.
        float* columns = stackalloc float[3 * ColumnFloats + 16];
        Put(cell.X, columns);
        Put(cell.Y, columns + ColumnFloats);
        Put(cell.Z, columns + 2 * ColumnFloats);
        Put(cell.Origin, columns + 3 * ColumnFloats);

        float* planes = tail.Planes;
        nint floats = tail.Floats, at = 0;
        if (floats >= 8 * T.Count)
        {
            at = CacheLine.BytesToNext(output) / sizeof(float);
            WriteSome(columns, planes, floats, is3D, output, 0, at);
            Factors first = new(columns, is3D, at), second = new(columns, is3D, at + T.Count), third = new(columns, is3D, at + 2 * T.Count);
            for (; at + 3 * T.Count <= floats; at += 3 * T.Count)
            {
                first.Times(planes + at, floats, is3D).Store(output + at, bypassCache);
                second.Times(planes + at + T.Count, floats, is3D).Store(output + at + T.Count, bypassCache);
                third.Times(planes + at + 2 * T.Count, floats, is3D).Store(output + at + 2 * T.Count, bypassCache);
            }
        }
        WriteSome(columns, planes, floats, is3D, output, at, floats);
    }

    /// <summary>Writes the floats that the main loop leaves at either end, and none beyond them: those are another thread's.</summary>
    [MethodImpl(HotLoop)]
    private static void WriteSome(float* columns, float* planes, nint floats, bool is3D, float* output, nint from, nint to)
    {
        for (nint at = from; at < to; at += T.Count)
        {
            var values = new Factors(columns, is3D, at).Times(planes + at, floats, is3D);
            if (at + T.Count <= to)
            {
                values.Store(output + at);
                continue;
            }
            var last = values;
            for (nint i = at; i < to; i++)
                output[i] = ((float*)&last)[i - at];
        }
    }

    [MethodImpl(Inline)]
    private static void Put(in Vec3 column, float* target) =>
        (target[0], target[1], target[2], target[3]) = ((float)column.X, (float)column.Y, (float)column.Z, 0);

    /// <summary>The cell's numbers, lined up with the vector of output that starts at float <c>at</c>.</summary>
    private readonly struct Factors
    {
        private readonly T x, y, z, origin;

        [MethodImpl(Inline)]
        public Factors(float* columns, bool is3D, nint at)
        {
            int phase = (int)((uint)at % Period);
            var axis = Lanes(is3D ? LeafPattern.SolidAxes : LeafPattern.FlatAxes, phase);
            x = T.Permute(T.Load(columns), axis);
            y = T.Permute(T.Load(columns + ColumnFloats), axis);
            z = T.Permute(T.Load(columns + 2 * ColumnFloats), axis);
            origin = T.Permute(T.Load(columns + 3 * ColumnFloats), Lanes(is3D ? LeafPattern.SolidOrigins : LeafPattern.FlatOrigins, phase));
        }

        [MethodImpl(Inline)]
        public T Times(float* planes, nint floats, bool is3D)
        {
            var sum = x * T.Load(planes) + y * T.Load(planes + floats);
            if (is3D)
                sum += z * T.Load(planes + 2 * floats);
            return sum + origin;
        }

        [MethodImpl(Inline)]
        private static T Lanes(ReadOnlySpan<int> pattern, int phase) => T.Load(Unsafe.AsPointer(in pattern[phase]));
    }
}

/// <summary>For each float of a run of cells, the axis it is on. Only origins are moved: 3 picks the zero after a column.</summary>
file static class LeafPattern
{
    public static ReadOnlySpan<int> FlatAxes => [0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0];

    public static ReadOnlySpan<int> FlatOrigins => [3, 3, 3, 3, 0, 1, 3, 3, 3, 3, 0, 1, 3, 3, 3, 3, 0, 1, 3, 3, 3, 3, 0, 1, 3, 3, 3];

    public static ReadOnlySpan<int> SolidAxes => [0, 1, 2, 0, 1, 2, 0, 1, 2, 0, 1, 2, 0, 1, 2, 0, 1, 2, 0, 1, 2, 0, 1, 2, 0, 1, 2];

    public static ReadOnlySpan<int> SolidOrigins => [3, 3, 3, 3, 3, 3, 3, 3, 3, 0, 1, 2, 3, 3, 3, 3, 3, 3, 3, 3, 3, 0, 1, 2, 3, 3, 3];
}
