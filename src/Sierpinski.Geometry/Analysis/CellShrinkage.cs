namespace Sierpinski.Geometry;

/// <summary>
/// Tells whether subdivision closes in on the attractor. The chaos game needs the maps to shrink on average, but
/// subdivision needs every run of them to: their joint spectral radius must be below 1. A beam search looks for a run that does not.
/// </summary>
internal static class CellShrinkage
{
    private const int Levels = 512;
    private const int MaxBeamWidth = 16;
    private const int ProductsPerLevel = 256;

    /// <summary>A cell that keeps half its size through all the levels shrinks by about 0.1% a level, or less.</summary>
    private const double StillLarge = 0.5;

    private const double SurelyShrinks = 0.998;
    private const double Vanished = 1e-3;
    private const double Exploded = 1e9;

    public static bool AllCellsShrink(CellGraph graph)
    {
        if (graph.Height is not null || graph.Nodes.All(node => node.Edges.All(edge => edge.Map.Stretch < SurelyShrinks)))
            return true;
        int widest = graph.Nodes.Max(node => node.Edges.Length);
        int width = Math.Clamp(ProductsPerLevel / Math.Max(1, widest), 1, MaxBeamWidth);

        List<(int Node, Affine Map, double Size)> beam = [.. graph.Roots.Select(root => (root.Target, Affine.Identity, 1.0))];
        for (int level = 0; level < Levels; level++)
        {
            beam = [.. beam.SelectMany(cell => Children(graph, cell.Node, cell.Map)).OrderByDescending(cell => cell.Size).Take(width)];
            if (beam.Count == 0 || beam[0].Size < Vanished)
                return true;
            if (beam[0].Size > Exploded)
                return false;
        }
        return beam[0].Size < StillLarge;
    }

    private static IEnumerable<(int Node, Affine Map, double Size)> Children(CellGraph graph, int node, Affine map) =>
        from edge in graph.Nodes[node].Edges
        where !IsProjection(edge.Map, graph.Is3D)
        let product = map * edge.Map
        select (edge.Target, product, product.Stretch);

    /// <summary>Such a map leaves cells with no inside, which cannot fill anything.</summary>
    private static bool IsProjection(in Affine map, bool is3D) => map.Stretch <= 1 && (is3D ? map.Determinant : map.X.Cross(map.Y).Z) == 0;
}
