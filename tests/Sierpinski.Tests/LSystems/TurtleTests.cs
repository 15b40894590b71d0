using System.Numerics;
using System.Text;
using Sierpinski.Geometry;
using static Sierpinski.Tests.LSystems.GraphSegments;

namespace Sierpinski.Tests.LSystems;

public class TurtleTests
{
    private static readonly string[] Commands =
    [
        "F", "F", "f", "G", "D", "M", "X", "X", "Y", "+", "+", "-", "|", "!", @"\30", "/45.5", @"\Q2",
        "@.8", "@I.9", "@Q2", "@IQ2", "C7", "C", "<3", ">20", "Q", "7",
    ];

    [Theory]
    [InlineData(6, "F--F--F", "F=F+F--F+F", 4)]
    [InlineData(8, "FX", "F=; Y=+FX--FY+; X=-FX++FY-", 9)]
    [InlineData(7, "F", "F=F!|F+F!-F", 4)]
    [InlineData(4, "F", "F=F+; F=F@; F=F", 3)]
    [InlineData(5, "X", @"X=F\20D+X[!M/7X]D", 5)]
    [InlineData(4, "@I2F2", "I=F; 2=+F@2I", 3)]
    [InlineData(6, "F", "F=FGF; G=GGG", 4)]
    [InlineData(9, "A", "A=B; B=FA+", 7)]
    public void Each_order_is_what_the_naive_turtle_draws(int turns, string axiom, string productions, int highest)
    {
        var definition = Fractint(axiom, productions, turns);
        for (int order = 0; order <= highest; order++)
            AssertSame(NaiveTurtle.Draw(axiom, productions, turns, order), Of(definition, order), $"order {order}");
    }

    [Fact]
    public void Random_grammars_of_every_command_match_the_naive_turtle()
    {
        var random = new Random(13);
        for (int trial = 0; trial < 40; trial++)
        {
            string axiom = "FX" + RandomWord(random, 3);
            string productions = string.Join("; ", "FGDMXY".Where(_ => random.Next(3) > 0).Select(letter => $"{letter}={RandomWord(random, 9)}"));
            int turns = random.Next(3, 51), order = random.Next(1, 5);
            var system = SystemOf(Fractint(axiom, productions, turns));
            var expected = NaiveTurtle.Draw(axiom, productions, turns, order);

            AssertSame(expected, Of(system.At(order)), $"{turns} {axiom} {productions} at {order}");
            Assert.Equal(expected.Count, system.At(order).CellCount(order));
            AssertBoundsHoldTheirChildren(system.At(order).Graph);
        }
    }

    [Theory]
    [InlineData("A", "A → B−A−B; B -> A+B+A", null, "FA", "F=; A=FB-FA-FB; B=FA+FB+FA")]
    [InlineData("", "(A → B-A-B), (B → A+B+A)", null, "FA", "F=; A=FB-FA-FB; B=FA+FB+FA")]
    [InlineData("F", "F=F+fF\nf=ff", null, "F", "F=F+GF; G=GG")]
    [InlineData("X", "X=G+x; x=XF", null, "X", "X=F+Y; Y=XF")]
    [InlineData("X", "X=F+XC", "X,C", "FX", "F=; X=+FXFY; Y=FY")]
    public void Textbook_grammars_draw_what_their_Fractint_spellings_do(string axiom, string productions, string? draw, string fractintAxiom, string fractint) =>
        AssertSame(NaiveTurtle.Draw(fractintAxiom, fractint, 6, 4), Of(new("typed", axiom, productions, "60") { Draw = draw }, 4));

    [Theory]
    [InlineData("F", "F=F+F; F=F-F", "90", "Stochastic")]
    [InlineData("F", "F (0.5) -> F+F", "90", "Stochastic")]
    [InlineData("F", "F -> F+F : 0.33", "90", "Stochastic")]
    [InlineData("F", "F(x) -> F(x/2)", "90", "Parametric")]
    [InlineData("F(1)", "F=FF", "90", "Parametric")]
    [InlineData("F", "A < F > B -> FF", "90", "Context-sensitive")]
    [InlineData("F", "F=F&F", "90", "3D")]
    [InlineData("F", "F=[F", "90", "never closed")]
    [InlineData("F]", "F=F", "90", "no [ before")]
    [InlineData("F", "F=FF G=GG", "90", "semicolon")]
    [InlineData("F", "+=F", "90", "is a command")]
    [InlineData("F", "F=FF", "steep", "not a number of degrees")]
    [InlineData("X", "X=XfX; Y=F", "90", "draws nothing")]
    public void A_grammar_that_cannot_be_drawn_is_refused_by_name(string axiom, string productions, string angle, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(new LSystemDefinition("bad", axiom, productions, angle).Build).Message);

    [Fact]
    public void The_limits_on_words_and_productions_are_named()
    {
        string many = string.Join(';', Enumerable.Range(0, 200).Select(i => $"{(char)(0x4E00 + i)}=F"));
        Assert.Contains("4,096", Assert.Throws<InputException>(new LSystemDefinition("long", "F", "F=" + new string('F', 5000), "90").Build).Message);
        Assert.Contains("128", Assert.Throws<InputException>(new LSystemDefinition("many", "F", many, "90").Build).Message);
    }

    [Fact]
    public void Steps_that_outgrow_the_numbers_are_refused_and_a_lower_order_stands_in()
    {
        var system = SystemOf(new LSystemDefinition("runaway", "F", "F=F+@9F", "90"));
        Assert.Contains("overflow", system.WhyNot(100));
        Assert.InRange(system.Buildable(100), 10, 20);
    }

    [Fact]
    public void Two_headings_that_meet_at_ever_new_angles_limit_the_order() =>
        Assert.Contains("two headings", SystemOf(Fractint("X", @"X=F\Q2DX+X/Q3X", 7)).WhyNot(200));

    [Theory]
    [InlineData("F+F", "F=-F+", 3, "does not grow")]
    [InlineData("F", "F=", 0, "does not grow")]
    [InlineData("F", "F=[F][+F]", 3, "no finer detail")]
    [InlineData("X", "X=Y; Y=XF", 1, "draws nothing at order 1. Try order 2")]
    public void A_picture_that_is_empty_or_never_grows_says_so(string axiom, string productions, int order, string remark) =>
        Assert.Contains(remark, SystemOf(new LSystemDefinition("dull", axiom, productions, "90")).Remark(order));

    [Fact]
    public void The_graph_grows_with_the_order_and_not_with_the_string()
    {
        var fractal = SystemOf(new LSystemDefinition("arrowhead", "A", "A=B-A-B; B=A+B+A", "60")).At(500);
        Assert.Equal(BigInteger.Pow(3, 500), fractal.CellCount(500));
        Assert.InRange(fractal.Graph.Nodes.Length, 500, 1002);
    }

    internal static LSystemDefinition Fractint(string axiom, string productions, int turns) =>
        new("test", axiom, productions, $"360/{turns}") { Dialect = Dialect.Fractint };

    private static string RandomWord(Random random, int maxLength)
    {
        var word = new StringBuilder();
        for (int length = random.Next(maxLength + 1); length > 0; length--)
            word.Append(random.Next(10) == 0 ? $"[{RandomWord(random, 3)}]" : Commands[random.Next(Commands.Length)] + " ");
        return word.ToString();
    }

    /// <summary>Checks each node against the ends of segments on random ways down from it.</summary>
    private static void AssertBoundsHoldTheirChildren(CellGraph graph)
    {
        var random = new Random(1);
        foreach (var node in graph.Nodes.Where(node => !node.IsLeaf))
        {
            var (below, map) = (node, Affine.Identity);
            while (!below.IsLeaf)
            {
                var edge = below.Edges[random.Next(below.Edges.Length)];
                (below, map) = (graph.Nodes[edge.Target], map * edge.Map);
            }
            Assert.Equal(1, node.Edges.Sum(edge => edge.Weight), precision: 12);
            Assert.All(below.Shape!.Vertices, end => Assert.True((map.Apply(end) - node.Bound.Center).Length <= node.Bound.Radius + 1e-9));
        }
    }
}
