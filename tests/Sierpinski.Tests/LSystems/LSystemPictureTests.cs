using System.Text.RegularExpressions;
using Sierpinski.Scenes;
using Sierpinski.Tests.Rendering;
using Sierpinski.Tests.Support;
using static Sierpinski.Tests.Cli.Typed;

namespace Sierpinski.Tests.LSystems;

public class LSystemPictureTests
{
    [SkippableFact]
    public void The_arrowhead_is_the_same_picture_at_zoom_1e6_and_near_1e300()
    {
        // It traces the gasket, whose corner is its own half-size copy.
        var scene = Views.Cells("--fractal arrowhead --depth auto");
        Picture near = Screen.Render(scene.At(default, Math.ScaleB(1, 20))), deep = Screen.Render(scene.At(default, Math.ScaleB(1, 996)));
        Assert.True(near.Ink > 1000);
        Assert.Equal(0, near.ShareUnlike(deep), tolerance: 0.002);
    }

    [SkippableTheory, InlineData("gosper"), InlineData("plant-weed")]
    public void At_a_deep_zoom_the_next_order_lies_on_the_last(string name)
    {
        var scene = Tour.Start(Views.Cells($"--fractal {name} --depth auto --zoom 1e60"), Screen.Usual);
        var next = scene with { Depth = Detail.Depth(scene, Screen.Usual) + 1 };
        Assert.InRange(Screen.Render(scene).ShareFarFrom(Screen.Render(next)), 0, 0.05);
    }

    [SkippableFact]
    public void A_traced_curve_has_its_share_of_the_ink()
    {
        var scene = Views.Cells("--fractal hilbert --depth 4");
        Assert.Equal(0.3, Screen.Render(scene with { Traced = 0.3 }).Ink / Screen.Render(scene).Ink, tolerance: 0.02);
    }

    [Theory]
    [InlineData("F", "F=F+F--F+F", 6, 5)]
    [InlineData("F", "F=F[+F]F[-F]F", 14, 4)]
    [InlineData("F+F+F+F", "F=F+G-FF+F+FF+FG+FF-G+FF-F-FF-FG-FFF; G=GGGGGG", 4, 2)]
    public void An_svg_has_one_stroke_for_each_unbroken_run(string axiom, string productions, int turns, int order)
    {
        using var scratch = new Scratch();
        Succeeds($"render --dialect fractint --axiom {axiom} --angle 360/{turns} --depth {order} --productions", productions, "-o", scratch["x.svg"]);
        string paths = string.Concat(Regex.Matches(File.ReadAllText(scratch["x.svg"]), " d=\"([^\"]*)").Select(match => match.Groups[1].Value));

        var segments = NaiveTurtle.Draw(axiom, productions, turns, order);
        int breaks = segments.Zip(segments.Skip(1)).Count(pair => (pair.First.To - pair.Second.From).Length > 1e-6);
        Assert.Equal((breaks + 1, segments.Count), (paths.Count('M'), paths.Count('l')));
    }
}
