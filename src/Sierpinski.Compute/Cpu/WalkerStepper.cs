using System.Runtime.CompilerServices;
using static Sierpinski.Compute.Compile;

namespace Sierpinski.Compute;

/// <summary>A batch of picks to follow, and where the points go once the game's placement has moved them.</summary>
internal readonly unsafe ref struct StepBatch(
    Walkers* walkers, int points, ref readonly Game game, PointArrays output, bool bypassCache)
{
    public readonly Walkers* Walkers = walkers;
    public readonly int Points = points;
    public readonly ref readonly Game Game = ref game;
    public readonly PointArrays Output = output;
    public readonly bool BypassCache = bypassCache;
}

/// <summary>The half of the chaos game that moves the points.</summary>
internal static unsafe class WalkerStepper<T> where T : unmanaged, IWide<T>
{
    [MethodImpl(HotLoop)]
    public static void Step(in StepBatch batch, MapColumns maps, bool is3D)
    {
        if (maps.Count <= T.Count)
            Step<OneVector<T>>(batch, maps, is3D);
        else if (maps.Count <= 2 * T.Count)
            Step<TwoVectors<T>>(batch, maps, is3D);
        else if (maps.Count <= 4 * T.Count)
            Step<FourVectors<T>>(batch, maps, is3D);
        else
            Step<AnyLength<T>>(batch, maps, is3D);
    }

    [MethodImpl(HotLoop)]
    private static void Step<TLookup>(in StepBatch batch, MapColumns maps, bool is3D) where TLookup : ILookup<T>
    {
        if (is3D && maps.OnlyOriginsDiffer)
            InSpace<AnyEntry<T>, TLookup>(batch, maps.Tables, maps.Stride);
        else if (is3D)
            InSpace<TLookup, TLookup>(batch, maps.Tables, maps.Stride);
        else if (maps.OnlyOriginsDiffer)
            InPlane<AnyEntry<T>, TLookup>(batch, maps.Tables, maps.Stride);
        else
            InPlane<TLookup, TLookup>(batch, maps.Tables, maps.Stride);
    }

    [MethodImpl(HotLoop)]
    private static void InPlane<TLinear, TOrigin>(in StepBatch batch, float* maps, nint stride)
        where TLinear : ILookup<T> where TOrigin : ILookup<T>
    {
        Walkers* walkers = batch.Walkers;
        var output = batch.Output;
        int points = batch.Points;
        bool bypassCache = batch.BypassCache;
        bool hasRejections = batch.Game.AdmissionRow != 0;
        Row placeX = new(batch.Game.Placement, 0), placeY = new(batch.Game.Placement, 1);
        for (nint i = 0; i < points; i += T.Count)
        {
            nint lane = i & (Game.Lanes - 1);
            var pick = T.Load(walkers->Picks + i);
            T x = T.Load(walkers->X + lane), y = T.Load(walkers->Y + lane);
            var nextX = Next<TLinear, TOrigin>(maps, stride, pick, x, y);
            var nextY = Next<TLinear, TOrigin>(maps + stride, stride, pick, x, y);
            nextX.Store(walkers->X + lane);
            nextY.Store(walkers->Y + lane);

            var placedX = placeX.Apply(nextX, nextY);
            if (hasRejections)
                placedX |= T.Load(walkers->RejectionMask + i);
            placedX.Store(output.X + i, bypassCache);
            placeY.Apply(nextX, nextY).Store(output.Y + i, bypassCache);
        }
    }

    [MethodImpl(HotLoop)]
    private static void InSpace<TLinear, TOrigin>(in StepBatch batch, float* maps, nint stride)
        where TLinear : ILookup<T> where TOrigin : ILookup<T>
    {
        Walkers* walkers = batch.Walkers;
        var output = batch.Output;
        int points = batch.Points;
        bool bypassCache = batch.BypassCache;
        bool hasRejections = batch.Game.AdmissionRow != 0;
        Row placeX = new(batch.Game.Placement, 0), placeY = new(batch.Game.Placement, 1), placeZ = new(batch.Game.Placement, 2);
        for (nint i = 0; i < points; i += T.Count)
        {
            nint lane = i & (Game.Lanes - 1);
            var pick = T.Load(walkers->Picks + i);
            T x = T.Load(walkers->X + lane), y = T.Load(walkers->Y + lane), z = T.Load(walkers->Z + lane);
            var nextX = Next<TLinear, TOrigin>(maps, stride, pick, x, y, z);
            var nextY = Next<TLinear, TOrigin>(maps + stride, stride, pick, x, y, z);
            var nextZ = Next<TLinear, TOrigin>(maps + 2 * stride, stride, pick, x, y, z);
            nextX.Store(walkers->X + lane);
            nextY.Store(walkers->Y + lane);
            nextZ.Store(walkers->Z + lane);

            var placedX = placeX.Apply(nextX, nextY, nextZ);
            if (hasRejections)
                placedX |= T.Load(walkers->RejectionMask + i);
            placedX.Store(output.X + i, bypassCache);
            placeY.Apply(nextX, nextY, nextZ).Store(output.Y + i, bypassCache);
            placeZ.Apply(nextX, nextY, nextZ).Store(output.Z + i, bypassCache);
        }
    }

    /// <summary>One coordinate after the picked maps. That axis's coefficients lie three tables apart.</summary>
    [MethodImpl(Inline)]
    private static T Next<TLinear, TOrigin>(float* axis, nint stride, T pick, T x, T y)
        where TLinear : ILookup<T> where TOrigin : ILookup<T> =>
        TLinear.Get(axis, pick) * x + TLinear.Get(axis + 3 * stride, pick) * y + TOrigin.Get(axis + 9 * stride, pick);

    [MethodImpl(Inline)]
    private static T Next<TLinear, TOrigin>(float* axis, nint stride, T pick, T x, T y, T z)
        where TLinear : ILookup<T> where TOrigin : ILookup<T> =>
        TLinear.Get(axis, pick) * x + TLinear.Get(axis + 3 * stride, pick) * y
        + TLinear.Get(axis + 6 * stride, pick) * z + TOrigin.Get(axis + 9 * stride, pick);

    /// <summary>The row of a map's matrix that gives one coordinate, in every lane.</summary>
    private readonly struct Row
    {
        private readonly T perX, perY, perZ, origin;

        [MethodImpl(Inline)]
        public Row(in FloatMap map, int axis)
        {
            perX = T.All(map.X[axis]);
            perY = T.All(map.Y[axis]);
            perZ = T.All(map.Z[axis]);
            origin = T.All(map.Origin[axis]);
        }

        [MethodImpl(Inline)]
        public T Apply(T x, T y) => perX * x + perY * y + origin;

        [MethodImpl(Inline)]
        public T Apply(T x, T y, T z) => perX * x + perY * y + perZ * z + origin;
    }
}
