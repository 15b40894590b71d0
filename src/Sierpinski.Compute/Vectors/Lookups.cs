using System.Numerics;
using System.Runtime.CompilerServices;
using static Sierpinski.Compute.Compile;

namespace Sierpinski.Compute;

/// <summary>A way for every lane to read its own entry of a table. The shorter the table, the cheaper the way.</summary>
internal unsafe interface ILookup<T> where T : unmanaged, IWide<T>
{
    static abstract T Get(void* table, T index);
}

/// <summary>For a table whose entries are all equal.</summary>
internal readonly unsafe struct AnyEntry<T> : ILookup<T> where T : unmanaged, IWide<T>
{
    [MethodImpl(Inline)]
    public static T Get(void* table, T index) => T.Load(table);
}

internal readonly unsafe struct OneVector<T> : ILookup<T> where T : unmanaged, IWide<T>
{
    [MethodImpl(Inline)]
    public static T Get(void* table, T index) => T.Permute(T.Load(table), index);
}

internal readonly unsafe struct TwoVectors<T> : ILookup<T> where T : unmanaged, IWide<T>
{
    [MethodImpl(Inline)]
    public static T Get(void* table, T index) => T.Permute(T.Load(table), T.Load((T*)table + 1), index);
}

internal readonly unsafe struct FourVectors<T> : ILookup<T> where T : unmanaged, IWide<T>
{
    [MethodImpl(Inline)]
    public static T Get(void* table, T index) =>
        T.IfTopBit(index << (30 - BitOperations.Log2((uint)T.Count)), TwoVectors<T>.Get((T*)table + 2, index), TwoVectors<T>.Get(table, index));
}

internal readonly unsafe struct AnyLength<T> : ILookup<T> where T : unmanaged, IWide<T>
{
    [MethodImpl(Inline)]
    public static T Get(void* table, T index) => T.Gather(table, index);
}
