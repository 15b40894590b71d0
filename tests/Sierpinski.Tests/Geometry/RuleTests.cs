using Sierpinski.Geometry;
using Sierpinski.Geometry.Printing;

namespace Sierpinski.Tests.Geometry;

public sealed class RuleTests
{
    public static TheoryData<string, int> RulesAndLeastAnchors => new()
    {
        { "vanilla", 3 }, { "no-duplicates", 3 }, { "clockwise", 4 }, { "no-adjacent", 5 }, { "no-adjacent-ex", 4 }, { "no-opposite", 4 }, { "two-back", 4 },
    };

    /// <summary>The rules as they are told, after the picks q and then p.</summary>
    internal static bool Allows(string rule, int m, int q, int p, int next) => !(rule switch
    {
        "vanilla" => [],
        "no-duplicates" => [p],
        "clockwise" => [p, p + 1],
        "no-adjacent" => [p - 1, p, p + 1],
        "no-adjacent-ex" => [p - 1, p + 1],
        "no-opposite" => [p + m / 2, p + (m + 1) / 2],
        "two-back" => [p + 1, q - 1],
        _ => new[] { p + 2, q },
    }).Any(forbidden => (forbidden + m) % m == next);

    internal static Fractal Polygon(int vertices, string rule) => new PolygonDefinition { Vertices = vertices, Rule = Rule.Parse(rule) }.Build();

    [Theory, MemberData(nameof(RulesAndLeastAnchors)), InlineData("p+2,q", 4)]
    public void A_game_makes_every_allowed_move_equally_often_and_no_other(string rule, int least)
    {
        for (int m = least; m <= 7; m++)
        {
            var fractal = Polygon(m, rule);
            int[,,] seen = new int[m, m, m];
            for (ulong seed = 0; seed < 30; seed++)
            {
                var walk = new ChaosWalk(fractal, default, seed);
                for (int q = walk.Jump(), p = walk.Jump(), step = 0; step < 4000; step++)
                {
                    int next = walk.Jump();
                    seen[q, p, next]++;
                    (q, p) = (p, next);
                }
            }
            foreach (var (q, p) in from q in Enumerable.Range(0, m) from p in Enumerable.Range(0, m) select (q, p))
            {
                int[] counts = [.. Enumerable.Range(0, m).Select(next => seen[q, p, next])];
                double fair = (double)counts.Sum() / Enumerable.Range(0, m).Count(next => Allows(rule, m, q, p, next));
                Assert.All(Enumerable.Range(0, m), next => Assert.Equal(Allows(rule, m, q, p, next) ? fair : 0, counts[next], Allows(rule, m, q, p, next) ? 5 * Math.Sqrt(fair) : 0));
            }
        }
    }

    [Theory, MemberData(nameof(RulesAndLeastAnchors)), InlineData("p+2,q", 4)]
    public void The_cells_are_the_histories_that_a_game_can_have(string rule, int least)
    {
        for (int m = least; m <= 6; m++)
        {
            // Picks from long ago fall away, and with them the starts that no game can return to.
            HashSet<string> histories = [.. from q in Enumerable.Range(0, m) from p in Enumerable.Range(0, m) select $"{p}{q}"];
            for (int step = 0; step < 10; step++)
            {
                histories = [.. from history in histories
                                from next in Enumerable.Range(0, m)
                                where Allows(rule, m, history[1] - '0', history[0] - '0', next)
                                select next + history[..Math.Min(3, history.Length)]];
            }

            var fractal = Polygon(m, rule);
            List<string> addresses = [];
            new Leaves(fractal.Graph, 4, Affine.Identity).Walk((in _, address) =>
            {
                addresses.Add(string.Concat(address.ToArray()));
                return true;
            });
            Assert.Equal(histories.Order(), addresses);
            Assert.Equal(histories.Count, fractal.CellCount(4));
        }
    }

    [Fact]
    public void A_cell_has_the_share_of_points_that_the_game_gives_it()
    {
        var even = new PolygonDefinition { Vertices = 4, Rule = Rule.Parse("two-back") }.AsMaps();
        var fractal = (even with { Rows = [.. even.Rows.Select((row, i) => row with { Weight = 1 + i * i })] }).Build();
        const int steps = 400_000;
        int[] seen = new int[64];
        var walk = new ChaosWalk(fractal, default, 1);
        for (int step = 0, latest = 0; step < steps; step++)
            seen[latest = (4 * latest + walk.Jump()) % 64]++;

        for (int latest = 0; latest < 64; latest++)
        {
            double share = 1;
            for (int level = 0, state = RuleChain.WholeFractal; level < 3 && state >= 0; level++)
            {
                int map = (latest >> (2 * level)) % 4;
                (share, state) = (share * fractal.Chain.Addresses.Chance(state, map), fractal.Chain.Addresses.Next(state, map));
            }
            Assert.Equal(share * steps, seen[latest], 8 * Math.Sqrt(share * steps) + 2);
        }
    }

    [Theory, MemberData(nameof(RulesAndLeastAnchors))]
    public void A_rule_takes_from_its_least_number_of_anchors_to_32(string rule, int least)
    {
        Assert.Contains($"{least} ", Assert.Throws<InputException>(() => Polygon(least - 1, rule)).Message);
        Assert.Equal(32, Polygon(32, rule).CellCount(1));
        Assert.Contains("3 to 32", Assert.Throws<InputException>(() => Polygon(33, rule)).Message);
    }

    [Theory, InlineData(3, "p,p+1,p+2"), InlineData(3, "p,p+1,q+1"), InlineData(4, "p-1,p,q+2,q+3")]
    public void A_rule_that_leaves_no_move_is_refused_with_the_reason(int vertices, string rule) =>
        Assert.Contains("leaves no move after anchor", Assert.Throws<InputException>(() => Polygon(vertices, rule)).Message);

    [Fact]
    public void A_rule_is_known_again_by_its_name()
    {
        Assert.All(Rule.All.Append(Rule.Forbidding([2, 0, -1], [0, 3])), rule => Assert.Equal(rule, Rule.Parse(rule.Name)));
        Assert.Contains("Did you mean \"clockwise\"?", Assert.Throws<InputException>(() => Rule.Parse("clockwize")).Message);
    }
}
