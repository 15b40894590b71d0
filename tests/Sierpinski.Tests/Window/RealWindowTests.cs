using Sierpinski.Formats;
using Sierpinski.Scenes;
using Sierpinski.Tests.Support;

namespace Sierpinski.Tests.Window;

public sealed class RealWindowTests
{
    private const string Chaos = "chaos · gasket · 50,000 points";
    private const string Cells = "subdivision · gasket · depth 5 · 243 cells";
    private const string Solid = "solid · tetrahedron · depth 4 · 256 cells";

    [SkippableFact]
    public void Every_key_is_answered_and_Esc_exits_with_0()
    {
        using var desktop = new Desktop();
        string pictures = Directory.CreateDirectory(desktop.Home["Pictures"]).FullName;
        desktop.Launch(Run.Executable, look: "classic");
        desktop.Do("mousemove", "816", "340");

        // What the title does not tell, a screenshot does: it holds its scene, and is as large as the canvas.
        (SceneSettings Scene, PixelSize? Size) Shot(string keys)
        {
            desktop.Do(["key", .. keys.Split(' '), "F12"]);
            Desktop.Await(() => Directory.GetFiles(pictures, "sierpinski-*.png").Length > 0, () => $"no screenshot after {keys}");
            string path = Directory.GetFiles(pictures, "sierpinski-*.png").Single();
            var shot = Document.Open(path);
            File.Delete(path);
            return (shot.Show(Settings.Default, null, Assert.Fail).Current, shot.Size);
        }

        desktop.Expect(Chaos);
        desktop.Expect("chaos · gasket · 500,000 points", after: "plus equal KP_Add");
        desktop.Expect(Chaos, after: "minus KP_Subtract minus");
        desktop.Expect($"{Chaos} · paused", after: "n");
        desktop.Expect($"{Chaos} · playing", after: "space");
        desktop.Expect($"{Chaos} · paused", after: "space");
        var (moved, wide) = Shot("r c Right Up p");
        Assert.Equal((2ul, ColorMode.Depth, 1280), (moved.Seed, moved.Color, wide?.Width));
        Assert.True(moved.Camera.Center?.ToVec3() is { X: > 0.01, Y: > 0.26 });

        desktop.Expect(Cells, after: "p 2");
        desktop.Expect($"{Cells} · wireframe", after: "space");
        desktop.Expect($"{Cells} · holes", after: "w s");
        desktop.Expect($"{Cells} · strip", after: "r l");
        desktop.Expect("subdivision · gasket · depth 1 · 3 cells · growing", after: "g");
        desktop.Expect($"{Cells} · zoom 1.25", after: "g i i o");
        desktop.Expect("subdivision · gasket · depth 6 · 729 cells", after: "Home plus");
        desktop.Expect(Cells, after: "ctrl+z");
        desktop.Expect("subdivision · gasket · depth 6 · 729 cells", after: "ctrl+y");
        Assert.Null(Shot("a").Scene.Depth);
        desktop.Expect("subdivision · polygon · depth 5 · 3,125 cells", after: "r Next");
        desktop.Expect("subdivision · gasket · depth 6 · 729 cells", after: "Prior");
        desktop.Do("key", "d");
        Desktop.Await(() => desktop.Title.Contains("zoom", StringComparison.Ordinal) && desktop.Title.EndsWith("diving", StringComparison.Ordinal), () => desktop.Title);

        desktop.Expect(Solid, after: "r Tab");
        Assert.Equal(new Rotation(Camera.Default.Rotation.X + 5, Camera.Default.Rotation.Y - 5), Shot("Left Down").Scene.Camera.Rotation);
        desktop.Expect($"{Solid} · rotating", after: "space");
        desktop.Expect($"{Solid} · wireframe", after: "t w");
        Assert.Equal(Camera.Default, Shot("r").Scene.Camera);

        // Esc closes the help and each sheet rather than the window, so the keys after it show that one was open.
        foreach (string opener in (string[])["h", "F1", "ctrl+e"])
        {
            desktop.Expect(Cells, after: $"{opener} Escape 2");
            desktop.Expect($"{Solid} · wireframe", after: "3");
        }

        // With no system dialog here, the window's own appears.
        void Answer(string key, string path, Func<bool> isDone)
        {
            desktop.Do("key", key);
            desktop.AwaitSheet();
            desktop.Do("type", path);
            desktop.Do("key", "Return");
            Desktop.Await(isDone, () => $"{key} came to nothing");
        }

        Answer("ctrl+shift+s", desktop.Home["a.json"], () => File.Exists(desktop.Home["a.json"]));
        File.Delete(desktop.Home["a.json"]);
        desktop.Do("key", "ctrl+s");
        Desktop.Await(() => File.Exists(desktop.Home["a.json"]), () => "Ctrl+S did not save");
        desktop.Expect($"{Cells} · a.json", after: "2");
        Answer("ctrl+o", desktop.Home["a.json"], () => desktop.Title.Contains(Solid, StringComparison.Ordinal));
        Assert.Equal(new(0, "", ""), desktop.Quit());
    }

    [SkippableFact]
    public void The_window_goes_full_screen_minimised_and_one_pixel_wide_and_still_answers()
    {
        using var desktop = new Desktop();
        desktop.StartWindowManager();
        desktop.Launch(Run.Executable, size: "800x500");
        foreach (string size in (string[])["1280x720", "800x500"])
        {
            desktop.Do("key", "F11");
            Desktop.Await(() => desktop.OnWindow("getwindowgeometry").Contains(size, StringComparison.Ordinal), () => $"F11 did not give {size}");
        }
        desktop.OnWindow("windowminimize");
        desktop.OnWindow("windowactivate");
        for (int width = 801; width > 0; width -= 25)
            desktop.OnWindow("windowsize", $"{width}", "400");
        desktop.Do("search", "--name", "Sierpinski", "windowactivate", "--sync");
        desktop.Expect(Solid, after: "3");
        Assert.Equal(new(0, "", ""), desktop.Quit());
    }

    [SkippableFact]
    public void Real_clicks_and_drags_change_the_fractal_and_the_next_launch_restores_it()
    {
        using var desktop = new Desktop();
        desktop.Launch(Run.Executable);
        desktop.Do("mousemove", "176", "68", "click", "1");
        desktop.Expect(Cells);
        desktop.Do("mousemove", "816", "300", "click", "4");
        desktop.Expect($"{Cells} · zoom 1.25");
        desktop.Expect(Cells, after: "Home e");
        desktop.Do("mousemove", "816", "35", "mousedown", "1", "mousemove", "900", "35", "mousemove", "1000", "35", "mouseup", "1");
        desktop.Expect("subdivision · polygon · depth 5 · 243 cells · untitled *", after: "Home");
        desktop.Do("mousemove", "450", "100", "click", "--repeat", "2", "--delay", "20", "1");
        desktop.Expect("subdivision · polygon · depth 5 · 1,024 cells · untitled *", after: "Home");
        desktop.Expect("subdivision · polygon · depth 5 · 243 cells · untitled *", after: "Delete Home");
        desktop.Expect("subdivision · polygon · depth 5 · 1,024 cells · untitled *", after: "ctrl+z ctrl+z Home");
        Assert.Equal(0, desktop.Quit().Status);

        desktop.Launch(Run.Executable);
        Desktop.Await(() => desktop.Do("key", "ctrl+r") is not null && desktop.Title.EndsWith("1,024 cells · untitled *", StringComparison.Ordinal), () => desktop.Title);
        desktop.Expect("subdivision · polygon · depth 5 · 1,024 cells · untitled *");
    }

    [SkippableFact]
    public void Without_the_library_of_Dear_ImGui_the_keys_still_work()
    {
        using var desktop = new Desktop();
        foreach (string file in Directory.EnumerateFiles(AppContext.BaseDirectory, "*", SearchOption.AllDirectories))
        {
            string relative = Path.GetRelativePath(AppContext.BaseDirectory, file), copy = desktop.Home[relative];
            if (relative.Contains("cimgui", StringComparison.Ordinal) || (relative.Contains('/', StringComparison.Ordinal) && !relative.StartsWith("runtimes/linux", StringComparison.Ordinal)))
                continue;
            Directory.CreateDirectory(Path.GetDirectoryName(copy));
            File.Copy(file, copy);
        }
        desktop.Launch(desktop.Home["sierpinski"]);
        desktop.Expect($"{Solid} · wireframe", after: "h 3 w");
        var outcome = desktop.Quit();
        Assert.Equal(0, outcome.Status);
        Assert.Contains("there is no panel", outcome.Error, StringComparison.Ordinal);
        Assert.Contains("Dive toward the pointer", outcome.Error, StringComparison.Ordinal);
    }

    [SkippableFact]
    public void The_launch_benchmark_gets_a_viewer_that_closes_by_itself()
    {
        using var desktop = new Desktop();
        Assert.Equal(new(0, "", ""), Run.Finish(desktop.Start(Run.Executable, [], ("SIERPINSKI_EXIT_AFTER_FIRST_FRAME", "1"))));
    }

    [SkippableTheory, InlineData("DISPLAY", null, "sierpinski render"), InlineData("MESA_GL_VERSION_OVERRIDE", "2.1", "OpenGL 3.3")]
    public void No_display_or_an_old_OpenGL_is_one_line_and_status_1(string variable, string? value, string advice)
    {
        using var desktop = new Desktop();
        var outcome = Run.Finish(desktop.Start(Run.Executable, [], (variable, value)));
        Assert.Equal(1, outcome.Status);
        Assert.Contains(advice, Assert.Single(outcome.Error.Split('\n', StringSplitOptions.RemoveEmptyEntries)), StringComparison.Ordinal);
    }
}
