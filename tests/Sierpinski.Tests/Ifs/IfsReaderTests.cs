using System.Text;
using Sierpinski.Formats;
using Sierpinski.Geometry;

namespace Sierpinski.Tests.Ifs;

public sealed class IfsReaderTests
{
    private const string First = ".6 -.2 .1 .5 0 0", Second = ".4 .3 -.3 .5 1 -2";
    private const string Clean = $"leaf {{\n{First} .5\n{Second} .5\n}}\n";

    internal static IfsFile Parse(string text) => IfsFile.Parse(Encoding.UTF8.GetBytes(text), "my.ifs");

    [Fact]
    public void A_row_is_a_matrix_by_rows_and_then_a_translation()
    {
        Assert.Equal(new(0.4 * 10 + 0.3 * 100 + 1, -0.3 * 10 + 0.5 * 100 - 2), Parse(Clean).Find(null).Open().Build().Maps[1].Apply(new(10, 100)));
        var solid = Parse("a (3D) { .01 .02 .03  .04 .05 .06  .07 .08 .09  1 2 3 }").Find(null).Open().Build().Maps[0];
        Assert.Equal(new(new(.01, .04, .07), new(.02, .05, .08), new(.03, .06, .09), new(1, 2, 3)), solid);
    }

    [Theory]
    [InlineData($"leaf{{{First} .5\n{Second} .5}}")]
    [InlineData($"; a {{ comment\nleaf ; here }}\n\n{{ ; and here\n\t{First}\t.5 ; stem\n\n{Second} .5 }}")]
    [InlineData($"leaf {{\r\n{First} .5\r\n{Second} .5\r\n}}\r\n\u001a")]
    [InlineData($"leaf {{ ; old Mac\r{First} .5\r{Second} .5\r}}\u001a\0\0\u0001junk")]
    [InlineData($"leaf {{ {First} .5 {Second} .5 }}")]
    [InlineData("leaf {\n.6 -.2 .1 .5\n0 0 .5\n.4 .3 -.3 .5\n1 -2 .5\n}")]
    [InlineData("leaf {\n0.6, -0.2, 0.1, 0.5, 0, 0, 0.5,\n0.4,0.3,-0.3,0.5,1,-2,0.5\n}")]
    [InlineData("leaf {\n6e-1 \u22120.2 +.1 1/2 0. -0 5E-1\n.4\u00a0.3 \u2013.3 .5 1 \u22122 .5\n}")]
    [InlineData($"{{ notes }}\ncomment {{ more notes }}\nSome of my favourites.\nleaf (2D) {{\n{First} .5\n{Second} .5\n}}")]
    public void Any_spelling_reads_like_the_clean_form(string text)
    {
        var entry = Assert.Single(Parse(text).Entries);
        Assert.Equal(Parse(Clean).Find(null).Open(), entry.Open());
        Assert.Empty(entry.Warnings);
    }

    [Theory, InlineData("utf-8"), InlineData("utf-16"), InlineData("utf-16BE"), InlineData("utf-32"), InlineData("utf-32BE")]
    public void Unicode_is_known_with_or_without_its_mark(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        string text = "Лист 蕨 " + Clean;
        Assert.All([[.. encoding.Preamble, .. encoding.GetBytes(text)], encoding.GetBytes(text)],
            bytes => Assert.Equal(Parse(text).Find("Лист 蕨 leaf").Open(), IfsFile.Parse(bytes, "my.ifs").Find(null).Open()));
    }

    [Fact]
    public void A_code_page_is_guessed_aloud_where_a_name_depends_on_it()
    {
        var file = IfsFile.Parse(Encoding.Latin1.GetBytes($"; Müller\n{Clean}Fougère {Clean}"), "my.ifs");
        Assert.Empty(file.Find("leaf").Warnings);
        Assert.Contains("Windows-1252", Assert.Single(file.Find("Fougère leaf").Warnings));
    }

    [Fact]
    public void Decimal_commas_are_read_aloud()
    {
        var entry = Parse("leaf {\n0,6 -0,2 0,1 0,5 0 0 0,5\n0,4 0,3 -0,3 0,5 1 -2 0,5\n}").Find(null);
        Assert.Equal(Parse(Clean).Find(null).Open(), entry.Open());
        Assert.StartsWith("my.ifs:2: entry \"leaf\" has decimal commas", Assert.Single(entry.Warnings));
    }

    [Fact]
    public void Missing_weights_follow_area_with_a_floor_for_flat_maps()
    {
        double[] chances = Chances("a {\n.8 0 0 .5 0 0\n-.2 0 0 .5 1 0\n0 0 0 .5 0 1\n}");
        Assert.Equal(4, chances[0] / chances[1], 9);
        Assert.InRange(chances[2], 0.005, 0.02);
        double[] solid = Chances("a (3D) {\n.6 0 0 0 .6 0 0 0 .6 0 0 0\n.3 0 0 0 .3 0 0 0 .3 1 1 1\n}");
        Assert.Equal(8, solid[0] / solid[1], 9);
    }

    [Fact]
    public void Weights_are_shares_and_a_negative_one_counts_as_0()
    {
        string text = $"a {{\n{First} 30\n9 9 9 9 9 9 -5\n{Second} 10\n}}";
        Assert.Equal([0.75, 0, 0.25], Chances(text));
        Assert.StartsWith("my.ifs:3: entry \"a\" has a negative weight", Assert.Single(Parse(text).Find(null).Warnings));
    }

    [Theory, InlineData("a(3D) {"), InlineData("a ( 3d )\n{"), InlineData("a\n(3D)\n{"), InlineData("a ; note\n(3D) {")]
    public void The_3D_mark_may_stand_anywhere_before_the_brace(string heading) =>
        Assert.True(Parse(heading + " .5 0 0 0 .5 0 0 0 .5 1 1 1 1 }").Find("a").Open().Is3D);

    [Fact]
    public void Repeated_names_are_numbered_and_each_can_be_found()
    {
        var file = Parse(Clean + Clean + Clean.Replace("leaf", "leaf (2)") + Clean.Replace("leaf", "Two  Words"));
        Assert.Equal(["leaf", "leaf (3)", "leaf (2)", "Two Words"], file.Entries.Select(entry => entry.Name));
        Assert.Equal((1, 5, 13), (file.Find("leaf").Line, file.Find("leaf (3)").Line, file.Find("two words").Line));
        Assert.Contains("Did you mean \"leaf\"?", Assert.Throws<InputException>(() => file.Find("leef")).Message);
    }

    [Theory]
    [InlineData($"bad {{\n{First} .5\n.5 0 0 .5 1\n}}", 3, "has 5 numbers in this row; a 2D map needs 6")]
    [InlineData($"bad {{\n{First} .5 .5\n}}", 2, "has 8 numbers")]
    [InlineData($"bad {{\n{First} .5\n{First} .5\n{Second}\n}}", 4, "give every map a weight, or none")]
    [InlineData($"bad {{\n{First} {Second} 1\n}}", 2, "Put (3D) after its name")]
    [InlineData($"bad (3D) {{\n{First} .5\n}}", 2, "a 3D map needs 12")]
    [InlineData($"bad {{\n{First} .5\n", 1, "no closing brace")]
    [InlineData($"bad\n{First} .5\n}}", 1, "no opening brace")]
    [InlineData("bad {\n}", 1, "has no maps")]
    [InlineData($"bad {{\n{First} NaN\n}}", 2, "\"NaN\" where a finite number belongs")]
    [InlineData($"bad {{\n{First} -Infinity\n}}", 2, "finite number")]
    [InlineData($"bad {{\n{First} 1e999999999\n}}", 2, "finite number")]
    [InlineData($"bad {{\n{First} 1/0\n}}", 2, "finite number")]
    [InlineData($"bad {{\n{First} 1e300\n}}", 1, "weight of map 1")]
    [InlineData("bad {\n.5 0 0 .5 1e300 0\n}", 1, "too large")]
    [InlineData("bad {\n1e200 0 0 1e200 0 0\n}", 1, "too large")]
    [InlineData($"bad {{\n{First} 0\n}}", 1, "every weight is 0")]
    [InlineData("bad {\n0,5 0 0 0.5 1 1\n}", 2, "one number or two")]
    [InlineData("bad {\n.5,,0,0,.5,1,1\n}", 2, "two commas")]
    [InlineData("bad {\n0,5;0;0;0,5;1;1\n}", 2, "semicolons")]
    [InlineData("bad {\n2 0 0 2 0 0\n1.5 0 0 1.5 1 0\n}", 1, "do not converge")]
    public void A_bad_entry_names_its_line_and_cause_and_blocks_no_other(string text, int line, string cause)
    {
        var file = Parse(text + "\n" + Clean);
        Assert.StartsWith($"my.ifs:{line}: entry \"bad\" ", file.Find("bad").Error);
        Assert.Contains(cause, Assert.Throws<InputException>(file.Find("bad").Open).Message);
        Assert.Equal(Parse(Clean).Find(null).Open(), file.Find("leaf").Open());
    }

    [Fact]
    public void Rows_after_an_early_brace_are_not_dropped_in_silence() =>
        Assert.StartsWith("my.ifs:3: ", Assert.Single(Parse($"a {{\n{First} }}\n{Second}\n}}").Find("a").Warnings));

    [Theory, InlineData("", "no entry"), InlineData("; only a comment", "no entry"), InlineData("\u007fELF\u0002\0\0\u0001 and more of the like, at some length", "not a text file")]
    public void A_file_with_nothing_in_it_says_so(string text, string cause) => Assert.Contains(cause, Assert.Throws<InputException>(() => Parse(text)).Message);

    [Fact]
    public void The_limits_are_stated()
    {
        static IfsEntry WithMaps(int count) => Parse($"a {{\n{string.Concat(Enumerable.Range(0, count).Select(i => $".02 0 0 .02 {i % 32} {i / 32} 1\n"))}}}").Find(null);
        Assert.Equal(1024, WithMaps(1024).Open().Rows.Count);
        Assert.Contains("my.ifs:1026: entry \"a\" has more than 1024 maps", WithMaps(1025).Error);
        Assert.Contains("more than 1024 maps", WithMaps(100_000).Error);
        Assert.Contains("at most 16 MB", Assert.Throws<InputException>(() => IfsFile.Parse(new byte[(16 << 20) + 1], "my.ifs")).Message);
        Assert.Contains("at most 250,000 entries", Assert.Throws<InputException>(() => Parse(string.Concat(Enumerable.Repeat("a{}", 250_001)))).Message);
    }

    private static double[] Chances(string text)
    {
        var picks = Parse(text).Find(null).Open().Build().Chain.Picks;
        return [.. Enumerable.Range(0, picks.MapCount).Select(map => picks.Chance(0, map))];
    }
}
