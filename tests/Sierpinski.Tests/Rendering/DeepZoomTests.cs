using System.Numerics;
using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Tests.Rendering;

public abstract class DeepZoomTests(bool onGpu) : PictureTests(onGpu)
{
    public sealed class Software() : DeepZoomTests(onGpu: false);

    public sealed class Gpu() : DeepZoomTests(onGpu: true);

    private const string RightGasket = "--anchors '0,0 1,0 0,1'";

    [SkippableTheory]
    [InlineData("--scene subdivision", new[] { 0, 1, 2 }, 8, 2, 329)]
    [InlineData("--style shader", new[] { 0, 1, 2 }, 8, 2, 329)]
    [InlineData("--scene subdivision --anchors '0.1,0.2 1.3,-0.1 0.4,0.9'", new[] { 2, 0 }, 4, 3, 490)]
    [InlineData("--scene subdivision --fractal carpet", new[] { 1, 4 }, 9, 2, 310)]
    [InlineData("--scene subdivision --fractal koch-snowflake", new[] { 1, 2 }, 9, 2, 310)]
    [InlineData("--scene subdivision --vertices 4 --rule no-duplicates", new[] { 0, 1, 3 }, 8, 2, 329)]
    [InlineData("--scene subdivision --vertices 5 --ratio 1/3 --rule two-back", new[] { 0, 2, 4, 1, 3 }, 243, 1, 124)]
    [InlineData("--scene solid", new[] { 0, 1, 2, 3 }, 16, 3, 25)]
    [InlineData("--fractal menger --rotate 20,10", new[] { 12, 13, 17 }, 27, 3, 21)]
    public void The_view_at_a_periodic_point_repeats(string options, int[] address, double period, int few, int many)
    {
        var scene = Views.Of($"{options} --depth auto --foreground white");
        var center = Views.PeriodicPoint(scene.Fractal, address);
        Picture near = Render(scene.At(center, 1.1 * Math.Pow(period, few))), far = Render(scene.At(center, 1.1 * Math.Pow(period, many)));
        Assert.True(near.Ink > 300, $"{near.Ink}");
        Assert.Null(far.Notice);
        Assert.InRange(far.ShareUnlike(near), 0, 0.002);
    }

    /// <summary>A square of Pascal's triangle holds a cell where its column and row have no binary digit in common.</summary>
    [SkippableTheory, InlineData("cells", 1, 1000), InlineData("holes", 2, 1000), InlineData("shader", 3, 1000), InlineData("cells", 0, 1000), InlineData("cells", 0, 3)]
    public void At_1e300_the_cells_are_where_whole_numbers_put_them(string style, int seed, int depth)
    {
        const int bits = 1040;
        var (random, one) = (new Random(seed), BigInteger.One << bits);
        // Seed 0 looks at the point where two top-level copies meet.
        BigInteger x = seed == 0 ? one / 2 : 0, y = x;
        for (int bit = 0; seed != 0 && bit < bits; bit++)
            (x, y) = random.Next(3) switch { 0 => (x + (BigInteger.One << bit), y), 1 => (x, y + (BigInteger.One << bit)), _ => (x, y) };

        var picture = Render(Views.Cells($"{RightGasket} --style {style} --depth {depth}").At(new(Real.Fraction(x, one), Real.Fraction(y, one)), 1e300));
        double unitsPerPixel = (double)(one / new BigInteger(1e300)) / 270;
        picture.Shows((column, row) =>
        {
            var (i, right) = BigInteger.DivRem(x + new BigInteger((column - 200) * unitsPerPixel), one >> depth);
            var (j, up) = BigInteger.DivRem(y + new BigInteger((150 - row) * unitsPerPixel), one >> depth);
            return (i & j).IsZero && i + j < BigInteger.One << depth && right + up < one >> depth;
        });
    }

    [SkippableTheory, InlineData("fern", 1e12, 1), InlineData("fern", 1e12, 2), InlineData("fern", 1e40, 3), InlineData("fern-culcita", 1e12, 4), InlineData("dragon", 1e100, 5)]
    public void Other_systems_stay_sharp_and_agree_with_their_points(string name, double zoom, int seed)
    {
        var (scene, random) = (Views.Cells($"--fractal {name} --depth auto"), new Random(seed));
        int[] maps = name == "dragon" ? [0, 1] : [1, 1, 1, 1, 1, 1, 2, 3];
        var center = Views.PeriodicPoint(scene.Fractal, [.. Enumerable.Range(0, 60).Select(_ => maps[random.Next(maps.Length)])]);
        var cells = Render(scene.At(center, zoom), new(200, 200));
        var points = Render(Views.Of($"--fractal {name} --points 2M --dot-size 1").At(center, zoom), new(200, 200));
        Assert.Null(cells.Notice);
        Assert.True(cells.IsLitNear(100, 100, 1));
        Assert.InRange(points.ShareFarFrom(cells), 0, 0.001);
        Assert.InRange(cells.ShareFarFrom(points), 0, 0.05);
    }

    [SkippableTheory, InlineData("--scene subdivision --depth auto"), InlineData("--points 20k --dot-size 3")]
    public void Panning_across_a_border_only_shifts_the_picture(string options)
    {
        var scene = Views.Of($"{RightGasket} {options} --foreground white").At(new(Real.Fraction(1, 2), 0), 1e200);
        Picture before = Render(scene), after = Render(Navigation.Pan(scene, Screen.Usual, 8, 4));
        var compared = before.Pixels.Where(pixel => pixel is { X: > 10 and < 380, Y: > 10 and < 280 }).ToArray();
        Assert.True(before.Ink > 1000);
        Assert.InRange(compared.Count(pixel => Math.Abs(before.Brightness(pixel.X, pixel.Y) - after.Brightness(pixel.X + 8, pixel.Y + 4)) > 0.3), 0, scene.Kind == SceneKind.Chaos ? 600 : 0);
    }

    [SkippableFact]
    public void A_thousand_separate_copies_are_not_taken_for_overlap()
    {
        var rows = Enumerable.Range(0, 1024).Where(i => i % 7 != 3).Select(i => $"1/32 0 0 1/32 {i % 32}/32 {i / 32}/32");
        var scene = Views.Cells($"--maps '{string.Join("; ", rows)}' --depth auto");
        var center = Views.PeriodicPoint(scene.Fractal, 400, 520);
        Picture near = Render(scene.At(center, Math.Pow(1024, 2))), far = Render(scene.At(center, Math.Pow(1024, 30)));
        Assert.Null(far.Notice);
        Assert.InRange(far.ShareUnlike(near), 0, 0.002);
    }

    [Fact]
    public void Zooming_back_out_returns_to_the_start()
    {
        var (navigation, start, pointer) = (new Navigation(), Views.Cells("--center 0.1,0.2 --zoom 3"), new PixelPoint(77, 213));
        var scene = start;
        foreach (double factor in Enumerable.Repeat(1.25, 3000).Concat(Enumerable.Repeat(0.8, 3000)))
            scene = navigation.ZoomAt(scene, Screen.Usual, pointer, factor);
        Assert.Equal(3, scene.Camera.Zoom, precision: 9);
        Assert.InRange((scene.Camera.Center.Value - start.Camera.Center.Value).ToVec3().Length, 0, 1e-9);
    }

    [SkippableTheory, InlineData("gasket"), InlineData("carpet"), InlineData("koch-snowflake"), InlineData("fern")]
    public void A_wheel_in_a_hole_keeps_the_fractal_in_view(string name)
    {
        var (navigation, scene, size) = (new Navigation(), Views.Cells($"--fractal {name} --follow-zoom"), new PixelSize(200, 150));
        for (int notch = 0; notch < 60; notch++)
            scene = navigation.ZoomNear(scene, size, new(100, 85), 1.25);
        Assert.Equal(Math.Pow(1.25, 60), scene.Camera.Zoom, tolerance: 1e-3);
        Assert.True(Render(scene, size).IsLitNear(100, 85, 50));
    }

    [SkippableTheory, InlineData("--scene subdivision --depth auto"), InlineData("--points 100k")]
    public void Outside_classic_a_deep_view_has_many_colours(string options)
    {
        var scene = Views.Of($"{options} --look studio").At(Views.PeriodicPoint(Views.Of(options).Fractal, 0, 1, 2), 1e50);
        double SpreadOfHues(SceneSettings shown)
        {
            var picture = Render(shown with { Background = Rgba.Black }, new(200, 150));
            double[] hues = [.. picture.Pixels.Select(pixel => picture[pixel.X, pixel.Y]).Where(color => color.R > 180).Select(color => (double)color.G / color.R)];
            return hues.Max() - hues.Min();
        }
        Assert.InRange(SpreadOfHues(scene with { ColorLevel = 0 }), 0, 0.03);
        Assert.InRange(SpreadOfHues(scene), 0.1, 1);
    }

    [SkippableTheory]
    [InlineData("--scene subdivision", 1e300), InlineData("--scene subdivision --fractal carpet", 1e100), InlineData("--fractal koch-snowflake", 1e100)]
    [InlineData("--scene subdivision --fractal fern", 1e12), InlineData("--scene solid", 1e30), InlineData("--fractal menger", 1e30)]
    public void A_dive_from_a_hole_ends_on_the_fractal(string options, double zoom)
    {
        var (navigation, scene, size) = (new Navigation(), Views.Of($"{options} --diving"), new PixelSize(200, 150));
        for (int step = 0; step < 4000 && scene.Camera.Zoom < zoom; step++)
            scene = Motion.Advance(scene, 0.25, navigation, size, new(100, 90));
        Assert.True(scene.Camera.Zoom >= zoom);
        var picture = Render(scene, size);
        Assert.True(picture.IsLitNear(100, 90, 5));
        Assert.Null(picture.Notice);
        // Neither empty nor one flat colour.
        Assert.True(picture.Pixels.Count(pixel => pixel.X > 0 && Math.Abs(picture.Brightness(pixel.X, pixel.Y) - picture.Brightness(pixel.X - 1, pixel.Y)) > 0.05) > 100);
    }

    [SkippableTheory, InlineData("--scene subdivision --depth auto"), InlineData("--scene chaos")]
    public void Heavy_overlap_still_draws_and_says_that_the_limit_is_reached(string options)
    {
        var picture = Render(Views.Of($"{options} --vertices 8 --ratio 0.9 --zoom 1e20"), new(120, 90));
        Assert.StartsWith("Limit reached", picture.Notice, StringComparison.Ordinal);
        Assert.True(picture.Ink > 1000);
    }
}
