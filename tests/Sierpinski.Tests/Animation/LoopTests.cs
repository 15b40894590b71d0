using Sierpinski.Geometry;
using Sierpinski.Scenes;
using Sierpinski.Tests.Cli;
using Sierpinski.Tests.Rendering;
using Sierpinski.Tests.Support;

namespace Sierpinski.Tests.Animation;

public sealed class LoopTests
{
    private static readonly PixelSize Size = new(128, 96);

    private static Image Drawn(SceneSettings scene) => Screen.Render(scene, Size).Image;

    [SkippableTheory]
    [InlineData("--scene subdivision --fractal gasket")]
    [InlineData("--scene subdivision --fractal carpet --color address")]
    [InlineData("--scene subdivision --fractal dragon --color address")]
    [InlineData("--scene subdivision --fractal fern")]
    [InlineData("--fractal tetrahedron")]
    public void The_step_from_the_last_frame_to_the_first_is_no_larger_than_any_other(string options)
    {
        Image[] frames = [.. Film.Frames(Views.Of(options), FilmKind.Loop, 10, Size).Select(Drawn)];
        double[] steps = Footage.Steps(frames);
        Assert.True(steps.Min() > 0.1, "the film stands still");
        Assert.InRange(Footage.Distance(frames[^1], frames[0]), 0, steps.Max());
    }

    [SkippableTheory]
    [InlineData("--scene subdivision --fractal gasket --look studio")]
    [InlineData("--scene subdivision --fractal dragon --color address --look paper")]
    [InlineData("--scene subdivision --fractal koch-snowflake")]
    [InlineData("--style holes")]
    [InlineData("--scene subdivision --maps \"A has A: .5 0 0 .5 0 0; A has B: .5 0 0 .5 1 0; B has A: 0 -.5 .5 0 1 1; B has B: .4 0 0 .4 0 0; B has A: .3 0 0 .3 1 0\"")]
    [InlineData("--scene subdivision --vertices 4 --rule no-duplicates --color address")]
    [InlineData("--scene subdivision --maps \".6 .3 -.2 .7 0 0; .25 0 0 .25 1 0; -.2 0 0 .3 0 1\"")]
    [InlineData("--scene subdivision --maps \"-.5 0 0 .5 0 0; .4 0 0 -.4 1 0; 0 .4 .4 0 0 1\"")]
    [InlineData("--fractal tetrahedron --look studio")]
    [InlineData("--maps \".4 -.3 0 .3 .4 0 0 0 .5 0 0 1; .4 -.3 0 .3 .4 0 0 0 .5 1 0 0; .5 0 0 0 .4 -.3 0 .3 .4 0 1 0\"")]
    public void A_period_ends_on_the_picture_that_it_began_with(string options)
    {
        var loop = LoopSearch.Best(Views.Of(options), Size);
        var (first, middle, last) = (Drawn(loop.At(0)), Drawn(loop.At(0.4)), Drawn(loop.At(1)));
        Assert.True(Footage.Distance(first, middle, block: 2) > 0.2, "the film stands still");
        Assert.InRange(Footage.Distance(first, last, block: 2), 0, Footage.Distance(first, middle, block: 2) / 8);
    }

    [Fact]
    public void The_ferns_tip_is_found_with_the_scale_and_the_turn_of_its_largest_map()
    {
        // The fixed point of x' = .85x + .04y, y' = -.04x + .85y + 1.6.
        var tip = new Vec3(0.064, 0.24) / 0.0241;
        var found = Repetition.In(Catalogue.Find("fern").Definition.Build()).First();
        Assert.InRange((found.Point - tip).Length, 0, 1e-9);
        Assert.Equal(double.Hypot(0.85, 0.04), found.Ratio, precision: 9);
        Assert.Equal(Math.Atan2(-0.04, 0.85), found.Turn.Radians, precision: 9);
    }

    [SkippableFact]
    public void Where_no_scene_is_named_a_loop_is_of_cells_at_auto_depth()
    {
        Screen.With(graphics => graphics);
        using var scratch = new Scratch();
        Typed.Succeeds("render --animate loop --frames 1 --size 32x32 -o", scratch["a.png"]);
        Assert.True(Typed.Opened(scratch["a-0001.png"]).Current is { Kind: SceneKind.Subdivision, Depth: null });
    }

    [Fact]
    public void An_L_system_is_refused_with_the_reason() =>
        Assert.Contains("is an L-system", Typed.Refusal("render --animate loop -o x.gif --productions F=F+F--F+F --angle 60"), StringComparison.Ordinal);

    [Fact]
    public void A_fractal_that_repeats_nowhere_is_refused() => Assert.Contains(
        "repeats by itself",
        Typed.Refusal("render --animate loop -o x.gif --maps \".5 0 0 .5 0 0; .5 0 0 .5 0 0; .5 0 0 0 1 1\""),
        StringComparison.Ordinal);
}
