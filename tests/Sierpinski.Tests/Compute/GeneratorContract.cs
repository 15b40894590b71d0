using Sierpinski.Compute;
using Sierpinski.Geometry;

namespace Sierpinski.Tests.Compute;

/// <summary>What every device must do. Each has a subclass.</summary>
public abstract class GeneratorContract
{
    public static TheoryData<string> Systems { get; } = [.. Samples.Names];

    protected abstract IGenerator Generator { get; }

    /// <summary>Enough that a job is split, into tasks or batches.</summary>
    protected virtual int MaxCells => 35_000;

    [SkippableTheory, MemberData(nameof(Systems))]
    public void Cells_agree_with_a_naive_recursion(string name)
    {
        var system = Samples.Named(name);
        CellRoot[] roots = [new(Samples.Skew, RuleChain.WholeFractal), new(Affine.Identity, Samples.StateBelow(system, 1)), new(Samples.Skew, Samples.StateBelow(system, 2))];
        for (int levels = 0; levels <= 12 && system.CellsBelow(RuleChain.WholeFractal, levels) <= MaxCells; levels++)
        {
            List<double> expected = [];
            foreach (var root in roots)
                Recurse(system, root.Map, root.State, levels, expected);

            AssertClose(expected, Generator.Cells(system, levels, roots));
        }
    }

    [SkippableTheory, InlineData(1, 3, false), InlineData(7, 4, true), InlineData(40, 12, false), InlineData(3000, 5, true)]
    public void Cells_of_a_graph_agree_with_a_naive_recursion(int nodes, int maxEdges, bool is3D)
    {
        var graph = Graphs.Random(nodes, maxEdges, is3D);
        var system = new MapSystem(graph);
        CellRoot[] roots = [new(Samples.Skew, 0), new(Affine.Identity, nodes - 1), new(Samples.Skew, nodes / 2)];
        for (int levels = 0; levels <= 14 && roots.Sum(root => system.CellsBelow(root.State, levels)) <= MaxCells; levels++)
        {
            var expected = roots.SelectMany(root => Graphs.Cells(graph, root.Map, root.State, levels));
            AssertClose([.. expected.SelectMany(cell => Numbers(cell, is3D))], Generator.Cells(system, levels, roots));
        }
    }

    [SkippableTheory, MemberData(nameof(Systems))]
    public void Each_point_is_one_allowed_jump_from_its_lanes_last(string name)
    {
        var system = Samples.Named(name);
        var points = Generator.Points(system, Samples.Whole(2000));
        for (int lane = 0; lane < Game.Lanes; lane++)
        {
            // Every state that the lane may be in, given the jumps seen so far.
            int[] states = [.. Enumerable.Range(0, system.Chain.Picks.StateCount)];
            for (int i = lane + Game.Lanes; i < points.Length; i += Game.Lanes)
            {
                int[] fitting = [.. Enumerable.Range(0, system.Maps.Count).Where(map => (system.Maps[map].Apply(points[i - Game.Lanes]) - points[i]).Length < 1e-5)];
                states = [.. states.SelectMany(state => fitting.Select(map => system.Chain.Picks.Next(state, map))).Where(next => next >= 0).Distinct()];
                Assert.NotEmpty(states);
            }
        }
    }

    [SkippableTheory, MemberData(nameof(Systems))]
    public void Points_are_those_of_a_replay_one_point_at_a_time(string name)
    {
        var system = Samples.Named(name);
        PointRoot[] roots = [new(Samples.Skew, 0, 7, 16_001, 900), new(Samples.Skew, 0, 8, 5, 0), new(Affine.Identity, Samples.StateBelow(system, 2), 9, 3, 20_000)];
        float[] x = new float[20_900], y = new float[x.Length], z = new float[x.Length];
        Generator.Plot(system, roots, x, y, z);

        float tolerance = Generator is CpuGenerator ? 0 : 1e-5f;
        Assert.Equal(0, Replay.CountWrong(system, roots[0], x, y, z, tolerance));
        Assert.Equal(0, Replay.CountWrong(system, roots[2], x.AsSpan(900), y.AsSpan(900), z.AsSpan(900), tolerance));
        y[899] += 0.01f;
        Assert.Equal(1, Replay.CountWrong(system, roots[0], x, y, z, tolerance));
    }

    [SkippableTheory, InlineData("gasket"), InlineData("6 two-back"), InlineData("menger")]
    public void Hits_count_the_plotted_points_and_stop_when_full(string name)
    {
        const int Width = 37, Height = 23;
        var system = Samples.Named(name);
        // Part of the fractal is out of view on every side, and in 3D behind the eye.
        var view = system.Is3D ? new Affine(new(30, 0, 0), new(0, 30, 0), new(18, 11, 1), new(7, 4, 0.4)) : new(new(30, 0), new(0, 30), default, new(18, 11));
        PointRoot[] roots = [new(view, 0, 3, 10, 70_001), new(view, Samples.StateBelow(system, 2), 4, 0, 30_000)];

        uint[] hits = [.. Enumerable.Range(0, Width * Height).Select(pixel => pixel % 3 == 0 ? uint.MaxValue - 2 : 5)];
        long[] expected = Array.ConvertAll(hits, hit => (long)hit);
        foreach (var point in Generator.Points(system, roots).Where(point => !system.Is3D || point.Z > 0))
        {
            float depth = system.Is3D ? (float)point.Z : 1, x = (float)point.X / depth, y = (float)point.Y / depth;
            if (x is >= 0 and < Width && y is >= 0 and < Height)
                expected[(int)y * Width + (int)x]++;
        }
        Generator.Accumulate(system, roots, hits, Width, Height);

        Assert.Contains(uint.MaxValue, hits);
        // A device's compiler may round its two kernels differently, which moves a point on a pixel's very edge.
        Assert.InRange(expected.Zip(hits).Sum(pair => Math.Abs(Math.Min(pair.First, uint.MaxValue) - pair.Second)), 0, Generator is CpuGenerator ? 0 : 6);
    }

    [SkippableFact]
    public void Nothing_is_written_past_the_results()
    {
        var system = Samples.Named("gasket");
        float[] cells = new float[2187 * 6 + 40], x = new float[1040], y = new float[1040];
        Array.ForEach([cells, x, y], array => Array.Fill(array, 99));
        Generator.Subdivide(system, [new(Affine.Identity, 0)], 7, cells.AsSpan(3));
        Generator.Plot(system, [Samples.Whole(1001) with { First = 13 }], x.AsSpan(3), y.AsSpan(3), []);

        Assert.Equal(40, cells.Count(value => value == 99));
        Assert.Equal(2 * 39, x.Concat(y).Count(value => value == 99));
    }

    [SkippableFact]
    public void No_roots_is_no_work_and_too_small_a_buffer_is_refused()
    {
        var system = Samples.Named("menger");
        Assert.Empty(Generator.Cells(system, 3));
        Assert.Empty(Generator.Points(system));
        Assert.Throws<ArgumentException>(() => Generator.Subdivide(system, [new(Affine.Identity, 0)], 1, new float[239]));
        Assert.Throws<ArgumentException>(() => Generator.Plot(system, [Samples.Whole(10)], new float[10], new float[10], []));
        Assert.Throws<ArgumentException>(() => Generator.Accumulate(system, [Samples.Whole(10)], new uint[11], 4, 3));
    }

    [SkippableFact]
    public void Cancelling_stops_a_job_that_would_take_days()
    {
        var generator = Generator;
        using var cancel = new CancellationTokenSource(TimeSpan.FromMilliseconds(30));
        Assert.ThrowsAny<OperationCanceledException>(() => generator.Accumulate(Samples.Named("gasket"), [Samples.Whole(1L << 50)], new uint[4], 2, 2, cancel.Token));

        uint[] hits = new uint[4];
        generator.Accumulate(Samples.Named("gasket"), [Samples.Whole(100_000) with { Map = Affine.Translation(new(1, 1)) }], hits, 2, 2);
        Assert.Equal(100_000, hits.Sum(hit => hit));
    }

    private static void AssertClose(List<double> expected, float[] cells)
    {
        Assert.Equal(expected.Count, cells.Length);
        Assert.Equal(0, expected.Zip(cells).Count(pair => !(Math.Abs(pair.First - pair.Second) <= 1e-5 * Math.Max(1, Math.Abs(pair.First)))));
    }

    private static IEnumerable<double> Numbers(Affine cell, bool is3D) => is3D
        ? new[] { cell.X, cell.Y, cell.Z, cell.Origin }.SelectMany(column => new[] { column.X, column.Y, column.Z })
        : [cell.X.X, cell.X.Y, cell.Y.X, cell.Y.Y, cell.Origin.X, cell.Origin.Y];

    private static void Recurse(MapSystem system, Affine cell, int state, int levels, List<double> numbers)
    {
        if (levels == 0)
        {
            numbers.AddRange(Numbers(cell, system.Is3D));
            return;
        }
        for (int map = 0; map < system.Maps.Count; map++)
        {
            if (system.Chain.Addresses.Next(state, map) is >= 0 and var next)
                Recurse(system, cell * system.Maps[map], next, levels - 1, numbers);
        }
    }
}

public sealed class WidestCpuTests : GeneratorContract
{
    protected override IGenerator Generator { get; } = new CpuGenerator(3, Loops.Widest);
}

public sealed class PortableCpuTests : GeneratorContract
{
    protected override IGenerator Generator { get; } = new CpuGenerator(2, Loops.Portable);
}
