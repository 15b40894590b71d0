namespace Sierpinski.Geometry;

/// <summary>The chaos game one jump at a time, as it is played on paper. The generators play it in bulk.</summary>
public struct ChaosWalk
{
    private readonly Fractal fractal;
    private SplitMix random;
    private int state;

    public ChaosWalk(Fractal fractal, Vec3 start, ulong seed)
    {
        (this.fractal, Point, random) = (fractal, start, new(seed));
        state = fractal.Chain.StartState(random.NextDouble());
    }

    public Vec3 Point { get; private set; }

    /// <summary>Picks a map within the rule, jumps, and returns the pick.</summary>
    public int Jump()
    {
        int map = fractal.Chain.Picks.Pick(state, random.NextDouble());
        state = fractal.Chain.Picks.Next(state, map);
        Point = fractal.Maps[map].Apply(Point);
        return map;
    }
}
