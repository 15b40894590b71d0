using System.Numerics;
using Sierpinski.Geometry;

namespace Sierpinski.Compute;

/// <summary>
/// A rule chain laid out so that a pick takes one random number and one look-up, by the alias method (Walker, 1977),
/// with the table built as in Vose, "A linear algorithm for generating random numbers with a given distribution", 1991:
/// the number's top bits choose a column, and the rest choose between that column's own map and its alias.
/// The rows go by history: the picks that the rule remembers, <see cref="PickBits"/> each, the latest lowest.
/// </summary>
internal sealed class AliasTable
{
    /// <summary>An entry's low bits hold its alias, and its high bits the share of the column's own map.</summary>
    public const int AliasMask = Fractal.MostMaps - 1;

    public const int StartCount = 1024;

    private const int FullColumn = (int)((1L << 32) / Fractal.MostMaps);

    private readonly RuleChain chain;
    private readonly int maps;
    private readonly int firstAdmissionRow;
    private AlignedArray<uint>? admissions;

    public AliasTable(RuleChain chain)
    {
        this.chain = chain;
        maps = chain.Picks.MapCount;
        int states = chain.Picks.StateCount;
        PickBits = BitOperations.Log2((uint)Math.Max(1, maps - 1)) + 1;
        int rememberedPicks = states == maps ? 1 : 2;
        HistoryMask = states == 1 ? 0 : (1 << (rememberedPicks * PickBits)) - 1;
        // The generators never read row 0, so a root that rejects points needs a later one. With one map, none is rejected.
        firstAdmissionRow = chain.AdmitsAllAtRoot || states == 1 ? 0 : 1;
        Entries = new((HistoryOf(states - 1) + 1) << PickBits);
        for (int state = 0; state < states; state++)
            FillRow(state, Entries.Span.Slice(HistoryOf(state) << PickBits, 1 << PickBits));
        for (int i = 0; states > 1 && i < StartCount; i++)
            Starts[i] = HistoryOf(chain.StartState((i + 0.5) / StartCount));
    }

    public int PickBits { get; }

    /// <summary>Zero where there is no rule.</summary>
    public int HistoryMask { get; }

    public AlignedArray<uint> Entries { get; }

    /// <summary>Histories to start games from, each as often as it comes up in the long run.</summary>
    public int[] Starts { get; } = new int[StartCount];

    /// <summary>
    /// For each address state, a row by history: a point is kept where a 31-bit random number is below its entry.
    /// </summary>
    public AlignedArray<uint> Admissions => admissions ?? MapSystem.Keep(ref admissions, TabulateAdmissions());

    public static int Column(uint random, int pickBits) => (int)(random >> (32 - pickBits));

    /// <summary>The pick, given the entry in the random number's <see cref="Column"/>.</summary>
    public static int Choose(uint random, int pickBits, uint entry) =>
        ((random << pickBits) | AliasMask) < entry ? Column(random, pickBits) : (int)(entry & AliasMask);

    /// <summary>Where the state's row of <see cref="Admissions"/> starts. Row 0 keeps every point.</summary>
    public int AdmissionRow(int addressState) => (firstAdmissionRow + addressState) * (HistoryMask + 1);

    private int HistoryOf(int state) => (state / maps << PickBits) | state % maps;

    private void FillRow(int state, Span<uint> row)
    {
        // In whole numbers, so that the columns fill exactly and a forbidden map gets nothing at all.
        Span<long> shares = stackalloc long[row.Length];
        double total = 0, sum = 0;
        for (int map = 0; map < maps; map++)
            total += chain.Picks.Chance(state, map);
        if (total == 0)
            return;
        long given = 0;
        for (int map = 0; map < maps; map++)
        {
            sum += chain.Picks.Chance(state, map);
            shares[map] = (long)Math.Round(sum / total * FullColumn * row.Length) - given;
            given += shares[map];
        }

        Span<int> small = stackalloc int[row.Length], large = stackalloc int[row.Length];
        int smallCount = 0, largeCount = 0;
        for (int column = 0; column < row.Length; column++)
        {
            row[column] = (uint)column;
            if (shares[column] < FullColumn)
                small[smallCount++] = column;
            else
                large[largeCount++] = column;
        }
        while (smallCount > 0)
        {
            int column = small[--smallCount], alias = large[largeCount - 1];
            row[column] = (uint)(shares[column] * Fractal.MostMaps + alias);
            shares[alias] -= FullColumn - shares[column];
            if (shares[alias] < FullColumn)
                small[smallCount++] = large[--largeCount];
        }
    }

    private AlignedArray<uint> TabulateAdmissions()
    {
        var table = new AlignedArray<uint>(AdmissionRow(chain.Addresses.StateCount));
        double[] chances = new double[chain.Picks.StateCount];
        for (int addressState = 0; addressState < chain.Addresses.StateCount; addressState++)
        {
            chain.Admission(addressState, chances);
            for (int state = 0; state < chances.Length; state++)
                table.Span[AdmissionRow(addressState) + HistoryOf(state)] = (uint)Math.Round(chances[state] * (1u << 31));
        }
        return table;
    }
}
