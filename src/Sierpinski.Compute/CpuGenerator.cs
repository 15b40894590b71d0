using Sierpinski.Geometry;

namespace Sierpinski.Compute;

/// <summary>The generators on the processor.</summary>
public sealed class CpuGenerator : IGenerator
{
    private const int GameLength = 4096;

    public string DeviceName => "CPU, 1 thread";

    public void Subdivide(MapSystem system, ReadOnlySpan<CellRoot> roots, int levels, Span<float> cells, CancellationToken cancel = default)
    {
        int at = 0;
        foreach (var root in roots)
        {
            cancel.ThrowIfCancellationRequested();
            Descend(system, root.Map, root.State, levels, cells, ref at);
        }
    }

    public void Plot(MapSystem system, ReadOnlySpan<PointRoot> roots, Span<float> x, Span<float> y, Span<float> z, CancellationToken cancel = default)
    {
        int at = 0;
        foreach (var point in Points(system, roots.ToArray(), cancel))
        {
            (x[at], y[at]) = ((float)point.X, (float)point.Y);
            if (system.Is3D)
                z[at] = (float)point.Z;
            at++;
        }
    }

    public void Accumulate(MapSystem system, ReadOnlySpan<PointRoot> roots, Span<uint> hits, int width, int height, CancellationToken cancel = default)
    {
        foreach (var point in Points(system, roots.ToArray(), cancel))
        {
            var (x, y, _) = !system.Is3D ? point : point.Z > 0 ? point / point.Z : new(-1, -1);
            if (x >= 0 && x < width && y >= 0 && y < height && hits[(int)y * width + (int)x] < uint.MaxValue)
                hits[(int)y * width + (int)x]++;
        }
    }

    private static void Descend(MapSystem system, in Affine cell, int state, int levels, Span<float> cells, ref int at)
    {
        if (levels == 0)
        {
            foreach (var column in system.Is3D ? [cell.X, cell.Y, cell.Z, cell.Origin] : (ReadOnlySpan<Vec3>)[cell.X, cell.Y, cell.Origin])
            {
                for (int axis = 0; axis < (system.Is3D ? 3 : 2); axis++)
                    cells[at++] = (float)column[axis];
            }
            return;
        }
        for (int map = 0; map < system.Maps.Count; map++)
        {
            if (system.Chain.Addresses.Next(state, map) is >= 0 and var next)
                Descend(system, cell * system.Maps[map], next, levels - 1, cells, ref at);
        }
    }

    private static IEnumerable<Vec3> Points(MapSystem system, PointRoot[] roots, CancellationToken cancel)
    {
        var picks = system.Chain.Picks;
        double[] chanceToKeep = new double[picks.StateCount];
        foreach (var root in roots)
        {
            system.Chain.Admission(root.State, chanceToKeep);
            for (long game = root.First / GameLength; game * GameLength < root.First + root.Count; game++)
            {
                cancel.ThrowIfCancellationRequested();
                var random = new SplitMix(SplitMix.Hash(root.Seed, (ulong)game));
                var (point, state) = (system.Start, system.Chain.StartState(random.NextDouble()));
                for (long step = -system.SettleSteps; step < GameLength && game * GameLength + step < root.First + root.Count; step++)
                {
                    int map = picks.Pick(state, random.NextDouble());
                    (point, state) = (system.Maps[map].Apply(point), picks.Next(state, map));
                    bool kept = random.NextDouble() < chanceToKeep[state];
                    if (step >= 0 && game * GameLength + step >= root.First)
                        yield return kept ? root.Map.Apply(point) : new(double.NaN, 0);
                }
            }
        }
    }
}
