using Sierpinski.Formats;
using Sierpinski.Geometry;
using Sierpinski.Scenes;
using Sierpinski.Tests.Rendering;
using Sierpinski.Tests.Support;
using static Sierpinski.Tests.Cli.Typed;

namespace Sierpinski.Tests.Animation;

public sealed class KeyframeTests
{
    private static readonly PixelSize Size = new(320, 180);

    /// <summary>A scene whose keys are these views, a second apart.</summary>
    private static SceneSettings Keyed(params SceneSettings[] views) =>
        views[0] with { Keys = [.. views.Select((view, second) => new Keyframe(second, view))] };

    private static Timeline Played(params SceneSettings[] views) => Keyframes.Play(Keyed(views).Keys, Size);

    private static Settings Read(string json) => SceneReader.Read(json, "scene.json", Assert.Fail);

    private static bool Shows(SceneSettings scene, ExactPoint point) =>
        new View(scene, Size).ToViewSpace(point) is var seen && Math.Abs(seen.X) <= Size.Width / 2 && Math.Abs(seen.Y) <= Size.Height / 2;

    [Theory, InlineData(1e100), InlineData(1e300)]
    public void A_zoom_blends_by_its_logarithm_and_keeps_its_target_in_view(double zoom)
    {
        var whole = Views.Cells("--depth auto");
        var target = Views.PeriodicPoint(whole.Fractal, 0, 1, 1, 2);
        var close = whole.At(target, zoom);
        foreach (var timeline in (Timeline[])[Played(whole, close), Played(close, whole)])
        {
            Assert.Equal(Math.Log10(zoom) / 2, Math.Log10(timeline.At(0.5).Camera.Zoom), precision: 6);
            Assert.All(timeline.Frames(200), frame => Assert.True(Shows(frame, target)));
        }
    }

    [Fact]
    public void Between_two_deep_views_the_camera_backs_out_and_always_shows_one_of_them()
    {
        var whole = Views.Cells("--depth auto");
        ExactPoint here = Views.PeriodicPoint(whole.Fractal, 0, 1), there = Views.PeriodicPoint(whole.Fractal, 2, 1, 0);
        SceneSettings[] frames = [.. Played(whole.At(here, 1e60), whole.At(there, 1e80)).Frames(300)];
        Assert.All(frames, frame => Assert.True(Shows(frame, here) || Shows(frame, there)));
        Assert.Contains(frames, frame => Shows(frame, here) && Shows(frame, there));
    }

    [Fact]
    public void A_deep_target_on_another_fractal_stays_in_view_too()
    {
        var carpet = Views.Cells("--fractal carpet --depth auto");
        var target = Views.PeriodicPoint(carpet.Fractal, 0, 4);
        var deep = Played(Views.Cells("--depth auto"), carpet.At(target, 1e100)).Frames(100).Where(frame => frame.Camera.Zoom > 1e4);
        Assert.All(deep, frame => Assert.True(frame.Definition == carpet.Definition && Shows(frame, target)));
    }

    [Fact]
    public void Halfway_every_quantity_is_halfway()
    {
        var from = Views.Of("--scene solid --depth 1 --light 0,170 --rotate 10,-20 --foreground #000000 --background #102030 --palette grey");
        var to = Views.Of("--scene solid --depth 4 --light 40,-150 --rotate 30,40 --roll 90 --foreground #c86400 --background #304050 --palette viridis");
        var half = Played(from, to).At(0.5);
        Assert.Equal((new Rotation(20, 190), new Rotation(20, 10), 45), (half.Light, half.Camera.Rotation, half.Camera.Roll));
        Assert.Equal((new Rgba(100, 50, 0), new Rgba(32, 48, 64)), (half.Foreground, half.Background));
        Assert.Equal(new Rgba(0x44 / 2, 1, 0x54 / 2), half.Palette.At(0));
        Assert.Equal(2.5, Motion.Eased(half.Growth.Value), precision: 9);
    }

    [Fact]
    public void Maps_and_weights_blend()
    {
        var from = Views.Of("--maps \".5 0 0 .5 0 0 1; .5 0 0 .5 1 0 1; .5 0 0 .5 0 1 2\"");
        var to = Views.Of("--maps \".3 0 0 .3 0 0 2; .5 0 0 .5 1 0 1; .5 0 0 .5 0 1 1\"");
        var half = Played(from, to).At(0.5).Fractal;
        Assert.Equal([0.375, 0.25, 0.375], half.Rows.Select(row => row.Weight));
        Assert.Equal(0.4, half.Maps[0].X.X, precision: 9);
    }

    [Fact]
    public void A_timeline_gives_the_same_scene_for_the_same_time_in_any_order()
    {
        var scene = Views.Cells("--fractal vicsek");
        Timeline[] timelines =
        [
            Played(scene, scene.At(new(0, 0), 50), Views.Cells("--fractal carpet")),
            Dive.ToMiddle(scene, Size, frames: 9, factorPerFrame: 1.5),
            LoopSearch.Best(scene, Size).Timeline,
        ];
        foreach (var timeline in timelines)
        {
            string Text(int eighth) => SceneFile.Text(Settings.Default.With(timeline.At(timeline.Duration * eighth / 8)), "a.json");
            string[] forward = [.. Enumerable.Range(0, 9).Select(Text)];
            Assert.Equal(9, forward.Distinct().Count());
            Assert.All([7, 2, 8, 0, 5], eighth => Assert.Equal(forward[eighth], Text(eighth)));
        }
    }

    [Fact]
    public void Keys_come_back_from_a_file_to_the_last_bit()
    {
        string[] options =
        [
            "--look studio", "--fractal carpet --roll 12", "--anchors \"0,1 1,0 -1,0\" --ratio 0.4", "--vertices 6 --rule no-duplicates",
            "--maps \".5 0 0 .5 0 0; 1/3 0 0 .5 1 1\" --name 'a \"b\"' --shape gasket", "--maps \".5 0 0 .5 0 0; .4 0 0 .5 1 1\"",
            "--zoom 1e200 --center 1e-201,1 --palette 0.25*grey+0.75*magma --color-level 3", "--depth auto",
        ];
        var settings = Settings.Default.With(Keyed([.. options.Select(option => Views.Of($"--scene subdivision {option}"))]));
        Assert.Equal(settings, Read(SceneFile.Text(settings, "scene.json")));
    }

    [Fact]
    public void A_key_written_by_hand_keeps_what_the_one_before_it_has()
    {
        var keys = Read("""
            { "version": 1, "subdivision": { "vertices": 6, "depth": 2, "keys": [
              { "time": 0 }, { "time": 1.5, "ratio": "1/3", "zoom": 4 }, { "time": 3, "fractal": "fern", "depth": null } ] } }
            """).Current.Keys;
        Assert.Equal(
            [(0, 6, 2, 1), (1.5, 6, 2, 4), (3, 4, 5, 4)],
            keys.Select(key => (key.Time, key.View.Fractal.Maps.Count, key.View.Depth.Value, key.View.Camera.Zoom)));
    }

    [Theory]
    [InlineData("3", "must be a list")]
    [InlineData("[3]", "keyframe 1: it must be an object")]
    [InlineData("[{}]", "keyframe 1: it needs a \"time\"")]
    [InlineData("""[{"time": -1}]""", "time must be from 0")]
    [InlineData("""[{"time": 2}, {"time": 2}]""", "keyframe 2: its time must be later")]
    [InlineData("""[{"time": 0, "zom": 2}]""", "Did you mean \"zoom\"?")]
    [InlineData("""[{"time": 0, "keys": []}]""", "no key \"keys\"")]
    [InlineData("""[{"time": 0, "fractal": "menger"}]""", "menger is 3D")]
    public void A_fault_in_a_key_is_named(string keys, string expected) => Assert.Contains(
        expected,
        Assert.Throws<InputException>(() => Read($$"""{"version": 1, "subdivision": {"keys": {{keys}} } }""")).Message,
        StringComparison.Ordinal);

    [Fact]
    public void A_scene_that_uses_nothing_new_has_only_the_keys_of_the_first_release()
    {
        static IEnumerable<string> KeysIn(string json) => json.Split('\n').Where(line => line.Contains("\":", StringComparison.Ordinal)).Select(line => line.Split('"')[1]);
        string first = Path.Combine(AppContext.BaseDirectory, "Fixtures", "version-1.json");
        Assert.Empty(KeysIn(SceneFile.Text(Opened(first), "a.json")).Except(KeysIn(File.ReadAllText(first))));
    }

    [SkippableFact]
    public void A_picture_holds_its_keys_and_they_render_at_their_own_pace()
    {
        Screen.With(graphics => graphics);
        using var scratch = new Scratch();
        var last = Views.Of("--vertices 4 --rule no-duplicates");
        SceneFile.Write(scratch["a.json"], Settings.Default.With(Keyed(Views.Of("--fractal dragon"), last)));
        Succeeds("render --size 16x16", scratch["a.json"], "-o", scratch["still.png"]);

        var outcome = Succeeds("render --animate keys --fps 4 --points 500", scratch["still.png"], "-o", scratch["a.png"]);
        Assert.StartsWith("5 frames", outcome.Output, StringComparison.Ordinal);
        Assert.Contains("cuts from key 1 to key 2: a rule", outcome.Error, StringComparison.Ordinal);
        Assert.Equal(last with { Points = 500 }, Opened(scratch["a-0005.png"]).Current);
        Assert.Contains("needs two keys", Refusal("render --animate keys -o x.gif"), StringComparison.Ordinal);
    }
}
