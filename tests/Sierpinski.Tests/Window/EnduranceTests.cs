using Sierpinski.Geometry;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Host;
using Xunit.Abstractions;

namespace Sierpinski.Tests.Window;

[Collection(nameof(OneWindowAtATime))]
public sealed class EnduranceTests(ITestOutputHelper output)
{
    [SkippableFact]
    public void An_idle_window_sleeps_and_draws_nothing()
    {
        using var user = new Sitting();
        user.Click("Settings");
        AwaitRest(user);
        int swaps = user.Host.Swaps;
        for (int x = 600; x < 650; x++)
            user.Send(new HostEvent(EventKind.PointerMoved) { Pointer = new(x, 300) });
        Assert.Equal(swaps, user.Host.Swaps);
        user.Send(new HostEvent(EventKind.Redraw));
        Assert.Equal(swaps + 1, user.Host.Swaps);
    }

    [SkippableTheory, InlineData("Gallery"), InlineData("Settings"), InlineData("Look"), InlineData("Shape")]
    public void A_steady_frame_allocates_nothing(string page)
    {
        using var user = new Sitting();
        user.Click(page);
        AwaitRest(user);
        long Frame()
        {
            user.Host.Post(new(EventKind.Redraw));
            long before = GC.GetAllocatedBytesForCurrentThread();
            user.Loop.Turn();
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        // The least, since a late thumbnail may land in any one frame.
        Assert.Equal(0, Enumerable.Range(0, 20).Min(_ => Frame()));
    }

    [SkippableFact]
    public void A_held_plus_is_answered_at_once_and_leaves_no_work_behind()
    {
        using var user = new Sitting();
        for (int i = 0; i < 40; i++)
            user.Send(new HostEvent(EventKind.KeyDown) { Key = Key.Plus, IsRepeat = i > 0 });
        Assert.Equal("Sierpinski · chaos · gasket · 10,000,000,000 points", user.Host.Title);
        user.Press(Key.Three);
        for (int i = 0; i < 200; i++)
            user.Host.Post(new(EventKind.KeyDown) { Key = Key.Plus, IsRepeat = i > 0 });
        user.Send();
        Assert.Equal("Sierpinski · solid · tetrahedron · depth 204 · 4^204 cells", user.Host.Title);
        AwaitRest(user);
    }

    [SkippableFact]
    public void A_minimised_window_draws_nothing_even_while_rotating()
    {
        using var user = new Sitting(Settings.Default.With(Settings.Default.Solid with { Rotating = true }) with { Active = SceneKind.Solid });
        user.Host.IsVisible = false;
        int swaps = user.Host.Swaps;
        user.Press(Key.Plus);
        user.Until(() => user.Host.IsAsleep);
        Assert.Equal(swaps, user.Host.Swaps);
        user.Host.IsVisible = true;
        user.Send(new HostEvent(EventKind.Redraw));
        user.Until(() => user.Host.Swaps > swaps + 3);
    }

    [SkippableTheory, InlineData(SceneKind.Chaos), InlineData(SceneKind.Subdivision), InlineData(SceneKind.Solid)]
    public void Slivers_and_ceaseless_resizing_leave_the_picture_as_it_was(SceneKind kind)
    {
        using var user = new Sitting(Settings.Default with { Active = kind });
        uint[] before = user.Picture();
        foreach (var size in (PixelSize[])[new(1, 720), new(1280, 1), new(1, 1)])
        {
            user.Host.DragEdgeTo(size);
            foreach (var key in (Key[])[Key.E, Key.H, Key.H, Key.E])
                user.Press(key);
            user.Until(() => user.Loop.IsSettled);
        }
        var random = new Random(7);
        for (int i = 0; i < 60; i++)
            user.Host.DragEdgeTo(new(random.Next(1, 1281), random.Next(1, 721)));
        user.Host.DragEdgeTo(ScriptedHost.Largest);
        Assert.True(before.SequenceEqual(user.Picture()));
    }

    [SkippableFact]
    public void Thousands_of_random_keys_clicks_and_drags_leave_memory_and_objects_flat()
    {
        using var user = new Sitting();
        user.Host.Framebuffer = new(700, 560);
        user.Host.Dialog = question => new(EventKind.FileChosen) { Text = question.Extensions.Contains("json", StringComparison.Ordinal) ? user["scene.json"] : null };
        FillThumbnails(user);
        // Another seed plays another user.
        var monkey = new Monkey(user, int.Parse(Environment.GetEnvironmentVariable("SIERPINSKI_MONKEY_SEED") ?? "1", provider: null));
        (long Bytes, int Objects) Round()
        {
            monkey.Play(700);
            foreach (var kind in Enum.GetValues<SceneKind>())
            {
                // A file that the monkey opened may still arrive, and bring a scene that never rests.
                var plain = Settings.Default with { Active = kind };
                user.Until(() =>
                {
                    if (user.Work.Editor.Settings == plain)
                        return user.Loop.IsSettled;
                    user.Work.Editor.Load(plain);
                    return false;
                });
            }
            (long, int) weight = (GC.GetTotalMemory(forceFullCollection: true), user.Loop.Graphics.ObjectCount);
            output.WriteLine($"{weight}");
            return weight;
        }

        var (first, _, last) = (Round(), Round(), Round());
        // Buffers keep the size of the largest frame, and a shader is made when its style is first met.
        Assert.InRange(last.Bytes, 0, first.Bytes + (128 << 20));
        Assert.InRange(last.Objects, 1, first.Objects + 16);

        // A finer gauge of leaks: once undo has forgotten them, only a few of the fractals that were shown are still held.
        for (int step = 1; step <= History.MaxSteps; step++)
            user.Work.Editor.Load(Settings.Default.With(Settings.Default.Chaos with { Points = step }));
        user.Send();
        GC.Collect();
        output.WriteLine($"{monkey.Seen.Count(fractal => fractal.IsAlive)} of {monkey.Seen.Count} fractals are held");
        // Explore holds its parent and nine children. Each page of the panel and of the export dialog holds its last scene,
        // with that scene's keyframes.
        Assert.InRange(monkey.Seen.Count(fractal => fractal.IsAlive), 0, 40);
        Assert.InRange(monkey.Seen.Count, 60, int.MaxValue);
    }

    /// <summary>Each tile keeps a texture once it has been seen. They come in the background, so a late one would look like a leak.</summary>
    private static void FillThumbnails(Sitting user)
    {
        int objects = user.Loop.Graphics.ObjectCount, notches = 0;
        void AwaitMore(int count)
        {
            for (int end = objects + count; objects < end; objects++)
            {
                long scrollAt = Environment.TickCount64 + 200;
                user.Until(() =>
                {
                    // Where none comes, scroll on: down the page and up again.
                    if (Environment.TickCount64 > scrollAt)
                    {
                        user.Host.Post(new(EventKind.PointerMoved) { Pointer = new(100, 300) });
                        user.Host.Post(new(EventKind.Wheel) { Pointer = new(100, 300), Wheel = notches++ / 20 % 2 == 0 ? -3 : 3 });
                        scrollAt = Environment.TickCount64 + 200;
                    }
                    return user.Loop.Graphics.ObjectCount > objects;
                });
            }
        }

        // The first row may have come while the window opened.
        AwaitMore(Catalogue.Entries.Count - 3);
        user.Click("Explore");
        AwaitMore(9);
        user.Click("Gallery");
    }

    private static void AwaitRest(Sitting user)
    {
        int calm = 0;
        user.Until(() => (calm = user.Host.IsAsleep && user.Loop.IsSettled ? calm + 1 : 0) > 50);
    }
}
