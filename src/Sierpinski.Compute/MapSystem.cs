using Sierpinski.Geometry;

namespace Sierpinski.Compute;

/// <summary>Maps and their rule, as the generators take them. Keep one per fractal: the generators' tables hang on it.</summary>
/// <param name="start">Where chaos games begin.</param>
/// <param name="settleSteps">How many first points of each game are dropped.</param>
public sealed class MapSystem(IReadOnlyList<Affine> maps, bool is3D, RuleChain chain, Vec3 start, int settleSteps)
{
    private readonly List<long[]> cellsBelow = [];

    public MapSystem(Fractal fractal) : this(fractal.Maps, fractal.Is3D, fractal.Chain, fractal.Reach.Center, fractal.SettleSteps)
    {
    }

    public int FloatsPerCell => Is3D ? 12 : 6;

    internal IReadOnlyList<Affine> Maps => maps;

    internal bool Is3D => is3D;

    internal RuleChain Chain => chain;

    internal Vec3 Start => start;

    internal int SettleSteps => settleSteps;

    /// <summary>How many cells lie <paramref name="levels"/> below one in this state, up to 2^50.</summary>
    public long CellsBelow(int state, int levels)
    {
        lock (cellsBelow)
        {
            while (cellsBelow.Count <= levels)
                cellsBelow.Add(CountNextLevel());
            return cellsBelow[levels][state];
        }
    }

    private long[] CountNextLevel()
    {
        long[] counts = new long[chain.Addresses.StateCount];
        for (int state = 0; state < counts.Length; state++)
        {
            for (int map = 0; cellsBelow.Count > 0 && map < maps.Count; map++)
            {
                if (chain.Addresses.Next(state, map) is >= 0 and var next)
                    counts[state] += cellsBelow[^1][next];
            }
            counts[state] = cellsBelow.Count == 0 ? 1 : Math.Min(counts[state], 1L << 50);
        }
        return counts;
    }
}
