using Sierpinski.Geometry;
using Sierpinski.Tests.Ifs;

namespace Sierpinski.Tests.Geometry;

public sealed class DimensionTests
{
    private const double Golden = 1.618033988749895;

    [Theory]
    [InlineData("gasket", 1.58496), InlineData("carpet", 1.89279), InlineData("vicsek", 1.46497), InlineData("koch-snowflake", 1.26186), InlineData("dragon", 2)]
    [InlineData("tetrahedron", 2), InlineData("tetrahedron-five", 2.32193), InlineData("pyramid", 2.32193), InlineData("menger", 2.72683)]
    public void Copies_that_stay_apart_give_an_exact_dimension(string name, double value) => AssertIs(value, DimensionKind.Exact, CatalogueTests.Named(name));

    // N copies, each 1/m of the whole, have the dimension log N / log m.
    [Theory]
    [InlineData("pascal", 6, 3), InlineData("pentaflake", 6, 1 + Golden), InlineData("hexaflake", 7, 3), InlineData("koch-island", 9, 3)]
    [InlineData("saltire", 5, 3), InlineData("cantor-dust", 4, 3), InlineData("lattice", 21, 5), InlineData("kilim", 12, 5)]
    [InlineData("twindragon", 4, 2), InlineData("terdragon", 9, 3), InlineData("levy", 4, 2)]
    [InlineData("octahedron", 6, 2), InlineData("octahedron-half", 6, 2), InlineData("vicsek-3d", 7, 3), InlineData("mosely", 18, 3)]
    [InlineData("dodecahedron", 20, 2 + Golden), InlineData("icosahedron", 12, 1 + Golden)]
    public void The_catalogue_has_its_closed_forms(string name, int copies, double magnification) =>
        AssertIs(Math.Log(copies) / Math.Log(magnification), DimensionKind.Exact, CatalogueTests.Named(name));

    [Theory]
    [InlineData(4, "no-duplicates", 1.58496, DimensionKind.Exact), InlineData(4, "vanilla", 2, DimensionKind.Exact), InlineData(4, "clockwise", 1, DimensionKind.Exact)]
    [InlineData(4, "no-adjacent-ex", 1, DimensionKind.Exact), InlineData(3, "p,p+1", 0, DimensionKind.Exact)]
    [InlineData(5, "vanilla", 2, DimensionKind.UpperBound), InlineData(5, "clockwise", 1.58496, DimensionKind.UpperBound)]
    public void A_rule_lowers_it(int vertices, string rule, double value, DimensionKind kind) => AssertIs(value, kind, RuleTests.Polygon(vertices, rule));

    [Theory]
    [InlineData(".5 0 0 .5 0 0\n.5 0 0 .5 5 1\n.5 0 0 .5 2 7", 1.58496, DimensionKind.Exact)]
    [InlineData("1/3 0 0 1/3 0 0\n1/3 0 0 1/3 1 1", 0.63093, DimensionKind.Exact)]
    // 1/2^s + 1/4^s = 1 makes 2^s the golden ratio.
    [InlineData(".5 0 0 .5 0 0\n-.25 0 0 .25 1 0", 0.69424, DimensionKind.Exact)]
    [InlineData(".5 0 0 .5 1 1", 0, DimensionKind.Exact)]
    [InlineData(".5 0 0 .5 0 0\n.5 0 0 .5 1 0\n.5 0 0 .5 2 0", 1, DimensionKind.UpperBound)]
    [InlineData(".55 0 0 .55 0 0\n.55 0 0 .55 1 0\n.55 0 0 .55 0 1", 1.83764, DimensionKind.UpperBound)]
    // Three boxes of 1/2 by 1/3 have the affinity dimension 1 + log(3/2) / log 3.
    [InlineData("1/2 0 0 1/3 0 0\n1/2 0 0 1/3 1 1\n1/2 0 0 1/3 0 2", 1.369, DimensionKind.Estimate)]
    public void It_is_computed_for_any_maps(string rows, double value, DimensionKind kind) => AssertIs(value, kind, IfsReaderTests.Parse($"a {{\n{rows}\n}}").Find(null).Open().Build());

    [Fact]
    public void Bounds_and_estimates_say_so()
    {
        Assert.Equal("1.58496", CatalogueTests.Named("gasket").Dimension.ToString());
        Assert.StartsWith("at most 2 (an upper bound", RuleTests.Polygon(6, "vanilla").Dimension.ToString());
        Assert.Matches(@"^about 1\.[78][0-9]? \(an estimate", CatalogueTests.Named("fern").Dimension.ToString());
    }

    private static void AssertIs(double value, DimensionKind kind, Fractal fractal)
    {
        Assert.Equal(value, fractal.Dimension.Value, 1e-5);
        Assert.Equal(kind, fractal.Dimension.Kind);
    }
}
