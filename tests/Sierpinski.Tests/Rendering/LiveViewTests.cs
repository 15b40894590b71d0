using Sierpinski.Compute;
using Sierpinski.Geometry;
using Sierpinski.Rendering;
using Sierpinski.Scenes;

namespace Sierpinski.Tests.Rendering;

public sealed class LiveViewTests
{
    [SkippableFact]
    public void A_burst_of_changes_draws_the_last_and_then_rests() => With((view, settle) =>
    {
        var scene = Views.Of("--fractal menger");
        for (int depth = 0; depth <= 200; depth++)
            view.Show(scene with { Depth = depth }, Screen.Usual, 1, interacting: false);
        // The first wish, perhaps a draft of the last, and the last.
        Assert.InRange(settle(), 1, 3);
        view.Show(scene with { Depth = 200 }, Screen.Usual, 1, interacting: false);
        Assert.True(view.IsSettled && !view.IsBusy && !view.Update());
    });

    [SkippableFact]
    public void Many_points_arrive_in_stages() => With((view, settle) =>
    {
        view.Show(Views.Of("--style density --points 150M"), Screen.Usual, 1, interacting: false);
        Assert.True(settle() > 1);
        Assert.Equal(1, view.Progress);
    });

    [SkippableFact]
    public void A_frame_that_cannot_be_built_gives_a_notice_and_the_next_one_works() => With((view, settle) =>
    {
        var scene = Views.Of("--scene solid");
        view.Show(scene with { Texture = "gone.png" }, Screen.Usual, 1, interacting: false);
        Assert.Equal((0, "gone.png is gone."), (settle(), view.Notice));
        view.Show(scene, Screen.Usual, 1, interacting: false);
        Assert.True(settle() > 0 && view.Notice is null);
    });

    [Fact]
    public void A_slow_scene_is_drafted_coarser_while_it_moves_and_refined_at_rest()
    {
        var (pacing, scene, canvas) = (new Pacing(), Views.Of("--scene solid"), new PixelSize(1280, 720));
        // A full frame takes a fifth of a second.
        TimeSpan Cost(FrameRequest request) => TimeSpan.FromSeconds(0.2 * request.Canvas.Width * request.Canvas.Height / (1280 * 720));
        FrameRequest next = default;
        for (int frame = 0; frame < 6; frame++)
        {
            pacing.Want(scene = Navigation.Orbit(scene, 1, 0), canvas, 1, isInteracting: true, largestSide: 4096);
            Assert.True(pacing.TryNext(out next));
            pacing.Finished(Cost(next), isComplete: true);
        }
        Assert.InRange(Cost(next).TotalSeconds, 0.01, 1 / 30.0);

        pacing.Want(scene, canvas, 1, isInteracting: false, largestSide: 4096);
        Assert.True(pacing.TryNext(out next) && next.Canvas == canvas);
        pacing.Finished(Cost(next), isComplete: true);
        Assert.False(pacing.TryNext(out _));
    }

    [SkippableTheory]
    [InlineData("--scene solid"), InlineData("--scene solid --depth 30"), InlineData("--fractal menger --depth 3 --wireframe"), InlineData("--fractal pyramid --scene chaos")]
    [InlineData("--scene subdivision --depth auto --center 0,1 --zoom 1e200"), InlineData("--style shader"), InlineData("--style holes"), InlineData("--style density --points 100k")]
    [InlineData("--scene solid --look studio"), InlineData("--fractal pyramid --scene chaos --look paper")]
    public void Steady_frames_allocate_nothing(string options)
    {
        var scene = Views.Of(options);
        SceneSettings[] frames = [.. Enumerable.Range(0, 4).Select(i => Navigation.Orbit(scene, 5 * i, 0))];
        bool SettlesOnNothing(RendererChoice choice, PixelSize size) => Screen.With(graphics =>
        {
            using var renderer = new StillRenderer(graphics, new CpuGenerator(), Screen.Texture, choice);
            // Buffers grow during the first rounds, and tiles change threads from one round to the next.
            return Enumerable.Range(0, 8).Select(_ =>
            {
                long before = GC.GetAllocatedBytesForCurrentThread();
                foreach (var frame in frames)
                    renderer.Draw(frame, size);
                return GC.GetAllocatedBytesForCurrentThread() - before;
            }).Any(bytes => bytes == 0);
        });
        Assert.True(SettlesOnNothing(RendererChoice.Software, new(300, 200)));
        Assert.True(SettlesOnNothing(RendererChoice.Gpu, new(60, 40)));
    }

    /// <summary>The test gets a function that runs the view until it rests, and counts the pictures.</summary>
    private static void With(Action<LiveView, Func<int>> test) => Screen.With(graphics =>
    {
        int objects = graphics.ObjectCount;
        using var woken = new AutoResetEvent(false);
        using (var view = new LiveView(graphics, new CpuGenerator(), path => throw new InputException($"{path} is gone."), () => woken.Set()))
        {
            test(view, () =>
            {
                int pictures = 0;
                for (; !view.IsSettled; pictures += view.Update() ? 1 : 0)
                    Assert.True(view.IsBusy || woken.WaitOne(TimeSpan.FromMinutes(1)));
                return pictures;
            });
        }
        Assert.Equal(objects, graphics.ObjectCount);
        return 0;
    });
}
