using Sierpinski.Tests.Support;
using static Sierpinski.Tests.Cli.Typed;

namespace Sierpinski.Tests.Cli;

/// <summary>What export makes of its options. The formats have tests of their own.</summary>
public sealed class ExportTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    /// <summary>The corners of an STL file's triangles.</summary>
    private float[][] Corners(string options)
    {
        Assert.Equal("", Succeeds($"export {options} -o", scratch["a.stl"]).Error);
        return [.. File.ReadAllBytes(scratch["a.stl"]).Skip(84).Chunk(50).SelectMany(face => face[12..48].Chunk(4).Select(number => BitConverter.ToSingle(number)).Chunk(3))];
    }

    [Theory]
    [InlineData("", 4 * 256), InlineData("--depth 2", 4 * 16), InlineData("--scene chaos --fractal tetrahedron --depth 1", 4 * 4), InlineData("--fractal gasket --depth 1", 8 * 3)]
    public void A_mesh_takes_the_cells_of_the_fractal_named_or_else_the_tetrahedron(string options, int triangles) => Assert.Equal(3 * triangles, Corners(options).Length);

    [Fact]
    public void Edge_thickness_and_overlap_reach_the_solid()
    {
        var plate = Corners("--fractal carpet --depth 0 --edge 42 --thickness 1.5");
        Assert.Equal((42, 1.5f), (plate.Max(corner => corner[0]) - plate.Min(corner => corner[0]), plate.Max(corner => corner[2])));
        Assert.Equal(1.25 * 60 * Math.Sqrt(2.0 / 3), Corners("--depth 0 --printable --overlap 0.25 --edge 60").Max(corner => corner[2]), precision: 3);
    }

    [Theory]
    [InlineData("--points 7", "x,y", 7), InlineData("--fractal menger --points 7", "x,y,z", 7), InlineData("--depth 2", null, 9)]
    public void CSV_holds_points_unless_a_depth_is_asked_for(string options, string? header, int rows)
    {
        Assert.Equal("", Succeeds($"export {options} -o", scratch["a.csv"]).Error);
        string[] lines = File.ReadAllLines(scratch["a.csv"]);
        Assert.Equal((header ?? lines[0], rows), (lines[0], lines.Length - 1));
    }

    [Theory, InlineData("--depth 0", true), InlineData("--points 7", false), InlineData("--scene chaos", false)]
    public void PLY_holds_a_solid_unless_points_are_asked_for(string options, bool hasFaces)
    {
        Succeeds($"export {options} -o", scratch["a.ply"]);
        Assert.Equal(hasFaces, File.ReadAllText(scratch["a.ply"]).Contains("element face", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("--fractal carpet --depth 1 --edge 90 --kerf 0.5", "a.svg", "90.5 x 90.5 mm, 1 piece with 1 hole.")]
    [InlineData("--fractal carpet --depth 1 --kerf 0", "a.dxf", "100 x 100 mm")]
    [InlineData("--fractal gasket --depth 2 --printable --min-width 2", "a.dxf", "Narrowest place: 2 mm, after thickening.")]
    [InlineData("--fractal koch-snowflake --depth 0 --printable --fill --base 2", "a.stl", "x 5 mm")]
    [InlineData("--fractal pyramid --depth 4 --printable --min-width 0 --base 0 --edge 400", "a.3mf", "402.5 x 402.5")]
    [InlineData("--fractal fern --printable --edge 20", "a.obj", "Depth auto")]
    [InlineData("--fractal hilbert", "a.svg", "1 stroke in 1 layer")]
    public void The_options_for_making_reach_the_file(string options, string file, string words)
    {
        var outcome = Succeeds($"export {options} -o", scratch[file]);
        Assert.Equal("", outcome.Error);
        Assert.Contains(words, outcome.Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--min-width 1"), InlineData("--base 1"), InlineData("--fill"), InlineData("--kerf 1"), InlineData("--resolution 1 --printable")]
    public void An_option_for_making_that_changes_nothing_is_warned_of(string options) =>
        Assert.Contains($"{options.Split(' ')[0]} has no effect", Succeeds($"export --depth 1 {options} -o", scratch["a.stl"]).Error, StringComparison.Ordinal);
}
