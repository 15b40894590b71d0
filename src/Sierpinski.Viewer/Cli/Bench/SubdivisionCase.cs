using Sierpinski.Compute;
using Sierpinski.Geometry;

namespace Sierpinski.Viewer.Cli.Bench;

/// <summary>Times one fractal at any depth up to <paramref name="deepest"/>. What does not fit the buffer is streamed through it.</summary>
internal sealed class SubdivisionCase(Fractal fractal, int deepest)
{
    /// <summary>Holds the gasket at depth 15.</summary>
    private const int MaxFloats = 100 << 20;

    private readonly MapSystem system = new(fractal);
    private readonly SequentialSubdivision reference = new(fractal);
    private readonly AlignedArray<float> buffer = new((int)Math.Min(MaxFloats, (long)fractal.CellCount(deepest) * (fractal.Is3D ? 12 : 6)));

    /// <param name="device">Null for the sequential reference.</param>
    public Result Measure(int depth, ComputeDevice? device, TimeSpan budget)
    {
        var (chunks, levels) = Plan(depth);
        Span<float> Output(CellRoot[] chunk) => buffer.Span[..(int)chunk.Sum(root => Floats(root, levels))];
        void Fill(CellRoot[] chunk)
        {
            if (device is null)
                reference.Subdivide(chunk, levels, buffer.Span);
            else
                device.Subdivide(system, chunk, levels, buffer.Span);
        }
        Action<CellRoot[]> fill = Fill;
        var timing = Timing.Of(device, budget, () => chunks.ForEach(fill), () => Output(chunks[^1]).Fill(float.NaN));

        var check = new CellCheck(fractal);
        ulong checksum = 0;
        foreach (var chunk in chunks)
        {
            // Each chunk overwrote the one before, so a stream is checked on one more pass.
            if (chunks.Count > 1)
                Fill(chunk);
            check.Add(chunk, levels, buffer.Span);
            checksum = Result.AddToChecksum(checksum, Output(chunk));
        }
        if (check.Right != fractal.CellCount(depth))
            throw new DeviceException($"{timing.Device} got {fractal.CellCount(depth) - check.Right} cells of depth {depth} wrong.");
        return new(fractal.Name, depth, "cells", check.Right, check.Right * system.FloatsPerCell * sizeof(float), chunks.Count, checksum, timing);
    }

    /// <summary>Splits the top of the tree until each root's cells fit the buffer, and then fills each chunk with as many roots as fit.</summary>
    private (List<CellRoot[]> Chunks, int Levels) Plan(int levels)
    {
        CellRoot[] roots = [.. fractal.Placements.Select(placement => new CellRoot(placement, RuleChain.WholeFractal))];
        for (; roots.Any(root => Floats(root, levels) > buffer.Span.Length); levels--)
        {
            roots = [.. roots
                .SelectMany(root => fractal.Maps.Select((map, i) => new CellRoot(root.Map * map, fractal.Chain.Addresses.Next(root.State, i))))
                .Where(child => child.State >= 0)];
        }

        List<CellRoot[]> chunks = [];
        for (int first = 0, end = 0; first < roots.Length; first = end)
        {
            for (long floats = 0; end < roots.Length && (floats += Floats(roots[end], levels)) <= buffer.Span.Length;)
                end++;
            chunks.Add(roots[first..end]);
        }
        return (chunks, levels);
    }

    private long Floats(CellRoot root, int levels) => system.CellsBelow(root.State, levels) * system.FloatsPerCell;
}
