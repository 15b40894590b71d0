using System.Reflection;
using ILGPU;
using ILGPU.Backends.EntryPoints;
using ILGPU.Backends.PTX;
using ILGPU.Runtime;
using ILGPU.Runtime.CPU;
using ILGPU.Runtime.Cuda;
using Sierpinski.Compute;
using Sierpinski.Geometry;
using Sierpinski.Tests.Support;

namespace Sierpinski.Tests.Compute;

/// <summary>The kernels themselves, run as .NET code, with limits so tight that every job is split.</summary>
public sealed class EmulatorTests : GeneratorContract
{
    private static readonly Lazy<KernelGenerator> Emulator = new(() => new(
        new CPUDevice(numThreadsPerWarp: 2, numWarpsPerMultiprocessor: 1, numMultiprocessors: 1)
            .CreateAccelerator(Context.Create(builder => builder.DefaultCPU().EnableAlgorithms())),
        "emulator", new(Cells: 1500, Points: 17_000, CountedPoints: 40_000, Games: 3, PointsPerFetch: 50_000, Pixels: 700, StagingBytes: 10_000, Threads: 96)));

    protected override IGenerator Generator => Emulator.Value;

    protected override int MaxCells => 7000;

    [Fact]
    public void Levels_are_packed_by_the_librarys_scan() => Assert.True(Emulator.Value.ScansOnDevice);
}

public sealed class OpenCLTests : GeneratorContract
{
    private static readonly Lazy<KernelGenerator> Kernels = new(() =>
        (KernelGenerator)KnownAnswers.StartChecked(DeviceFinder.List(DeviceChoice.OpenCL)[0]));

    private static readonly Lazy<ComputeDevice> Named = new(() => new(Kernels.Value, Assert.Fail));

    protected override IGenerator Generator => Device;

    private static ComputeDevice Device
    {
        get
        {
            var missing = Record.Exception(() => DeviceFinder.List(DeviceChoice.OpenCL));
            Needs.That(missing is null, $"OpenCL is missing: {missing?.Message}");
            return Named.Value;
        }
    }

    // A rule that forgets its history, one whose parts never meet, one that goes round in a circle, maps that stretch, and a graph.
    [SkippableTheory, InlineData("gasket"), InlineData("fern"), InlineData("6 two-back"), InlineData("4 no-adjacent-ex")]
    [InlineData("3 p,p+1"), InlineData("stretching"), InlineData("parts")]
    public void A_million_points_fill_a_wide_launch_and_are_those_of_the_processor(string name)
    {
        const int Count = 1 << 20;
        var system = Samples.Named(name);
        var root = Samples.Whole(Count) with { State = Samples.StateBelow(system, 1), First = 12_345 };
        float[] x = new float[Count], y = new float[Count];
        Device.Plot(system, [root], x, y, []);

        Assert.InRange(Kernels.Value.ChaosWidth, 1 << 15, Count);
        Assert.Equal(0, Replay.CountWrong(system, root, x, y, [], tolerance: 1e-5f));
    }

    [SkippableTheory, InlineData("5 no-duplicates", 10), InlineData("6 two-back", 8)]
    public void Large_levels_under_a_rule_are_packed_in_address_order(string name, int levels)
    {
        var root = new CellRoot(Affine.Identity, 0);
        float[] cells = Device.Cells(Samples.Named(name), levels, root);
        float[] expected = new CpuGenerator().Cells(Samples.Named(name), levels, root);
        Assert.Equal(0, Enumerable.Range(0, cells.Length).Count(i => !(Math.Abs(cells[i] - expected[i]) < 1e-6)));
    }

    [SkippableFact]
    public void A_recent_pocl_packs_levels_itself()
    {
        // PoCL 3.1, whose devices are called pthread, lacks what the library's scan needs.
        Skip.IfNot(Device.DeviceName.StartsWith("OpenCL, cpu-", StringComparison.Ordinal), "the driver is not a recent PoCL");
        Assert.True(Kernels.Value.ScansOnDevice);
    }

    [SkippableFact]
    public void A_named_device_does_even_the_smallest_job()
    {
        var before = Device.Times.Value;
        Device.Cells(Samples.Named("gasket"), 1, new CellRoot(Affine.Identity, 0));
        Assert.StartsWith("OpenCL, ", Device.DeviceName, StringComparison.Ordinal);
        Assert.True(Device.Times.Value.Kernels > before.Kernels && Device.Times.Value.Transfers > before.Transfers);
    }

    [SkippableFact]
    public void A_tree_larger_than_a_batch_comes_out_whole()
    {
        var root = new CellRoot(Affine.Identity, 0);
        float[] expected = new CpuGenerator().Cells(Samples.Named("gasket"), 14, root), cells = Device.Cells(Samples.Named("gasket"), 14, root);
        Assert.Equal(0, Enumerable.Range(0, cells.Length).Count(i => !(Math.Abs(cells[i] - expected[i]) < 1e-6)));
    }
}

public sealed class PtxTests
{
    private static readonly Lazy<(string Name, string Assembly)[]> Compiled = new(() =>
    {
        using var context = Context.Create(builder => DeviceFinder.Tuned(builder).DefaultCPU());
        using var backend = new PTXBackend(context, CudaArchitecture.SM_70, CudaInstructionSet.ISA_70, null);
        return
        [
            .. from type in new[] { typeof(SubdivisionKernels), typeof(ChaosKernels) }
               from method in type.GetMethods(BindingFlags.Public | BindingFlags.Static)
               let kernel = backend.Compile(EntryPointDescription.FromImplicitlyGroupedKernel(method), KernelSpecialization.Empty)
               select (method.Name, ((PTXCompiledKernel)kernel).PTXAssembly),
        ];
    });

    [Fact]
    public void Every_kernel_compiles_for_cuda_in_single_precision()
    {
        Assert.NotEmpty(Compiled.Value);
        foreach (var (name, assembly) in Compiled.Value)
        {
            Assert.Contains($".entry Kernel_{name}", assembly, StringComparison.Ordinal);
            Assert.DoesNotContain(".f64", assembly, StringComparison.Ordinal);
        }
    }

    [SkippableTheory, InlineData("sm_75"), InlineData("sm_120")]
    public void Nvidias_assembler_accepts_every_kernel(string architecture)
    {
        Needs.Tool("ptxas");
        using var scratch = new Scratch();
        foreach (var (name, assembly) in Compiled.Value)
        {
            File.WriteAllText(scratch[$"{name}.ptx"], assembly);
            var outcome = Run.Tool("ptxas", "--gpu-name", architecture, scratch[$"{name}.ptx"], "-o", scratch[$"{name}.cubin"]);
            Assert.True(outcome.Status == 0, outcome.Error);
            Assert.NotEqual(0, new FileInfo(scratch[$"{name}.cubin"]).Length);
        }
    }
}
