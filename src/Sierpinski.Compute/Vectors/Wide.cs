using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static Sierpinski.Compute.Compile;

namespace Sierpinski.Compute;

/// <summary>The lanes of .NET's portable vector: eight on AVX2, and four on NEON, SSE or in software.</summary>
[method: MethodImpl(Inline)]
internal readonly unsafe struct Wide(Vector<uint> bits) : IWide<Wide>
{
    private readonly Vector<uint> bits = bits;

    public static int Count => Vector<uint>.Count;

    [MethodImpl(Inline)]
    public static Wide operator +(Wide a, Wide b) =>
        new(Vector.AsVectorUInt32(Vector.AsVectorSingle(a.bits) + Vector.AsVectorSingle(b.bits)));

    [MethodImpl(Inline)]
    public static Wide operator *(Wide a, Wide b) =>
        new(Vector.AsVectorUInt32(Vector.AsVectorSingle(a.bits) * Vector.AsVectorSingle(b.bits)));

    [MethodImpl(Inline)]
    public static Wide operator /(Wide a, Wide b) =>
        new(Vector.AsVectorUInt32(Vector.AsVectorSingle(a.bits) / Vector.AsVectorSingle(b.bits)));

    [MethodImpl(Inline)]
    public static Wide operator &(Wide a, Wide b) => new(a.bits & b.bits);

    [MethodImpl(Inline)]
    public static Wide operator |(Wide a, Wide b) => new(a.bits | b.bits);

    [MethodImpl(Inline)]
    public static Wide operator ^(Wide a, Wide b) => new(a.bits ^ b.bits);

    [MethodImpl(Inline)]
    public static Wide operator <<(Wide a, int bits) => new(a.bits << bits);

    [MethodImpl(Inline)]
    public static Wide operator >>>(Wide a, int bits) => new(a.bits >>> bits);

    [MethodImpl(Inline)]
    public static Wide All(float value) => new(Vector.AsVectorUInt32(Vector.Create(value)));

    [MethodImpl(Inline)]
    public static Wide AllInts(int value) => new(Vector.Create((uint)value));

    [MethodImpl(Inline)]
    public static Wide Starting(Vector128<float> lanes) => new(lanes.AsUInt32().AsVector());

    [MethodImpl(Inline)]
    public static Wide Load(void* source) => new(Vector.Load((uint*)source));

    [MethodImpl(Inline)]
    public static Wide AddInts(Wide a, Wide b) => new(a.bits + b.bits);

    [MethodImpl(Inline)]
    public static Wide MultiplyInts(Wide a, Wide b) => new(a.bits * b.bits);

    [MethodImpl(Inline)]
    public static Wide Truncate(Wide a) =>
        new(Vector.AsVectorUInt32(Vector.ConvertToInt32Native(Vector.AsVectorSingle(a.bits))));

    [MethodImpl(Inline)]
    public static Wide IfBelow(Wide a, Wide limit, Wide then, Wide otherwise) =>
        new(Vector.ConditionalSelect(Vector.LessThan(a.bits, limit.bits), then.bits, otherwise.bits));

    [MethodImpl(Inline)]
    public static bool AnyTopBit(Wide a) => Vector.LessThanAny(Vector.AsVectorInt32(a.bits), Vector<int>.Zero);

    [MethodImpl(Inline)]
    public static Wide IfTopBit(Wide a, Wide then, Wide otherwise) => Avx.IsSupported && Vector<uint>.Count == 8
        ? new(Avx.BlendVariable(otherwise.bits.AsVector256().AsSingle(), then.bits.AsVector256().AsSingle(), a.bits.AsVector256().AsSingle())
            .AsUInt32()
            .AsVector())
        : new(Vector.ConditionalSelect(Vector.AsVectorUInt32(Vector.AsVectorInt32(a.bits) >> 31), then.bits, otherwise.bits));

    [MethodImpl(Inline)]
    public static Wide Permute(Wide table, Wide index) =>
        Avx2.IsSupported && Vector<uint>.Count == 8 ? new(Avx2.PermuteVar8x32(table.bits.AsVector256(), index.bits.AsVector256()).AsVector())
        : Vector<uint>.Count == 4 ? new(Vector128.ShuffleNative(table.bits.AsVector128(), index.bits.AsVector128() & Vector128.Create(3u)).AsVector())
        : PermuteByLane(table, index);

    [MethodImpl(Inline)]
    public static Wide Permute(Wide low, Wide high, Wide index) =>
        IfTopBit(index << (31 - BitOperations.Log2((uint)Count)), Permute(high, index), Permute(low, index));

    [MethodImpl(Inline)]
    public static Wide Gather(void* table, Wide index) => Avx2.IsSupported && Vector<uint>.Count == 8
        ? new(Avx2.GatherVector256((uint*)table, index.bits.AsVector256().AsInt32(), sizeof(uint)).AsVector())
        : GatherByLane((uint*)table, index);

    [MethodImpl(Inline)]
    public void Store(void* target) => bits.Store((uint*)target);

    [MethodImpl(Inline)]
    public void StoreFirst(float* target, int lanes)
    {
        var copy = bits;
        for (int lane = 0; lane < lanes; lane++)
            target[lane] = ((float*)&copy)[lane];
    }

    [MethodImpl(Inline)]
    public void Store(void* target, bool bypassCache)
    {
        if (bypassCache)
            bits.StoreAlignedNonTemporal((uint*)target);
        else
            bits.Store((uint*)target);
    }

    private static Wide PermuteByLane(Wide table, Wide index) => GatherByLane((uint*)&table, index & AllInts(Count - 1));

    [MethodImpl(HotLoop)]
    private static Wide GatherByLane(uint* table, Wide index)
    {
        uint* lanes = (uint*)&index;
        for (int lane = 0; lane < Count; lane++)
            lanes[lane] = table[lanes[lane]];
        return index;
    }
}
