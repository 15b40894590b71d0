using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Sierpinski.Geometry;
using static Sierpinski.Compute.Compile;

namespace Sierpinski.Compute;

/// <summary>Multiplies a cell by every leaf of a <see cref="Tail"/>, a vector of output floats at a time.</summary>
internal static unsafe class LeafWriter<T> where T : unmanaged, IWide<T>
{
    /// <summary>The floats of one 3D cell or two flat ones. Three vectors of any width are a multiple of it.</summary>
    private const int Period = 12;

    [MethodImpl(HotLoop)]
    public static void WriteFlat(in Affine cell, Tail tail, float* output, bool bypassCache) =>
        Write(new(cell, is3D: false), tail, is3D: false, output, bypassCache);

    [MethodImpl(HotLoop)]
    public static void WriteSolid(in Affine cell, Tail tail, float* output, bool bypassCache) =>
        Write(new(cell, is3D: true), tail, is3D: true, output, bypassCache);

    [MethodImpl(Inline)]
    private static void Write(in Columns cell, Tail tail, bool is3D, float* output, bool bypassCache)
    {
        float* planes = tail.Planes;
        nint floats = tail.Floats, stride = tail.Stride, at = 0;
        if (floats >= 16 * T.Count)
        {
            // The last line is shared with the next tail, so it goes through the cache. Waiting for it would hold up
            // all later stores.
            nint linesEnd = floats - CacheLine.BytesInto(output + floats) / sizeof(float);
            CacheLine.Prefetch(output + linesEnd);

            at = CacheLine.BytesToNext(output) / sizeof(float);
            WriteSome(cell, planes, stride, is3D, output, 0, at);

            // Loads that straddle cache lines would halve the speed. So the vectors follow the planes' lines, and slide
            // over to the output's.
            nint slide = at & (T.Count - 1), ahead = T.Count - slide;
            var window = new Window((int)slide);
            var first = new Factors(cell, is3D, at + ahead);
            var second = new Factors(cell, is3D, at + ahead + T.Count);
            var third = new Factors(cell, is3D, at + ahead + 2 * T.Count);
            var last = third.Times(planes + at - slide, stride, is3D);
            for (; at + 3 * T.Count <= linesEnd; at += 3 * T.Count)
            {
                float* source = planes + at + ahead;
                window.Over(last, last = first.Times(source, stride, is3D)).Store(output + at, bypassCache);
                window.Over(last, last = second.Times(source + T.Count, stride, is3D)).Store(output + at + T.Count, bypassCache);
                window.Over(last, last = third.Times(source + 2 * T.Count, stride, is3D)).Store(output + at + 2 * T.Count, bypassCache);
            }
            for (; at + T.Count <= linesEnd; at += T.Count, first = second)
                window.Over(last, last = first.Times(planes + at + ahead, stride, is3D)).Store(output + at, bypassCache);
        }
        WriteSome(cell, planes, stride, is3D, output, at, floats);
    }

    /// <summary>
    /// Writes the floats that the main loop leaves at either end, and none beyond them: those are another thread's.
    /// </summary>
    [MethodImpl(Inline)]
    private static void WriteSome(in Columns cell, float* planes, nint stride, bool is3D, float* output, nint from, nint to)
    {
        for (nint at = from; at < to; at += T.Count)
        {
            var values = new Factors(cell, is3D, at).Times(planes + at, stride, is3D);
            if (at + T.Count <= to)
                values.Store(output + at);
            else
                values.StoreFirst(output + at, (int)(to - at));
        }
    }

    [MethodImpl(Inline)]
    private static T Lanes(ReadOnlySpan<int> pattern, int phase) => T.Load(Unsafe.AsPointer(in pattern[phase]));

    /// <summary>The vector that starts some lanes into one vector, and goes on in the next.</summary>
    [method: MethodImpl(Inline)]
    private readonly struct Window(int slide)
    {
        private readonly T order = Lanes(LeafPattern.Counting, slide);
        private readonly T isPassed = T.AddInts(Lanes(LeafPattern.Counting, 0), T.AllInts(-slide));

        // Only AVX-512 permutes two vectors in one instruction.
        [MethodImpl(Inline)]
        public T Over(T low, T high) =>
            T.Count == 16 ? T.Permute(low, high, order) : T.Permute(T.IfTopBit(isPassed, high, low), order);
    }

    /// <summary>Each of a cell's columns in the first lanes of a vector, followed by a zero.</summary>
    [method: MethodImpl(Inline)]
    private readonly struct Columns(in Affine cell, bool is3D)
    {
        public readonly T X = Of(cell.X), Y = Of(cell.Y), Z = is3D ? Of(cell.Z) : default, Origin = Of(cell.Origin);

        [MethodImpl(Inline)]
        private static T Of(in Vec3 column) =>
            T.Starting(Vector128.Create((float)column.X, (float)column.Y, (float)column.Z, 0));
    }

    /// <summary>The cell's numbers, lined up with the vector of output that starts at float <c>at</c>.</summary>
    private readonly struct Factors
    {
        private readonly T x, y, z, origin;

        [MethodImpl(Inline)]
        public Factors(in Columns cell, bool is3D, nint at)
        {
            int phase = (int)((uint)at % Period);
            var axis = Lanes(is3D ? LeafPattern.SolidAxes : LeafPattern.FlatAxes, phase);
            x = T.Permute(cell.X, axis);
            y = T.Permute(cell.Y, axis);
            z = T.Permute(cell.Z, axis);
            origin = T.Permute(cell.Origin, Lanes(is3D ? LeafPattern.SolidOrigins : LeafPattern.FlatOrigins, phase));
        }

        [MethodImpl(Inline)]
        public T Times(float* planes, nint stride, bool is3D)
        {
            var sum = x * T.Load(planes) + y * T.Load(planes + stride);
            if (is3D)
                sum += z * T.Load(planes + 2 * stride);
            return sum + origin;
        }
    }
}

/// <summary>
/// For each float of a run of cells, the axis it is on. Only origins are moved: 3 picks the zero after a column.
/// </summary>
file static class LeafPattern
{
    public static ReadOnlySpan<int> Counting =>
        [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30];

    public static ReadOnlySpan<int> FlatAxes =>
        [0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0];

    public static ReadOnlySpan<int> FlatOrigins =>
        [3, 3, 3, 3, 0, 1, 3, 3, 3, 3, 0, 1, 3, 3, 3, 3, 0, 1, 3, 3, 3, 3, 0, 1, 3, 3, 3];

    public static ReadOnlySpan<int> SolidAxes =>
        [0, 1, 2, 0, 1, 2, 0, 1, 2, 0, 1, 2, 0, 1, 2, 0, 1, 2, 0, 1, 2, 0, 1, 2, 0, 1, 2];

    public static ReadOnlySpan<int> SolidOrigins =>
        [3, 3, 3, 3, 3, 3, 3, 3, 3, 0, 1, 2, 3, 3, 3, 3, 3, 3, 3, 3, 3, 0, 1, 2, 3, 3, 3];
}
