using Sierpinski.Compute;
using Sierpinski.Geometry;

namespace Sierpinski.Tests.Compute;

public sealed class RandomnessTests
{
    private const int Points = 1 << 20;

    private readonly CpuGenerator cpu = new();

    [Theory, InlineData("gasket"), InlineData("fern"), InlineData("40 flat"), InlineData("1024 flat")]
    public void Maps_are_picked_by_their_weights(string name)
    {
        var chain = Samples.Named(name).Chain;
        AssertDistributed(Picks(chain, Samples.Whole(Points)), chain.Picks.MapCount, map => chain.Picks.Chance(0, map));
    }

    [Theory]
    [InlineData(1), InlineData(2), InlineData(16)] // other lanes
    [InlineData(Game.Lanes), InlineData(2 * Game.Lanes), InlineData(Game.Lanes + 1)] // later steps
    [InlineData(512 * Game.Lanes), InlineData(1024 * Game.Lanes)] // other games, which is what threads play
    public void Picks_this_far_apart_are_independent(int distance)
    {
        int[] picks = Picks(Samples.Named("menger").Chain, Samples.Whole(Points));
        AssertDistributed(picks.Zip(picks.Skip(distance), (a, b) => 20 * a + b), 400, _ => 1.0 / 400);
    }

    [Fact]
    public void Neighbouring_seeds_are_independent()
    {
        var chain = Samples.Named("menger").Chain;
        AssertDistributed(Picks(chain, Samples.Whole(Points, seed: 1)).Zip(Picks(chain, Samples.Whole(Points, seed: 2)), (a, b) => 20 * a + b), 400, _ => 1.0 / 400);
    }

    [Fact]
    public void Points_lie_on_the_gasket_and_fill_its_cells_evenly()
    {
        // In these coordinates the gasket's cells at depth 6 are the squares whose column and row share no binary digit.
        int[] squares = [.. cpu.Points(Samples.Named("gasket"), Samples.Whole(Points)).Select(point =>
        {
            double u = (1 - point.Y) / 3 + point.X / Math.Sqrt(3), v = (1 - point.Y) / 3 - point.X / Math.Sqrt(3);
            bool OnGasket(int square) => (square / 64 & square % 64) == 0;
            int[] near = [.. from du in new[] { 0, -1e-6, 1e-6 } from dv in new[] { 0, -1e-6, 1e-6 } select 64 * (int)(64 * (u + du)) + (int)(64 * (v + dv))];
            return near.First(OnGasket);
        })];
        AssertDistributed(squares, 64 * 64, square => (square / 64 & square % 64) == 0 ? 1.0 / 729 : 0);
    }

    [Fact]
    public void Two_back_picks_evenly_among_what_it_allows()
    {
        int[] picks = Picks(Samples.Named("6 two-back").Chain, Samples.Whole(512 * Game.Lanes));
        var moves = Enumerable.Range(2 * Game.Lanes, picks.Length - 2 * Game.Lanes).ToLookup(i => (Q: picks[i - 2 * Game.Lanes], P: picks[i - Game.Lanes]), i => picks[i]);
        Assert.Equal(30, moves.Count);
        foreach (var next in moves)
        {
            HashSet<int> forbidden = [(next.Key.P + 1) % 6, (next.Key.Q + 5) % 6];
            AssertDistributed(next, 6, map => forbidden.Contains(map) ? 0 : 1.0 / (6 - forbidden.Count));
        }
    }

    [Theory, InlineData(32), InlineData(50_016)]
    public void Parts_of_a_rule_that_never_meet_get_equal_shares(int count)
    {
        for (ulong seed = 0; seed < 8; seed++)
            Assert.Equal(count / 2, Picks(Samples.Named("4 no-adjacent-ex").Chain, Samples.Whole(count, seed)).Count(pick => pick % 2 == 0));
    }

    [Theory, InlineData("5 no-duplicates"), InlineData("6 two-back")]
    public void Points_admitted_to_a_cell_fall_in_its_children_by_their_chances(string name)
    {
        var system = Samples.Named(name);
        int state = Samples.StateBelow(system, 2);
        // A lane's picks depend on its last ones, so take them far enough apart to count as separate draws.
        var picks = Picks(system.Chain, Samples.Whole(Points) with { State = state }).Where((pick, i) => pick >= 0 && i / Game.Lanes % 8 == 0);
        AssertDistributed(picks, system.Maps.Count, map => system.Chain.Addresses.Chance(state, map));
    }

    /// <summary>Plays with maps that go straight to their own number. A point that is turned away gives -1.</summary>
    private int[] Picks(RuleChain chain, PointRoot root)
    {
        var system = new MapSystem([.. Enumerable.Range(0, chain.Picks.MapCount).Select(i => new Affine { Origin = new(i, 0) })], is3D: false, chain, default, settleSteps: 24);
        return Array.ConvertAll(cpu.Points(system, root), point => double.IsNaN(point.X) ? -1 : (int)point.X);
    }

    /// <summary>Pearson's test, at five standard deviations. With many outcomes, too even a spread fails as well.</summary>
    private static void AssertDistributed(IEnumerable<int> draws, int outcomes, Func<int, double> chance)
    {
        long[] seen = new long[outcomes];
        foreach (int draw in draws)
            seen[draw]++;
        double total = seen.Sum(), chiSquared = 0, freedom = -1;
        for (int outcome = 0; outcome < outcomes; outcome++)
        {
            double expected = total * chance(outcome);
            if (expected == 0)
                Assert.Equal(0, seen[outcome]);
            else
                (chiSquared, freedom) = (chiSquared + Math.Pow(seen[outcome] - expected, 2) / expected, freedom + 1);
        }
        Assert.InRange(chiSquared, freedom - 5 * Math.Sqrt(2 * freedom), freedom + 5 * Math.Sqrt(2 * freedom) + 5);
    }
}
