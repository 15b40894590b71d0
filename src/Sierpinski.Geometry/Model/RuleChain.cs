namespace Sierpinski.Geometry;

/// <summary>
/// A rule and its weights as a Markov chain, read in both directions.
/// The chaos game applies each new pick outermost, while subdivision adds each new map innermost.
/// A cell's address is therefore the game's history backwards, and subdivision follows the time-reversed chain.
/// </summary>
public sealed class RuleChain
{
    /// <summary>The state of <see cref="Addresses"/> for the whole fractal.</summary>
    public const int WholeFractal = 0;

    private const int MaxMapsWithRule = 32;
    private const double Never = 1e-13;

    private readonly int count;
    private readonly int memory;
    private readonly double[] share;

    /// <summary>In a graph-directed system, the part that each map's jump lands in.</summary>
    private readonly int[]? partOfMap;

    internal RuleChain(Rule rule, double[] weights)
    {
        (count, memory) = (weights.Length, rule.Memory);
        if (count < rule.LeastMaps)
            throw new InputException($"rule {rule.Name} needs at least {rule.LeastMaps} anchors, and there are {count}.");
        if (memory > 0 && count > MaxMapsWithRule)
            throw new InputException($"a rule works on at most {MaxMapsWithRule} maps, and there are {count}.");

        Picks = Forward(rule, weights);
        share = LongRunShares(Picks);
        Addresses = Backward();
    }

    /// <summary>A graph-directed system: a state of the game is its last pick, and a state of an address is a part.</summary>
    /// <param name="share">How often each map is picked in the long run.</param>
    internal RuleChain(StateMachine picks, StateMachine addresses, double[] share, int[] partOfMap)
    {
        (count, memory) = (picks.MapCount, 1);
        (Picks, Addresses) = (picks, addresses);
        (this.share, this.partOfMap) = (share, partOfMap);
    }

    /// <summary>Whether <see cref="Admission"/> keeps every point for the whole fractal. Among several parts it does not.</summary>
    internal bool AdmitsAllAtRoot => partOfMap is null;

    /// <summary>The chaos game's order. A state is the picks that the rule remembers: p, or p + count·q.</summary>
    public StateMachine Picks { get; }

    /// <summary>Subdivision's order. A state is the innermost maps of an address.</summary>
    public StateMachine Addresses { get; }

    /// <summary>A state of <see cref="Picks"/> to start a game in, by its long-run share. Some rules have parts that never meet.</summary>
    public int StartState(double uniform) => StateMachine.PickFrom(share, uniform);

    /// <summary>
    /// Only some points of a game may be mapped into a cell: those whose history can go on with the cell's innermost maps.
    /// Fills in, for each state of <see cref="Picks"/>, the chance with which to keep a point so that the cell has the
    /// right distribution, and returns the share of points kept.
    /// </summary>
    public double Admission(int addressState, Span<double> chanceToKeep)
    {
        if (partOfMap is not null)
            return AdmitPart(addressState, partOfMap, chanceToKeep);
        var (length, word) = Decode(addressState);
        double most = 0, kept = 0;
        for (int state = 0; state < Picks.StateCount; state++)
        {
            // The innermost map of the address is the game's next pick.
            int first = length == 2 ? word / count : word;
            double chance = length == 0 ? 1 : Picks.Chance(state, first);
            if (length == 2 && chance > 0)
                chance *= Picks.Chance(Picks.Next(state, first), word % count);
            chanceToKeep[state] = chance;
            most = Math.Max(most, chance);
            kept += chance * share[state];
        }
        if (most == 0)
            return 0;
        for (int state = 0; state < Picks.StateCount; state++)
            chanceToKeep[state] /= most;
        return kept / most;
    }

    /// <summary>Whether a jump by this map ends on the fractal that is drawn, and not on another of its parts.</summary>
    internal bool LandsInWhole(int map) => partOfMap is null || partOfMap[map] == WholeFractal;

    private double AdmitPart(int part, int[] landsIn, Span<double> chanceToKeep)
    {
        double kept = 0;
        for (int map = 0; map < count; map++)
        {
            chanceToKeep[map] = landsIn[map] == part ? 1 : 0;
            kept += chanceToKeep[map] * share[map];
        }
        return kept;
    }

    private StateMachine Forward(Rule rule, double[] weights)
    {
        int states = Words(memory);
        bool[] fromP = new bool[count], fromQ = new bool[count];
        for (int offset = 0; memory > 0 && offset < count; offset++)
            (fromP[offset], fromQ[offset]) = (rule.ForbidsFromP(offset, count), rule.ForbidsFromQ(offset, count));
        double Weight(int state, int map) =>
            fromP[(map - state % count + count) % count] || fromQ[(map - state / count + count) % count] ? 0 : weights[map];

        double[] totals = new double[states];
        for (int state = 0; state < states; state++)
        {
            for (int map = 0; map < count; map++)
                totals[state] += Weight(state, map);
        }
        for (int state = 0; state < states; state++)
        {
            int p = state % count, q = state / count;
            bool canArise = weights[p] > 0 && (memory < 2 || (weights[q] > 0 && !fromP[(p - q + count) % count]));
            if (totals[state] == 0 && (canArise || totals.Max() == 0))
                throw new InputException($"rule {rule.Name} leaves no move after {(memory == 2 ? $"anchors {q} and {p}" : $"anchor {p}")}: allow another offset, or add anchors.");
        }
        return new(states, count,
            (state, map) => ((map + count * (state % count)) % states, totals[state] > 0 ? Weight(state, map) / totals[state] : 0));
    }

    private static double[] LongRunShares(StateMachine picks)
    {
        double[] shares = new double[picks.StateCount];
        Array.Fill(shares, 1.0 / shares.Length);
        for (double change = 1, round = 0; change > Never / 100 && round < 2000; round++)
        {
            // Half of each share stays put, so that a rule that cycles settles too.
            double[] after = (double[])shares.Clone();
            for (int state = 0; state < shares.Length; state++)
            {
                for (int map = 0; map < picks.MapCount; map++)
                {
                    if (picks.Next(state, map) is >= 0 and var next)
                        after[next] += shares[state] * picks.Chance(state, map);
                }
            }
            double total = after.Sum();
            change = 0;
            for (int state = 0; state < shares.Length; state++)
            {
                change = Math.Max(change, Math.Abs(after[state] / total - shares[state]));
                shares[state] = after[state] / total;
            }
        }
        return Array.ConvertAll(shares, value => value < Never ? 0 : value);
    }

    private StateMachine Backward() => new(FirstStateOfLength(memory + 1), count, (state, map) =>
    {
        var (length, word) = Decode(state);
        int longer = word + map * Words(length);
        double before = Likelihood(length, word);
        int next = length < memory ? FirstStateOfLength(length + 1) + longer : FirstStateOfLength(memory) + longer / count;
        return (next, before > 0 ? Likelihood(length + 1, longer) / before : 0);
    });

    /// <summary>How often the game's latest picks are <paramref name="word"/>, whose lowest digit is the latest.</summary>
    private double Likelihood(int length, int word)
    {
        if (length > memory)
            return share[word / count] * Picks.Chance(word / count, word % count);
        double sum = 0;
        for (int state = word; state < share.Length; state += Words(length))
            sum += share[state];
        return sum;
    }

    private (int Length, int Word) Decode(int addressState)
    {
        int length = addressState == WholeFractal ? 0 : addressState <= count ? 1 : 2;
        return (length, addressState - FirstStateOfLength(length));
    }

    private int Words(int length) => length == 0 ? 1 : count * Words(length - 1);

    private int FirstStateOfLength(int length) => length == 0 ? 0 : FirstStateOfLength(length - 1) + Words(length - 1);
}
