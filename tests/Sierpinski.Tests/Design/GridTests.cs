using Sierpinski.Geometry;
using Sierpinski.Tests.Cli;
using Sierpinski.Tests.Support;

namespace Sierpinski.Tests.Design;

public sealed class GridTests
{
    [Theory]
    [InlineData("###/#.#/###", "carpet")]
    [InlineData(".#./###/.#.", "vicsek")]
    [InlineData("#/#.#", "gasket")]
    [InlineData("###/#.#/###|#.#/.../#.#|###/#.#/###", "menger")]
    public void The_catalogue_s_grids_are_read_back_as_their_patterns(string text, string name) =>
        Assert.Equal(text, GridText.Write(GridPattern.Of(Catalogue.Find(name).Definition.AsMaps())));

    [Theory, InlineData("fern"), InlineData("dragon"), InlineData("tetrahedron"), InlineData("polygon")]
    public void Other_fractals_fit_no_grid(string name) => Assert.Null(GridPattern.Of(Catalogue.Find(name).Definition.AsMaps()));

    [Fact]
    public void The_top_row_comes_first_and_a_row_runs_from_the_left()
    {
        var fractal = Typed.SettingsOf("--grid ##./#.#/###").Current.Fractal;
        double pitch = Math.Sqrt(2) / 3;
        var kept = fractal.Maps.Select(map => ((int)Math.Round(map.Origin.X / pitch), (int)Math.Round(map.Origin.Y / pitch)));
        Assert.Equal([(-1, -1), (-1, 0), (-1, 1), (0, -1), (0, 1), (1, -1), (1, 0)], kept.Order());
        Assert.Equal(Math.Log(7) / Math.Log(3), Typed.Json("info --grid ##./#.#/###").GetProperty("dimension").GetDouble(), precision: 5);
    }

    [Theory]
    [InlineData("1./..", 0, 1, -1, 0)]
    [InlineData("2./..", -1, 0, 0, -1)]
    [InlineData("a./..", -1, 0, 0, 1)]
    [InlineData("b./..", 0, -1, -1, 0)]
    public void A_copy_is_mirrored_first_and_then_turned_anticlockwise(string text, double xx, double xy, double yx, double yy)
    {
        var map = GridText.Parse(text).ToMaps("").Rows[0].Map.ToAffine();
        Assert.Equal((new Vec3(xx, xy) / 2, new Vec3(yx, yy) / 2), (map.X, map.Y));
    }

    [Theory, InlineData("Square", 4), InlineData("Triangle", 5), InlineData("Cube", 3)]
    public void Any_pattern_survives_its_text_and_its_maps_and_a_full_one_tiles_the_shape(string kind, int side)
    {
        var grid = new Grid(Enum.Parse<GridKind>(kind), side);
        var random = new Random(side);
        GridCell[] ways = [.. grid.Orientations()];
        var full = new GridPattern(grid, [.. random.GetItems(ways, grid.CellCount)]);
        var pattern = full.With(1, GridCell.Empty);
        Assert.Equal(pattern, GridText.Parse(GridText.Write(pattern)));
        Assert.Equal(pattern, GridPattern.Of(pattern.ToMaps("")));

        // A tiling's corners are those of the lattice, and no others.
        var fractal = full.ToMaps("").Build();
        int corners = fractal.Maps.SelectMany(map => fractal.Base.Vertices.Select(map.Apply)).Select(point => ExactPoint.From(point).Round(6)).Distinct().Count();
        Assert.Equal(grid.Kind == GridKind.Triangle ? (side + 1) * (side + 2) / 2 : Math.Pow(side + 1, grid.Is3D ? 3 : 2), corners);
        Assert.Equal(fractal.Base.Measure, fractal.Measure(1).Value, precision: 9);
    }

    [Fact]
    public void A_scene_file_holds_the_pattern_and_opens_as_the_same_fractal()
    {
        using var scratch = new Scratch();
        Typed.Succeeds("export --grid #1./a.#/### --name tiles -o", scratch["grid.json"]);
        Assert.Contains("\"grid\": \"#1./a.#/###\"", File.ReadAllText(scratch["grid.json"]), StringComparison.Ordinal);
        Assert.Equal(GridText.Parse("#1./a.#/###").ToMaps("tiles"), Typed.Opened(scratch["grid.json"]).Current.Definition);
    }

    [Theory]
    [InlineData("--grid ##/#", "needs 2 cells in row 2")]
    [InlineData("--grid #", "2 to 32 rows")]
    [InlineData("--grid ../..", "no cell is kept")]
    [InlineData("--grid #x/##", "\"x\" is no cell")]
    [InlineData("--grid #/3.#", "1 to 2 to turn it")]
    [InlineData("--grid ##/##|##", "layer 2 has 1")]
    [InlineData("--grid #./## --fractal fern", "--fractal and --grid each say what to draw")]
    public void A_wrong_pattern_is_refused_by_its_cause(string options, string cause) =>
        Assert.Contains(cause, Typed.Refusal($"info {options}"), StringComparison.Ordinal);
}
