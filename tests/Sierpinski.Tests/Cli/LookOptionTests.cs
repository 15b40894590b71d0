using Sierpinski.Formats;
using Sierpinski.Geometry;
using Sierpinski.Scenes;
using Sierpinski.Tests.Support;
using static Sierpinski.Tests.Cli.Typed;

namespace Sierpinski.Tests.Cli;

public sealed class LookOptionTests
{
    private static readonly PixelSize Window = new(1280, 720);

    [Theory, InlineData(""), InlineData("--fractal menger"), InlineData("--fractal fern --style density"), InlineData("--style cells --palette grey")]
    public void Classic_is_what_no_look_gives(string options) => Assert.Equal(SettingsOf(options), SettingsOf($"{options} --look classic"));

    [Fact]
    public void A_look_sets_all_three_scenes_and_other_options_override_it()
    {
        var (_, chaos, flat, solid) = SettingsOf("--scene solid --floor false --background red --look paper");
        Assert.All([chaos, flat, solid], scene => Assert.Equal(Look.Paper, scene.Look));
        Assert.Equal((Rgba.White, Rgba.White, new Rgba(255, 0, 0)), (chaos.Background, flat.Background, solid.Background));
        Assert.Equal((true, false), (solid.Shadows, solid.Floor));
        Assert.Equal((50_000, 5, 4), (Detail.Points(chaos, Window), flat.Depth, solid.Depth));
    }

    [Fact]
    public void Going_round_the_looks_comes_back_to_the_start_and_leaves_a_turned_camera_alone()
    {
        var turned = Settings.Default.With(Navigation.Orbit(Settings.Default.Solid, 30, 5));
        var studio = Looks.Apply(turned, Look.Studio);
        Assert.Equal(turned.Solid.Camera, studio.Solid.Camera);
        Assert.Equal(turned, Looks.Apply(Looks.Apply(studio, Look.Paper), Look.Classic));
    }

    [Fact]
    public void A_look_brings_a_named_fractals_best_detail_unless_that_is_typed()
    {
        Assert.Equal(3, SettingsOf("--look studio --fractal menger").Current.Depth);
        Assert.Equal(1, SettingsOf("--look studio --fractal menger --depth 1").Current.Depth);
        Assert.True(SettingsOf("--look studio --style density").Current.AutoPoints);
        Assert.Equal(900, Detail.Points(SettingsOf("--look studio --fractal fern --style density --points 900").Current, Window));
    }

    [Fact]
    public void Every_entry_at_its_best_fits_its_scenes_and_is_saved_whole()
    {
        foreach (var look in Enum.GetValues<Look>())
        {
            foreach (var entry in Catalogue.Entries)
            {
                var shown = Showcase.Show(Looks.Apply(Settings.Default, look), entry.Definition);
                Assert.All([shown.Chaos, shown.Subdivision, shown.Solid], scene =>
                    Assert.Null(Fit.WhyNot(scene, scene.Style) ?? Fit.WhyNot(scene, scene.Color)));
                Assert.Equal(shown, SceneReader.Read(SceneFile.Text(shown, "scene.json"), "scene.json", Assert.Fail));
            }
        }
    }

    [Fact]
    public void Density_is_coloured_by_address_except_in_a_file_from_before_the_looks()
    {
        Assert.Equal(ColorMode.Address, SettingsOf("--style density --color address").Current.Color);
        var old = SceneReader.Read("""{"version": 1, "chaos": {"style": "density", "color": "address"}}""", "old.json", Assert.Fail);
        Assert.Equal(SettingsOf("--style density"), old);
    }

    // The gasket has dimension log 3 / log 2, so twice the size touches three times the pixels.
    [Theory, InlineData("gasket", 9), InlineData("dragon", 16)]
    public void Auto_points_grow_with_the_pixels_that_the_fractal_touches(string name, double growth)
    {
        var scene = SettingsOf($"--fractal {name} --style density --points auto").Current;
        Assert.Equal(growth, (double)Detail.Points(scene, new(5120, 2880)) / Detail.Points(scene, Window), tolerance: growth / 10);
    }

    [Theory]
    [InlineData("--size 7680x4320", true), InlineData("--size 3840x2160 --style density", true), InlineData("--points 200", true)]
    [InlineData("", false), InlineData("--size 7680x4320 --points auto", false), InlineData("--size 7680x4320 --dot-size 9", false)]
    [InlineData("--size 7680x4320 --scene subdivision", false), InlineData("--played 20", false)]
    public void A_nearly_blank_picture_gets_a_warning(string options, bool isBlank)
    {
        using var scratch = new Scratch();
        var outcome = Enter([.. Words($"render {options} -o"), scratch["x.png"]], new CancellationToken(canceled: true));
        Assert.Equal(isBlank, outcome.Error.Contains("nearly blank. Add --points auto", StringComparison.Ordinal));
    }

    [Theory, InlineData("gasket", 2), InlineData("carpet", 3)]
    public void A_depth_that_follows_the_zoom_keeps_the_cells_between_two_sizes(string name, int magnification)
    {
        var scene = SettingsOf($"--scene subdivision --fractal {name} --follow-zoom").Current;
        int before = 5;
        for (double zoom = 1; zoom < 1e300; zoom *= 1.9)
        {
            var zoomed = scene with { Camera = new() { Zoom = zoom } };
            int depth = Detail.Depth(zoomed, Window);
            double cellsAcross = Math.Exp(depth * Math.Log(magnification) - Math.Log(zoom));
            Assert.InRange(cellsAcross, 13, 1.001 * Math.Pow(magnification, 5));
            Assert.InRange(depth - before, 0, 1);
            Assert.Equal(5, Detail.Depth(zoomed with { FollowsZoom = false }, Window));
            before = depth;
        }
    }
}
