using Sierpinski.Geometry;

namespace Sierpinski.Compute;

/// <summary>A small job for each kernel, which a device must do as the processor does before it is trusted.</summary>
internal static class KnownAnswers
{
    private const int Levels = 3, Points = 1000, Side = 8;

    /// <exception cref="DeviceException">It does not start, or gives a wrong answer.</exception>
    public static IDevice StartChecked(Candidate candidate)
    {
        IDevice? device = null;
        try
        {
            device = candidate.Start();
            // On one thread, which leaves the pool to the frames that are drawn meanwhile.
            var cpu = new CpuGenerator(threads: 1, Loops.Widest);
            var solid = new MapSystem(new CatalogueDefinition("tetrahedron").Build());
            var ruled = new MapSystem(new PolygonDefinition { Rule = Rule.Parse("two-back") }.Build());
            int innerState = ruled.Chain.Addresses.Next(RuleChain.WholeFractal, 1);
            foreach (var (system, state) in new[] { (solid, RuleChain.WholeFractal), (ruled, innerState) })
            {
                Compare("subdivision", Cells(cpu, system), Cells(device, system), tolerance: 1e-5f);
                Compare("chaos game", Plot(cpu, system, state), Plot(device, system, state), tolerance: 1e-5f);
                // A point on a pixel's edge may round either way.
                Compare("density", Density(cpu, system, state), Density(device, system, state), tolerance: 1);
            }
            return device;
        }
        catch (Exception error)
        {
            DeviceCleanup.Release(device);
            throw DeviceException.From(error);
        }
    }

    private static float[] Cells(IGenerator generator, MapSystem system)
    {
        float[] cells = new float[system.CellsBelow(RuleChain.WholeFractal, Levels) * system.FloatsPerCell];
        generator.Subdivide(system, [new(Affine.RotationX(30), RuleChain.WholeFractal)], Levels, cells);
        return cells;
    }

    private static float[] Plot(IGenerator generator, MapSystem system, int state)
    {
        float[] points = new float[3 * Points];
        var root = new PointRoot(Affine.RotationX(30), state, Seed: 1, First: 5, Points);
        generator.Plot(system, [root], points, points.AsSpan(Points), points.AsSpan(2 * Points));
        return points;
    }

    private static float[] Density(IGenerator generator, MapSystem system, int state)
    {
        uint[] hits = new uint[Side * Side];
        var view = new Affine(new(6.1, 0), new(0, 6.1), new(0, 0, 0.3), new(4.1, 4.1, 1));
        generator.Accumulate(system, [new(view, state, Seed: 1, First: 0, Points)], hits, Side, Side);
        return Array.ConvertAll(hits, hit => (float)hit);
    }

    private static void Compare(string job, float[] expected, float[] actual, float tolerance)
    {
        if (!expected.Zip(actual).All(pair => pair.First.Equals(pair.Second) || Math.Abs(pair.First - pair.Second) <= tolerance))
            throw new DeviceException($"its {job} kernel gives wrong results");
    }
}
