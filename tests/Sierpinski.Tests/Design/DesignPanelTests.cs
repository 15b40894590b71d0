using Sierpinski.Geometry;
using Sierpinski.Scenes;
using Sierpinski.Tests.Support;
using Sierpinski.Tests.Window;
using Sierpinski.Viewer.Host;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Tests.Design;

[Collection(nameof(OneWindowAtATime))]
public sealed class DesignPanelTests
{
    [SkippableFact]
    public void A_map_of_the_gasket_is_turned_by_its_grip_and_one_undo_takes_it_back()
    {
        using var user = new Sitting();
        user.Press(Key.E);
        user.Click(user.HandleAt(2));
        var grip = user.HandleAt(2, Grip.Turn);
        var centre = InWindow(user, user.Scene.Fractal.Maps[2].Origin);
        user.Drag(grip, new(centre.X + (grip.Y - centre.Y) + 3, centre.Y - (grip.X - centre.X)));
        Assert.Equal(new ScaleRotation(0.5, 0.5, 90, 90), ScaleRotation.Of(user.Scene.Fractal.Maps[2]));
        user.Press(Key.Z, Modifiers.Control);
        Assert.Equal(Settings.Default.Chaos.Definition, user.Scene.Definition);
    }

    [SkippableFact]
    public void Every_grip_of_the_dragon_is_on_the_canvas_and_a_flip_shows_in_the_frame()
    {
        using var user = new Sitting(Showing("dragon"));
        user.Click("Shape", "map 2");
        Assert.Equal(8, user.Work.Handles.Grips.Count);
        Assert.All(user.Work.Handles.Grips, grip => Assert.True(grip.At is { X: > 10 and < 918, Y: > 10 and < 682 }, $"{grip}"));
        Assert.False(user.Work.Handles.OutlineOf(1).IsFlipped);
        user.Click(user.HandleAt(1, Grip.Flip));
        Assert.Equal(-0.5, user.Scene.Fractal.Maps[1].X.Cross(user.Scene.Fractal.Maps[1].Y).Z);
        Assert.True(user.Work.Handles.OutlineOf(1).IsFlipped);
    }

    [SkippableFact]
    public void A_3D_map_slides_along_an_axis_turns_about_one_and_scales()
    {
        using var user = new Sitting(Showing("tetrahedron"));
        user.Click("Shape", "map 1");
        Affine Dragged(Grip kind, float pixels)
        {
            var along = user.Work.Handles.Grips.Single(grip => grip.Handle == new Handle(0, kind)).Along;
            user.Drag(user.HandleAt(0, kind), user.HandleAt(0, kind).Plus(along * pixels));
            return user.Scene.Fractal.Maps[0];
        }

        Assert.True(Dragged(Grip.SlideY, -30).Origin is { X: 0, Y: > 0.3 and < 0.47, Z: 0 });
        Assert.Equal(30, Pose.Of(Dragged(Grip.TurnY, 33)).Degrees.Y, precision: 6);
        Assert.Equal(0.25, Dragged(Grip.Scale, -48).Y.Length, precision: 9);
    }

    [SkippableFact]
    public void Pointing_at_a_map_s_row_lights_its_copy_and_no_other()
    {
        using var user = new Sitting(Showing("carpet"));
        user.Click("Shape");
        user.Until(() => user.Loop.IsSettled);
        double Brightness(int map)
        {
            var at = user.HandleAt(map);
            return user.Pixels(new((int)at.X - 90, (int)at.Y + 40, 50, 50)).Average(pixel => (pixel & 255) + (pixel >> 8 & 255) + (pixel >> 16 & 255));
        }

        var (lit, other) = (Brightness(1), Brightness(5));
        var row = user.Overlay.Screen.Controls.Single(control => control.Id == "x 2.1").Box.Middle;
        user.Send(new HostEvent(EventKind.PointerMoved) { Pointer = new(row.X, row.Y) });
        user.Turn();
        Assert.True(Brightness(1) > 2 * lit);
        Assert.True(Brightness(5) < other);
    }

    [SkippableFact]
    public void The_table_takes_scale_and_turn_and_a_scale_of_0_on_the_way_forgets_no_turn()
    {
        using var user = new Sitting(Showing("dragon"));
        user.Click("Shape", "Scale and turn");
        user.Fill("scale 1.1", "0.4");
        user.Fill("turn 1.2", "60");
        var map = user.Scene.Fractal.Maps[0];
        Assert.InRange((map.X - new Vec3(1, 1) * (0.4 / Math.Sqrt(2))).Length, 0, 1e-9);
        Assert.InRange((map.Y - new Vec3(-Math.Sqrt(3), 1) / Math.Sqrt(8)).Length, 0, 1e-9);
    }

    [SkippableFact]
    public void The_grid_designer_opens_on_the_carpet_and_keeps_turns_and_flips_its_cells()
    {
        using var user = new Sitting(Showing("carpet"));
        string Pattern() => GridText.Write(GridPattern.Of(user.Scene.Definition.AsMaps()));
        user.Click("Shape", "Grid", "cell 3", "Turns", "cell 1", "cell 1", "Flips", "cell 9");
        Assert.Equal("2#./#.#/##a", Pattern());
        user.Click("Triangle", "Keeps", "cell 3");
        Assert.Equal("#/###/#.#.#", Pattern());
        user.Click("Cube", "2", "cell 1");
        Assert.Equal(("#./#.|#./##", true), (Pattern(), user.Scene.Fractal.Is3D));
    }

    [SkippableFact]
    public void Each_section_fits_the_panel_and_the_rules_stay_put_whatever_is_on_show()
    {
        using var user = new Sitting();
        float Top(string id) => user.Overlay.Screen.Controls.Single(control => control.Id == id).Box.Top;
        user.Click("Shape");
        float top = Top("q");
        user.Click("By hand");
        Assert.Equal(top, Top("q"));
        user.Work.Library.Show(Catalogue.Find("carpet"));
        user.Send();
        Assert.Equal(top, Top("q"));
        user.Click("Grid");
        Assert.True(user.Shows("Pattern"));
        user.Click("Explore");
        Assert.True(user.Shows("Nine others"));
    }

    [Fact]
    public void A_rule_is_disabled_just_where_it_cannot_be_played_and_each_has_words_of_its_own()
    {
        foreach (var (rule, count) in from rule in Rule.All from count in Enumerable.Range(3, 6) select (rule, count))
        {
            var refusal = Record.Exception(new PolygonDefinition { Vertices = count, Rule = rule }.Build);
            Assert.Equal(refusal is null, RuleWords.WhyNot(rule, count) is null);
            Assert.DoesNotContain($"pick {rule.Name}", RuleWords.Describe(rule), StringComparison.Ordinal);
        }
    }

    [SkippableFact]
    public void A_duplicate_is_saved_apart_and_leaves_the_original_s_file_alone()
    {
        using var user = new Sitting();
        string path = user["first.json"];
        user.Host.Dialog = _ => new(EventKind.FileChosen) { Text = path };
        user.Click("Shape");
        user.Fill("Name", "star");
        user.Fill("Anchors", "6");
        user.Click("Save");
        byte[] saved = File.ReadAllBytes(path);

        path = user["second.json"];
        user.Click("Duplicate");
        user.Fill("Anchors", "7");
        user.Click("Save");
        Assert.Equal(saved, File.ReadAllBytes(user["first.json"]));
        var copy = Cli.Typed.Opened(path).Current;
        Assert.Equal(("star copy", 7), (copy.Fractal.Name, Assert.IsType<PolygonDefinition>(copy.Definition).Vertices));
    }

    [SkippableFact]
    public void A_click_on_a_variation_takes_it_and_undo_brings_back_the_same_nine()
    {
        using var user = new Sitting(Settings.Default with { Active = SceneKind.Subdivision });
        IReadOnlyList<MapsDefinition> Offered()
        {
            user.Until(() => user.Work.Explorer.Latest()?.Order == user.Work.Explorer.Order && user.Shows("variation 1"));
            return user.Work.Explorer.Latest().Children;
        }

        user.Click("Explore");
        var first = Offered();
        user.Click("variation 1");
        Assert.Equal((9, first[0]), (first.Count, user.Scene.Definition));
        Assert.Empty(Offered().Intersect(first));
        user.Click("Back");
        Assert.Equal(Settings.Default.Subdivision, user.Scene);
        Assert.Equal(first, Offered());
    }

    [SkippableFact]
    public void A_surprise_in_the_solid_scene_is_3D_and_its_name_gives_its_seed()
    {
        using var user = new Sitting(Settings.Default with { Active = SceneKind.Solid });
        user.Press(Key.X);
        user.Until(() => user.Scene.Definition is MapsDefinition);
        ulong seed = ulong.Parse(user.Scene.Fractal.Name["random-3d-".Length..], provider: null);
        Assert.Equal(RandomFractal.Of(seed, is3D: true), user.Scene.Definition);
    }

    [SkippableFact]
    public void A_dropped_photograph_lies_upright_behind_the_fractal_with_a_copy_in_each_frame()
    {
        Needs.ImageMagick();
        using var user = new Sitting();
        Run.Tool("convert", "-size", "100x50", "xc:red", "xc:blue", "-append", user["leaf.png"]);
        user.Click("Shape", "New", "Photo");
        uint[] before = user.Picture();
        user.Send(new HostEvent(EventKind.FileDropped) { Text = user["leaf.png"] });
        user.Until(() => user.Work.Backdrop.Shown is not null && user.Loop.IsSettled);
        (uint Red, uint Blue) At(double x, double y) =>
            InWindow(user, new(x, y)) is var at && user.Pixels(new((int)at.X, (int)at.Y, 1, 1))[0] is var pixel ? (pixel & 255, pixel >> 16 & 255) : default;

        // No copy covers the upper right quarter. The lower left copy's red half lies on the whole's blue half.
        Assert.True(At(0.7, 0.7) is { Red: > 140, Blue: 0 });
        Assert.True(At(0.4, 0.35) is { Red: > 60, Blue: > 60 });
        user.Click("A copy in each frame");
        Assert.True(At(0.4, 0.35) is { Red: 0, Blue: > 140 });
        Assert.Contains(user.Picture(), pixel => (pixel >> 8 & 255) > 200 && (pixel & 255) < 40);
        user.Click("Remove");
        Assert.True(before.SequenceEqual(user.Picture()));
    }

    [SkippableTheory, InlineData("--productions F=F+F--F+F --angle 60"), InlineData("--maps \"A has A: .5 0 0 .5 0 0; A has B: .5 0 0 .5 1 0; B has A: .5 0 0 .5 0 1\"")]
    public void The_editors_step_aside_with_a_reason_where_there_are_no_plain_maps(string options)
    {
        using var user = new Sitting(Cli.Typed.SettingsOf(options));
        var before = user.Scene.Definition;
        user.Press(Key.E);
        user.AwaitNotice("drag");
        user.Click("Shape");
        user.Click(new PixelPoint(800, 300), clicks: 2);
        Assert.Empty(user.Work.Handles.Grips);
        user.Click("Explore");
        Assert.Equal((true, false, before), (user.Shows("Surprise me"), user.Shows("Nine others"), user.Scene.Definition));
    }

    [SkippableFact]
    public void A_drag_ends_when_a_key_changes_the_scene_under_it()
    {
        using var user = new Sitting(Showing("fern"));
        user.Press(Key.E);
        var at = user.HandleAt(2);
        user.Send(new(EventKind.PointerMoved) { Pointer = at }, new(EventKind.ButtonDown) { Pointer = at, Clicks = 1 });
        user.Press(Key.Three);
        user.Send(new(EventKind.PointerMoved) { Pointer = new(900, 200) }, new(EventKind.ButtonUp) { Pointer = new(900, 200) });
        Assert.Equal(Settings.Default.Solid.Definition, user.Scene.Definition);
    }

    private static Settings Showing(string name) => Settings.Default.Showing(Catalogue.Find(name).Definition);

    private static PixelPoint InWindow(Sitting user, Vec3 point) =>
        new View(user.Scene, user.Work.Editor.Canvas).ToPixel(point).Value.Plus(new(user.Work.Regions.PanelWidth, 0));
}
