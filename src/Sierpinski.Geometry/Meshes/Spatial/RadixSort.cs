using System.Runtime.CompilerServices;

namespace Sierpinski.Geometry.Printing;

/// <summary>
/// A stable sort of numbered items by their keys, lowest byte first. .NET compiles its own sorts anew for each type,
/// and an export is over before it has optimised them.
/// </summary>
internal static class RadixSort
{
    private const ulong SignBit = 1UL << 63;

    /// <summary>A key that sorts as the number does.</summary>
    public static ulong KeyOf(long number) => (ulong)number ^ SignBit;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Sort(Span<ulong> keys, Span<int> items)
    {
        ulong varying = 0;
        foreach (ulong key in keys)
            varying |= key ^ keys[0];

        Span<ulong> fromKeys = keys, toKeys = new ulong[keys.Length];
        Span<int> fromItems = items, toItems = new int[keys.Length];
        for (int shift = 0; shift < 64; shift += 8)
        {
            if ((byte)(varying >> shift) == 0)
                continue;
            SortByByte(shift, fromKeys, fromItems, toKeys, toItems);
            Swap(ref fromKeys, ref toKeys);
            Swap(ref fromItems, ref toItems);
        }
        fromKeys.CopyTo(keys);
        fromItems.CopyTo(items);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SortByByte(int shift, Span<ulong> keys, Span<int> items, Span<ulong> toKeys, Span<int> toItems)
    {
        Span<int> places = stackalloc int[256];
        foreach (ulong key in keys)
            places[(byte)(key >> shift)]++;
        for (int digit = 0, before = 0; digit < places.Length; digit++)
            (places[digit], before) = (before, before + places[digit]);
        for (int i = 0; i < keys.Length; i++)
        {
            int place = places[(byte)(keys[i] >> shift)]++;
            toKeys[place] = keys[i];
            toItems[place] = items[i];
        }
    }

    private static void Swap<T>(ref Span<T> a, ref Span<T> b)
    {
        var held = a;
        a = b;
        b = held;
    }
}
