using System.Text;
using System.Text.RegularExpressions;
using Sierpinski.Formats;
using Sierpinski.Tests.Support;
using Sierpinski.Viewer.Cli;
using static Sierpinski.Tests.Cli.Typed;

namespace Sierpinski.Tests.Tables;

public sealed partial class TableCommandTests
{
    private const string Levy = "0.5 -0.5 0.5 0.5 0 0\n0.5 0.5 -0.5 0.5 0.5 0.5";
    private const string LevyBounds = "bounds     (-0.5, -0.25) to (1.5, 1)";

    [Fact]
    public void Every_table_in_the_manual_is_the_corner_or_the_Levy_curve()
    {
        using var scratch = new Scratch();
        var examples = Example().Matches(File.ReadAllText(Checkout.Path("docs/tables.md")));
        Assert.NotEmpty(examples);
        foreach (string table in examples.Select(example => example.Groups[1].Value))
        {
            File.WriteAllText(scratch["mine.txt"], table);
            Assert.All([Succeeds("info", scratch["mine.txt"]), Succeeds("info --maps", table)], outcome =>
            {
                Assert.Equal("", outcome.Error);
                Assert.Contains(outcome.Output.Contains("maps       3") ? "bounds     (0, 0) to (2, 2)" : LevyBounds, outcome.Output);
            });
        }
    }

    [Fact]
    public void A_dash_reads_standard_input()
    {
        using StringWriter output = new(), error = new();
        var terminal = new Terminal(new(output), new(error), () => false, new(CancellationToken.None)) { OpenInput = () => new MemoryStream(Encoding.UTF8.GetBytes(Levy)) };
        Assert.Equal(0, CommandLine.Run(["info", "-"], terminal));
        Assert.Contains(LevyBounds, output.ToString());
    }

    [Fact]
    public void Info_gives_scale_and_rotation_in_a_form_that_reads_back()
    {
        string text = Succeeds("info --maps", Levy).Output;
        string table = text[text.LastIndexOf(Environment.NewLine + Environment.NewLine, StringComparison.Ordinal)..];
        Assert.Equal("r s theta phi e f 0.707107 0.707107 45 45 0 0 0.707107 0.707107 -45 -45 0.5 0.5", string.Join(' ', Words(table)));
        Assert.Equal(0.5, Json("info --maps", table).GetProperty("rows")[1][1].GetDouble(), precision: 6);
        Assert.Equal(-45, Json("info --maps", Levy).GetProperty("scale_rotation")[1][2].GetDouble(), precision: 12);
    }

    [Fact]
    public void A_doubt_about_the_option_is_a_warning() =>
        Assert.Contains("warning: --maps: at row 1, the table has weights that look like running totals", Succeeds("info --maps", ".5 0 0 .5 0 0 .4; .5 0 0 .5 1 0 1").Error);

    [Theory, InlineData("--points 9", "a list of points"), InlineData("--depth 1", "a list of cells")]
    public void Our_own_CSV_is_refused_by_what_it_is(string options, string kind)
    {
        using var scratch = new Scratch();
        Succeeds($"export {options} -o", scratch["out.csv"]);
        Assert.Contains(kind, Refusal("info", scratch["out.csv"]));
    }

    [Fact]
    public void Export_adds_to_a_collection_and_replaces_on_request()
    {
        using var scratch = new Scratch();
        string path = scratch["mine.ifs"];
        Succeeds("export --fractal carpet -o", path);
        Succeeds("export --fractal fern -o", path);
        Succeeds("export --replace --name carpet --maps", Levy, "-o", path);
        Assert.Equal([("carpet", 2), ("fern", 4)], Document.Open(path).Collection.Entries.Select(entry => (entry.Name, entry.Open().Rows.Count)));
    }

    [Fact]
    public void A_long_list_fits_in_a_heap_that_its_fractals_would_not()
    {
        using var scratch = new Scratch();
        const int count = 30_000;
        File.WriteAllText(scratch["many.ifs"], string.Concat(Enumerable.Range(0, count).Select(i => $"e{i} {{\n.5 0 0 .5 0 0\n.5 0 0 .5 1 0\n.5 0 0 .5 0 1\n}}\n")));
        var start = new System.Diagnostics.ProcessStartInfo(Run.Executable, ["list", scratch["many.ifs"]]) { RedirectStandardOutput = true };
        start.Environment["DOTNET_GCHeapHardLimit"] = "0x3000000";
        using var list = System.Diagnostics.Process.Start(start);
        Assert.Equal(count, list.StandardOutput.ReadToEnd().Count('\n'.Equals));
        list.WaitForExit();
        Assert.Equal(0, list.ExitCode);
    }

    [GeneratedRegex("```table\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Example();
}
