namespace Sierpinski.Geometry;

/// <summary>
/// The chaos game of a graph-directed system. A jump by "A has B" takes a point of B to one of A, so the game walks the
/// graph backwards, by the time-reversed Markov chain, and a picture keeps the points that land in its part.
/// </summary>
/// <remarks>
/// Where some parts never lead back to the drawn one, that walk could not return to them. So the game is given a way
/// back: a map that sends everything to one point of such a part, then copies of the part's maps that scatter it.
/// Points on that way are never kept.
/// </remarks>
internal sealed class PartGame
{
    /// <summary>The way back is long enough to end on about 2 to this power of different points.</summary>
    private const double ScatterBits = 22;

    private const int MaxRounds = 20_000;

    private readonly PartGraph parts;

    /// <summary>Their parts go beyond the graph's: part p at stage s of the way back has the number p + s · parts.</summary>
    private readonly List<PartMap> jumps;

    /// <param name="rowMaps">All the rows' maps, with or without weight.</param>
    public PartGame(PartGraph parts, IReadOnlyList<Affine> rowMaps)
    {
        this.parts = parts;
        jumps = [.. rowMaps.Select((map, row) => new PartMap(row, Owner: 0, Held: 0, map, Chance: 0))];
        foreach (var map in parts.Maps)
            jumps[map.Row] = map;
        AddWaysBack();
        Maps = [.. jumps.Select(jump => jump.Map)];
    }

    /// <summary>The rows' maps, then those of the ways back.</summary>
    public Affine[] Maps { get; }

    public RuleChain BuildChain()
    {
        double[] flows = LongRunFlows();
        double[] arriving = new double[jumps.Max(jump => jump.Owner) + 1];
        foreach (var (jump, flow) in jumps.Zip(flows))
            arriving[jump.Held] += flow;

        var picks = new StateMachine(jumps.Count, jumps.Count, (last, next) =>
            (next, jumps[next].Held == jumps[last].Owner && flows[next] > 0 ? flows[next] / arriving[jumps[next].Held] : 0));
        var byRow = parts.Maps.ToDictionary(map => map.Row);
        var addresses = new StateMachine(parts.Count, jumps.Count, (part, row) =>
            byRow.TryGetValue(row, out var map) && map.Owner == part ? (map.Held, map.Chance) : default);
        return new(picks, addresses, flows, [.. jumps.Select(jump => jump.Chance > 0 ? jump.Owner : -1)]);
    }

    private void AddWaysBack()
    {
        HashSet<int>[] reachable = [.. Enumerable.Range(0, parts.Count).Select(parts.ReachableFrom)];
        bool IsDeadEnd(int part) => !reachable[part].Contains(0) && reachable[part].All(other => reachable[other].Contains(part));
        int[] deadEnds = [.. Enumerable.Range(0, parts.Count).Where(IsDeadEnd)];
        if (deadEnds.Length == 0)
            return;
        int room = Fractal.MostMaps - jumps.Count - deadEnds.Length;
        if (room < 0)
            throw new InputException($"these parts may have {Fractal.MostMaps - deadEnds.Length} maps, since some never lead back to the first.");

        double Entropy(int part) => parts.MapsOf[part].Sum(map => -map.Chance * Math.Log2(map.Chance));
        int maxStages = Math.Min(parts.BurnInSteps(), 1 + room / deadEnds.Sum(part => parts.MapsOf[part].Length));
        var points = parts.PointOnEach();
        foreach (int part in deadEnds)
        {
            // Parts that lead to each other get the same number of stages.
            double bitsPerStage = reachable[part].Order().Average(Entropy);
            int stages = bitsPerStage > 0 ? (int)Math.Min(maxStages, Math.Ceiling(ScatterBits / bitsPerStage)) : 1;
            foreach (var map in parts.MapsOf[part])
            {
                jumps[map.Row] = map with { Held = map.Held + parts.Count };
                for (int stage = 1; stage < stages; stage++)
                    jumps.Add(map with { Owner = part + stage * parts.Count, Held = map.Held + (stage + 1) * parts.Count });
            }
            jumps.Add(new(Row: -1, part + stages * parts.Count, Held: 0, Affine.Scaling(0) with { Origin = points[part] }, Chance: 1));
        }
    }

    /// <summary>How often each jump is made in the long run.</summary>
    private double[] LongRunFlows()
    {
        double[] shares = new double[jumps.Max(jump => jump.Owner) + 1];
        shares[0] = 1;
        for (double change = 1, round = 0; change > 1e-13 && round < MaxRounds; round++)
        {
            // Half of each share stays put, so that a graph that cycles settles too.
            double[] after = Array.ConvertAll(shares, share => share / 2);
            foreach (var jump in jumps)
                after[jump.Held] += shares[jump.Owner] * jump.Chance / 2;
            change = 0;
            for (int part = 0; part < shares.Length; part++)
                change = Math.Max(change, Math.Abs(after[part] - shares[part]));
            shares = after;
        }
        return [.. jumps.Select(jump => shares[jump.Owner] * jump.Chance)];
    }
}
