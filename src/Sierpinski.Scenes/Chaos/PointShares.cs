using System.Runtime.InteropServices;
using Sierpinski.Compute;
using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>
/// Shares the chaos points among the cells in view, by their weights, so that a deep view is as dense as the whole.
/// A game's points under a cell's map are points of that cell. So each cell draws a stretch of one sequence, which a card can keep.
/// Its address says where the stretch starts, and so its points keep their places while the camera pans.
/// </summary>
internal sealed class PointShares(PointSource source) : ICellVisitor<PointShares.Heritage>
{
    private const int MaxShares = 1_500, MaxVisits = 200_000, MaxTries = 12;

    /// <summary>Stretches start within this many points of the sequences of all states together.</summary>
    private const int StartRange = 1 << 20;

    /// <summary>A stretch starts up to this far into a game. The points before it are played and dropped.</summary>
    private const int MaxSkipped = 2048;

    /// <summary>A cell this much lighter than the first that was found gets next to no points, however it is split.</summary>
    private const double Negligible = 1e-9;

    private readonly ZoomPath path = new(source.Fractal);
    private readonly CellTree<Heritage> tree = new(source.Fractal.Graph);
    private readonly List<Share> shares = [];
    private readonly double[] admitted = new double[source.Fractal.Graph.Nodes.Length];
    private readonly double[] chances = new double[source.Fractal.Chain.Picks.StateCount];
    private Frustum frustum;
    private double radius, ignoredLevels;
    private int visits;

    /// <summary>Whether all of the fractal is in view, and the game is played just as it is defined.</summary>
    public bool IsWhole { get; private set; }

    /// <summary>Whether cells were left out on the way to the view.</summary>
    public bool IsThinned => !IsWhole && path.Thinned;

    public int Count => shares.Count;

    /// <summary>How many points are played in the busiest cell for each point of the picture.</summary>
    public double MaxWeight { get; private set; }

    private Fractal Fractal => source.Fractal;

    /// <summary>How far into the sequence of a state a stretch may start: a power of two.</summary>
    public static int StartRangeOf(Fractal fractal) =>
        Math.Max(MaxSkipped, StartRange / (int)System.Numerics.BitOperations.RoundUpToPowerOf2((uint)fractal.Graph.Nodes.Length));

    public void Find(in View view, ulong seed, double ignoredColorLevels, CancellationToken cancel)
    {
        shares.Clear();
        frustum = Frustum.Of(view);
        ignoredLevels = ignoredColorLevels;
        IsWhole = ShowsWhole(view);
        if (IsWhole)
            AddPlacements(view, seed);
        else
            AddCellsInView(view, seed, cancel);

        MaxWeight = 0;
        foreach (ref readonly var share in CollectionsMarshal.AsSpan(shares))
            MaxWeight = Math.Max(MaxWeight, share.Weight);
    }

    /// <summary>A cell's part of the points from number <paramref name="from"/> up to <paramref name="to"/>; none where it is out of sight.</summary>
    /// <returns>A root with its map into the pixels, and the map from a game's colours to the cell's.</returns>
    public (PointRoot Root, ColorMap Color) Part(int index, long from, long to, in Frustum window)
    {
        var share = shares[index];
        long first = (long)(share.Weight * from + share.Rounding);
        long last = (long)(share.Weight * to + share.Rounding);
        var bound = Fractal.Graph.Nodes[share.State].Bound;
        bool isSeen = IsWhole || window.Sees(share.Map.Apply(bound.Center), share.Map.Stretch * bound.Radius, out _);
        return (new(window.PixelFromView * share.Map, share.State, share.Seed, share.Start + first, isSeen ? last - first : 0), share.Color);
    }

    Descent ICellVisitor<Heritage>.Visit(in Cell<Heritage> cell)
    {
        var node = Fractal.Graph.Nodes[cell.Node];
        var center = cell.Map.Apply(node.Bound.Center);
        double size = cell.Map.Stretch * node.Bound.Radius;
        if (!frustum.Sees(center, size, out var bounds) || frustum.MissesNeedle(cell.Map, center, node.Bound.Radius))
            return Descent.Skip;
        if (frustum.Is3D && -center.Z - size > DotStyle.Furthest)
            return Descent.Skip;

        // Cells on the border go further, so that few points fall outside.
        bool isSmall = frustum.Is3D ? bounds.Radius <= radius || size < 0.05 : bounds.Radius <= (bounds.IsInside ? radius : radius / 4);
        bool isNegligible = shares.Count > 0 && cell.Data.Weight < Negligible * shares[0].Weight;
        if (!isSmall && !isNegligible && !node.IsLeaf && ++visits <= MaxVisits)
            return Descent.Split;
        shares.Add(new(cell.Map, cell.Node, cell.Data.Color, cell.Data.Hash, cell.Data.Weight));
        return shares.Count > MaxShares ? Descent.Stop : Descent.Skip;
    }

    Heritage ICellVisitor<Heritage>.Inherit(in Cell<Heritage> parent, int edge)
    {
        var (color, hash, weight) = parent.Data;
        var taken = Fractal.Graph.Nodes[parent.Node].Edges[edge];
        return new(
            color.Then(source.Colors.OfEdge(parent.Node, edge, parent.Level, ignoredLevels)),
            SplitMix.Hash(hash, (ulong)taken.Label),
            weight * taken.Weight);
    }

    private bool ShowsWhole(in View view)
    {
        var (min, max, ball) = Fractal.Bounds;
        var fromModel = view.FromModel;
        if (view.Is3D)
        {
            double size = fromModel.Stretch * ball.Radius;
            return size < 1.2 * view.FitRadius && frustum.Sees(fromModel.Apply(ball.Center), size / 2, out var core) && core.IsInside;
        }

        var center = fromModel.Apply(Fractal.Bounds.Middle);
        Vec3 across = fromModel.X * ((max.X - min.X) / 2), up = fromModel.Y * ((max.Y - min.Y) / 2);
        return Math.Abs(center.X) + Math.Abs(across.X) + Math.Abs(up.X) <= 0.55 * frustum.Width
            && Math.Abs(center.Y) + Math.Abs(across.Y) + Math.Abs(up.Y) <= 0.55 * frustum.Height;
    }

    private void AddPlacements(in View view, ulong seed)
    {
        int count = Fractal.Placements.Count;
        for (int i = 0; i < count; i++)
        {
            int state = Fractal.Graph.Roots[i].Target;
            var share = new Share(view.FromModel * Fractal.Placements[i], state,
                ColorMap.Identity, Fractal.SeedOf(i, seed), Played(1.0 / count, state));
            shares.Add(share with { Rounding = (i + 0.5) / count });
        }
    }

    private void AddCellsInView(in View view, ulong seed, CancellationToken cancel)
    {
        var near = path.Around(view.Center, view.Exponent, view.Reach, int.MaxValue, cancel);
        radius = Math.Max(view.Size.Width, view.Size.Height) / (view.Is3D ? 8.0 : 16.0);
        for (int tries = 0; !TrySplit(near, view, cancel) && tries < MaxTries; tries++)
            radius *= 2;

        double total = 0;
        foreach (ref readonly var share in CollectionsMarshal.AsSpan(shares))
            total += share.Weight;
        foreach (ref var share in CollectionsMarshal.AsSpan(shares))
        {
            share = share with
            {
                Weight = total > 0 ? Played(share.Weight / total, share.State) : 0,
                Seed = seed,
                Start = StartFor(share.Seed),
                Rounding = new SplitMix(share.Seed).NextDouble(),
            };
        }
    }

    /// <summary>Finds the cells of about <see cref="radius"/> pixels, each with its address's hash for a seed.</summary>
    /// <returns>False where there are too many.</returns>
    private bool TrySplit(IReadOnlyList<NearCell> near, in View view, CancellationToken cancel)
    {
        shares.Clear();
        visits = 0;
        double heaviest = double.NegativeInfinity;
        for (int i = 0; i < near.Count; i++)
            heaviest = Math.Max(heaviest, near[i].Cell.LogWeight);
        for (int i = 0; i < near.Count; i++)
        {
            var (cell, map) = near[i];
            var heritage = new Heritage(source.Colors.Of(cell, ignoredLevels), cell.Hash, Math.Exp(cell.LogWeight - heaviest));
            if (!tree.Walk(new(view.FromMagnified * map, cell.State, cell.Level, heritage), this, cancel))
                return false;
        }
        return true;
    }

    /// <summary>Rejection sampling drops some points, so generate extra to reach a cell's share.</summary>
    private double Played(double weight, int state)
    {
        if (admitted[state] == 0)
            admitted[state] = Math.Round(Fractal.Chain.Admission(state, chances), 12);
        return admitted[state] > 0 ? weight / admitted[state] : 0;
    }

    /// <summary>Near the start of a game, where the generators can begin at once.</summary>
    private long StartFor(ulong hash)
    {
        long gameLength = Game.Length(Fractal.SettleSteps);
        long anywhere = (long)(SplitMix.Hash(hash, 0) % (ulong)StartRangeOf(Fractal));
        return anywhere / gameLength * gameLength + anywhere % MaxSkipped;
    }

    internal readonly record struct Heritage(ColorMap Color, ulong Hash, double Weight);

    private readonly record struct Share(Affine Map, int State, ColorMap Color, ulong Seed, double Weight)
    {
        public long Start { get; init; }

        /// <summary>Added before a count is rounded down, so that light cells get a point now and then.</summary>
        public double Rounding { get; init; }
    }
}
