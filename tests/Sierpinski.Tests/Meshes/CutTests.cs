using System.Xml.Linq;
using Clipper2Lib;
using Sierpinski.Formats;
using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Tests.Meshes;

public sealed class CutTests : ExportTest
{
    private const string RoundedCarpet =
        ".333 0 0 .333 0 0; .333 0 0 .333 .333 0; .333 0 0 .333 .667 0; .333 0 0 .333 0 .333;"
        + ".333 0 0 .333 .667 .333; .333 0 0 .333 0 .667; .333 0 0 .333 .333 .667; .333 0 0 .333 .667 .667";

    public static TheoryData<string> FlatFractals => [.. Catalogue.Entries.Where(entry => !entry.Definition.Build().Is3D).Select(entry => entry.Name)];

    [Theory, InlineData(".svg"), InlineData(".dxf")]
    public void The_carpet_is_one_outline_with_its_holes(string extension)
    {
        var file = Read(AsDrawn("carpet", 3), extension);
        Assert.Equal((1, 1 + 1 + 8 + 64), (file.Pieces, file.Cuts.Count(cut => cut.IsClosed && cut.Points.Length == 4)));
        AssertNear(1e4 * Math.Pow(8 / 9.0, 3), file.Area, 1e-4);
        AssertNear(400 * (1 + 1 / 3.0 + 8 / 9.0 + 64 / 27.0), file.Length, 1e-4);
        Assert.Equal("100 x 100 mm, 1 piece with 73 holes.", Report.Notes[0]);
        Assert.Equal(file.Length, Reported("cuts: # mm"), 0.1);
        Assert.Equal(100 / 27.0, Reported("Narrowest place: # mm"), 0.002);
        Assert.Empty(Report.Warnings);
    }

    [Fact]
    public void An_svg_is_in_millimetres_with_hairlines_and_nothing_else()
    {
        var svg = XDocument.Load(Export(AsDrawn("carpet", 1) with { Edge = 60 }, ".svg")).Root;
        Assert.Matches(@"^(60|59\.999\d*)mm$", svg.Attribute("width").Value);
        Assert.Equal(["title", "g", "path"], svg.Descendants().Select(element => element.Name.LocalName));
        var path = svg.Descendants().Last();
        Assert.Equal(("none", "0.01"), (path.Attribute("fill").Value, path.Attribute("stroke-width").Value));
    }

    [Fact]
    public void Cells_that_touch_in_points_are_said_to_fall_apart()
    {
        var file = Read(AsDrawn("gasket", 3));
        Assert.Equal(27, file.Pieces);
        AssertNear(Math.Sqrt(3) / 4 * 1e4 * 27 / 64, file.Area, 1e-4);
        Assert.Contains("fall into 27 pieces", Assert.Single(Report.Warnings));
        // Y is up: the widest row is at the bottom.
        Assert.Equal(8, file.Cuts.Count(cut => cut.Points.Min(point => point.Y) < 0.01));
    }

    [Theory, MemberData(nameof(FlatFractals))]
    public void Every_flat_fractal_is_one_piece_that_survives_the_loss_of_nearly_its_minimum_width(string name)
    {
        var file = Read(Body(name, DepthFor(name, 400), new() { MinWidth = 1.5 }));
        Assert.Equal(1, file.Pieces);
        Assert.True(file.Cuts[^1].Area > 0 && file.Cuts.TrueForAll(cut => cut.IsClosed));
        Assert.InRange(Reported("Narrowest place: # mm"), 1.4, 100);

        PathsD paths = [.. file.Cuts.Select(cut => new PathD(cut.Points.Select(point => new PointD(point.X, point.Y))))];
        var core = Clipper.InflatePaths(paths, -0.65, JoinType.Round, EndType.Polygon, precision: 4);
        Assert.Single(core, path => Clipper.Area(path) > 0.1);
    }

    [Theory, InlineData(1, 10), InlineData(2, 50)]
    public void A_tiling_is_a_lattice_with_a_hole_for_each_tile(int levels, int tiles)
    {
        // The first level only cuts the rectangle in two.
        var file = Read(Body("pinwheel", levels + 1, new() { MinWidth = 1 }));
        Assert.Equal((1, tiles + 1), (file.Pieces, file.Cuts.Count));
    }

    [Fact]
    public void What_is_thick_enough_is_left_alone() => AssertNear(1e4 * Math.Pow(8 / 9.0, 3), Read(Body("carpet", 3)).Area, 1e-4);

    [Fact]
    public void A_wall_is_thickened_by_what_it_lacks()
    {
        // The nine holes and the border each move by half of the 12 mm less a wall.
        double move = (12 - 100 / 9.0) / 2;
        var file = Read(Body("carpet", 2, new() { MinWidth = 12 }));
        AssertNear(Math.Pow(100 + 2 * move, 2) - Math.Pow(100 / 3.0 - 2 * move, 2) - 8 * Math.Pow(100 / 9.0 - 2 * move, 2), file.Area, 1e-4);
    }

    [Fact]
    public void Struts_take_the_shortest_ways()
    {
        // Four squares a third apart need three bars.
        var squares = Maps("1/3 0 0 1/3 0 0; 1/3 0 0 1/3 2/3 0; 1/3 0 0 1/3 0 2/3; 1/3 0 0 1/3 2/3 2/3");
        var file = Read(Body(squares, 1, new() { MinWidth = 2 }) with { Edge = 90 });
        AssertNear(4 * 30 * 30 + 3 * 30 * 2, file.Area, 1e-3);
        Assert.Equal(3, Reported("# struts"));
    }

    [Fact]
    public void Inner_cuts_come_before_those_around_them()
    {
        // A frame with an island in its window, at two levels.
        var rows = from x in Enumerable.Range(0, 5) from y in Enumerable.Range(0, 5) where x % 4 == 0 || y % 4 == 0 || (x, y) == (2, 2) select $".2 0 0 .2 {x} {y}";
        var cuts = Read(Body(Maps(string.Join(';', rows)), 2) with { Printable = false }).Cuts;
        Assert.Equal(17 * 2 + 3, cuts.Count);
        Assert.All(cuts.Index(), outer => Assert.DoesNotContain(cuts.Skip(outer.Index + 1), later => outer.Item.Encloses(later.Points[0])));
    }

    [Fact]
    public void The_kerf_moves_each_cut_into_the_waste_by_half()
    {
        var file = Read(AsDrawn("carpet", 1, new() { Kerf = 0.4 }) with { Edge = 90 });
        Assert.Equal([-29.6 * 29.6, 90.4 * 90.4], file.Cuts.Select(cut => cut.Area), (a, b) => Math.Abs(a - b) < 0.05);
        Read(AsDrawn("carpet", 2, new() { Kerf = 12 }));
        Assert.Contains("too wide for 8 holes", Assert.Single(Report.Warnings));
    }

    [Theory, InlineData(false), InlineData(true)]
    public void Rounded_maps_join_as_the_exact_ones_do(bool printable)
    {
        var file = Read(Body(Maps(RoundedCarpet), 3) with { Printable = printable });
        Assert.Equal((1, 74), (file.Pieces, file.Cuts.Count));
        AssertNear(1e4 * Math.Pow(8 / 9.0, 3), file.Area, 1e-4);
    }

    [Fact]
    public void Maps_that_only_look_rounded_stay_as_typed()
    {
        var fern = Catalogue.Find("fern").Definition.AsMaps();
        Assert.Same(fern, Sierpinski.Geometry.Printing.RoundedMaps.Restored(fern));
    }

    [Theory, InlineData("koch-snowflake", 3, true, 300 * 64 / 27.0), InlineData("dragon", 8, false, 100 * 16.0)]
    public void A_curve_is_one_stroke(string name, int depth, bool isClosed, double length)
    {
        var stroke = Assert.Single(Read(AsDrawn(name, depth)).Cuts);
        Assert.Equal(isClosed, stroke.IsClosed);
        AssertNear(length, stroke.Length, 1e-4);
    }

    [Fact]
    public void A_plant_takes_one_stroke_for_each_two_loose_ends_and_little_travel()
    {
        // Each F sprouts a branch, so there are 13 forks and 15 tips, and a stroke must end at each.
        var plant = new LSystemDefinition("plant", "F", "F=F[+F]F", "37");
        var file = Read(Body(plant, 3) with { Printable = false });
        Assert.Equal((13 + 15) / 2, file.Cuts.Count);
        double travel = file.Cuts.Zip(file.Cuts.Skip(1), (done, next) => (next.Points[0] - done.Points[^1]).Length).Sum();
        Assert.Equal(travel, Reported("with # mm of travel"), 0.1);
        Assert.InRange(travel, 0, file.Length);
    }

    [Theory, InlineData(".svg"), InlineData(".dxf")]
    public void Each_colour_has_a_layer(string extension)
    {
        var request = AsDrawn("koch-snowflake", 2);
        var cuts = Read(request with { Scene = request.Scene with { Color = ColorMode.Address } }, extension).Cuts;
        Assert.Equal([3, 3, 3, 3], cuts.CountBy(cut => cut.Layer).Select(layer => layer.Value));
    }

    [Fact]
    public void A_filled_snowflake_has_the_area_of_the_closed_form()
    {
        var file = Read(AsDrawn("koch-snowflake", 4, new() { Fill = true }));
        AssertNear(Math.Sqrt(3) / 4 * 1e4 * (8 - 3 * Math.Pow(4 / 9.0, 4)) / 5, Assert.Single(file.Cuts).Area, 1e-4);
    }

    [Fact]
    public void A_solid_is_refused_with_what_to_do() =>
        Assert.Contains("Print it instead", Assert.Throws<InputException>(() => Export(AsDrawn("menger", 1), ".dxf")).Message);

    [Fact]
    public void Too_many_cells_are_refused_with_a_depth_that_fits()
    {
        Assert.Matches(@"depth [5-7] would fit", Assert.Throws<InputException>(() => Export(AsDrawn("carpet", 30), ".svg")).Message);
        Assert.Empty(Directory.GetFiles(Files.Folder));
    }

    private static DataRequest AsDrawn(string name, int depth, Making making = null) => Body(name, depth, making) with { Printable = false };

    private CutFile Read(DataRequest request, string extension = ".svg") => CutFile.Read(Export(request, extension));
}
