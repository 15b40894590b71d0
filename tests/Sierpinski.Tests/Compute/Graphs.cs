using Sierpinski.Geometry;

namespace Sierpinski.Tests.Compute;

/// <summary>Random graphs, and their cells by a naive recursion.</summary>
internal static class Graphs
{
    /// <summary>Each node has up to <paramref name="maxEdges"/> edges to any others. Every seventh has none.</summary>
    public static CellGraph Random(int nodeCount, int maxEdges, bool is3D)
    {
        var random = new Random(nodeCount);
        double Signed() => 2 * random.NextDouble() - 1;
        Vec3 Column(double size) => new Vec3(Signed(), Signed(), is3D ? Signed() : 0) * size;

        var anyEdge = new Edge(0, ExactAffine.Toward(default, 1, is3D), Weight: 1, Label: 0);
        Edge RandomEdge(int _) => anyEdge with
        {
            Target = random.Next(nodeCount),
            Map = new(Column(0.6), Column(0.6), Column(is3D ? 0.6 : 0), Column(1)),
        };

        var nodes = new Node[nodeCount];
        for (int node = 0; node < nodeCount; node++)
        {
            int edges = node % 7 == 6 ? 0 : random.Next(node == 0 ? 2 : 1, maxEdges + 1);
            nodes[node] = new(default, null, [.. Enumerable.Range(0, edges).Select(RandomEdge)]);
        }
        return new(is3D, nodes, [anyEdge]);
    }

    public static IEnumerable<Affine> Cells(CellGraph graph, Affine cell, int node, int levels) =>
        levels == 0 || graph.Nodes[node].IsLeaf
            ? [cell]
            : graph.Nodes[node].Edges.SelectMany(edge => Cells(graph, cell * edge.Map, edge.Target, levels - 1));
}
