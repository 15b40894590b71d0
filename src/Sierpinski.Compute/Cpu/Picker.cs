using System.Runtime.CompilerServices;
using static Sierpinski.Compute.Compile;

namespace Sierpinski.Compute;

/// <summary>The half of the chaos game that knows nothing of the maps: random numbers, picks and admission.</summary>
internal static unsafe class Picker<T> where T : unmanaged, IWide<T>
{
    [MethodImpl(HotLoop)]
    public static void Pick(Players* players, int points, PickTable table, int admissionRow)
    {
        Roll(players->PickDice, players->Picks, points);
        uint* admissions = null;
        if (admissionRow != 0)
        {
            Roll(players->AdmissionDice, players->Vetoes, points);
            admissions = table.Admissions.Start + admissionRow;
        }

        int entries = table.Entries.Span.Length;
        if (entries <= T.Count)
            Choose<OneVector<T>>(players, points, table, admissions);
        else if (entries <= 2 * T.Count)
            Choose<TwoVectors<T>>(players, points, table, admissions);
        else if (entries <= 4 * T.Count)
            Choose<FourVectors<T>>(players, points, table, admissions);
        else
            Choose<AnyLength<T>>(players, points, table, admissions);
    }

    /// <summary><see cref="Dice"/>, a vector at a time.</summary>
    [MethodImpl(HotLoop)]
    private static void Roll(uint* dice, uint* numbers, nint count)
    {
        for (nint lane = 0; lane < Game.Lanes; lane += T.Count, dice += T.Count)
        {
            T a = T.Load(dice), b = T.Load(dice + Game.Lanes), c = T.Load(dice + 2 * Game.Lanes), d = T.Load(dice + 3 * Game.Lanes);
            for (nint i = lane; i < count; i += Game.Lanes)
            {
                T.AddInts(a, d).Store(numbers + i);
                T ac = a ^ c, bd = b ^ d;
                c = ac ^ (b << 9);
                d = (bd << 11) | (bd >>> 21);
                a ^= bd;
                b ^= ac;
            }
            a.Store(dice);
            b.Store(dice + Game.Lanes);
            c.Store(dice + 2 * Game.Lanes);
            d.Store(dice + 3 * Game.Lanes);
        }
    }

    /// <summary>Goes across the lanes before it goes on in time, so that one vector's look-up hides the wait for another's.</summary>
    [MethodImpl(HotLoop)]
    private static void Choose<TLookup>(Players* players, nint points, PickTable table, uint* admissions) where TLookup : ILookup<T>
    {
        uint* entries = table.Entries.Start;
        int bits = table.PickBits;
        bool hasRule = table.HistoryMask != 0;
        T historyMask = T.AllInts(table.HistoryMask), aliasMask = T.AllInts(PickTable.AliasMask);
        for (nint i = 0; i < points; i += T.Count)
        {
            int* history = players->History + (i & (Game.Lanes - 1));
            T number = T.Load(players->Picks + i), column = number >>> (32 - bits), row = default;
            if (hasRule)
                row = T.Load(history) << bits;
            var entry = TLookup.Get(entries, row | column);
            var pick = T.IfBelow((number << bits) | aliasMask, entry, column, entry & aliasMask);
            pick.Store(players->Picks + i);
            if (!hasRule)
                continue;

            var after = (row | pick) & historyMask;
            after.Store(history);
            if (admissions != null)
                T.IfBelow(T.Load(players->Vetoes + i) >>> 1, TLookup.Get(admissions, after), default, T.AllInts(-1)).Store(players->Vetoes + i);
        }
    }
}
