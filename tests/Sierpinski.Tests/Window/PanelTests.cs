using Sierpinski.Geometry;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Host;

namespace Sierpinski.Tests.Window;

[Collection(nameof(OneWindowAtATime))]
public sealed class PanelTests
{
    private static readonly Settings Fern = Settings.Default.Showing(Catalogue.Find("fern").Definition);

    [SkippableFact]
    public void The_gallery_and_the_scene_buttons_change_the_picture_and_undo_brings_it_back()
    {
        using var user = new Sitting();
        uint[] gasket = user.Picture();
        user.Click("carpet");
        Assert.Matches(@"^Sierpinski · chaos · carpet · [\d,]+ points \(auto\) · density$", user.Host.Title);
        Assert.False(gasket.SequenceEqual(user.Picture()));
        user.Click("Undo");
        Assert.True(gasket.SequenceEqual(user.Picture()));
        user.Click("Redo", "Subdivision");
        Assert.Equal("Sierpinski · subdivision · carpet · depth 4 · 4,096 cells", user.Host.Title);
        user.Fill("Search", "sponge");
        user.Click("menger");
        Assert.StartsWith("Sierpinski · solid · menger", user.Host.Title, StringComparison.Ordinal);
    }

    [SkippableFact]
    public void Only_the_settings_that_apply_are_offered()
    {
        using var user = new Sitting();
        string[] watched = ["Dot size", "Depth slider", "Foreground", "Elevation"];
        user.Click("Look");
        Assert.Equal(["Foreground"], watched.Where(user.Shows));
        user.Click("Settings");
        Assert.Equal(["Dot size"], watched.Where(user.Shows));
        user.Click("Density");
        Assert.DoesNotContain(watched, user.Shows);
        user.Press(Key.Three);
        Assert.Equal(["Depth slider"], watched.Where(user.Shows));
        user.Click("Look");
        Assert.Equal(["Elevation"], watched.Where(user.Shows));
    }

    [SkippableFact]
    public void Typing_fires_no_hotkey_and_a_bad_value_says_the_range()
    {
        using var user = new Sitting();
        user.Click("Settings");
        user.Fill("Points", "2e3");
        Assert.Equal("Sierpinski · chaos · gasket · 2,000 points", user.Host.Title);
        user.Fill("Points", "-1");
        user.AwaitNotice("from 1 to");
        user.Click("Points");
        user.Type("3dph");
        user.Press(Key.Escape);
        Assert.False(user.Work.IsClosing);
        Assert.Equal("Sierpinski · chaos · gasket · 2,000 points", user.Host.Title);
        user.Press(Key.Plus);
        Assert.Equal(5000, user.Scene.Points);
    }

    [SkippableFact]
    public void A_slider_drag_is_one_step_of_undo()
    {
        using var user = new Sitting(Settings.Default with { Active = SceneKind.Subdivision });
        user.Click("Settings");
        var track = user.Overlay.Screen.Controls.Single(control => control.Id == "Depth slider").Box;
        user.Drag(new(track.Right - 20, track.Middle.Y), new(0, 0));
        Assert.Equal(0, user.Scene.Depth);
        user.Press(Key.Z, Modifiers.Control);
        Assert.Equal(5, user.Scene.Depth);
    }

    [SkippableFact]
    public void The_table_redraws_while_typing_and_a_diverging_edit_keeps_the_picture()
    {
        using var user = new Sitting(Fern);
        user.Click("Shape", "Handles on the canvas");
        uint[] fern = user.Picture();
        user.Click("x 2.1");
        user.Type("5");
        Assert.Contains("converge", user.Work.Editor.Refusal, StringComparison.Ordinal);
        Assert.True(user.Shows("Take it back"));
        Assert.True(fern.SequenceEqual(user.Picture()));

        user.Type("e-1");
        Assert.Null(user.Work.Editor.Refusal);
        Assert.Equal(0.5, user.Scene.Fractal.Maps[1].X.X);
        Assert.False(fern.SequenceEqual(user.Picture()));
        user.Press(Key.Escape);
        Assert.True(fern.SequenceEqual(user.Picture()));
    }

    [SkippableFact]
    public void A_refused_number_keeps_the_fractal_from_before_the_typing_and_not_that_of_its_first_digit()
    {
        using var user = new Sitting(Fern);
        var before = user.Scene;
        user.Click("Shape", "x 3.1");
        user.Type("1");
        Assert.Equal(1, user.Scene.Fractal.Maps[2].X.X);
        user.Type("e30");
        Assert.NotNull(user.Work.Editor.Refusal);
        Assert.Equal(before, user.Scene);
    }

    [SkippableFact]
    public void Esc_closes_a_sheet_that_has_had_no_time_to_appear()
    {
        using var user = new Sitting();
        user.Send(new(EventKind.KeyDown) { Key = Key.E, Modifiers = Modifiers.Control }, new(EventKind.KeyDown) { Key = Key.Escape });
        Assert.Equal((false, false), (user.Work.IsExportShown, user.Work.IsClosing));
    }

    [SkippableFact]
    public void An_empty_view_offers_the_way_back()
    {
        var start = Settings.Default with { Active = SceneKind.Subdivision };
        using var user = new Sitting(start.With(start.Current with { Camera = new() { Center = default(Sierpinski.Geometry.ExactPoint), Zoom = 50 } }));
        user.Until(() => user.Shows("Fit (Home)"));
        Assert.False(user.Shows("Auto depth (A)"));
        user.Click("Fit (Home)");
        Assert.Equal(Camera.Default, user.Scene.Camera);
    }

    [SkippableFact]
    public void The_polygon_controls_set_anchors_ratio_and_rule_and_refuse_with_a_reason()
    {
        using var user = new Sitting();
        user.Click("Shape", "no-adjacent");
        Assert.Equal((null, "vanilla"), (user.Work.Editor.Refusal, user.Scene.Fractal.Rule.Name));
        user.Fill("Anchors", "6");
        user.Click("no-adjacent");
        Assert.Equal((6, "no-adjacent"), (user.Scene.Fractal.Maps.Count, user.Scene.Fractal.Rule.Name));
        user.Click("Copies just touch");
        Assert.Equal(1 / 3.0, user.Scene.Fractal.Shrink.Most, precision: 12);
        user.Click("p", "q+2");
        Assert.Equal("p-1,p+1,q+2", user.Scene.Fractal.Rule.Name);
        user.Click("vanilla", "p-2", "p-1", "p", "p+1", "p+2", "p+3");
        Assert.NotNull(user.Work.Editor.Refusal);
        user.Click("Take it back", "Random");
        Assert.Equal(6, Assert.IsType<PolygonDefinition>(user.Scene.Definition).Anchors.Count);
    }

    [SkippableFact]
    public void Anchors_are_dragged_added_and_deleted_on_the_canvas()
    {
        using var user = new Sitting();
        uint[] gasket = user.Picture();
        user.Press(Key.E);
        var others = (user.HandleAt(1), user.HandleAt(2));
        user.Drag(user.HandleAt(0), new(1000, 200));
        AssertNear(new(1000, 200), user.HandleAt(0));
        AssertNear(others.Item1, user.HandleAt(1));
        AssertNear(others.Item2, user.HandleAt(2));

        user.Click(new PixelPoint(500, 250), clicks: 2);
        AssertNear(new(500, 250), user.HandleAt(3));
        user.Click(user.HandleAt(0), MouseButton.Right);
        Assert.Equal(3, user.Scene.Fractal.Maps.Count);
        user.Click(user.HandleAt(0), MouseButton.Right);
        user.AwaitNotice("needs 3 anchors");
        user.Press(Key.E);
        Assert.False(gasket.SequenceEqual(user.Picture()));
    }

    [SkippableTheory, InlineData("fern"), InlineData("koch-snowflake"), InlineData("tetrahedron")]
    public void A_dragged_map_follows_the_pointer(string name)
    {
        using var user = new Sitting(Settings.Default.Showing(Catalogue.Find(name).Definition));
        user.Press(Key.E);
        var (from, before) = (user.HandleAt(2), user.Scene.Fractal.Maps[2].Origin);
        user.Drag(from, new(from.X + 40, from.Y - 30), held: Modifiers.Control);
        AssertNear(new(from.X + 40, from.Y - 30), user.HandleAt(2));
        Assert.NotEqual(before, user.Scene.Fractal.Maps[2].Origin);
    }

    [SkippableFact]
    public void A_click_sets_the_start_and_a_jump_goes_halfway_to_an_anchor()
    {
        using var user = new Sitting();
        user.Click(new PixelPoint(500, 300));
        user.Click("Settings", "One jump");
        user.Until(() => user.Loop.IsSettled);
        var halfways = Enumerable.Range(0, 3).Select(user.HandleAt).Select(anchor => new PixelRect((int)(anchor.X + 500) / 2, (int)(anchor.Y + 300) / 2, 1, 1));
        Assert.Single(halfways, spot => user.Pixels(spot)[0] == uint.MaxValue);
    }

    [SkippableFact]
    public void Zooming_past_the_depth_offers_auto_depth()
    {
        using var user = new Sitting(Settings.Default with { Active = SceneKind.Subdivision });
        Assert.False(user.Shows("Auto depth (A)"));
        user.Send(new HostEvent(EventKind.Wheel) { Pointer = new(816, 40), Wheel = 15 });
        user.Click("Auto depth (A)");
        Assert.Contains("(auto)", user.Host.Title, StringComparison.Ordinal);
        Assert.False(user.Shows("Auto depth (A)"));
    }

    [SkippableTheory, InlineData(1), InlineData(1.5), InlineData(2)]
    public void The_panel_follows_the_scale_and_the_whole_fractal_stands_beside_it(double scale)
    {
        using var user = new Sitting();
        float Height() => user.Overlay.Screen.Controls.Single(control => control.Id == "Chaos").Box.Height;
        float usual = Height();
        user.Host.Scale = scale;
        user.Send(new HostEvent(EventKind.Redraw));
        Assert.Equal(usual * scale, Height(), tolerance: 1);

        user.Until(() => user.Loop.IsSettled);
        var canvas = user.Work.Regions.Canvas;
        Assert.All(user.Overlay.Screen.Controls, control => Assert.True(control.Box.Right <= canvas.Left));
        int[] columns = [.. user.Pixels(canvas).Index().Where(pixel => (pixel.Item & 0xffffff) != 0).Select(pixel => pixel.Index % canvas.Width)];
        Assert.InRange(columns.Min(), 5, canvas.Width / 4);
        Assert.InRange(columns.Max(), canvas.Width * 3 / 4, canvas.Width - 5);
    }

    private static void AssertNear(PixelPoint expected, PixelPoint actual) =>
        Assert.True(double.Hypot(expected.X - actual.X, expected.Y - actual.Y) < 2, $"{actual} is not at {expected}");
}
