using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>The part of a curve that the pen has drawn so far: whole cells before it, and one line of descent to its tip.</summary>
internal sealed class CurvePrefix(CellLayer layer, double traced) : ICellVisitor<CurvePrefix.Stretch>
{
    /// <summary>Doubles tell no shorter stretches of the whole apart.</summary>
    private const double MinShare = 1e-14;

    /// <summary>Adds to a layer's roots what has been drawn of one cell.</summary>
    /// <param name="traced">The share of the whole curve that has been drawn.</param>
    public static void AddRoots(CellLayer layer, ExactCell exact, in Cell<ColorMap> cell, double traced)
    {
        var graph = layer.Patches.Graph;
        double start = 0, share = 1;
        for (var inner = exact; inner is not null; inner = inner.Parent)
        {
            start = WeightBefore(inner.Parent?.Node.Edges ?? graph.Roots, inner.EdgeIndex) + inner.Edge.Weight * start;
            share *= inner.Edge.Weight;
        }
        new CellTree<Stretch>(graph).Walk(new(cell.Map, cell.Node, cell.Level, new(start, share, cell.Data)), new CurvePrefix(layer, traced));
    }

    Descent ICellVisitor<Stretch>.Visit(in Cell<Stretch> cell)
    {
        var (start, share, color) = cell.Data;
        if (start >= traced)
            return Descent.Skip;

        var node = layer.Patches.Graph.Nodes[cell.Node];
        bool isWhole = start + share <= traced || share < MinShare || traced >= 1;
        if (!isWhole && !node.IsLeaf && cell.Level < layer.Depth)
            return Descent.Split;

        var map = cell.Map;
        if (!isWhole && node.Shape is { Faces.Count: 0 } segment)
        {
            double drawn = (traced - start) / share;
            map *= Affine.Scaling(drawn) with { Origin = segment.Vertices[0] * (1 - drawn) };
        }
        layer.Roots.Add(new(map, cell.Node, cell.Level, color));
        return Descent.Skip;
    }

    Stretch ICellVisitor<Stretch>.Inherit(in Cell<Stretch> parent, int edge)
    {
        var (start, share, color) = parent.Data;
        var edges = layer.Patches.Graph.Nodes[parent.Node].Edges;
        return new(
            start + share * WeightBefore(edges, edge),
            share * edges[edge].Weight,
            layer.ColorOfChild(new(parent.Map, parent.Node, parent.Level, color), edge));
    }

    private static double WeightBefore(Edge[] edges, int edge) => edges.Take(edge).Sum(earlier => earlier.Weight);

    /// <summary>Where along the whole curve a cell lies, from 0 to 1.</summary>
    internal readonly record struct Stretch(double Start, double Share, ColorMap Color);
}
