using Sierpinski.Formats;
using Sierpinski.Geometry;
using Sierpinski.Tests.Meshes;

namespace Sierpinski.Tests.Ifs;

public sealed class IfsWriterTests : ExportTest
{
    /// <summary>An .ifs file holds neither productions nor parts, and says so.</summary>
    public static TheoryData<string> PlainFractals => [.. EveryFractal.Cast<object[]>().Select(row => (string)row[0]).Where(name => Cells(name, 1).Scene.Fractal.IsPlain)];

    [Theory, MemberData(nameof(PlainFractals))]
    public void The_maps_and_their_chances_come_back(string name)
    {
        var written = Cells(name, 1).Scene.Fractal;
        var entry = Assert.Single(IfsFile.Read(Export(Cells(name, 1), ".ifs")).Entries);
        var read = entry.Open().Build();
        Assert.Empty(entry.Warnings);
        Assert.Equal((name, written.Is3D, written.Rows.Count), (read.Name, read.Is3D, read.Rows.Count));
        for (int i = 0; i < read.Rows.Count; i++)
        {
            Assert.All(written.Rows[i].Map.ToRow(read.Is3D).Zip(read.Rows[i].Map.ToRow(read.Is3D)), pair => Assert.Equal(0, (pair.First - pair.Second).ToDouble(), 1e-17));
            Assert.Equal(written.Chain.Picks.Chance(0, i), read.Rows[i].Weight, 1e-15);
        }
        // The file holds one of the snowflake's three sides.
        Assert.Equal(name == "koch-snowflake", Report.Warnings.Count > 0);
        Assert.Equal(written.Dimension.Value, read.Dimension.Value, 6);
    }

    [Fact]
    public void Typed_numbers_come_back_exactly() =>
        Assert.Equal(Cells("fern", 1).Scene.Fractal.Rows, IfsFile.Read(Export(Cells("fern", 1), ".ifs")).Find("fern").Open().Rows);

    [Theory, InlineData(""), InlineData("1 2 3"), InlineData("comment"), InlineData("flat (3D)"), InlineData("a;b{c}")]
    public void No_name_breaks_the_file(string name)
    {
        var fern = Catalogue.Find("fern").Definition.AsMaps();
        Assert.Equal(fern.Rows, Assert.Single(IfsFile.Read(Export(Cells(fern with { Name = name }, 1), ".ifs")).Entries).Open().Rows);
    }

    [Fact]
    public void A_rule_is_not_dropped_in_silence() => Assert.Contains("cannot hold the rule clockwise",
        Assert.Throws<InputException>(() => Export(Cells(new PolygonDefinition { Rule = Rule.Parse("clockwise") }, 1), ".ifs")).Message);
}
