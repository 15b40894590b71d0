using System.Numerics;
using System.Runtime.InteropServices;
using Sierpinski.Compute;
using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>Has the generator play games, a buffer at a time, and hands out the points.</summary>
internal sealed class DotPlotter(IGenerator generator)
{
    private const int Capacity = 1 << 18;

    private readonly List<PointRoot> roots = [], colorRoots = [];
    private float[] buffer = [];
    private MapSystem system = null!;
    private MapSystem? colors;
    private Fractal? fractal;
    private bool colored;

    /// <summary>How many points the latest <see cref="Next"/> made.</summary>
    public int Count { get; private set; }

    public MapSystem System => system;

    public void Reset(Fractal shown, bool withColors)
    {
        if (shown != fractal)
            (fractal, system, colors) = (shown, new(shown), null);
        colored = withColors;
        // The picks depend on the seed alone, so the same games in colour space give each point its address's colour.
        if (colored)
            colors ??= new(AddressColors.Maps(shown.Maps.Count), is3D: true, shown.Chain, default, shown.SettleSteps);
    }

    /// <summary>Plays the next of the points between two numbers.</summary>
    /// <returns>The number that it got to.</returns>
    public long Next(PointShares shares, long from, long to, in Lens lens, CancellationToken cancel)
    {
        for (to = Math.Min(to, from + Capacity); ; to = from + (to - from) / 2)
        {
            roots.Clear();
            colorRoots.Clear();
            long count = 0;
            for (int i = 0; i < shares.Count; i++)
            {
                if (shares.Part(i, from, to, lens) is { Root.Count: > 0 } part)
                {
                    roots.Add(part.Root);
                    colorRoots.Add(part.Root with { Map = part.Color });
                    count += part.Root.Count;
                }
            }
            if (count > 2 * Capacity && to > from + 1)
                continue;
            Count = (int)count;
            break;
        }

        if (buffer.Length < Count * (colored ? 6 : 3))
            buffer = new float[Count * (colored ? 6 : 3) * 5 / 4];
        generator.Plot(system, CollectionsMarshal.AsSpan(roots), Plane(0), Plane(1), Plane(2), cancel);
        if (colored)
            generator.Plot(colors!, CollectionsMarshal.AsSpan(colorRoots), Plane(3), Plane(4), Plane(5), cancel);
        return to;
    }

    /// <summary>In the form that <see cref="DotSieve.Admits"/> takes; NaN for a point that the rule turned away.</summary>
    public Vector3 Point(int index) => new(buffer[index], buffer[Count + index], buffer[2 * Count + index]);

    public Vector3 Color(int index) => colored ? new(buffer[3 * Count + index], buffer[4 * Count + index], buffer[5 * Count + index]) : Vector3.One;

    private Span<float> Plane(int number) => buffer.AsSpan(number * Count, Count);
}
