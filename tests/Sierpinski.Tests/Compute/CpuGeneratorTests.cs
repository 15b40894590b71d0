using CsCheck;
using Sierpinski.Compute;
using Sierpinski.Geometry;

namespace Sierpinski.Tests.Compute;

public sealed class CpuGeneratorTests
{
    private readonly CpuGenerator cpu = new();

    public static TheoryData<string> Systems { get; } = [.. Samples.Names];

    [Theory, MemberData(nameof(Systems))]
    public void Results_are_the_same_bit_for_bit_at_any_thread_count_and_width(string name)
    {
        var system = Samples.Named(name);
        CpuGenerator one = new(1, Loops.Portable), many = new(5, Loops.Widest);
        var root = new PointRoot(Samples.Skew, Samples.StateBelow(system, 1), 11, 77, 150_000);
        int levels = Enumerable.Range(0, 12).Last(levels => system.CellsBelow(0, levels) < 200_000);

        Assert.True(one.Points(system, root).SequenceEqual(many.Points(system, root)));
        Assert.True(one.Cells(system, levels, new CellRoot(Samples.Skew, 0)).SequenceEqual(many.Cells(system, levels, new CellRoot(Samples.Skew, 0))));
    }

    [Theory, InlineData("fern"), InlineData("6 two-back")]
    public void Any_stretch_of_a_sequence_can_be_had_on_its_own(string name)
    {
        var system = Samples.Named(name);
        var root = Samples.Whole(140_000) with { State = Samples.StateBelow(system, 2) };
        var whole = cpu.Points(system, root);
        Gen.Select(Gen.Int[0, 70_000], Gen.OneOf(Gen.Int[0, 70], Gen.Int[0, 70_000])).Sample(
            (first, count) => cpu.Points(system, root with { First = first, Count = count }).SequenceEqual(whole.AsSpan(first, count)),
            seed: "0000000000000", iter: 60, threads: 1);
    }

    [Fact]
    public void Picks_and_admission_do_not_depend_on_the_maps()
    {
        var flat = Samples.Named("6 two-back");
        // These maps forget the point and go to (pick, 0, 0).
        var telling = new MapSystem([.. flat.Maps.Select((_, i) => new Affine { Origin = new(i, 0) })], is3D: true, flat.Chain, default, flat.BurnIn);
        var inCell = Samples.Whole(20_000) with { State = Samples.StateBelow(flat, 2) };
        Vec3[] points = cpu.Points(flat, Samples.Whole(10_000)), picks = cpu.Points(telling, Samples.Whole(10_000));

        for (int i = Game.Lanes; i < points.Length; i++)
            Assert.True((flat.Maps[(int)picks[i].X].Apply(points[i - Game.Lanes]) - points[i]).Length < 1e-6);
        Assert.Equal(cpu.Points(flat, inCell).Select(point => double.IsNaN(point.X)), cpu.Points(telling, inCell).Select(point => double.IsNaN(point.X)));
    }

    [Fact]
    public void Outputs_that_bypass_the_cache_equal_those_that_do_not()
    {
        const int Points = 2_200_000;
        var system = Samples.Named("gasket");
        var large = new AlignedArray<float>(1_594_323 * 6 + 1).Span;

        cpu.Plot(system, [Samples.Whole(Points)], large, large[Points..], []);
        float[] x = new float[Points / 4], y = new float[Points / 4];
        for (int first = 0; first < Points; first += x.Length)
        {
            cpu.Plot(system, [Samples.Whole(x.Length) with { First = first }], x, y, []);
            Assert.True(large.Slice(first, x.Length).SequenceEqual(x) && large.Slice(Points + first, y.Length).SequenceEqual(y));
        }

        cpu.Subdivide(system, [new(Affine.Identity, 0)], 13, large[1..]);
        for (int map = 0; map < 3; map++)
        {
            float[] third = cpu.Cells(system, 12, new CellRoot(system.Maps[map], 0));
            Assert.True(large.Slice(1 + map * third.Length, third.Length).SequenceEqual(third));
        }
    }

    [Fact]
    public void Steady_calls_allocate_nothing()
    {
        var system = Samples.Named("5 no-duplicates");
        CellRoot[] cellRoots = [new(Affine.Identity, 0)];
        PointRoot[] pointRoots = [Samples.Whole(200_000) with { State = 2 }];
        float[] x = new float[500_000], y = new float[200_000];
        uint[] hits = new uint[64 * 64];
        long AllocatedByAFrame()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            cpu.Subdivide(system, cellRoots, 8, x);
            cpu.Plot(system, pointRoots, x, y, []);
            cpu.Accumulate(system, pointRoots, hits, 64, 64);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        // The runtime itself allocates now and then, when it first makes a thread wait.
        long[] frames = [.. Enumerable.Range(0, 21).Select(_ => AllocatedByAFrame()).Order()];
        Assert.Equal(0, frames[15]);
    }

    [Fact]
    public void A_large_graph_is_read_only_where_a_job_reaches()
    {
        var graph = Graphs.Random(nodeCount: 100_000, maxEdges: 2, is3D: false);
        long before = GC.GetAllocatedBytesForCurrentThread();
        float[] cells = new CpuGenerator(1, Loops.Widest).Cells(new MapSystem(graph), 12, new CellRoot(Affine.Identity, 0));
        long allocated = GC.GetAllocatedBytesForCurrentThread() - before;

        Assert.Equal(6 * Graphs.Cells(graph, Affine.Identity, 0, 12).Count(), cells.Length);
        // A few references for each node. A count for each node and level would take over 100 bytes.
        Assert.InRange(allocated / graph.Nodes.Length, 0, 40);
    }

    [Fact]
    public void A_thin_tree_is_counted_at_any_depth() => Assert.Equal(1, Samples.Named("1 flat").CellsBelow(0, 200_000));

    [Fact]
    public void Generators_on_different_threads_do_not_disturb_each_other()
    {
        var system = Samples.Named("tetrahedron");
        float[] expected = cpu.Cells(system, 8, new CellRoot(Samples.Skew, 0));
        Parallel.For(0, 4, _ =>
        {
            var own = new CpuGenerator(4, Loops.Widest);
            for (int round = 0; round < 25; round++)
                Assert.True(own.Cells(system, 8, new CellRoot(Samples.Skew, 0)).SequenceEqual(expected));
        });
    }
}
