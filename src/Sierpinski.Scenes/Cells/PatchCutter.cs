using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>Plans a patch whose branches end at different levels, each where its cells have shrunk to a given ratio.</summary>
internal sealed class PatchCutter(PatchLibrary library, double ratio, int maxCells) : ICellVisitor<ColorMap>
{
    private readonly List<Subtree> subtrees = [];
    private readonly DuplicateFilter duplicates = new();
    private double leafRadius;
    private long cells, splits;

    /// <returns>Null where there would be too many cells.</returns>
    public List<Subtree>? Cut(int node)
    {
        leafRadius = ratio * library.Graph.Nodes[node].Bound.Radius;
        bool fits = new CellTree<ColorMap>(library.Graph).Walk(new(Affine.Identity, node, 0, ColorMap.Identity), this);
        return fits && cells <= maxCells && subtrees.Count > 0 ? subtrees : null;
    }

    Descent ICellVisitor<ColorMap>.Visit(in Cell<ColorMap> cell)
    {
        if (cells > maxCells || splits > maxCells)
            return Descent.Stop;

        var node = library.Graph.Nodes[cell.Node];
        double radius = cell.Map.Stretch * node.Bound.Radius;
        if (duplicates.HasSeen(library, cell, radius / leafRadius * LevelOfDetail.FlatLeafRadius, int.MaxValue))
            return Descent.Skip;

        int? levels = radius <= leafRadius || node.IsLeaf ? 0 : library.EvenLevels(cell.Node, leafRadius / radius, int.MaxValue, maxCells);
        if (levels is null)
        {
            splits++;
            return Descent.Split;
        }
        subtrees.Add(new(cell, levels.Value));
        cells += library.CountBelow(cell.Node, levels.Value);
        return Descent.Skip;
    }

    ColorMap ICellVisitor<ColorMap>.Inherit(in Cell<ColorMap> parent, int edge) => parent.Data.Then(library.Colors.OfEdge(parent.Node, edge));
}
