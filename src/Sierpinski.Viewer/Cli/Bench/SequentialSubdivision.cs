using System.Numerics;
using System.Runtime.InteropServices;
using Sierpinski.Compute;
using Sierpinski.Geometry;

namespace Sierpinski.Viewer.Cli.Bench;

/// <summary>Subdivision as one would first write it, a recursion on one thread: what the generators are measured against.</summary>
internal sealed class SequentialSubdivision(Fractal fractal)
{
    private readonly Matrix3x2[] flatMaps = [.. fractal.Maps.Select(Flat)];
    private readonly Matrix4x4[] solidMaps = [.. fractal.Maps.Select(Solid)];
    private readonly StateMachine rule = fractal.Chain.Addresses;

    public void Subdivide(CellRoot[] roots, int levels, Span<float> cells)
    {
        int written = 0;
        foreach (var root in roots)
        {
            written = fractal.Is3D
                ? Descend(Solid(root.Map), root.State, levels, MemoryMarshal.Cast<float, Vector3>(cells), written)
                : Descend(Flat(root.Map), root.State, levels, MemoryMarshal.Cast<float, Matrix3x2>(cells), written);
        }
    }

    // These matrices act on row vectors, so a map's columns are their rows, and the inner map comes first in a product.
    private static Matrix3x2 Flat(Affine map) =>
        new((float)map.X.X, (float)map.X.Y, (float)map.Y.X, (float)map.Y.Y, (float)map.Origin.X, (float)map.Origin.Y);

    private static Matrix4x4 Solid(Affine map) => Matrix4x4.Create(Row(map.X, 0), Row(map.Y, 0), Row(map.Z, 0), Row(map.Origin, 1));

    private static Vector4 Row(Vec3 v, float w) => new((float)v.X, (float)v.Y, (float)v.Z, w);

    private int Descend(in Matrix3x2 cell, int state, int levels, Span<Matrix3x2> cells, int at)
    {
        if (levels == 0)
            cells[at++] = cell;
        for (int map = 0; levels > 0 && map < flatMaps.Length; map++)
        {
            if (rule.Next(state, map) is >= 0 and var next)
                at = Descend(flatMaps[map] * cell, next, levels - 1, cells, at);
        }
        return at;
    }

    private int Descend(in Matrix4x4 cell, int state, int levels, Span<Vector3> columns, int at)
    {
        for (int row = 0; levels == 0 && row < 4; row++)
            columns[at++] = cell.GetRow(row).AsVector3();
        for (int map = 0; levels > 0 && map < solidMaps.Length; map++)
        {
            if (rule.Next(state, map) is >= 0 and var next)
                at = Descend(solidMaps[map] * cell, next, levels - 1, columns, at);
        }
        return at;
    }
}
