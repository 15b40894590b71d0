using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static Sierpinski.Compute.Compile;

namespace Sierpinski.Compute;

/// <summary>Sixteen lanes of AVX-512, which .NET's own <c>Vector</c> does not grow to.</summary>
[method: MethodImpl(Inline)]
internal readonly unsafe struct Wide512(Vector512<uint> bits) : IWide<Wide512>
{
    private readonly Vector512<uint> bits = bits;

    public static int Count => Vector512<uint>.Count;

    [MethodImpl(Inline)]
    public static Wide512 operator +(Wide512 a, Wide512 b) => new(Vector512.AsUInt32(a.bits.AsSingle() + b.bits.AsSingle()));

    [MethodImpl(Inline)]
    public static Wide512 operator *(Wide512 a, Wide512 b) => new(Vector512.AsUInt32(a.bits.AsSingle() * b.bits.AsSingle()));

    [MethodImpl(Inline)]
    public static Wide512 operator /(Wide512 a, Wide512 b) => new(Vector512.AsUInt32(a.bits.AsSingle() / b.bits.AsSingle()));

    [MethodImpl(Inline)]
    public static Wide512 operator &(Wide512 a, Wide512 b) => new(a.bits & b.bits);

    [MethodImpl(Inline)]
    public static Wide512 operator |(Wide512 a, Wide512 b) => new(a.bits | b.bits);

    [MethodImpl(Inline)]
    public static Wide512 operator ^(Wide512 a, Wide512 b) => new(a.bits ^ b.bits);

    [MethodImpl(Inline)]
    public static Wide512 operator <<(Wide512 a, int bits) => new(a.bits << bits);

    [MethodImpl(Inline)]
    public static Wide512 operator >>>(Wide512 a, int bits) => new(a.bits >>> bits);

    [MethodImpl(Inline)]
    public static Wide512 All(float value) => new(Vector512.AsUInt32(Vector512.Create(value)));

    [MethodImpl(Inline)]
    public static Wide512 AllInts(int value) => new(Vector512.Create((uint)value));

    [MethodImpl(Inline)]
    public static Wide512 Starting(Vector128<float> lanes) => new(lanes.AsUInt32().ToVector256Unsafe().ToVector512Unsafe());

    [MethodImpl(Inline)]
    public static Wide512 Load(void* source) => new(Vector512.Load((uint*)source));

    [MethodImpl(Inline)]
    public static Wide512 AddInts(Wide512 a, Wide512 b) => new(a.bits + b.bits);

    [MethodImpl(Inline)]
    public static Wide512 MultiplyInts(Wide512 a, Wide512 b) => new(a.bits * b.bits);

    [MethodImpl(Inline)]
    public static Wide512 Truncate(Wide512 a) => new(Vector512.AsUInt32(Vector512.ConvertToInt32Native(a.bits.AsSingle())));

    [MethodImpl(Inline)]
    public static Wide512 IfBelow(Wide512 a, Wide512 limit, Wide512 then, Wide512 otherwise) =>
        new(Vector512.ConditionalSelect(Vector512.LessThan(a.bits, limit.bits), then.bits, otherwise.bits));

    [MethodImpl(Inline)]
    public static bool AnyTopBit(Wide512 a) => a.bits.ExtractMostSignificantBits() != 0;

    [MethodImpl(Inline)]
    public static Wide512 IfTopBit(Wide512 a, Wide512 then, Wide512 otherwise) =>
        new(Vector512.ConditionalSelect(a.bits.AsInt32() >> 31, then.bits.AsInt32(), otherwise.bits.AsInt32()).AsUInt32());

    [MethodImpl(Inline)]
    public static Wide512 Permute(Wide512 table, Wide512 index) => new(Avx512F.PermuteVar16x32(table.bits, index.bits));

    [MethodImpl(Inline)]
    public static Wide512 Permute(Wide512 low, Wide512 high, Wide512 index) =>
        new(Avx512F.PermuteVar16x32x2(low.bits, index.bits, high.bits));

    [MethodImpl(Inline)]
    public static Wide512 Gather(void* table, Wide512 index) => new(Vector512.Create(
        Avx2.GatherVector256((uint*)table, index.bits.GetLower().AsInt32(), sizeof(uint)),
        Avx2.GatherVector256((uint*)table, index.bits.GetUpper().AsInt32(), sizeof(uint))));

    [MethodImpl(Inline)]
    public void Store(void* target) => bits.Store((uint*)target);

    [MethodImpl(Inline)]
    public void StoreFirst(float* target, int lanes) =>
        Avx512F.MaskStore((int*)target, Vector512.LessThan(Vector512<int>.Indices, Vector512.Create(lanes)), bits.AsInt32());

    [MethodImpl(Inline)]
    public void Store(void* target, bool bypassCache)
    {
        if (bypassCache)
            bits.StoreAlignedNonTemporal((uint*)target);
        else
            bits.Store((uint*)target);
    }
}
