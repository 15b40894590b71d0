namespace Sierpinski.Geometry;

/// <summary>For each state: which maps may come next, how likely each is, and the state it leads to.</summary>
public sealed class StateMachine
{
    private readonly int[] next;
    private readonly double[] chance;

    internal StateMachine(int stateCount, int mapCount, Func<int, int, (int Next, double Chance)> move)
    {
        (StateCount, MapCount) = (stateCount, mapCount);
        next = new int[stateCount * mapCount];
        chance = new double[next.Length];
        for (int i = 0; i < next.Length; i++)
        {
            (int target, chance[i]) = move(i / mapCount, i % mapCount);
            next[i] = chance[i] > 0 ? target : -1;
        }
    }

    public int StateCount { get; }

    public int MapCount { get; }

    /// <summary>The state after <paramref name="map"/>, or -1 where it is forbidden or has no weight.</summary>
    public int Next(int state, int map) => next[state * MapCount + map];

    public double Chance(int state, int map) => chance[state * MapCount + map];

    /// <summary>The map that a uniform number in [0, 1) selects.</summary>
    public int Pick(int state, double uniform) => PickFrom(chance.AsSpan(state * MapCount, MapCount), uniform);

    internal static int PickFrom(ReadOnlySpan<double> chances, double uniform)
    {
        int picked = 0;
        for (int i = 0; i < chances.Length && uniform >= 0; i++)
        {
            if (chances[i] > 0)
                (picked, uniform) = (i, uniform - chances[i]);
        }
        return picked;
    }
}
