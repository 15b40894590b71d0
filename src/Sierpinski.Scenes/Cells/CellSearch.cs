using System.Numerics;
using Sierpinski.Compute;
using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>Takes the cells that a search ends in.</summary>
internal interface ICellSink
{
    /// <summary>Whether the picture would stay the same whatever were drawn within the spot.</summary>
    bool Hides(in Spot spot);

    /// <returns>The work that they made, in the units of <see cref="SearchLimits.Budget"/>.</returns>
    long Take(in Leaves leaves);
}

/// <param name="LeafRadius">Cells of this many pixels are not split.</param>
/// <param name="Budget">The search gives up after about this many cells.</param>
internal readonly record struct SearchLimits(double LeafRadius, long Budget);

/// <summary>
/// Walks down from the cells near the view, skipping those that are out of sight, until all that is left below a cell
/// is a fixed number of levels. That much is the generator's.
/// </summary>
internal sealed class CellSearch(IGenerator generator)
{
    private const int MostLevelsAtOnce = 12;
    private const int CostOfSplit = 4;

    private readonly RootQueue queue = new(generator);
    private readonly Stack<Cell> stack = new();
    private readonly Repeats repeats = new();
    private readonly List<(double Distance, int Map)> order = [];
    private readonly double[] largestFor = new double[MostLevelsAtOnce + 1], smallestFor = new double[MostLevelsAtOnce + 1];
    private CellPlan plan = null!;
    private Lens lens;

    /// <returns>False where the budget ran out.</returns>
    public bool Run(CellPlan cellPlan, in Lens tileLens, SearchLimits limits, ICellSink sink, CancellationToken cancel)
    {
        (plan, lens) = (cellPlan, tileLens with { Margin = 2 + cellPlan.LineWidth });
        var (least, most) = plan.Fractal.Shrink;
        for (int levels = 0; levels <= MostLevelsAtOnce; levels++)
        {
            // A cell between these sizes reaches the pixels in so many levels, and its smaller copies do not go far beyond.
            largestFor[levels] = limits.LeafRadius / Math.Pow(Math.Min(most, 1), levels);
            smallestFor[levels] = levels < 2 ? 0 : limits.LeafRadius / 3 / Math.Pow(least, levels - 1);
        }
        queue.Reset(plan, sink, cancel);
        repeats.Reset(plan.Subdivision);
        stack.Clear();
        for (int i = plan.Roots.Count - 1; i >= 0; i--)
            stack.Push(plan.Roots[i]);

        for (long visited = 1; stack.TryPop(out var cell); visited++)
        {
            if (visited % 1024 == 0)
                cancel.ThrowIfCancellationRequested();
            if (visited * CostOfSplit + queue.Work > limits.Budget)
                return false;
            Visit(cell, sink);
        }
        queue.Flush();
        return queue.Work <= limits.Budget;
    }

    private void Visit(in Cell cell, ICellSink sink)
    {
        var (center, reach) = (cell.Map.Apply(plan.Fractal.Reach.Center), plan.Fractal.Reach.Radius);
        double radius = cell.Map.Stretch * reach;
        if (!lens.Sees(center, radius, out var spot) || (spot.Radius > Tile.Side && lens.MissesNeedle(cell.Map, center, reach)))
            return;
        int left = plan.Depth - cell.Level;
        if (plan.IsCrowded && (sink.Hides(spot) || repeats.Holds(cell, center, radius, spot.Radius, left)))
            return;

        int levels = 0;
        while (levels < left && levels <= MostLevelsAtOnce && spot.Radius > largestFor[levels])
            levels++;
        if (plan.ShowsHoles && levels == 0)
            return;
        if (levels == 0 || CanHandOver(cell, spot, levels))
        {
            // Each level but the last has holes.
            for (int below = plan.ShowsHoles ? 0 : levels; below < (plan.ShowsHoles ? levels : levels + 1); below++)
                queue.Add(cell, spot, below);
            return;
        }
        if (plan.ShowsHoles)
            queue.Add(cell, spot, 0);
        Split(cell);
    }

    private bool CanHandOver(in Cell cell, in Spot spot, int levels)
    {
        if (levels > MostLevelsAtOnce || spot.Radius < smallestFor[levels] || (plan.Grown < 1 && cell.Level + levels == plan.Depth))
            return false;
        // In a crowded solid, small roots let more be hidden, and let detail follow distance.
        bool isDense = plan.IsCrowded && lens.Is3D;
        return (levels == 1 || spot.Radius < 24 || (spot.IsInside && !isDense))
            && plan.Subdivision.System.CellsBelow(cell.State, levels) <= Math.Max(isDense ? 400 : 4096, plan.Subdivision.Maps.Length);
    }

    /// <summary>Stacks the children so that they come up in address order, or in 3D the nearest first.</summary>
    private void Split(in Cell cell)
    {
        var (subdivision, maps, addresses) = (plan.Subdivision, plan.MapsBelow(cell.Level), plan.Fractal.Chain.Addresses);
        order.Clear();
        for (int map = maps.Length - 1; map >= 0; map--)
        {
            if (addresses.Next(cell.State, map) < 0)
                continue;
            var center = lens.Is3D ? cell.Map.Apply(subdivision.Centers[map]) : default;
            int at = order.Count;
            while (at > 0 && order[at - 1].Distance < center.Dot(center))
                at--;
            order.Insert(at, (center.Dot(center), map));
        }

        float weight = plan.Color == ColorMode.Address ? MathF.ScaleB((float)(cell.Level == plan.Depth - 1 ? plan.Grown : 1), -cell.Level - 1) : 0;
        foreach (var (_, map) in order)
            stack.Push(new(cell.Map * maps[map], addresses.Next(cell.State, map), cell.Level + 1, Vector3.FusedMultiplyAdd(subdivision.Colors[map], new(weight), cell.Color)));
    }
}
