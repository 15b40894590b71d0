using System.Globalization;
using Sierpinski.Geometry;
using Sierpinski.Scenes;
using Sierpinski.Tests.Support;
using static Sierpinski.Tests.Cli.Typed;

namespace Sierpinski.Tests.LSystems;

public sealed class LFileTests : IDisposable
{
    private const string Collection = """
        Prose before the first entry.
        snowflake {        ; a comment, with a } in it
          Angle 6
          Axiom F
          Axiom F--F--F
          f = F+F
          F=--F+F          ; joined to the line above
        }
        steep {
          Angle 60
          Axiom F
        }
        open { ; has a bracket too many
          Angle 4
          Axiom F
          G=GG
          F=F[+F
        }
        unclosed {
          Angle 4
          Axiom F
        braces
        {
          ANGLE=7
          AXIOM {D
          {=F{+}
        }
        """;

    private readonly Scratch scratch = new();

    public LFileTests() => File.WriteAllText(scratch["mixed.l"], Collection.ReplaceLineEndings("\r\n"));

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_bad_entry_is_refused_with_its_line_and_the_others_still_open()
    {
        var entries = Json("list", scratch["mixed.l"]).EnumerateArray().ToDictionary(
            entry => entry.GetProperty("name").GetString(), entry => entry.TryGetProperty("error", out var error) ? error.GetString() : null);

        Assert.Equal(["snowflake", "steep", "open", "unclosed", "braces"], entries.Keys);
        Assert.Null(entries["snowflake"]);
        Assert.Null(entries["braces"]);
        Assert.Contains("mixed.l:10: entry \"steep\" has the angle \"60\"", entries["steep"]);
        Assert.Matches(@"mixed.l:17: .*production for F has a \[", entries["open"]);
        Assert.Matches("mixed.l:19: .*no closing brace", entries["unclosed"]);
    }

    [Theory]
    [InlineData("snowflake", "F--F--F", "F=F+F--F+F", 6)]
    [InlineData("BRACES", "{D", "{=F{+}", 7)]
    public void A_csv_holds_the_turtles_segments_in_order(string entry, string axiom, string productions, int turns) =>
        AssertDraws(NaiveTurtle.Draw(axiom, productions, turns, 3), Segments($"--entry {entry} --depth 3", scratch["mixed.l"]));

    [Fact]
    public void Whole_coordinates_print_as_whole_numbers()
    {
        Succeeds("export --axiom F --productions F=F+FfF --depth 1 -o", scratch["steps.csv"]);
        Assert.Equal(["x1,y1,x2,y2", "0,0,1,0", "1,0,1,1", "1,2,1,3"], File.ReadAllLines(scratch["steps.csv"]));
    }

    [Theory]
    [InlineData("--fractal arrowhead")]
    [InlineData("--fractal sierpinski-curve")]
    [InlineData("--fractal plant-weed")]
    [InlineData("--axiom x --productions 'x=CfX|; X=@.5 7x-c; c=C+' --draw Cc --angle 25.7")]
    [InlineData("--axiom F --productions 'F=F|+F!-F' --angle 72")]
    public void An_exported_entry_draws_the_same_segments(string options)
    {
        Succeeds($"export {options} -o", scratch["mixed.l"]);
        string name = Json("list", scratch["mixed.l"]).EnumerateArray().Last().GetProperty("name").GetString();

        Assert.StartsWith(Collection.ReplaceLineEndings("\r\n"), File.ReadAllText(scratch["mixed.l"]));
        AssertDraws(Segments($"{options} --depth 3"), Segments($"--entry {name} --depth 3", scratch["mixed.l"]));
    }

    [Fact]
    public void A_scene_file_keeps_the_grammar_its_dialect_and_its_order()
    {
        var settings = SettingsOf("--entry braces --depth 7 --traced 0.25", scratch["mixed.l"]);
        Assert.Equal(new LSystemDefinition("braces", "{D", "{=F{+}", "360/7") { Dialect = Dialect.Fractint }, settings.Current.Definition);
        Assert.Equal((SceneKind.Subdivision, 7, 0.25), (settings.Active, settings.Current.Fractal.Graph.Height, settings.Current.Traced));
    }

    [Fact]
    public void Info_counts_the_segments_exactly() => Assert.Equal(
        System.Numerics.BigInteger.Pow(4, 300) - 1,
        System.Numerics.BigInteger.Parse(Json("info --fractal hilbert --depth 300").GetProperty("cells").GetRawText(), CultureInfo.InvariantCulture));

    [Theory]
    [InlineData("info --fractal hilbert --scene chaos", "subdivision scene")]
    [InlineData("info --fractal hilbert --rule no-duplicates", "no maps")]
    [InlineData("info --fractal dragon --axiom F", "keep one")]
    [InlineData("info --angle 60", "belongs to an L-system")]
    [InlineData("info --productions F=F+@9F --depth 100", "overflow the exact numbers")]
    [InlineData("info --fractal peano --depth 10000", "goes up to order")]
    [InlineData("export --fractal hilbert -o never.ifs", "Export .l")]
    [InlineData("export --fractal penrose -o never.ifs", "which part holds which")]
    [InlineData("export --fractal dragon -o never.l", "made of maps")]
    [InlineData("export --fractal arrowhead --depth 100 -o never.csv", "would take")]
    public void What_an_L_system_cannot_do_is_said(string line, string cause) => Assert.Contains(cause, Refusal(line));

    [Fact]
    public void A_grammar_that_does_not_grow_is_drawn_with_a_warning() =>
        Assert.Contains("does not grow", Succeeds("info --axiom F+F --productions F=F --depth 9999").Error);

    private static void AssertDraws(List<Segment> expected, List<Segment> actual) =>
        GraphSegments.AssertSame(expected.ConvertAll(segment => segment with { Pen = 0, Branches = 0 }), actual);

    private List<Segment> Segments(string options, params string[] more)
    {
        Succeeds($"export {options}", [.. more, "-o", scratch["segments.csv"]]);
        return [.. File.ReadLines(scratch["segments.csv"]).Skip(1)
            .Select(line => Array.ConvertAll(line.Split(','), number => double.Parse(number, CultureInfo.InvariantCulture)))
            .Select(row => new Segment(new(row[0], row[1]), new(row[2], row[3]), 0, 0))];
    }
}
