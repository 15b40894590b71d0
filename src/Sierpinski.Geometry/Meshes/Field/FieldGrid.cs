namespace Sierpinski.Geometry.Printing;

internal readonly record struct GridIndex(int X, int Y, int Z)
{
    public const int Bits = 20;

    public long EdgeNumber(int axis) => ((((((long)X << Bits) + Y) << Bits) + Z) << 2) + axis;
}

/// <summary>
/// The grid on which a distance field is sampled. Only the bricks that the surface may cross are ever made, so memory and time
/// follow the surface and not the volume.
/// </summary>
internal sealed class FieldGrid
{
    private readonly Vec3 origin;
    private readonly double extent;
    private readonly double sole;

    /// <param name="bed">The height at which the body is cut flat.</param>
    /// <param name="sole">The body's section at this height is carried straight down to the bed.</param>
    public FieldGrid(Aabb box, double step, double bed, double sole)
    {
        Step = step;
        Band = (float)(1.25 * step);
        origin = box.Grown(2.5 * step).Min with { Z = bed - step / 2 };
        extent = box.LongestSide + 6 * step;
        this.sole = sole;
    }

    public double Step { get; }

    /// <summary>Distances beyond this place no vertex, so they need not be known.</summary>
    public float Band { get; }

    public float Coordinate(int axis, int index) => (float)(origin[axis] + index * Step);

    public float SampledHeight(int index) => (float)Math.Max(origin.Z + index * Step, sole);

    public int IndexBelow(int axis, double coordinate) => (int)Math.Floor((coordinate - origin[axis]) / Step);

    /// <summary>The first sample of each brick that the surface may cross, and the parts near it. Null where they are too many.</summary>
    public List<(GridIndex First, FieldPart[] Parts)>? Bricks(FieldPart[] parts, long maxBricks, CancellationToken cancel)
    {
        if (extent / Step >= 1 << (GridIndex.Bits - 1))
            return null;
        int side = Brick.Cubes;
        while (side * Step < extent)
            side *= 2;

        List<(GridIndex, FieldPart[])> bricks = [];
        var waiting = new Stack<(GridIndex First, int Side, FieldPart[] Parts)>([(default, side, parts)]);
        while (bricks.Count <= maxBricks && waiting.TryPop(out var cube))
        {
            cancel.ThrowIfCancellationRequested();
            var near = PartsAtSurface(cube.First, cube.Side, cube.Parts);
            if (near.Length > 0 && cube.Side == Brick.Cubes)
                bricks.Add((cube.First, near));
            for (int octant = 0; octant < 8 && near.Length > 0 && cube.Side > Brick.Cubes; octant++)
            {
                var (x, y, z) = cube.First;
                int half = cube.Side / 2;
                waiting.Push((new(x + (octant & 1) * half, y + ((octant >> 1) & 1) * half, z + (octant >> 2) * half), half, near));
            }
        }
        return bricks.Count <= maxBricks ? bricks : null;
    }

    /// <summary>The parts that reach into a cube of the octree. There are none where one part fills it.</summary>
    private FieldPart[] PartsAtSurface(GridIndex first, int side, FieldPart[] parts)
    {
        Vec3 Sample(int steps) => new(Coordinate(0, first.X + steps), Coordinate(1, first.Y + steps), SampledHeight(first.Z + steps));
        var box = new Aabb(Sample(0), Sample(side)).Grown(Band);
        double reach = box.Size.Length / 2;
        List<FieldPart> near = [];
        foreach (var part in parts)
        {
            if (!part.Box.Overlaps(box))
                continue;
            float distance = part.Distance(box.Center);
            if (distance < -reach && first.Z > 0)
                return [];
            if (distance <= reach)
                near.Add(part);
        }
        return [.. near];
    }
}
