using System.Runtime.CompilerServices;
using Sierpinski.Compute;
using Sierpinski.Geometry;

namespace Sierpinski.Viewer.Cli.Bench;

/// <summary>Counts the cells that agree with a recursion in double precision, to within what single precision can lose on the way down.</summary>
internal sealed class CellCheck(Fractal fractal)
{
    private const double LossPerLevel = 3e-7, Underflow = 1e-30;

    private readonly (Affine Map, double Stretch, double Shift)[] maps = [.. fractal.Maps.Select(map => (map, map.Stretch, map.Origin.Length))];
    private readonly StateMachine rule = fractal.Chain.Addresses;
    private readonly int axes = fractal.Is3D ? 3 : 2;
    private double loss;

    public long Right { get; private set; }

    public void Add(CellRoot[] roots, int levels, ReadOnlySpan<float> cells)
    {
        loss = LossPerLevel * (levels + 1);
        foreach (var root in roots)
            Descend(root.Map, root.Map.Stretch, root.Map.Origin.Length, root.State, levels, ref cells);
    }

    /// <summary>
    /// Rounding errors go by the size of the terms that were added, which <paramref name="size"/> and
    /// <paramref name="way"/> bound.
    /// </summary>
    private void Descend(in Affine cell, double size, double way, int state, int levels, ref ReadOnlySpan<float> cells)
    {
        for (int i = 0; levels > 0 && i < maps.Length; i++)
        {
            if (rule.Next(state, i) is >= 0 and var next)
                Descend(cell * maps[i].Map, size * maps[i].Stretch, way + size * maps[i].Shift, next, levels - 1, ref cells);
        }
        if (levels > 0)
            return;
        if (IsNear(cell.X, cells, size) && IsNear(cell.Y, cells[axes..], size)
            && (axes == 2 || IsNear(cell.Z, cells[6..], size)) && IsNear(cell.Origin, cells[(axes * axes)..], way))
            Right++;
        cells = cells[(axes * (axes + 1))..];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsNear(in Vec3 column, ReadOnlySpan<float> actual, double scale)
    {
        double tolerance = loss * scale + Underflow;
        return Math.Abs(column.X - actual[0]) <= tolerance && Math.Abs(column.Y - actual[1]) <= tolerance
            && (axes == 2 || Math.Abs(column.Z - actual[2]) <= tolerance);
    }
}
