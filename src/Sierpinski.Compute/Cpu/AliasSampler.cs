using System.Runtime.CompilerServices;
using static Sierpinski.Compute.Compile;

namespace Sierpinski.Compute;

/// <summary>
/// The half of the chaos game that knows nothing of the maps: random numbers, picks by the alias method, and rejection
/// sampling.
/// </summary>
internal static unsafe class AliasSampler<T> where T : unmanaged, IWide<T>
{
    [MethodImpl(HotLoop)]
    public static void Pick(Walkers* walkers, int points, AliasTable table, int admissionRow)
    {
        FillRandom(walkers->PickRandom, walkers->Picks, points);
        uint* admissions = null;
        if (admissionRow != 0)
        {
            FillRandom(walkers->AdmissionRandom, walkers->RejectionMask, points);
            admissions = table.Admissions.Start + admissionRow;
        }

        int entries = table.Entries.Span.Length;
        if (entries <= T.Count)
            Choose<OneVector<T>>(walkers, points, table, admissions);
        else if (entries <= 2 * T.Count)
            Choose<TwoVectors<T>>(walkers, points, table, admissions);
        else if (entries <= 4 * T.Count)
            Choose<FourVectors<T>>(walkers, points, table, admissions);
        else
            Choose<AnyLength<T>>(walkers, points, table, admissions);
    }

    /// <summary><see cref="RandomState"/>, a vector at a time.</summary>
    [MethodImpl(HotLoop)]
    private static void FillRandom(uint* random, uint* numbers, nint count)
    {
        for (nint lane = 0; lane < Game.Lanes; lane += T.Count, random += T.Count)
        {
            T a = T.Load(random), b = T.Load(random + Game.Lanes), c = T.Load(random + 2 * Game.Lanes), d = T.Load(random + 3 * Game.Lanes);
            for (nint i = lane; i < count; i += Game.Lanes)
            {
                T.AddInts(a, d).Store(numbers + i);
                T ac = a ^ c, bd = b ^ d;
                c = ac ^ (b << 9);
                d = (bd << 11) | (bd >>> 21);
                a ^= bd;
                b ^= ac;
            }
            a.Store(random);
            b.Store(random + Game.Lanes);
            c.Store(random + 2 * Game.Lanes);
            d.Store(random + 3 * Game.Lanes);
        }
    }

    /// <summary>
    /// Goes across the lanes before it goes on in time, so that one vector's look-up hides the wait for another's.
    /// </summary>
    [MethodImpl(HotLoop)]
    private static void Choose<TLookup>(Walkers* walkers, nint points, AliasTable table, uint* admissions)
        where TLookup : ILookup<T>
    {
        uint* entries = table.Entries.Start;
        int bits = table.PickBits;
        bool hasRule = table.HistoryMask != 0;
        T historyMask = T.AllInts(table.HistoryMask), aliasMask = T.AllInts(AliasTable.AliasMask);
        for (nint i = 0; i < points; i += T.Count)
        {
            int* history = walkers->History + (i & (Game.Lanes - 1));
            T number = T.Load(walkers->Picks + i), column = number >>> (32 - bits), row = default;
            if (hasRule)
                row = T.Load(history) << bits;
            var entry = TLookup.Get(entries, row | column);
            var pick = T.IfBelow((number << bits) | aliasMask, entry, column, entry & aliasMask);
            pick.Store(walkers->Picks + i);
            if (!hasRule)
                continue;

            var after = (row | pick) & historyMask;
            after.Store(history);
            if (admissions != null)
            {
                var draw = T.Load(walkers->RejectionMask + i) >>> 1;
                T.IfBelow(draw, TLookup.Get(admissions, after), default, T.AllInts(-1)).Store(walkers->RejectionMask + i);
            }
        }
    }
}
