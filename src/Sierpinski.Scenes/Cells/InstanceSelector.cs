using System.Runtime.InteropServices;
using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>Takes the instances that make up a picture.</summary>
internal interface IInstanceSink
{
    /// <summary>Occlusion culling: whether the picture would stay the same whatever were drawn there.</summary>
    bool Hides(in ScreenBounds bounds);

    /// <summary>Draws a patch under the map and the colour of a cell.</summary>
    /// <returns>What that cost, in the units of <see cref="Selection.Budget"/>.</returns>
    long Draw(Patch patch, in Cell<ColorMap> root, in ScreenBounds bounds);
}

/// <summary>What to look through, and how closely.</summary>
/// <param name="LeafRadius">Cells of this many pixels are not split.</param>
/// <param name="Budget">The selection gives up when it has cost this much.</param>
internal readonly record struct Selection(Frustum Frustum, double LeafRadius, InstanceSize Size, long Budget)
{
    /// <summary>A cost that no budget covers.</summary>
    public const long AllOfBudget = 1L << 60;

    /// <summary>Set to look from somewhere other than the eye, such as the light.</summary>
    public Affine? FromView { get; init; }

    /// <summary>Set to draw coarsely what is probably hidden.</summary>
    public OcclusionEstimate? Estimate { get; init; }

    /// <summary>What visiting a cell costs.</summary>
    public long CostOfVisit { get; init; } = 4;
}

/// <summary>Walks down from a layer's roots, skipping what is out of sight, until all that is left below a cell is a patch.</summary>
internal sealed class InstanceSelector : ICellVisitor<ColorMap>
{
    /// <summary>Below this radius in pixels, a bounding sphere is test enough for any cell.</summary>
    private const double LongNeedle = 256;

    private readonly DuplicateFilter duplicates = new();
    private (CellGraph Graph, CellTree<ColorMap> Tree)? walker;
    private CellLayer layer = null!;
    private IInstanceSink sink = null!;
    private Selection selection;
    private long cost;

    /// <returns>False where the budget ran out.</returns>
    public bool Select(CellLayer cells, in Selection wanted, IInstanceSink into, CancellationToken cancel)
    {
        layer = cells;
        sink = into;
        selection = wanted with { Frustum = wanted.Frustum with { Margin = 2 + cells.LineWidth } };
        cost = 0;
        duplicates.Clear();

        var graph = cells.Patches.Graph;
        if (walker?.Graph != graph)
            walker = (graph, new(graph) { NearestFirst = graph.Is3D });
        foreach (ref readonly var root in CollectionsMarshal.AsSpan(cells.Roots))
        {
            if (!walker.Value.Tree.Walk(wanted.FromView is { } turn ? root with { Map = turn * root.Map } : root, this, cancel))
                return false;
        }
        return cost <= wanted.Budget;
    }

    Descent ICellVisitor<ColorMap>.Visit(in Cell<ColorMap> cell)
    {
        cost += selection.CostOfVisit;
        if (cost > selection.Budget)
            return Descent.Stop;

        var node = layer.Patches.Graph.Nodes[cell.Node];
        var center = cell.Map.Apply(node.Bound.Center);
        double radius = cell.Map.Stretch * node.Bound.Radius;
        if (!selection.Frustum.Sees(center, radius, out var bounds))
            return Descent.Skip;
        if (bounds.Radius > LongNeedle && selection.Frustum.MissesNeedle(cell.Map, center, node.Bound.Radius))
            return Descent.Skip;

        int levelsLeft = node.IsLeaf ? 0 : layer.Depth - cell.Level;
        if (layer.IsCrowded && (sink.Hides(bounds) || duplicates.HasSeen(layer.Patches, cell, bounds.Radius, levelsLeft)))
            return Descent.Skip;
        double coarseness = selection.Estimate?.Hides(center, radius) == true ? OcclusionEstimate.HiddenCoarseness : 1;
        if (PatchFor(cell, bounds, levelsLeft, coarseness) is not { } patch)
            return Descent.Split;
        cost += sink.Draw(patch, cell, bounds);
        return Descent.Skip;
    }

    ColorMap ICellVisitor<ColorMap>.Inherit(in Cell<ColorMap> parent, int edge) => layer.ColorOfChild(parent, edge);

    private Patch? PatchFor(in Cell<ColorMap> cell, in ScreenBounds bounds, int levelsLeft, double coarseness)
    {
        double leafRadius = selection.LeafRadius * coarseness;
        if (levelsLeft <= 0 || bounds.Radius <= leafRadius)
            return layer.Patches.Single(cell.Node);

        // Only a patch has the maps of a level that is growing.
        bool mustBePatch = levelsLeft == 1 && layer.Growth is not null;
        bool isSmall = bounds.Radius <= coarseness * (bounds.IsInside ? selection.Size.RadiusInside : selection.Size.Radius);
        // A patch's colours are the same at every level, so levels that are ignored must lie above it.
        bool hasOwnColors = cell.Level < layer.IgnoredLevels;
        if (!mustBePatch && (!isSmall || hasOwnColors))
            return null;
        return layer.Patches.Find(cell.Node, leafRadius / bounds.Radius, levelsLeft, selection.Size.Cells, layer.Growth);
    }
}
