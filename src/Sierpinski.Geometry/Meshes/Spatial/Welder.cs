using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Sierpinski.Geometry.Printing;

/// <summary>Numbers points in the order met, giving one number to those that differ only by rounding.</summary>
internal sealed class Welder(double tolerance, int expected = 16)
{
    /// <summary>Points are hashed by a grid this many tolerances wide, so that few lie near a wall of their bucket.</summary>
    private const double BucketWidth = 256;

    /// <summary>Keeps round numbers off the walls.</summary>
    private const double Shift = 0.381966;

    private readonly double scale = 1 / (tolerance * BucketWidth);
    private int[] numberFromOne = new int[BitOperations.RoundUpToPowerOf2((uint)Math.Max(expected, 16) * 2)];

    public List<Vec3> Points { get; } = new(expected);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int NumberOf(Vec3 point)
    {
        // Nearly always a twin lies in the point's own bucket.
        return Find(point, SlotOf(BucketOf(point, 0))) is >= 0 and var known ? known : FindNearbyOrAdd(point);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int FindNearbyOrAdd(Vec3 point)
    {
        var low = BucketOf(point, -1 / BucketWidth);
        var high = BucketOf(point, 1 / BucketWidth);
        // Far from the walls there is only the bucket that has been searched.
        bool isNearWall = low != high;
        for (long x = low.X; isNearWall && x <= high.X; x++)
        {
            for (long y = low.Y; y <= high.Y; y++)
            {
                for (long z = low.Z; z <= high.Z; z++)
                {
                    if (Find(point, SlotOf((x, y, z))) is >= 0 and var known)
                        return known;
                }
            }
        }

        Points.Add(point);
        if (2 * Points.Count > numberFromOne.Length)
        {
            numberFromOne = new int[2 * numberFromOne.Length];
            for (int number = 0; number < Points.Count - 1; number++)
                Store(number);
        }
        Store(Points.Count - 1);
        return Points.Count - 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Find(Vec3 point, int slot)
    {
        var points = CollectionsMarshal.AsSpan(Points);
        for (; numberFromOne[slot] != 0; slot = (slot + 1) & (numberFromOne.Length - 1))
        {
            var apart = points[numberFromOne[slot] - 1] - point;
            if (apart.Dot(apart) <= tolerance * tolerance)
                return numberFromOne[slot] - 1;
        }
        return -1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Store(int number)
    {
        int slot = SlotOf(BucketOf(Points[number], 0));
        while (numberFromOne[slot] != 0)
            slot = (slot + 1) & (numberFromOne.Length - 1);
        numberFromOne[slot] = number + 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (long X, long Y, long Z) BucketOf(Vec3 point, double offset) => (
        Floor(point.X * scale + Shift + offset),
        Floor(point.Y * scale + Shift + offset),
        Floor(point.Z * scale + Shift + offset));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Floor(double value) => double.ConvertToIntegerNative<long>(Math.Floor(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SlotOf((long X, long Y, long Z) bucket)
    {
        uint hash = BitOperations.Crc32C(0, (ulong)bucket.X);
        hash = BitOperations.Crc32C(hash, (ulong)bucket.Y);
        hash = BitOperations.Crc32C(hash, (ulong)bucket.Z);
        return (int)hash & (numberFromOne.Length - 1);
    }
}
