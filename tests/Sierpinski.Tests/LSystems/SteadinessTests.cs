using Sierpinski.Geometry;
using static Sierpinski.Tests.LSystems.GraphSegments;

namespace Sierpinski.Tests.LSystems;

public class SteadinessTests
{
    [Theory]
    [InlineData("A", "A=B-A-B; B=A+B+A", "60", 1e300)]
    [InlineData("A", "A=+BF-AFA-FB+; B=-AF+BFB+FA-", "90", 1e40)]
    [InlineData("A", "A=A-B--B+A++AA+B-; B=+A-BB--B-A++A+B", "60", 1e40)]
    [InlineData("FX", "X=X+YF+; Y=-FX-Y", "90", 1e40)]
    [InlineData("X", "X=F-[[X]+X]+F[+FX]-X; F=FF", "25.7", 1e40)]
    [InlineData("X", "X=F@.6[-X]+X", "30", 1e40)]
    [InlineData("F", "F=@IQ3+F--F+@Q3", "30", 1e40)]
    public void A_point_of_one_order_is_within_a_few_segments_of_the_next_at_any_zoom(string axiom, string productions, string angle, double zoom)
    {
        var system = SystemOf(new LSystemDefinition("steady", axiom, productions, angle));
        int order = system.OrderForZoom(zoom);
        CellGraph graph = system.At(order).Graph, next = system.At(order + system.Period!.Value).Graph;

        // The last edge of each node leads to its newest growth; the others scatter the address.
        var random = new Random(5);
        int[] address = [.. Enumerable.Range(0, order).Select(_ => random.Next(2))];
        ExactAffine segment = Follow(graph, address), later = Follow(next, address);

        int exponent = Math.ILogB(zoom);
        double pictureWidth = 2 * system.At(order).Bounds.Ball.Radius, length = segment.X.ToVec3(exponent).Length;
        Assert.InRange(length / pictureWidth, 1e-4, 0.1);
        Assert.InRange((later.Origin - segment.Origin).ToVec3(exponent).Length, 0, 6 * length);
    }

    [Fact]
    public void A_picture_that_settles_too_slowly_keeps_one_order_at_every_zoom()
    {
        // The trunk is n·2^n steps long at order n, so its parts' shares of it never stop shifting.
        var system = SystemOf(new LSystemDefinition("slow", "X", "X=X[+X]XF; F=FF", "30"));
        Assert.Null(system.Period);
        Assert.Equal(system.OrderForZoom(1), system.OrderForZoom(1e300));
        Assert.True(system.OrderForZoom(1) > 900);
    }

    [Theory]
    [InlineData("F", "F=F+F--F+F", "60", 1.2619)]
    [InlineData("A", "A=B-A-B; B=A+B+A", "60", 1.585)]
    [InlineData("F", "F=FfF; f=fff", "90", 0.6309)]
    [InlineData("A", "A=+BF-AFA-FB+; B=-AF+BFB+FA-", "90", 2)]
    [InlineData("F", "F=@.5F@.5f@4@.25F@4", "90", 0.6942)]
    public void The_dimension_follows_from_how_the_orders_grow(string axiom, string productions, string angle, double dimension) =>
        Assert.Equal(dimension, new LSystemDefinition("known", axiom, productions, angle).Build().Dimension.Value, tolerance: 0.005);

    /// <summary>Goes down by one of the two last edges that lead on, and gives the map of where it ends.</summary>
    private static ExactAffine Follow(CellGraph graph, int[] address)
    {
        var edge = graph.Roots[^1];
        var map = edge.ExactMap;
        foreach (int choice in address)
        {
            var edges = graph.Nodes[edge.Target].Edges;
            var onward = Array.FindAll(edges, other => !graph.Nodes[other.Target].IsLeaf) is { Length: > 0 } inner ? inner : edges;
            edge = onward[^Math.Min(onward.Length, choice + 1)];
            map *= edge.ExactMap;
        }
        return map;
    }
}
