using System.Collections.Concurrent;
using Sierpinski.Compute;
using Sierpinski.Geometry;

namespace Sierpinski.Tests.Compute;

public sealed class ComputeDeviceTests
{
    private static readonly MapSystem Gasket = Samples.Named("gasket");
    private static readonly CellRoot Whole = new(Affine.Identity, RuleChain.WholeFractal);

    private readonly CpuGenerator cpu = new();
    private readonly ConcurrentQueue<string> notices = new();

    [Theory, InlineData("cells"), InlineData("points"), InlineData("hits")]
    public void A_device_that_runs_out_of_memory_gives_way_with_one_notice_and_the_job_is_redone(string job)
    {
        object Do(IGenerator generator) => job switch
        {
            "cells" => generator.Cells(Gasket, 4, Whole),
            "points" => generator.Points(Gasket, Samples.Whole(500)),
            _ => Hits(generator),
        };
        var fake = new FakeDevice();
        using var device = new ComputeDevice(fake, notices.Enqueue);
        Assert.Equal(Do(cpu), Do(device));
        Assert.Equal("fake", device.DeviceName);

        fake.Failure = new InsufficientMemoryException("out of device memory.");
        Assert.Equal(Do(cpu), Do(device));
        Assert.Equal(Do(cpu), Do(device));
        Assert.Equal(["fake failed: out of device memory. Carrying on with the CPU."], notices);
        Assert.Equal((cpu.DeviceName, true), (device.DeviceName, fake.IsDisposed));
    }

    [Fact]
    public void Neither_cancelling_nor_a_callers_mistake_is_held_against_the_device()
    {
        using var device = new ComputeDevice(new FakeDevice(), notices.Enqueue);
        Assert.Throws<OperationCanceledException>(() => device.Subdivide(Gasket, [Whole], 1, new float[18], new CancellationToken(canceled: true)));
        Assert.Throws<ArgumentException>(() => device.Subdivide(Gasket, [Whole], 1, new float[17]));
        Assert.Equal("fake", device.DeviceName);
        Assert.Empty(notices);
    }

    [Fact]
    public void Auto_works_on_the_cpu_until_a_device_is_ready_and_then_gives_it_the_large_jobs()
    {
        using var ready = new ManualResetEventSlim();
        using var device = new ComputeDevice(() => [Offer(() => throw new DllNotFoundException()), Offer(() => ready.Wait(60_000) ? new() : null)], notices.Enqueue);
        device.Cells(Gasket, 10, Whole);
        Assert.Equal(cpu.DeviceName, device.DeviceName);

        ready.Set();
        Assert.True(SpinWait.SpinUntil(() => device.Cells(Gasket, 10, Whole).Length > 0 && device.DeviceName == "fake", 60_000));
        device.Cells(Gasket, 3, Whole);
        Assert.Equal(cpu.DeviceName, device.DeviceName);
        Assert.Empty(notices);
    }

    [Fact]
    public void The_smallest_job_starts_the_search_and_a_patch_of_1024_cells_goes_to_the_gpu()
    {
        using var started = new ManualResetEventSlim();
        FakeDevice Start()
        {
            started.Set();
            return new();
        }
        using var device = new ComputeDevice(() => [Offer(Start)], notices.Enqueue);
        device.Cells(Gasket, 0, Whole);
        Assert.True(started.Wait(60_000));

        var tetrahedron = Samples.Named("tetrahedron");
        Assert.True(SpinWait.SpinUntil(() => device.Cells(tetrahedron, 5, Whole).Length > 0 && device.DeviceName == "fake", 60_000));
    }

    [Fact]
    public void A_windows_search_waits_to_be_told_and_runs_once()
    {
        int searches = 0;
        bool isTold = false, wasEarly = false;
        Candidate[] Search()
        {
            wasEarly |= !Volatile.Read(ref isTold);
            Interlocked.Increment(ref searches);
            return [Offer(() => new())];
        }
        using var device = new ComputeDevice(Search, notices.Enqueue, searchesAtFirstJob: false);
        for (int job = 0; job < 50; job++)
            device.Cells(Gasket, 10, Whole);

        Volatile.Write(ref isTold, true);
        device.StartSearch();
        device.StartSearch();
        Assert.True(SpinWait.SpinUntil(() => device.Cells(Gasket, 7, Whole).Length > 0 && device.DeviceName == "fake", 60_000));
        Assert.Equal((1, false), (searches, wasEarly));
    }

    [Fact]
    public void Auto_does_not_warn_of_an_opencl_that_is_too_old()
    {
        var old = Offer(() => throw new DeviceException("it has OpenCL C 1.2")) with { IsTooOld = true };
        var broken = Offer(() => throw new DeviceException("it is broken"));
        using var device = new ComputeDevice(() => [old, broken], notices.Enqueue);
        device.StartSearch();

        // Only the first problem is told.
        Assert.True(SpinWait.SpinUntil(() => !notices.IsEmpty, 60_000));
        Assert.Equal(["cannot use fake: it is broken. Carrying on with the CPU."], notices);
    }

    [Fact]
    public void A_failed_build_quotes_the_drivers_first_error() => Assert.Equal(
        "the driver cannot build the Plot kernel: input.cl:9: error: no such function",
        DeviceException.OfBuild("Plot", "input.cl:1: warning: unknown pragma\ninput.cl:9: error: no such function\n1 error\0").Message);

    [Fact]
    public void Auto_never_trusts_a_device_that_gets_the_known_answers_wrong()
    {
        var liar = new FakeDevice { Error = 0.001f };
        using var device = new ComputeDevice(() => [Offer(() => liar)], notices.Enqueue);
        device.Cells(Gasket, 10, Whole);
        Assert.True(SpinWait.SpinUntil(() => !notices.IsEmpty, 60_000));

        Assert.Equal(cpu.Cells(Gasket, 10, Whole), device.Cells(Gasket, 10, Whole));
        Assert.Equal(["cannot use fake: its subdivision kernel gives wrong results. Carrying on with the CPU."], notices);
        Assert.True(liar.IsDisposed);
    }

    [Fact]
    public void A_device_that_is_ready_only_after_the_end_is_released()
    {
        using ManualResetEventSlim starting = new(), ended = new();
        var late = new FakeDevice();
        FakeDevice StartSlowly()
        {
            starting.Set();
            return ended.Wait(60_000) ? late : null;
        }
        using (var device = new ComputeDevice(() => [Offer(StartSlowly)], notices.Enqueue))
        {
            device.Cells(Gasket, 10, Whole);
            Assert.True(starting.Wait(60_000));
        }
        ended.Set();
        Assert.True(SpinWait.SpinUntil(() => late.IsDisposed, 60_000));
    }

    private static Candidate Offer(Func<FakeDevice> start) => new("fake", IsGpu: true, 1 << 30, start);

    private static uint[] Hits(IGenerator generator)
    {
        uint[] hits = [1, 2, 3, 4];
        generator.Accumulate(Gasket, [Samples.Whole(500) with { Map = Affine.Translation(new(1, 1)) }], hits, 2, 2);
        return hits;
    }

    /// <summary>Right until it is told to fail, when it leaves rubbish behind. Once failed, it cannot even be released.</summary>
    private sealed class FakeDevice : IDevice
    {
        private readonly CpuGenerator inner = new();

        public Exception Failure { get; set; }

        public float Error { get; init; }

        public bool IsDisposed { get; private set; }

        public string DeviceName => "fake";

        public DeviceTimes Times => default;

        public void Subdivide(MapSystem system, ReadOnlySpan<CellRoot> roots, int levels, Span<float> cells, CancellationToken cancel)
        {
            FailIfTold(cells);
            inner.Subdivide(system, roots, levels, cells, cancel);
            cells[^1] += Error;
        }

        public void Plot(MapSystem system, ReadOnlySpan<PointRoot> roots, Span<float> x, Span<float> y, Span<float> z, CancellationToken cancel)
        {
            FailIfTold(x);
            inner.Plot(system, roots, x, y, z, cancel);
        }

        public void Accumulate(MapSystem system, ReadOnlySpan<PointRoot> roots, Span<uint> hits, int width, int height, CancellationToken cancel)
        {
            FailIfTold([]);
            inner.Accumulate(system, roots, hits, width, height, cancel);
        }

        public void Dispose()
        {
            IsDisposed = true;
            FailIfTold([]);
        }

        private void FailIfTold(Span<float> output)
        {
            if (Failure is null)
                return;
            output.Fill(7);
            throw Failure;
        }
    }
}
