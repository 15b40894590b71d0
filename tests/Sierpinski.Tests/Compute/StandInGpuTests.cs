using Sierpinski.Compute;
using Sierpinski.Rendering;
using Sierpinski.Tests.Rendering;
using Sierpinski.Tests.Support;

namespace Sierpinski.Tests.Compute;

/// <summary>The scenes under `auto`, with the OpenCL device offered as the machine's GPU.</summary>
public sealed class StandInGpuTests
{
    private static readonly Lazy<ComputeDevice> Auto = new(() =>
    {
        string problem = null;
        var standIn = DeviceFinder.List(DeviceChoice.OpenCL)[0] with { IsGpu = true };
        var device = new ComputeDevice(() => [standIn], notice => Volatile.Write(ref problem, notice));
        device.StartSearch();
        Assert.True(SpinWait.SpinUntil(() => device.Times is not null || Volatile.Read(ref problem) is not null, 180_000));
        Assert.Null(problem);
        return device;
    });

    [SkippableTheory]
    [InlineData("--scene chaos", true), InlineData("--scene chaos", false)]
    [InlineData("--scene subdivision --depth auto", true), InlineData("--scene subdivision --depth auto", false)]
    [InlineData("--scene solid --depth 6", true), InlineData("--scene solid --depth 6", false)]
    public void Each_scene_reaches_its_kernel_and_draws_what_the_cpu_draws(string options, bool onGpu)
    {
        var missing = Record.Exception(() => DeviceFinder.List(DeviceChoice.OpenCL));
        Needs.That(missing is null, $"OpenCL is missing: {missing?.Message}");
        var device = Auto.Value;
        var before = device.Times.Value.Kernels;
        var picture = Draw(options, device, onGpu);

        Assert.True(device.Times.Value.Kernels > before, "no kernel was launched");
        Assert.True(picture.Ink > 500);
        Assert.InRange(picture.ShareUnlike(Draw(options, new CpuGenerator(), onGpu)), 0, 0.001);
    }

    private static Picture Draw(string options, IGenerator generator, bool onGpu) => Screen.With(graphics =>
    {
        using var renderer = new StillRenderer(graphics, generator, Screen.Texture, onGpu ? RendererChoice.Gpu : RendererChoice.Software);
        return new Picture(renderer.Render(Views.Of(options), Screen.Usual), renderer.Notice);
    });
}
