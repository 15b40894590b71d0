using System.Globalization;
using Sierpinski.Geometry;
using Sierpinski.Scenes;
using Sierpinski.Tests.Support;
using Sierpinski.Viewer.Cli;
using static Sierpinski.Tests.Cli.Typed;

namespace Sierpinski.Tests.Cli;

public class OptionTests
{
    [Fact]
    public void No_options_give_the_defaults() => Assert.Equal(Settings.Default, SettingsOf(""));

    [Theory]
    [InlineData("2e8"), InlineData("200M"), InlineData("200,000,000"), InlineData("200_000k"), InlineData("0.2G"), InlineData("200000000")]
    public void Counts_have_many_spellings(string count) => Assert.Equal(200_000_000, SettingsOf($"--points {count}").Current.Points);

    [Theory]
    [InlineData("", SceneKind.Chaos, "gasket")]
    [InlineData("--scene solid", SceneKind.Solid, "tetrahedron")]
    [InlineData("--fractal menger", SceneKind.Solid, "menger")]
    [InlineData("--fractal MENGER --scene Chaos", SceneKind.Chaos, "menger")]
    [InlineData("--fractal pyramid --style density", SceneKind.Chaos, "pyramid")]
    [InlineData("--style holes", SceneKind.Subdivision, "gasket")]
    [InlineData("--style cells --fractal fern", SceneKind.Subdivision, "fern")]
    [InlineData("--vertices 6", SceneKind.Chaos, "polygon")]
    [InlineData("--rule clockwise", SceneKind.Chaos, "polygon")]
    [InlineData("--ratio touch --scene subdivision", SceneKind.Subdivision, "polygon")]
    [InlineData("--fractal carpet --rule no-duplicates", SceneKind.Chaos, "carpet")]
    [InlineData("--maps \".5 0 0 .5 0 0; .5 0 0 .5 1 0; .5 0 0 .5 0 1\" --name list", SceneKind.Chaos, "list")]
    public void Options_imply_the_scene_and_the_fractal(string options, SceneKind kind, string name)
    {
        var settings = SettingsOf(options);
        Assert.Equal((kind, name), (settings.Active, settings.Current.Fractal.Name));
    }

    [Fact]
    public void A_named_fractal_goes_to_both_scenes_that_can_show_it()
    {
        var settings = SettingsOf("--fractal fern --depth 7 --background white");
        Assert.Equal(("fern", "fern", "tetrahedron"), (settings.Chaos.Fractal.Name, settings.Subdivision.Fractal.Name, settings.Solid.Fractal.Name));
        Assert.Equal(7, settings.Subdivision.Depth);
        Assert.Equal((Rgba.White, Rgba.Black), (settings.Chaos.Background, settings.Subdivision.Background));
    }

    [Fact]
    public void A_foreground_implies_solid_colour_unless_a_colouring_is_named()
    {
        Assert.Equal(ColorMode.Solid, SettingsOf("--scene solid --foreground red").Current.Color);
        Assert.Equal(ColorMode.Address, SettingsOf("--scene solid --foreground red --color address").Current.Color);
    }

    [Fact]
    public void Negative_numbers_and_fractions_are_values()
    {
        var scene = SettingsOf("--anchors \"-1,0 1, 0 0,−1/3\" --ratio 1/3 --center -0.5,0 --turn=-10 --rule p,q-1 --zoom 1 --zoom 2").Current;
        var polygon = Assert.IsType<PolygonDefinition>(scene.Definition);
        Assert.Equal([new(-1, 0), new(1, 0), new(0, Real.Fraction(-1, 3))], polygon.Anchors);
        Assert.Equal((Real.Fraction(1, 3), -10, "p,q-1"), (polygon.Ratio, polygon.Turn, polygon.Rule.Name));
        Assert.Equal((new ExactPoint(Real.Fraction(-1, 2), 0), 2), (scene.Camera.Center, scene.Camera.Zoom));
    }

    [Fact]
    public void Random_anchors_follow_the_seed()
    {
        Definition Scattered(int seed) => SettingsOf($"--anchors random --vertices 7 --seed {seed} --scene subdivision").Current.Definition;
        Assert.Equal(7, Scattered(1).Build().Maps.Count);
        Assert.Equal(Scattered(1), Scattered(1));
        Assert.NotEqual(Scattered(1), Scattered(2));
    }

    [Fact]
    public void Options_override_a_scene_file_and_leave_the_rest()
    {
        using var scratch = new Scratch();
        Succeeds("export --scene subdivision --vertices 6 --depth 3 --zoom 40 -o", scratch["hexagon.json"]);
        var before = Opened(scratch["hexagon.json"]);

        Assert.Equal(before.With(before.Current with { Depth = 2 }), SettingsOf("--depth 2", scratch["hexagon.json"]));
        Assert.Equal(new PolygonDefinition { Vertices = 6, Ratio = null }, SettingsOf("--ratio touch", scratch["hexagon.json"]).Current.Definition);
        Assert.Equal(before with { Active = SceneKind.Solid }, SettingsOf("--scene solid", scratch["hexagon.json"]));
    }

    [Theory]
    [InlineData("info --fractal gaskit", "Did you mean \"gasket\"?")]
    [InlineData("info --rule clokwise", "Did you mean \"clockwise\"?")]
    [InlineData("info --style densty", "Did you mean \"density\"?")]
    [InlineData("info --background whte", "Did you mean \"white\"?")]
    [InlineData("info --dpeth 3", "Did you mean --depth?")]
    [InlineData("info --colour=depth", "Did you mean --color?")]
    [InlineData("rendr -o x.png", "Did you mean \"render\"?")]
    [InlineData("fern", "Did you mean --fractal fern?")]
    [InlineData("-o x.png", "It belongs to: render, export.")]
    [InlineData("--depth 3 info", "put the command first")]
    [InlineData("info --depth", "--depth needs a value")]
    [InlineData("info --depth --json", "--depth needs a value")]
    [InlineData("info --anchors 0,0 1,0 0,1", "Put quotes around")]
    [InlineData("info --depth -1", "from 0 to 10,000, not -1")]
    [InlineData("info --depth 2.5", "a whole number from 0 to 10,000")]
    [InlineData("info --points 1,5", "a whole number")]
    [InlineData("info --zoom 1,5", "write decimals with a point")]
    [InlineData("info --vertices 33", "from 3 to 32")]
    [InlineData("info --ratio 1", "from 0.01 to 0.99")]
    [InlineData("info --anchors \"1,1 1,1 1,1\"", "at one point")]
    [InlineData("info --vertices 3 --rule no-adjacent", "no-adjacent")]
    [InlineData("info --scene solid --fractal fern", "fern is 2D")]
    [InlineData("info --scene subdivision --fractal menger", "menger is 3D")]
    [InlineData("info --fractal carpet --style holes", "needs a gasket")]
    [InlineData("info --scene chaos --style holes", "has no style holes")]
    [InlineData("info --color face", "only the solid scene")]
    [InlineData("info --fractal fern --vertices 4", "belongs to the polygon game")]
    [InlineData("info --center 0,0,1", "two coordinates")]
    [InlineData("info --entry fern", "none is given")]
    [InlineData("info --maps \"2 0 0 2 0 0; 2 0 0 2 1 0\"", "do not converge")]
    [InlineData("info missing.ifs", "cannot read missing.ifs: there is no such file")]
    [InlineData("render", "-o")]
    [InlineData("render -o x.png --size 16385x10", "from 1 to 16,384")]
    [InlineData("render -o x.stl", "sierpinski export")]
    [InlineData("export -o x.png", "sierpinski render")]
    [InlineData("render -o x.jpg", ".png .gif .svg")]
    [InlineData("render -o x.gif --animate rotation", "only 3D fractals rotate")]
    [InlineData("render -o x.gif --animate diev", "Did you mean \"dive\"?")]
    [InlineData("render -o x.gif --size 5000x10", "at most 4096")]
    [InlineData("render -o x.svg --scene solid", "holds 2D")]
    [InlineData("render -o x.svg --style density", "made of pixels")]
    [InlineData("render -o x.svg --frames 3", "a still picture")]
    [InlineData("render -o x.svg --points 5M", "about 275 MB")]
    [InlineData("render -o x.svg --edge 100 --zoom 1e20", "mm wide")]
    public void A_mistake_gets_one_line_that_names_it(string line, string expected) => Assert.Contains(expected, Refusal(line), StringComparison.Ordinal);

    [Fact]
    public void No_value_in_any_option_ends_in_anything_but_success_or_a_refusal()
    {
        string[] values = ["NaN", "Infinity", "-Infinity", "-1", "0", "1e308", "1e999", "-1e999", "1e-999", "99999999999999999999999", "1/0", "", " ", "\0", "٣", new('9', 5000)];
        foreach (var field in Fields.All.Where(field => field.Hint is not null))
        {
            foreach (string value in values.Concat(values.Select(value => $"{value},{value}")).Concat(values.Select(value => $"0,0 1,0 0,{value}")))
            {
                var outcome = Enter($"info --{field.Name}", value);
                Assert.True(outcome.Status is 0 or 2 && outcome.Error.Length < 500, $"--{field.Name} {value}: {outcome.Error}");
                if (value.Contains("NaN", StringComparison.Ordinal) || value.Contains("Infinity", StringComparison.Ordinal))
                    Assert.True(outcome.Status == 2 || field.Name is "texture" or "axiom", $"--{field.Name} took {value}");
            }
        }
    }

    [Fact]
    public void Every_other_option_with_a_value_refuses_nonsense_by_name()
    {
        var options =
            from verb in new CommandLine().Root.Subcommands
            where verb is WritingVerb
            from option in verb.Options
            where option.HelpName is not null && option.Name != "--output" && !Fields.All.Any(field => option.Name == $"--{field.Name}")
            select (verb.Name, option.Name);
        Assert.Contains(("render", "--fps"), options);
        foreach (var (verb, option) in options)
        {
            foreach (string value in new[] { "NaN", "Infinity", "-1", "0", "1e308", "1e999", "99999999999999999999", "", "NaNxNaN", "0x0", "-1x5", "1e10x1e10" })
            {
                // For these three, 0 means none.
                if (value != "0" || option is not ("--min-width" or "--base" or "--kerf"))
                    Assert.Contains(option, Refusal($"{verb} -o {(verb == "render" ? "x.gif" : "x.stl")} {option}", value), StringComparison.Ordinal);
            }
        }
    }

    [Fact]
    public void A_German_locale_changes_no_number()
    {
        using var scratch = new Scratch();
        string Answers()
        {
            Succeeds("export --ratio 0.45 --zoom 1234.5 --center -0.25,1.5 --dot-size 2.5 -o", scratch["scene.json"]);
            return Succeeds("info --depth 9", scratch["scene.json"]).Output + Succeeds("info --json --fractal fern").Output
                + Refusal("info --dot-size -1234.5") + File.ReadAllText(scratch["scene.json"]);
        }

        string usual = Answers();
        var german = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (german.NumberFormat.NumberDecimalSeparator, german.NumberFormat.NumberGroupSeparator) = (",", ".");
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = german;
        try
        {
            Assert.Equal(usual, Answers());
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void Help_and_version_go_to_standard_output()
    {
        Assert.Matches(@"^sierpinski \d+\.\d+\.\d+\s*$", Succeeds("--version").Output);
        Assert.Contains("Examples:", Succeeds("render --dpeth -h").Output, StringComparison.Ordinal);
        Assert.Equal(Succeeds("export --help").Output, Succeeds("help export").Output);
    }
}
