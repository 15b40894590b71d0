using System.Numerics;
using Sierpinski.Tests.Support;
using static Sierpinski.Tests.Cli.Typed;

namespace Sierpinski.Tests.Cli;

public class InfoAndListTests
{
    [Theory]
    [InlineData("", 3, 243, 1.58496)]
    [InlineData("--fractal carpet --depth 2", 8, 64, 1.89279)]
    [InlineData("--scene solid", 4, 256, 2)]
    [InlineData("--fractal menger --scene chaos --depth 3", 20, 8000, 2.72683)]
    [InlineData("--vertices 4 --rule no-duplicates --depth 3", 4, 36, 1.58496)]
    public void Info_counts_maps_and_cells_and_finds_the_dimension(string options, int maps, int cells, double dimension)
    {
        var info = Json($"info {options}");
        Assert.Equal((maps, cells, "exact"), (info.GetProperty("maps").GetInt32(), info.GetProperty("cells").GetInt32(), info.GetProperty("dimension_kind").GetString()));
        Assert.Equal(dimension, info.GetProperty("dimension").GetDouble(), precision: 5);
    }

    [Fact]
    public void A_huge_count_stays_an_exact_number()
    {
        Assert.Equal($"{BigInteger.Pow(3, 1000)}", Json("info --depth 1000").GetProperty("cells").GetRawText());
        Assert.Contains("3^1000", Succeeds("info --depth 1000").Output, StringComparison.Ordinal);
    }

    [Fact]
    public void Info_gives_bounds_area_and_volume()
    {
        var gasket = Json("info --depth 2");
        Assert.Equal(3 * Math.Sqrt(3) / 4 * 9 / 16, gasket.GetProperty("area").GetDouble(), precision: 12);
        Assert.Equal(-0.5, gasket.GetProperty("bounds").GetProperty("min")[1].GetDouble(), precision: 6);
        Assert.Equal(8 / (9 * Math.Sqrt(3)) / 8, Json("info --scene solid --depth 3").GetProperty("volume").GetDouble(), precision: 12);
    }

    [Theory, InlineData("--fractal fern", "estimate"), InlineData("--vertices 5", "upper bound")]
    public void Info_says_when_the_dimension_is_not_exact(string options, string kind) =>
        Assert.Contains(kind, Succeeds($"info {options}").Output, StringComparison.Ordinal);

    [Fact]
    public void Every_listed_name_is_a_fractal() =>
        Assert.All(Json("list").EnumerateArray(), entry =>
            Assert.Equal(entry.GetProperty("maps").GetInt32(), Json("info --fractal", entry.GetProperty("name").GetString()).GetProperty("maps").GetInt32()));

    [Fact]
    public void A_bad_entry_is_listed_with_its_cause_and_blocks_no_other()
    {
        using var scratch = new Scratch();
        string path = scratch["мои фракталы 蕨.ifs"];
        File.WriteAllText(path, "short {\n1 2 3\n}\nτρίγωνο \"1\" {\n.5 0 0 .5 0 0\n.5 0 0 .5 1 0\n.5 0 0 .5 0 1\n}\n");

        var entries = Json("list", path);
        Assert.Contains(":2:", entries[0].GetProperty("error").GetString(), StringComparison.Ordinal);
        Assert.Equal("τρίγωνο \"1\"", entries[1].GetProperty("name").GetString());
        Assert.Equal(243, Json("info --entry", "τρίγωνο \"1\"", path).GetProperty("cells").GetInt32());
        Assert.Contains($"{path}:2:", Refusal("info", path), StringComparison.Ordinal);
        Assert.Contains("use --entry", Refusal("info --fractal fern --entry", "τρίγωνο \"1\"", path), StringComparison.Ordinal);
    }
}
