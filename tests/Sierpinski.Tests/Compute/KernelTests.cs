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
        new CPUDevice(numThreadsPerWarp: 2, numWarpsPerMultiprocessor: 1, numMultiprocessors: 1).CreateAccelerator(Context.Create(builder => builder.DefaultCPU())),
        "emulator", new(Cells: 1500, Points: 17_000, CountedPoints: 40_000, Games: 3, PointsPerTally: 50_000, Pixels: 700, StagingBytes: 10_000)));

    protected override IGenerator Generator => Emulator.Value;

    protected override int MostCells => 7000;
}

public sealed class OpenCLTests : GeneratorContract
{
    private static readonly Lazy<DeviceReport> First = new(() => DeviceReport.StartEach(DeviceChoice.OpenCL, Assert.Fail).First());

    protected override IGenerator Generator => Device;

    private static ComputeDevice Device
    {
        get
        {
            Needs.That(First.Value.MemoryBytes > 0, $"OpenCL is missing: {First.Value.Problem}");
            Assert.Null(First.Value.Problem);
            return First.Value.Device;
        }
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
    [Fact]
    public void Every_kernel_compiles_for_cuda_in_single_precision()
    {
        using var context = Context.Create(builder => DeviceFinder.Tuned(builder).DefaultCPU());
        using var backend = new PTXBackend(context, CudaArchitecture.SM_70, CudaInstructionSet.ISA_70, null);
        Delegate[] kernels = [SubdivisionKernels.Split, SubdivisionKernels.SplitByGraph, ChaosKernels.Plot, ChaosKernels.Accumulate];
        foreach (var kernel in kernels)
        {
            var compiled = (PTXCompiledKernel)backend.Compile(EntryPointDescription.FromImplicitlyGroupedKernel(kernel.Method), KernelSpecialization.Empty);
            Assert.Contains($".entry Kernel_{kernel.Method.Name}", compiled.PTXAssembly, StringComparison.Ordinal);
            Assert.DoesNotContain(".f64", compiled.PTXAssembly, StringComparison.Ordinal);
        }
    }
}
