using Sierpinski.Geometry;

namespace Sierpinski.Tests.LSystems;

/// <summary>Every segment of an L-system's graph, as a renderer finds them.</summary>
internal sealed class GraphSegments(CellGraph graph) : ICellVisitor<(int Pen, int Branches)>
{
    private readonly List<Segment> segments = [];

    /// <summary>In the turtle's coordinates.</summary>
    public static List<Segment> Of(Fractal fractal)
    {
        var visitor = new GraphSegments(fractal.Graph);
        var tree = new CellTree<(int, int)>(fractal.Graph);
        foreach (var root in fractal.Graph.Roots)
            tree.Walk(new(fractal.LSystem!.ToTurtle * root.Map, root.Target, 0, Through(root, (15, 0))), visitor);
        return visitor.segments;
    }

    public static List<Segment> Of(LSystemDefinition definition, int order) => Of(SystemOf(definition).At(order));

    public static LSystem SystemOf(Definition definition) => definition.Build().LSystem!.System;

    public static void AssertSame(IReadOnlyList<Segment> expected, IReadOnlyList<Segment> actual, string what = "")
    {
        Assert.True(expected.Count == actual.Count, $"{what}: {actual.Count} segments for {expected.Count}");
        double size = expected.Select(segment => Math.Max(segment.From.Length, segment.To.Length)).DefaultIfEmpty().Max();
        foreach (var (wanted, found) in expected.Zip(actual))
        {
            bool isSame = (wanted.From - found.From).Length + (wanted.To - found.To).Length <= 1e-9 * size
                && (wanted.Pen, wanted.Branches) == (found.Pen, found.Branches);
            if (!isSame)
                Assert.Fail($"{what}: {found} for {wanted}");
        }
    }

    public Descent Visit(in Cell<(int Pen, int Branches)> cell)
    {
        var node = graph.Nodes[cell.Node];
        Assert.True(cell.Level <= graph.Height);
        if (node is { IsLeaf: true, Shape: { } shape })
            segments.Add(new(cell.Map.Apply(shape.Vertices[0]), cell.Map.Apply(shape.Vertices[1]), cell.Data.Pen, cell.Data.Branches));
        return Descent.Split;
    }

    public (int Pen, int Branches) Inherit(in Cell<(int Pen, int Branches)> parent, int edge) => Through(graph.Nodes[parent.Node].Edges[edge], parent.Data);

    private static (int, int) Through(Edge edge, (int Pen, int Branches) before) =>
        (((edge.SetsPen ? 0 : before.Pen) + edge.Pen) & 255, before.Branches + edge.Branches);
}
