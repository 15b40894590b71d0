using Sierpinski.Compute;
using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Tests.Rendering;

public abstract class ChaosPictureTests(bool onGpu) : PictureTests(onGpu)
{
    public sealed class Software() : ChaosPictureTests(onGpu: false);

    public sealed class Gpu() : ChaosPictureTests(onGpu: true);

    private const string Lopsided = "--maps '.5 0 0 .5 0 0 .5; .5 0 0 .5 .5 0 .3; .5 0 0 .5 0 .5 .2'";

    [SkippableFact]
    public void The_default_is_green_on_black_with_the_holes_empty()
    {
        var picture = Render(SceneSettings.DefaultFor(SceneKind.Chaos));
        Assert.All(picture.Pixels, pixel => Assert.Equal((0, 0), (picture[pixel.X, pixel.Y].R, picture[pixel.X, pixel.Y].B)));
        Assert.Equal(0, picture.ShareFarFrom(Render(Views.Cells("--depth 6"))));
        Assert.True(picture.Ink > 8000);
    }

    [SkippableTheory, InlineData("disc", Math.PI / 4), InlineData("square", 1), InlineData("triangle", 0.433)]
    public void A_dot_has_the_area_of_its_shape(string shape, double area) =>
        Assert.InRange(Render(Views.Of($"--points 1 --dot-size 24 --dot-shape {shape} --zoom 0.5")).Ink / (24 * 24 * area), 0.97, 1.03);

    [Theory, InlineData("--fractal gasket", 1e100), InlineData("--fractal carpet", 1e300), InlineData("--fractal fern", 1e12), InlineData("--vertices 4 --rule two-back", 1e100)]
    public void A_deep_view_gets_nearly_all_the_points(string fractal, double zoom) =>
        Assert.InRange(Dots(Tour.Start(Views.Of(FormattableString.Invariant($"{fractal} --zoom {zoom}")), Screen.Usual)).Count, 40_000, 52_000);

    [Fact]
    public void Points_in_a_deep_view_follow_the_weights()
    {
        // The view holds the corner cell of level 300, which is 135 pixels wide, and parts of its neighbours.
        var dots = Dots(Views.Of($"{Lopsided} --points 140k").At(default, Math.Pow(2, 299)));
        int Within(int column, int row) => dots.Count(dot => (Math.Floor((dot.Position.X - 200) / 67.5), Math.Floor((150 - dot.Position.Y) / 67.5)) == (column, row));
        double total = Within(0, 0) + Within(1, 0) + Within(0, 1);
        Assert.True(total > 50_000);
        Assert.Equal(0.5, Within(0, 0) / total, tolerance: 0.01);
        Assert.Equal(0.3, Within(1, 0) / total, tolerance: 0.01);
        Assert.Equal(0.2, Within(0, 1) / total, tolerance: 0.01);
    }

    [Fact]
    public void Points_in_a_zoomed_view_are_spread_as_a_plain_game_under_the_rule_spreads_them()
    {
        var scene = Views.Of("--vertices 5 --rule two-back --points 140k").At(ExactPoint.From(new(0.3, 0.3)), 4);
        var (view, random) = (new View(scene, Screen.Usual), new Random(1));
        double[] expected = new double[48], found = new double[48];
        static void Count(double[] bins, double x, double y)
        {
            if (x is >= 0 and < 400 && y is >= 0 and < 300)
                bins[(int)(y / 50) * 8 + (int)(x / 50)]++;
        }

        PixelPoint origin = view.ToPixel(default).Value, unit = view.ToPixel(new(1, 0)).Value;
        var (x, y, p, q) = (0.0, 0.0, 0, 0);
        for (int i = 0; i < 3_000_000; i++)
        {
            if (random.Next(5) is var next && (next == (p + 1) % 5 || next == (q + 4) % 5))
                continue;
            (x, y, p, q) = ((x + double.SinPi(0.4 * next)) / 2, (y + double.CosPi(0.4 * next)) / 2, next, p);
            Count(expected, origin.X + x * (unit.X - origin.X), origin.Y - y * (unit.X - origin.X));
        }
        Dots(scene).ForEach(dot => Count(found, dot.Position.X, dot.Position.Y));
        Assert.InRange(expected.Zip(found, (a, b) => Math.Abs(a / expected.Sum() - b / found.Sum())).Sum(), 0, 0.03);
    }

    [SkippableFact]
    public void Density_is_brighter_where_the_weights_are_larger()
    {
        var picture = Render(Views.Of($"{Lopsided} --style density --points 5M --palette grey"));
        double Ink(int left, int top) => picture.Pixels.Where(pixel => pixel.X - left is >= 0 and < 135 && pixel.Y - top is >= 0 and < 135).Sum(pixel => picture.Brightness(pixel.X, pixel.Y));
        Assert.True(Ink(65, 150) > Ink(200, 150) && Ink(200, 150) > Ink(65, 15) && Ink(65, 15) > 500);
    }

    [Fact]
    public void A_single_step_marks_a_jump_halfway_to_a_corner()
    {
        var builder = new FrameBuilder(new CpuGenerator(), Screen.Texture);
        builder.Build(new(Motion.Step(Views.Of("--start 0.5,0.25")), Screen.Usual, PixelRect.All(Screen.Usual)));
        var marks = builder.Frame.Marks.Select(mark => mark.Position).ToArray();
        var (anchor, start, landed) = (marks[^3], marks[^2], marks[^1]);
        Assert.Equal(new(290, 150), start);
        Assert.Contains([new(200, 15), new(355.885f, 285), new System.Numerics.Vector2(44.115f, 285)], corner => (corner - anchor).Length() < 0.01);
        Assert.InRange((landed - (start + anchor) / 2).Length(), 0, 0.01);
    }

    private static List<Dot> Dots(SceneSettings scene)
    {
        var builder = new FrameBuilder(new CpuGenerator(), Screen.Texture);
        builder.Build(new(scene, Screen.Usual, PixelRect.All(Screen.Usual)));
        return builder.Frame.Dots;
    }
}
