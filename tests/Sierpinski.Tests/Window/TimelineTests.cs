using Sierpinski.Scenes;
using Sierpinski.Tests.Animation;
using Sierpinski.Tests.Cli;
using Sierpinski.Tests.Support;

namespace Sierpinski.Tests.Window;

[Collection(nameof(OneWindowAtATime))]
public sealed class TimelineTests
{
    private static Settings Cells => Settings.Default with { Active = SceneKind.Subdivision };

    private static PixelPoint At(Sitting user, string control) =>
        user.Overlay.Screen.Controls.First(shown => shown.Id == control).Box.Middle is var middle ? new(middle.X, middle.Y) : default;

    [SkippableFact]
    public void Keys_are_added_scrubbed_reordered_played_and_deleted()
    {
        using var user = new Sitting(Cells);
        IEnumerable<(double, int?)> Keys() => user.Scene.Keys.Select(key => (key.Time, key.View.Depth));
        user.Click("Timeline", "Add key");
        user.Press(Key.Minus);
        user.Click("Add key");
        user.Press(Key.Minus);
        user.Press(Key.K);
        Assert.Equal([(0, 5), (2, 4), (4, 3)], Keys());
        Assert.True(user.Work.Editor.Document.IsUnsaved(user.Work.Editor.Settings));

        user.Click(At(user, "Key 2") with { Y = At(user, "Ruler").Y });
        Assert.Equal((2, 4), (user.Work.Player.Time, user.Scene.Depth));
        user.Click("Earlier");
        Assert.Equal([(0, 4), (2, 5), (4, 3)], Keys());
        var (first, second, third) = (At(user, "Key 1"), At(user, "Key 2"), At(user, "Key 3"));
        user.Drag(third, third with { X = (first.X + 3 * second.X) / 4 });
        Assert.Equal([(0, 4), (1.5, 3), (2, 5)], Keys());

        user.Click("Delete", "Key 2");
        user.Fill("Time", "0.3");
        Assert.Equal([(0, 4), (0.3, 5)], Keys());
        user.Click("Key 1", "Play");
        user.Until(() => !user.Work.Player.IsPlaying);
        Assert.Equal(user.Scene.Keys[^1].View, user.Scene with { Keys = [] });
    }

    [SkippableFact]
    public void Keys_outlast_a_change_of_fractal_and_undo_brings_back_an_edit_that_scrubbing_covered()
    {
        using var user = new Sitting(Cells);
        user.Press(Key.K);
        user.Press(Key.PageDown);
        user.Press(Key.K);
        Assert.Equal(2, user.Scene.Keys.Select(key => key.View.Fractal.Name).Distinct().Count());

        user.Press(Key.W);
        var (edited, document) = (user.Scene, user.Work.Editor.Document);
        user.Click("Key 1");
        Assert.Equal(("gasket", false, document), (user.Scene.Fractal.Name, user.Scene.Wireframe, user.Work.Editor.Document));
        user.Click("Undo");
        Assert.Equal(edited, user.Scene);
    }

    [SkippableFact]
    public void Keys_that_were_not_saved_are_offered_at_the_next_launch()
    {
        using var state = new Scratch();
        using (var user = new Sitting(Cells, state.Folder))
            user.Type("kik");
        using var next = new Sitting(Cells, state.Folder);
        next.Until(() => next.Work.Recovery.Offer is not null);
        next.Work.Do(WindowAction.Restore);
        Assert.Equal([1, 1.25], next.Scene.Keys.Select(key => key.View.Camera.Zoom));
    }

    [SkippableFact]
    public void A_loop_plays_in_front_of_the_scene_and_leaves_it_as_it_was()
    {
        using var user = new Sitting(Cells);
        uint[] before = user.Picture();
        user.Press(Key.J);
        double zoom = user.Work.Player.LoopFrame.Camera.Zoom;
        user.Until(() => user.Work.Player.LoopFrame.Camera.Zoom != zoom);
        user.Press(Key.Escape);
        Assert.Equal((false, false, Cells), (user.Work.IsClosing, user.Work.Player.IsLooping, user.Work.Editor.Settings));
        user.Until(() => user.Picture().SequenceEqual(before));
    }
}

public sealed class RealTimelineTests
{
    [SkippableFact]
    public void A_keyframed_film_is_made_saved_and_exported_in_the_real_window()
    {
        VideoTests.NeedsFfmpeg();
        using var desktop = new Desktop();
        // The viewer finds no programs but those in its home.
        File.CreateSymbolicLink(desktop.Home["ffmpeg"], Run.Tool("sh", "-c", "command -v ffmpeg").Output.Trim());
        desktop.Launch(Run.Executable);
        void Click(int x, int y) => desktop.Do("mousemove", $"{x}", $"{y}", "click", "1");
        void Name(string file)
        {
            desktop.AwaitSheet();
            desktop.Do("type", desktop.Home[file]);
            desktop.Do("key", "Return");
            Desktop.Await(() => File.Exists(desktop.Home[file]), () => $"{file} was not written");
        }

        desktop.Do("key", "2", "k", "i", "i", "k", "ctrl+shift+s");
        Name("film.json");
        Assert.Equal([(0, 1), (2, 1.5625)], Typed.Opened(desktop.Home["film.json"]).Current.Keys.Select(key => (key.Time, key.View.Camera.Zoom)));

        // "Film…" on the timeline, and then the dialog's field for the size.
        Click(610, 616);
        // Dear ImGui needs a frame or two before a dialog that has just opened takes clicks.
        desktop.AwaitSheet(1120, 520);
        desktop.Do("mousemove", "670", "210", "sleep", "0.3");
        Click(680, 210);
        desktop.Do("type", "96x64");
        desktop.Do("key", "Return", "Return");
        Name("film.mp4");
        Assert.Equal("96,64,30/1,61", VideoTests.Probe(desktop.Home["film.mp4"]));
        Assert.Equal(0, desktop.Quit().Status);
    }
}
