namespace Sierpinski.Geometry;

/// <summary>The chaos game one jump at a time, as it is played on paper. The generators play it in bulk.</summary>
public struct ChaosWalk
{
    private const int MaxHiddenJumps = 1_000_000;

    private readonly Fractal fractal;
    private SplitMix random;
    private int state;

    public ChaosWalk(Fractal fractal, Vec3 start, ulong seed)
    {
        (this.fractal, Point, random) = (fractal, start, new(seed));
        state = fractal.Chain.StartState(random.NextDouble());
    }

    public Vec3 Point { get; private set; }

    /// <summary>Picks a map within the rule, jumps, and returns the pick. Among several parts, it jumps on until it is in the drawn one.</summary>
    public int Jump()
    {
        int map = JumpOnce();
        for (int jumps = 0; !fractal.Chain.LandsInWhole(map) && jumps < MaxHiddenJumps; jumps++)
            map = JumpOnce();
        return map;
    }

    private int JumpOnce()
    {
        int map = fractal.Chain.Picks.Pick(state, random.NextDouble());
        state = fractal.Chain.Picks.Next(state, map);
        Point = fractal.Maps[map].Apply(Point);
        return map;
    }
}
