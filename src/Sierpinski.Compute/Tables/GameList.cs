using Sierpinski.Geometry;

namespace Sierpinski.Compute;

/// <summary>
/// The games that make up a call's roots, in order. Each is worked out when asked for, so 10^10 points need no memory.
/// </summary>
internal sealed class GameList
{
    private PointRoot[] roots = [];
    private long[] firstGames = [0];
    private long[] firstPoints = [0];
    private int rootCount;
    private int length;

    public MapSystem System { get; private set; } = null!;

    public long Count => firstGames[rootCount];

    public long Points => firstPoints[rootCount];

    public Game this[long index]
    {
        get
        {
            int at = Offsets.Find(firstGames.AsSpan(0, rootCount), index);
            ref readonly var root = ref roots[at];
            long number = root.First / length + index - firstGames[at];
            long from = Math.Max(root.First, number * length);
            long to = Math.Min(root.First + root.Count, (number + 1) * length);
            return new(
                FloatMap.From(root.Map, System.Is3D),
                seed: SplitMix.Hash(root.Seed, (ulong)number),
                skip: (int)(from - number * length),
                count: (int)(to - from),
                output: (int)(firstPoints[at] + from - root.First),
                System.Picks.AdmissionRow(root.State));
        }
    }

    public void Reset(MapSystem system, ReadOnlySpan<PointRoot> source)
    {
        if (roots.Length < source.Length)
        {
            roots = new PointRoot[2 * source.Length];
            firstGames = new long[roots.Length + 1];
            firstPoints = new long[roots.Length + 1];
        }
        System = system;
        rootCount = source.Length;
        length = Game.Length(system.BurnIn);
        source.CopyTo(roots);
        for (int i = 0; i < rootCount; i++)
        {
            long first = roots[i].First, count = roots[i].Count;
            firstGames[i + 1] = firstGames[i] + (count == 0 ? 0 : (first + count - 1) / length - first / length + 1);
            firstPoints[i + 1] = firstPoints[i] + count;
        }
    }
}
