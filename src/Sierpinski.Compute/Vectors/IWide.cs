using System.Runtime.Intrinsics;

namespace Sierpinski.Compute;

/// <summary>
/// A vector of 32-bit lanes, so that a loop is written once for every width. The arithmetic operators take the lanes as floats,
/// and all else as unsigned integers. There is no fused multiply-add, which would round differently on processors without one.
/// </summary>
internal unsafe interface IWide<T> where T : unmanaged, IWide<T>
{
    static abstract int Count { get; }

    static abstract T operator +(T a, T b);

    static abstract T operator *(T a, T b);

    static abstract T operator /(T a, T b);

    static abstract T operator &(T a, T b);

    static abstract T operator |(T a, T b);

    static abstract T operator ^(T a, T b);

    static abstract T operator <<(T a, int bits);

    static abstract T operator >>>(T a, int bits);

    static abstract T All(float value);

    static abstract T AllInts(int value);

    /// <summary>The other lanes hold anything.</summary>
    static abstract T Starting(Vector128<float> lanes);

    static abstract T Load(void* source);

    static abstract T AddInts(T a, T b);

    static abstract T MultiplyInts(T a, T b);

    /// <summary>Floats to integers, toward zero. Lanes out of range hold anything.</summary>
    static abstract T Truncate(T a);

    static abstract T IfBelow(T a, T limit, T then, T otherwise);

    static abstract bool AnyTopBit(T a);

    static abstract T IfTopBit(T a, T then, T otherwise);

    /// <summary>For each lane, the lane of <paramref name="table"/> at its index modulo <see cref="Count"/>.</summary>
    static abstract T Permute(T table, T index);

    /// <summary>The same for a table of two vectors.</summary>
    static abstract T Permute(T low, T high, T index);

    static abstract T Gather(void* table, T index);

    void Store(void* target);

    void StoreFirst(float* target, int lanes);

    /// <summary>To bypass the cache, the target must be aligned to the vector.</summary>
    void Store(void* target, bool bypassCache);
}
