using Sierpinski.Compute;
using Sierpinski.Rendering;
using Sierpinski.Tests.Support;

namespace Sierpinski.Tests.Rendering;

public abstract class DevicePictureTests(bool onGpu) : PictureTests(onGpu)
{
    public sealed class Software() : DevicePictureTests(onGpu: false);

    public sealed class Gpu() : DevicePictureTests(onGpu: true);

    private static readonly Lazy<DeviceReport> OpenCL = new(() => DeviceReport.StartEach(DeviceChoice.OpenCL, Assert.Fail).First());

    public static TheoryData<string> Scenes => ["--scene chaos", "--style density --points 1M", "--scene subdivision", "--scene subdivision --depth auto --center 0,1 --zoom 1e200", "--scene solid", "--scene solid --depth 9"];

    [SkippableTheory, MemberData(nameof(Scenes))]
    public void OpenCL_draws_the_picture_that_the_CPU_draws(string options)
    {
        Needs.That(OpenCL.Value.MemoryBytes > 0, $"OpenCL is missing: {OpenCL.Value.Problem}");
        Assert.InRange(Drawn(options, OpenCL.Value.Device).ShareUnlike(Render(Views.Of(options))), 0, 0.001);
        Assert.StartsWith("OpenCL", OpenCL.Value.Device.DeviceName, StringComparison.Ordinal);
    }

    [SkippableTheory, MemberData(nameof(Scenes))]
    public void A_scene_shows_only_what_its_generator_makes(string options)
    {
        Assert.True(Drawn(options, new CpuGenerator()).Ink > 500);
        Assert.Equal(0, Drawn(options, new OutOfSight()).Ink);
    }

    private Picture Drawn(string options, IGenerator generator) => Screen.With(graphics =>
    {
        using var renderer = new StillRenderer(graphics, generator, Screen.Texture, Renderer);
        return new Picture(renderer.Render(Views.Of(options), Screen.Usual), renderer.Notice);
    });

    private sealed class OutOfSight : IGenerator
    {
        public string DeviceName => "out of sight";

        public void Subdivide(MapSystem system, ReadOnlySpan<CellRoot> roots, int levels, Span<float> cells, CancellationToken cancel = default)
        {
            cells.Clear();
            for (int origin = system.FloatsPerCell - 1; origin < cells.Length; origin += system.FloatsPerCell)
                cells[origin] = 1e6f;
        }

        public void Plot(MapSystem system, ReadOnlySpan<PointRoot> roots, Span<float> x, Span<float> y, Span<float> z, CancellationToken cancel = default) => x.Fill(1e6f);

        public void Accumulate(MapSystem system, ReadOnlySpan<PointRoot> roots, Span<uint> hits, int width, int height, CancellationToken cancel = default)
        {
        }
    }
}
