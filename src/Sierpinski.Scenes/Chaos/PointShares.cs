using System.Runtime.InteropServices;
using Sierpinski.Compute;
using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>
/// Shares the chaos points among the cells in view, by their weights, so that a deep view is as dense as the whole.
/// A cell's address seeds its points, and so they keep their places while the camera pans.
/// </summary>
internal sealed class PointShares
{
    /// <summary>In 3D, points are spent no further off than this. The many cells beyond would take them all.</summary>
    public const double Furthest = 3 * View.Distance;

    private const int MostCells = 3_000, MostVisits = 200_000;

    private readonly List<Share> shares = [];
    private readonly Stack<Share> stack = new();
    private readonly double[] admitted, chances;

    public PointShares(Fractal fractal)
    {
        Path = new(fractal);
        (admitted, chances) = (new double[fractal.Chain.Addresses.StateCount], new double[fractal.Chain.Picks.StateCount]);
    }

    public ZoomPath Path { get; }

    /// <summary>Whether all of the fractal is in view, and the game is played just as it is defined.</summary>
    public bool IsWhole { get; private set; }

    public int Count => shares.Count;

    private Fractal Fractal => Path.Fractal;

    public void Find(in View view, ulong seed, bool colored, CancellationToken cancel)
    {
        shares.Clear();
        var lens = new Lens(view, PixelRect.All(view.Size));
        if (IsWhole = ShowsWhole(view, lens))
        {
            int count = Fractal.Placements.Count;
            for (int i = 0; i < count; i++)
                shares.Add(new(view.FromModel * Fractal.Placements[i], RuleChain.WholeFractal, 0, default, Fractal.SeedOf(i, seed), 1.0 / count, (i + 0.5) / count));
            return;
        }

        var near = Path.Around(view.Center, view.Exponent, view.Reach, int.MaxValue, cancel);
        double radius = Math.Max(view.Size.Width, view.Size.Height) / (view.Is3D ? 8.0 : 16.0);
        for (int tries = 0; !Split(near, view, lens, radius, colored) && tries < 12; tries++, radius *= 2)
            cancel.ThrowIfCancellationRequested();

        double total = 0;
        foreach (ref readonly var share in CollectionsMarshal.AsSpan(shares))
            total += share.Weight;
        foreach (ref var share in CollectionsMarshal.AsSpan(shares))
        {
            // The rule turns some points away, so a cell plays more to keep its due.
            if (admitted[share.State] == 0)
                admitted[share.State] = Fractal.Chain.Admission(share.State, chances);
            double weight = total > 0 && admitted[share.State] > 0 ? share.Weight / total / admitted[share.State] : 0;
            share = share with { Weight = weight, Seed = SplitMix.Hash(seed, share.Seed), Rounding = new SplitMix(share.Seed).NextDouble() };
        }
    }

    /// <summary>A cell's part of the points from number <paramref name="from"/> up to <paramref name="to"/>; none where the lens does not see it.</summary>
    /// <returns>A root with its map into the lens's pixels, and the map that turns a game's colours into the cell's.</returns>
    public (PointRoot Root, Affine Color) Part(int index, long from, long to, in Lens lens)
    {
        var share = shares[index];
        long first = (long)(share.Weight * from + share.Rounding), last = (long)(share.Weight * to + share.Rounding);
        bool isSeen = IsWhole || lens.Sees(share.Map.Apply(Fractal.Reach.Center), share.Map.Stretch * Fractal.Reach.Radius, out _);
        return (
            new(lens.PixelFromView * share.Map, share.State, share.Seed, first, isSeen ? last - first : 0),
            Affine.Scaling(Math.ScaleB(1, -Math.Min(share.Level, 24))) with { Origin = share.Color });
    }

    private bool ShowsWhole(in View view, in Lens lens)
    {
        var (min, max, ball) = Fractal.Bounds;
        var center = view.FromModel.Apply(view.Is3D ? ball.Center : Fractal.Bounds.Middle);
        if (view.Is3D)
            return view.FromModel.Stretch * ball.Radius < 1.2 && lens.Sees(center, 0.5 * view.FromModel.Stretch * ball.Radius, out var spot) && spot.IsInside;
        var half = view.FromModel.Turn(max - min) / 2;
        return Math.Abs(center.X) + half.X <= 0.55 * lens.Width && Math.Abs(center.Y) + half.Y <= 0.55 * lens.Height;
    }

    /// <summary>Finds the cells of about a radius in pixels. Those on the border go further, so that few points fall outside.</summary>
    /// <returns>False where there are too many.</returns>
    private bool Split(IReadOnlyList<NearCell> near, in View view, in Lens lens, double radius, bool colored)
    {
        shares.Clear();
        stack.Clear();
        double heaviest = double.NegativeInfinity;
        for (int i = 0; i < near.Count; i++)
            heaviest = Math.Max(heaviest, near[i].Cell.LogWeight);
        for (int i = 0; i < near.Count; i++)
        {
            var (cell, map) = near[i];
            stack.Push(new(view.FromMagnified * map, cell.State, cell.Level, colored ? AddressColors.Of(cell) : default, cell.Hash, Math.Exp(cell.LogWeight - heaviest), 0));
        }

        var (addresses, reach) = (Fractal.Chain.Addresses, Fractal.Reach);
        for (int visits = 0; stack.TryPop(out var cell); visits++)
        {
            var center = cell.Map.Apply(reach.Center);
            double size = cell.Map.Stretch * reach.Radius;
            if (!lens.Sees(center, size, out var spot) || lens.MissesNeedle(cell.Map, center, reach.Radius) || (view.Is3D && -center.Z - size > Furthest))
                continue;
            bool isSmall = spot.Radius <= (spot.IsInside || view.Is3D ? radius : radius / 4) || (view.Is3D && size < 0.05);
            if (isSmall || visits > MostVisits || (shares.Count > 0 && cell.Weight < 1e-9 * shares[0].Weight))
            {
                shares.Add(cell);
                if (shares.Count > MostCells)
                    return false;
                continue;
            }
            for (int map = 0; map < addresses.MapCount; map++)
            {
                if (addresses.Next(cell.State, map) is >= 0 and var state)
                {
                    var color = colored && cell.Level < 24 ? cell.Color + AddressColors.OfMap(map) * Math.ScaleB(1, -cell.Level - 1) : cell.Color;
                    stack.Push(new(cell.Map * Fractal.Maps[map], state, cell.Level + 1, color, SplitMix.Hash(cell.Seed, (ulong)map), cell.Weight * addresses.Chance(cell.State, map), 0));
                }
            }
        }
        return true;
    }

    /// <param name="Rounding">Added before a count is rounded down, so that light cells get a point now and then.</param>
    private readonly record struct Share(Affine Map, int State, int Level, Vec3 Color, ulong Seed, double Weight, double Rounding);
}
