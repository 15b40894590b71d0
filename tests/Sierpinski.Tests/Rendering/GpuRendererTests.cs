using Sierpinski.Compute;
using Sierpinski.Rendering;
using Sierpinski.Scenes;
using Silk.NET.OpenGL;

namespace Sierpinski.Tests.Rendering;

/// <summary>What the GPU renderer asks of a card, and when auto takes it.</summary>
public sealed class GpuRendererTests
{
    private static readonly PixelSize Size = new(200, 150);

    [SkippableTheory]
    [InlineData("--scene solid --depth 7"), InlineData("--scene solid --depth 7 --look studio"), InlineData("--points 300k")]
    [InlineData("--points 100k --zoom 1e50 --center 0,1"), InlineData("--scene subdivision --depth 6"), InlineData("--style density --points 300k")]
    public void Moving_the_camera_makes_no_geometry_and_sends_only_roots(string options) => Screen.With(graphics =>
    {
        var generator = new Counting();
        using var renderer = new StillRenderer(graphics, generator, Screen.Texture, RendererChoice.Gpu);
        var scene = Views.Of(options);
        SceneSettings Moved(int step) => Navigation.Orbit(Navigation.Pan(scene, Size, step, 0), 2 * step, 0);
        renderer.Draw(Moved(0), Size);
        renderer.Draw(Moved(4), Size);
        var (jobs, uploaded) = (generator.Jobs, graphics.UploadedBytes);

        long primitives = graphics.CountPrimitives(() => renderer.Draw(Moved(2), Size));
        Assert.True(jobs > 0 && primitives > 700, $"{jobs} jobs, {primitives} primitives");
        Assert.Equal(jobs, generator.Jobs);
        Assert.InRange(graphics.UploadedBytes - uploaded, 0, 16_000);
        return 0;
    });

    [SkippableTheory, InlineData(true), InlineData(false)]
    public void Auto_takes_the_GPU_renderer_on_a_card_alone(bool isCard)
    {
        RendererChoice Taken(Graphics graphics)
        {
            using var renderer = new StillRenderer(graphics, new CpuGenerator(), Screen.Texture);
            renderer.Draw(Views.Of("--scene solid"), Size);
            return renderer.Renderer;
        }
        Assert.Equal(isCard ? RendererChoice.Gpu : RendererChoice.Software, Screen.WithDriver(isSoftware: !isCard, Taken));
    }

    [SkippableFact]
    public void Auto_gives_heavy_overlap_to_the_software_renderer_which_reaches_full_detail() => Screen.WithDriver(isSoftware: false, graphics =>
    {
        using var renderer = new StillRenderer(graphics, new CpuGenerator(), Screen.Texture);
        renderer.Draw(Views.Cells("--vertices 12 --depth auto"), Size);
        Assert.Equal((RendererChoice.Software, null), (renderer.Renderer, renderer.Notice));
        renderer.Draw(Views.Cells("--depth auto"), Size);
        Assert.Equal(RendererChoice.Gpu, renderer.Renderer);
        return 0;
    });

    [SkippableFact]
    public void When_the_GPU_renderer_fails_auto_falls_back_with_a_notice()
    {
        var scene = Views.Of("--scene solid");
        var picture = Screen.WithDriver(isSoftware: false, graphics =>
        {
            using var renderer = new StillRenderer(graphics, new CpuGenerator(), Screen.Texture);
            RaiseError(graphics);
            return new Picture(renderer.Render(scene, Size), renderer.Notice);
        });
        Assert.Matches("^The GPU renderer failed: .*software renderer", picture.Notice);
        Assert.Equal(0, picture.ShareUnlike(Screen.Render(scene, Size), tolerance: 0));
    }

    [SkippableFact]
    public void Named_outright_the_GPU_renderer_fails_with_its_reason() => Screen.WithDriver(isSoftware: false, graphics =>
    {
        using var renderer = new StillRenderer(graphics, new CpuGenerator(), Screen.Texture, RendererChoice.Gpu);
        RaiseError(graphics);
        return Assert.Throws<GraphicsException>(() => renderer.Render(Views.Of("--scene solid"), Size));
    });

    [SkippableFact]
    public void A_window_falls_back_too_and_frees_all_that_it_made() => Screen.WithDriver(isSoftware: false, graphics =>
    {
        using var woken = new AutoResetEvent(false);
        List<string> warnings = [];
        using (var view = new LiveView(graphics, new CpuGenerator(), Screen.Texture, () => woken.Set(), RendererChoice.Auto, warnings.Add))
        {
            RendererChoice Show(string options)
            {
                view.Show(Views.Of(options), Size, 1, interacting: false);
                for (; !view.IsSettled; view.Update())
                    Assert.True(view.IsBusy || woken.WaitOne(TimeSpan.FromMinutes(1)));
                return view.Renderer;
            }
            Assert.All(["--points 300k", "--scene solid --look studio", "--style density"], options => Assert.Equal(RendererChoice.Gpu, Show(options)));
            RaiseError(graphics);
            Assert.Equal(RendererChoice.Software, Show("--scene subdivision"));
            Assert.Contains("software renderer", Assert.Single(warnings), StringComparison.Ordinal);
        }
        Assert.Equal((0, 0), (graphics.ObjectCount, graphics.BufferBytes));
        return 0;
    });

    [SkippableTheory, InlineData("--color depth"), InlineData("--color address")]
    public void More_points_than_a_card_keeps_are_counted_where_they_are_made(string color)
    {
        var scene = Views.Of($"--style density --points 40M {color}");
        long primitives = 0;
        var picture = Screen.With(graphics =>
        {
            using var renderer = new StillRenderer(graphics, new CpuGenerator(), Screen.Texture, RendererChoice.Gpu);
            Image image = null;
            primitives = graphics.CountPrimitives(() => image = renderer.Render(scene, Size));
            return new Picture(image, renderer.Notice);
        });
        Assert.InRange(primitives, 1, 100_000);
        Assert.Equal(0, picture.ShareUnlike(Screen.Render(scene, Size), tolerance: 2));
    }

    [SkippableTheory, InlineData("--dot-size 2"), InlineData("--style density"), InlineData("--fractal pyramid --scene chaos")]
    public void Points_that_arrive_in_stages_make_the_same_picture(string options)
    {
        var scene = Views.Of($"{options} --played 400k --points 400k");
        var staged = Screen.With(graphics =>
        {
            using var renderer = new StillRenderer(graphics, new CpuGenerator(), Screen.Texture, RendererChoice.Gpu);
            foreach (int played in new[] { 10, 5000, 140_000, 300_000 })
                renderer.Draw(scene with { Played = played }, Size);
            return new Picture(renderer.Render(scene, Size), null);
        });
        Assert.Equal(0, staged.ShareUnlike(Screen.Render(scene, Size, RendererChoice.Gpu), tolerance: 2));
    }

    /// <summary>The driver reports this when the frame ends, as it would a call of the renderer's own.</summary>
    private static void RaiseError(Graphics graphics) => graphics.Gl.Enable((EnableCap)0x7fff);

    private sealed class Counting : IGenerator
    {
        private readonly CpuGenerator cpu = new();

        public int Jobs { get; private set; }

        public string DeviceName => cpu.DeviceName;

        public void Subdivide(MapSystem system, ReadOnlySpan<CellRoot> roots, int levels, Span<float> cells, CancellationToken cancel = default)
        {
            Jobs++;
            cpu.Subdivide(system, roots, levels, cells, cancel);
        }

        public void Plot(MapSystem system, ReadOnlySpan<PointRoot> roots, Span<float> x, Span<float> y, Span<float> z, CancellationToken cancel = default)
        {
            Jobs++;
            cpu.Plot(system, roots, x, y, z, cancel);
        }

        public void Accumulate(MapSystem system, ReadOnlySpan<PointRoot> roots, Span<uint> hits, int width, int height, CancellationToken cancel = default)
        {
            Jobs++;
            cpu.Accumulate(system, roots, hits, width, height, cancel);
        }
    }
}
