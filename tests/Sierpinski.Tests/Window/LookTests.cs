using Sierpinski.Formats;
using Sierpinski.Geometry;
using Sierpinski.Scenes;
using Sierpinski.Tests.Support;
using Sierpinski.Viewer.Host;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Tests.Window;

[Collection(nameof(OneWindowAtATime))]
public sealed class LookTests
{
    [SkippableFact]
    public void A_key_and_the_panel_pick_the_look_and_the_next_launch_has_it()
    {
        using var state = new Scratch();
        Assert.Equal(Look.Studio, RememberedLook.Read(state.Folder));
        using var user = new Sitting(stateFolder: state.Folder);
        user.Click("Look", "Paper");
        Assert.Equal((Look.Paper, Rgba.White), (RememberedLook.Read(state.Folder), user.Work.Editor.Settings.Solid.Background));
        user.Press(Key.V);
        Assert.Equal((Look.Classic, Settings.Default), (RememberedLook.Read(state.Folder), user.Work.Editor.Settings));

        File.WriteAllText(state["look"], "sepia");
        Assert.Equal(Look.Studio, RememberedLook.Read(state.Folder));
    }

    [Fact]
    public void A_tile_is_drawn_from_the_scene_that_its_click_gives()
    {
        var worn = Cli.Typed.SettingsOf("--look paper --scene subdivision --wireframe --depth 2 --zoom 9 --background wheat --dot-size 9 --seed 4");
        foreach (var kind in Enum.GetValues<SceneKind>())
        {
            var settings = worn with { Active = kind };
            Assert.All(Catalogue.Entries, entry =>
                Assert.Equal(Showcase.Pick(Showcase.Backdrop(settings), entry.Definition).Current, Showcase.Pick(settings, entry.Definition).Current));
        }
    }

    [SkippableFact]
    public void The_search_finds_entries_by_name_description_or_group()
    {
        using var user = new Sitting();
        string[] Shown() => [.. Catalogue.Entries.Select(entry => entry.Name).Where(user.Shows)];
        user.Fill("Search", "heighway back");
        Assert.Equal(["twindragon"], Shown());
        user.Fill("Search", "plants barnsley");
        Assert.Equal(["fern"], Shown());
        user.Click("Clear the search");
        Assert.Contains("gasket", Shown());
    }

    [SkippableFact]
    public void The_wheel_raises_the_depth_and_lowers_it_again_unless_it_is_pinned()
    {
        using var user = new Sitting(Cli.Typed.SettingsOf("--scene subdivision --follow-zoom"));
        int DepthAfter(int notches)
        {
            user.Send(new HostEvent(EventKind.Wheel) { Pointer = new(816, 40), Wheel = notches });
            return Detail.Depth(user.Scene, user.Work.Editor.Canvas);
        }

        // Twenty notches magnify 87 times, which is six levels and a half.
        Assert.Equal(11, DepthAfter(20));
        Assert.False(user.Shows("Auto depth (A)"));
        Assert.Equal(5, DepthAfter(-20));
        user.Press(Key.F);
        Assert.Equal(5, DepthAfter(20));
        user.Press(Key.F);
        user.Press(Key.Minus);
        Assert.Equal(10, DepthAfter(1));
    }

    [SkippableFact]
    public void A_slow_game_has_dots_that_can_be_seen_even_in_density()
    {
        using var user = new Sitting();
        user.Press(Key.S);
        Assert.True(user.Scene.AutoPoints);
        for (int press = 0; press < 9; press++)
            user.Press(Key.Comma);
        user.Press(Key.Period);
        Assert.Equal(10, user.Scene.PlayRate);

        user.Work.Editor.Edit(user.Scene with { Played = 60 });
        user.Turn();
        // A disc 7 pixels wide covers 38, and some of the 60 are above the part that is read.
        Assert.InRange(user.Picture().Count(pixel => (pixel & 0xffffff) == 0x00ff00), 600, 60 * 39);
    }

    [SkippableTheory, InlineData(SceneKind.Chaos), InlineData(SceneKind.Subdivision), InlineData(SceneKind.Solid)]
    public void The_settings_fit_a_small_screen_and_stay_in_their_places(SceneKind kind)
    {
        using var user = new Sitting(Settings.Default with { Active = kind });
        float TopOf(string id) => user.Overlay.Screen.Controls.Single(control => control.Id == id).Box.Top;
        foreach (var (page, last) in new[] { ("Settings", "Zoom"), ("Look", kind == SceneKind.Solid ? "Choose an image…" : "Background") })
        {
            user.Click(page);
            float top = TopOf(last);
            foreach (var key in (Key[])[Key.S, Key.C, Key.W, Key.V])
            {
                user.Press(key);
                Assert.Equal(top, TopOf(last));
            }
        }
    }

    [SkippableTheory, InlineData("--points 3000"), InlineData("--style density --points 20k")]
    [InlineData("--scene subdivision --fractal dragon --depth 6")]
    public void A_large_export_has_the_windows_share_of_ink(string options)
    {
        using var user = new Sitting(Cli.Typed.SettingsOf(options));
        var canvas = user.Work.Editor.Canvas;
        double Brightness(string name, PixelSize size)
        {
            user.Host.Dialog = _ => new(EventKind.FileChosen) { Text = user[name] };
            user.Press(Key.E, Modifiers.Control);
            user.Fill("Size", $"{size.Width}x{size.Height}");
            user.Click("Export…");
            user.AwaitNotice($"Wrote {user[name]}");
            user.Until(() => user.Work.Exporter.Running is null);
            var image = TextureFile.Load(user[name]);
            return image.Pixels.Where((_, i) => i % 4 < 3).Average(channel => channel);
        }

        // Unscaled, it would have a half or a quarter.
        Assert.InRange(Brightness("large.png", new(2 * canvas.Width, 2 * canvas.Height)) / Brightness("window.png", canvas), 0.7, 1.3);
    }
}
