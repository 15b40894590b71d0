using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Tests.Rendering;

public abstract class FlatPictureTests(bool onGpu) : PictureTests(onGpu)
{
    public sealed class Software() : FlatPictureTests(onGpu: false);

    public sealed class Gpu() : FlatPictureTests(onGpu: true);

    private static readonly double Root3 = Math.Sqrt(3);

    public static TheoryData<string> FlatEntries => [.. Catalogue.Entries.Where(entry => entry.Definition is not LSystemDefinition && !entry.Definition.Build().Is3D).Select(entry => $"--fractal {entry.Name}")];

    [SkippableTheory]
    [InlineData("cells", 0, 400, 300), InlineData("cells", 1, 150, 400), InlineData("cells", 4, 700, 300), InlineData("cells", 5, 600, 600)]
    [InlineData("holes", 1, 400, 300), InlineData("holes", 5, 600, 600), InlineData("shader", 0, 400, 300), InlineData("shader", 5, 600, 600)]
    public void The_gasket_has_its_holes_in_the_right_places(string style, int depth, int width, int height)
    {
        var picture = Render(Views.Cells($"--style {style} --depth {depth}"), new(width, height));
        double scale = 0.9 * Math.Min(width / Root3, height / 1.5);
        picture.Shows((x, y) => InGasket((x - width / 2.0) / scale, 0.25 + (height / 2.0 - y) / scale, depth));
    }

    [SkippableFact]
    public void The_carpet_has_its_holes_in_the_right_places()
    {
        static bool InCarpet(double x, double y, int depth) =>
            x is >= 0 and < 1 && y is >= 0 and < 1 && (depth == 0 || (((int)(3 * x), (int)(3 * y)) != (1, 1) && InCarpet(3 * x % 1, 3 * y % 1, depth - 1)));
        Render(Views.Cells("--fractal carpet --depth 3")).Shows((x, y) => InCarpet((x - 65) / 270, (y - 15) / 270, 3));
    }

    [SkippableTheory, InlineData(0), InlineData(3), InlineData(6)]
    public void Edges_are_smooth_so_that_the_ink_is_the_area(int depth)
    {
        var picture = Render(Views.Cells($"--depth {depth}"));
        Assert.InRange(picture.Ink / (270 * 270 / Root3 * Math.Pow(0.75, depth)), 0.98, 1.02);
        Assert.True(picture.Pixels.Count(pixel => picture.Brightness(pixel.X, pixel.Y) is > 0.1 and < 0.9) > 300);
    }

    [SkippableFact]
    public void A_wireframe_has_edges_and_no_insides()
    {
        var picture = Render(Views.Cells("--depth 1 --wireframe"));
        Assert.Equal((true, true, false, false), (picture.IsLitNear(200, 150, 1), picture.IsLitNear(150, 285, 1), picture.IsLitNear(200, 105, 10), picture.IsLitNear(200, 195, 10)));
    }

    [SkippableFact]
    public void Holes_have_a_colour_for_each_level()
    {
        var picture = Render(Views.Of("--style holes --depth 3"));
        Assert.Equal(picture[200, 105], picture[122, 240]);
        Assert.Equal(4, new[] { picture[5, 5], picture[200, 195], picture[200, 105], picture[200, 60] }.Distinct().Count());
    }

    [SkippableTheory, InlineData("cells"), InlineData("shader")]
    public void An_address_adds_half_as_much_colour_at_each_level(string style)
    {
        var picture = Render(Views.Of($"--style {style} --color address --depth 2"));
        // The top copy's top, right and left cells.
        foreach (var (x, y, expected) in new[] { (200, 60, new Rgba(191, 0, 0)), (239, 127, new Rgba(128, 64, 0)), (161, 127, new Rgba(128, 0, 64)) })
            Assert.True((picture[x, y].ToVector() - expected.ToVector()).Length() < 0.01, $"{picture[x, y]} is not {expected}");
    }

    [SkippableTheory, MemberData(nameof(FlatEntries))]
    [InlineData("--vertices 4 --rule no-duplicates"), InlineData("--vertices 5 --rule clockwise"), InlineData("--vertices 6 --rule no-adjacent")]
    [InlineData("--vertices 4 --rule no-adjacent-ex"), InlineData("--vertices 5 --rule no-opposite"), InlineData("--vertices 4 --rule two-back")]
    public void Points_and_cells_draw_the_same_set(string fractal)
    {
        var size = new PixelSize(100, 100);
        Picture cells = Render(Views.Cells($"{fractal} --depth auto"), size), points = Render(Views.Of($"{fractal} --points 500k --dot-size 1"), size);
        Assert.Equal(0, points.ShareFarFrom(cells));
        Assert.InRange(cells.ShareFarFrom(points), 0, 0.01);
    }

    /// <summary>The 128 steps are 2.1 pixels long, just too short to be drawn as lines.</summary>
    [SkippableFact]
    public void A_turtles_straight_run_is_not_dashed()
    {
        var picture = Render(Views.Cells("--productions F=FF --depth 7 --color solid --foreground white"), new(300, 40));
        double[] columns = [.. Enumerable.Range(30, 240).Select(x => Enumerable.Range(0, 40).Sum(y => picture.Brightness(x, y)))];
        Assert.InRange(columns.Min() / columns.Max(), 0.8, 1);
    }

    [SkippableTheory, InlineData("gasket", 10), InlineData("carpet", 7), InlineData("koch-snowflake", 7)]
    public void Depths_below_the_pixels_all_look_alike(string fractal, int depth)
    {
        var auto = Render(Views.Cells($"--fractal {fractal} --depth auto"));
        Assert.True(auto.Ink > 1500);
        foreach (int deeper in new[] { depth, 30, 1000 })
            Assert.Equal(0, Render(Views.Cells($"--fractal {fractal} --depth {deeper}")).ShareUnlike(auto, tolerance: 1));
    }

    [SkippableFact]
    public void Fine_detail_neither_fades_nor_pulses_as_the_zoom_grows()
    {
        var scene = Views.Cells("--depth auto");
        double[] inks = [.. Enumerable.Range(0, 12).Select(i => Math.Pow(2, -i / 11.0)).Select(zoom =>
            Render(scene with { Camera = scene.Camera with { Zoom = zoom } }).Ink / Math.Pow(zoom, Math.Log2(3)))];
        Assert.InRange(inks.Max() / inks.Min(), 1, 1.1);
    }

    [SkippableFact]
    public void No_depth_is_dim_where_triangles_give_way_to_splats()
    {
        double[] inks = [.. Enumerable.Range(7, 5).Select(depth => Render(Views.Cells($"--depth {depth}"), new(720, 720)).Ink)];
        Assert.All(inks.Zip(inks[1..]), pair => Assert.InRange(pair.Second / pair.First, 0.97, 1.13));
    }

    [SkippableTheory, InlineData("2"), InlineData("5"), InlineData("auto")]
    public void Cells_that_collapse_to_points_show_as_dots(string depth)
    {
        var scene = Views.Cells($"--maps '0 0 0 1 0 0; 0 0 0 1 1 0; 1 0 0 0 0 0; 1 0 0 0 0 1' --depth {depth} --zoom 0.5");
        var picture = Render(scene);
        var view = new View(scene, Screen.Usual);
        Assert.InRange(picture.Ink, 4 * 16, 4 * 30);
        Assert.All([(0, 0), (1, 0), (0, 1), (1, 1)], corner =>
        {
            var (x, y) = view.ToPixel(new(corner.Item1, corner.Item2)).Value;
            Assert.Equal(1, picture.Brightness((int)x, (int)y));
        });
    }

    [SkippableFact]
    public void A_strip_shows_each_depth_in_turn()
    {
        var picture = Render(Views.Cells("--strip --depth 2"), new(900, 300));
        double scale = 270 / Root3;
        picture.Shows((x, y) => InGasket((x % 300 - 150) / scale, 0.25 + (150 - y) / scale, (int)(x / 300)));
    }

    [SkippableTheory, InlineData("--strip --depth 15", null), InlineData("--strip --depth 40", "A strip has room for 16 depths, so it shows 0 to 15.")]
    [InlineData("--center 0,0 --zoom 2", null), InlineData("--center 0,0 --zoom 50", Frame.NothingInView)]
    public void A_picture_says_where_it_falls_short(string options, string? notice) => Assert.Equal(notice, Render(Views.Cells(options)).Notice);

    [SkippableTheory, InlineData("--scene subdivision"), InlineData("--style holes"), InlineData("--style shader")]
    [InlineData("--scene subdivision --fractal koch-snowflake"), InlineData("--scene solid")]
    public void Growth_leads_from_each_depth_to_the_next(string options)
    {
        var scene = Views.Of($"{options} --foreground white");
        Picture before = Render(scene with { Depth = 1 }), after = Render(scene with { Depth = 2 }), between = Render(scene with { Growth = 1.65 });
        Assert.InRange(Render(scene with { Growth = 1.01 }).ShareUnlike(before), 0, 0.001);
        Assert.InRange(Render(scene with { Growth = 1.999 }).ShareUnlike(after), 0, 0.001);
        Assert.True(Math.Min(between.ShareUnlike(before), between.ShareUnlike(after)) > 0.005);
    }

    private static bool InGasket(double x, double y, int depth)
    {
        double top = (y + 0.5) / 1.5, right = (1 - top) / 2 + x / Root3, left = 1 - top - right;
        double[] weights = [top, right, left];
        for (int level = 0; level < depth && weights.Min() >= 0; level++)
        {
            int corner = Array.IndexOf(weights, weights.Max());
            weights = [.. weights.Select((weight, i) => 2 * weight - (i == corner ? 1 : 0))];
        }
        return weights.Min() >= 0;
    }
}
