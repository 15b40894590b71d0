using System.Globalization;
using Sierpinski.Geometry;
using Sierpinski.Scenes;
using Sierpinski.Tests.Support;
using static Sierpinski.Tests.Cli.Typed;

namespace Sierpinski.Tests.LSystems;

/// <summary>Graph-directed systems.</summary>
public class PartTests
{
    /// <summary>The numbers in [0, 1] whose binary digits have no two ones in a row. B is those that start with 0.</summary>
    private const string GoldenMean = "A has A: .5 0 0 .5 0 0; A has B: .5 0 0 .5 .5 0; B has A: .5 0 0 .5 0 0";

    /// <summary>Ever smaller Cantor sets, one above the other. The Cantor set never leads back to the tower.</summary>
    private const string Tower = "T has T: .5 0 0 .5 0 1; T has C: 1 0 0 1 0 0; C has C: 1/3 0 0 1/3 0 0; C has C: 1/3 0 0 1/3 2/3 0";

    [Theory]
    [InlineData(GoldenMean, 0.6942419136)]
    [InlineData(Tower, 0.6309297536)]
    [InlineData("A has B: 1 0 0 0 1 0 0 0 1 0 0 0; B has A: .5 0 0 0 .5 0 0 0 .5 0 0 0; B has A: .5 0 0 0 .5 0 0 0 .5 1 1 1", 1)]
    public void The_dimension_comes_from_the_graph(string maps, double dimension) =>
        Assert.Equal(dimension, Json("info --maps", maps).GetProperty("dimension").GetDouble(), precision: 8);

    [Theory]
    [InlineData("penrose", 2)]
    [InlineData("pinwheel", 2)]
    [InlineData("rauzy", 2)]
    [InlineData("jerusalem-cube", 2.529)]
    public void The_catalogue_has_the_known_dimensions(string name, double dimension)
    {
        var found = Catalogue.Find(name).Fractal.Dimension;
        Assert.Equal(dimension, found.Value, precision: 3);
        Assert.Equal(DimensionKind.Exact, found.Kind);
    }

    [Theory]
    [InlineData("penrose")]
    [InlineData("pinwheel")]
    public void A_tiling_keeps_its_area_at_every_depth(string name) =>
        Assert.Equal(Catalogue.Find(name).Fractal.Measure(0).Value, Catalogue.Find(name).Fractal.Measure(9).Value, precision: 9);

    [Fact]
    public void Cells_are_counted_through_the_graph()
    {
        Assert.Equal([1, 2, 3, 5, 8, 13], Enumerable.Range(0, 6).Select(depth => (int)DefinitionText.Maps(GoldenMean).Build().CellCount(depth)));
        Assert.Equal(2047, Catalogue.Find("pythagoras-tree").Fractal.CellCount(10));
    }

    [Fact]
    public void The_chaos_game_keeps_to_the_drawn_part()
    {
        var points = Points(GoldenMean);
        Assert.All(points, point => Assert.DoesNotContain("11", Convert.ToString((int)(point.X * 4096 + 0.002), 2)));
        Assert.Equal(0.5, points.Count(point => point.X >= 0.5) / (double)points.Count, tolerance: 0.03);
    }

    [Fact]
    public void The_chaos_game_reaches_parts_that_never_lead_back()
    {
        var points = Points(Tower);
        // Floor n stands at the height 2 - 2^(1-n), is 2^-n wide, and has half of the points that the one below has.
        var floors = points.Where(point => point.Y < 1.9).ToLookup(point => (int)Math.Round(1 - Math.Log2(2 - point.Y)));
        foreach (var floor in floors)
        {
            Assert.Equal(Math.Pow(0.5, floor.Key + 1), floor.Count() / (double)points.Count, tolerance: 0.03);
            Assert.All(floor, point => Assert.True(IsInCantorSet(Math.ScaleB(point.X, floor.Key), levels: 6), $"{point}"));
        }
        Assert.Equal(5, floors.Count);
        Assert.True(floors[0].Distinct().Count() > 0.9 * floors[0].Count());
    }

    [Fact]
    public void A_game_played_jump_by_jump_shows_the_drawn_part_alone()
    {
        var walk = new ChaosWalk(DefinitionText.Maps("A has B: .5 0 0 .5 10 0; B has A: .5 0 0 .5 -10 0; B has B: .5 0 0 .5 -3 1").Build(), default, seed: 1);
        for (int i = 0; i < 200; i++)
        {
            walk.Jump();
            Assert.InRange(walk.Point.X, 4, 11);
        }
    }

    [Fact]
    public void A_scene_file_keeps_the_parts() =>
        Assert.Equal(DefinitionText.Maps(Tower), SettingsOf("--maps", Tower).Current.Definition);

    [Theory]
    [InlineData("A has B: .5 0 0 .5 0 0", "part B holds nothing")]
    [InlineData("A has B: 2 0 0 2 0 0; B has A: .5 0 0 .5 1 0; A has A: .1 0 0 .1 0 0", "do not converge")]
    public void Parts_that_cannot_be_drawn_are_refused(string maps, string cause) => Assert.Contains(cause, Refusal("info --maps", maps));

    private static bool IsInCantorSet(double x, int levels) =>
        x is > -0.01 and < 1.01 && (levels == 0 || IsInCantorSet(x < 0.5 ? 3 * x : 3 * x - 2, levels - 1));

    private static List<Vec3> Points(string maps)
    {
        using var scratch = new Scratch();
        Succeeds("export --points 5000 --device cpu --maps", maps, "-o", scratch["points.csv"]);
        var points = File.ReadLines(scratch["points.csv"]).Skip(1).Select(line => line.Split(','))
            .Select(row => new Vec3(double.Parse(row[0], CultureInfo.InvariantCulture), double.Parse(row[1], CultureInfo.InvariantCulture))).ToList();
        Assert.Equal(5000, points.Count);
        return points;
    }
}
