using System.Text;
using Sierpinski.Formats;
using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Tests.Tables;

public sealed class TableReaderTests
{
    private const string One = "0.6 -0.2 0.1 0.5 0 3", Two = "0.4 0.3 -0.3 0.25 1 -2";
    private const string CommaOne = "0.6, -0.2, 0.1, 0.5, 0, 3", CommaTwo = "0.4, 0.3, -0.3, 0.25, 1, -2";

    // No two coefficients of a map are equal, so any mix-up of columns shows.
    private static readonly double[][] Expected = [[0.6, -0.2, 0.1, 0.5, 0, 3, 0.7], [0.4, 0.3, -0.3, 0.25, 1, -2, 0.3]];

    public static TheoryData<string> Weighted =>
    [
        $"{One} 0.7\n{Two} 0.3",
        $"Leaf, 1988\n\n# from a book\n2\n{One} 0.7 ; stem\n// other\n{Two} 0.3 # was 1 2 3 4 5 6 7 8\n\nTable 3.8, page 86\n",
        $"; {Two} 0.9\n{One} 70%\n{Two} 30 %",
        "6e-01,-2e-01,1e-01,5e-01,0e+00,3e+00,7e-01\r\n4e-01,3e-01,-3e-01,2.5e-01,1e+00,-2e+00,3e-01\r\n,,,,,,\r\n",
        "sep=;\n0,6;-0,2;0,1;0,5;0;3;0,7\n0,4;0,3;-0,3;0,25;1;-2;0,3\n",
        ";a;b;c;d;e;f;p\n;0,6;-0,2;0,1;0,5;0;3;0,7\n;0,4;0,3;-0,3;0,25;1;-2;0,3\n",
        "\"0,6\",\"-0,2\",\"0,1\",\"0,5\",0,3,\"0,7\"\n\"0,4\",\"0,3\",\"-0,3\",\"0,25\",1,-2,\"0,3\"",
        "3/5\t\t−1/5\t.1\t½\t0\t3\t.7\n2 / 5\t.3\t\t–.3\t1/4\t1\t-2\t.3",
        $"1 {One} 0.7\n2 {Two} 0.3",
        $"w a b c d e f p\n1 {One} 0.7\n2 {Two} 0.3",
        $"map a b c d e f p part\nmap 1 {One} 0.7\nmap 2 {Two} 0.3 2nd leaf",
        $"f1(x): {One} 0.7 (stem)\nf2(x): {Two} 0.3 (leaf)",
        "Leaf\n\nw\ta\tb\tc\td\te\tf\tp\tPortion\nƒ1\t0.6\t−0.2\t0.1\t0.5\t0\t3\t0.7\tStem; thin\nƒ2\t0.4\t0.3\t−0.3\t0.25\t1\t−2\t0.3\t2 leaves",
        "Probability,E,F,note,A,C,B,D\n0.7,0,3,\"one, two\",0.6,0.1,-0.2,0.5\n0.3,1,-2,,0.4,-0.3,0.3,0.25",
        "id,a,b,c,d,e,f,det,weight\n10,0.6,-0.2,0.1,0.5,0,3,0.32,0.7\n20,0.4,0.3,-0.3,0.25,1,-2,0.19,0.3",
        "\"a\",\"b\",\"c\",\"d\",\"e\",\"f\",\"p\"\n\"1\",0.6,-0.2,0.1,0.5,0,3,0.7\n\"2\",0.4,0.3,-0.3,0.25,1,-2,0.3",
        ",0,1,2,3,4,5,6\n0,0.6,-0.2,0.1,0.5,0,3,0.7\n1,0.4,0.3,-0.3,0.25,1,-2,0.3",
        "# a,b,e,c,d,f,p\n0.6,-0.2,0,0.1,0.5,3,0.7\n0.4,0.3,1,-0.3,0.25,-2,0.3",
        "## Leaf\n\n| # | *a* | *b* | *c* | *d* | *e* | *f* | **p** |\n|--|--:|--|--|--|--|--|:-:|\n| 1 | 0.6 | -0.2 | 0.1 | 0.5 | 0 | 3 | 0.7 |\n| 2 | 0.4 | 0.3 | -0.3 | 0.25 | 1 | -2 | 0.3 |",
        "\\begin{tabular}{ccccccc}\n$a$ & $b$ & $c$ & $d$ & $e$ & $f$ & $p$ \\\\\n0.6 & -0.2 & 0.1 & 0.5 & 0 & 3 & 0.7 \\\\\n0.4 & 0.3 & -0.3 & 0.25 & 1 & -2 & 0.3\n\\end{tabular}",
        "n,a,b,c,d,e,f,p\nw1,０．６,-0.2,0.1,0.5,0,3,0.7\nw2,0.4,0.3,-0.3,0.25,1,-2,0.3\nTotal,1,0.1,-0.2,0.75,1,1,1",
        "0.6,a,0.4\n-0.2,b,0.3\n0.1,c,-0.3\n0.5,d,0.25\n0,e,1\n3,f,-2\n0.7,p,0.3",
        $"Leaf (from a book\n{One} 0.7\n{Two} 0.3",
        $"a b c d e f cumulative\n{One} 0.7\n{Two} 1",
        "a=0.6 b=-0.2 c=0.1 d=0.5 e=0 f=3 p=0.7\np = 0.3, a = 0.4, b = 0.3, c = -0.3, d = 0.25, e = 1, f = -2",
        "  set 1  set 2\na 0.6 0.4\nb -0.2 0.3\nc 0.1 -0.3\nd 0.5 0.25\ne 0 1\nf 3 -2\nprobability 0.7 0.3",
        ";1;2\nP;0,7;0,3\nA;0,6;0,4\nC;0,1;-0,3\nB;-0,2;0,3\nD;0,5;0,25\nE;0;1\nF;3;-2",
        $"import numpy as np\nsize = (8, 6)\nmaps = np.array([\n  [{CommaOne}, 0.7],  # stem (thin)\n  [{CommaTwo},\n   0.3],\n], dtype=float)",
        $"[({CommaOne}, 0.7), ({CommaTwo}, 0.3)]",
        $"[{CommaOne}, 0.7],\n[{CommaTwo}, 0.3]",
        $"maps = [[{CommaOne}], [{CommaTwo}]]\nweights = [0.7, 0.3]",
        $"{{\"name\": \"leaf\", \"iterations\": 5000, \"maps\": [[{CommaOne}], [{CommaTwo}]], \"p\": [0.7, 0.3]}}",
        "[{\"a\": 0.6, \"b\": -0.2, \"c\": 0.1, \"d\": 0.5, \"e\": 0, \"f\": 3, \"p\": 0.7},\n {\"p\": 0.3,\n \"a\": 0.4, \"b\": 0.3, \"c\": -0.3, \"d\": 0.25, \"e\": 1, \"f\": -2}]",
        $"[[\"a\", \"b\", \"c\", \"d\", \"e\", \"f\", \"p\"], [{CommaOne}, 0.7], [{CommaTwo}, 0.3]]",
        $"[(0.7, [{CommaOne}]), (0.3, [{CommaTwo}])]",
        "static const float ifs[2][7] = {\n  /* stem */ {0.6f, -0.2f, 0.1f, 1.0f/2, 0, 3, 0.7f},\n  {0.4f, 0.3f, -0.3f, 0.25f, 1, -2, 0.3f} // leaf\n};",
        "double a[2] = {0.6, 0.4}, b[2] = {-0.2, 0.3};\ndouble c[] = {0.1, -0.3};\ndouble d[] = {0.5, 0.25};\ndouble e[] = {0, 1};\ndouble f[] = {3, -2};\ndouble p[] = {0.7, 0.3};",
        "(* leaf *) ifs = {{3/5, -2*^-1, 1/10, Sqrt[4]/4, 0, 3, 7/10},\n {2/5, 3/10, -3/10, 1/4, 1, -2, 3/10}};",
        "{{{{0.6, -0.2}, {0.1, 0.5}}, {0, 3}, 0.7}, {{{0.4, 0.3}, {-0.3, 0.25}}, {1, -2}, 0.3}}",
        "[[[[0.6, -0.2, 0], [0.1, 0.5, 3], [0, 0, 1]], 0.7], [[[0.4, 0.3, 1], [-0.3, 0.25, -2], [0, 0, 1]], 0.3]]",
        $"p = [0.7; 0.3];\nA = [{One}; {Two}];\naxis([0 2 0 2])",
        $"w = [{One} 0.7; {Two} 0.3]",
        $"{{{{{CommaOne}}} -> 0.7, {{{CommaTwo}}}->0.3}}",
        $"% leaf\nM = [{One} 0.7; ...\n  {Two} 0.3];",
        $"M = [ {One} 0.7 % stem\n  {Two} 0.3 ];",
        $"leaf {{\n a b c d e f p\n {One} 0.7\n {Two} 0.3\n}}",
    ];

    [Theory, MemberData(nameof(Weighted))]
    public void Every_form_gives_the_same_maps_with_no_warning(string text)
    {
        var entry = Read(text);
        AssertMaps(Expected, entry.Open());
        Assert.Empty(entry.Warnings);
        Assert.Equal("leaf", entry.Name);
    }

    [Theory, InlineData("leaf.ifs"), InlineData("leaf.csv"), InlineData("leaf.TSV"), InlineData("leaf.json"), InlineData("leaf")]
    public void The_ending_of_the_name_does_not_matter(string path) =>
        AssertMaps(Expected, Read($"[[{CommaOne}, 0.7],\n [{CommaTwo}, 0.3]]", path).Open());

    [Fact]
    public void Nested_braces_in_an_ifs_file_are_one_system() =>
        AssertMaps(Expected, Read($"{{{{{CommaOne}, 0.7}},\n {{{CommaTwo}, 0.3}}}}", "leaf.ifs").Open());

    [Theory]
    [InlineData("r s theta phi e f\n0.5 0.25 30 -60 1 2")]
    [InlineData("R\tS\tθ\tϕ\tE\tF\n1/2\t1/4\t30°\t−60°\t1\t2")]
    [InlineData("e,f,Theta (deg),Phi (deg),r,s\n1,2,390,300,0.5,0.25")]
    [InlineData("r 0.5\ns 0.25\nθ 30\nφ -60\ne 1\nf 2")]
    [InlineData("√3/4 sqrt(3)/8 1/4 1/8 1 2")]
    public void Scale_and_rotation_follow_the_textbook(string text) =>
        AssertMaps([[0.5 * Math.Cos(Math.PI / 6), 0.25 * Math.Sin(Math.PI / 3), 0.5 * Math.Sin(Math.PI / 6), 0.25 * Math.Cos(Math.PI / 3), 1, 2, 1]], Read(text).Open());

    [Theory]
    [InlineData(".1 .2 .3 .04 .05 .06 .07 .08 .09 1 2 3 1\n.1 .2 .3 .04 .05 .06 .07 .08 .09 1 2 3 1")]
    [InlineData("p j k l a b c d e f g h i\n1 1 2 3 .1 .2 .3 .04 .05 .06 .07 .08 .09\n1 1 2 3 .1 .2 .3 .04 .05 .06 .07 .08 .09")]
    public void Twelve_coefficients_are_a_3D_map(string text)
    {
        double[] row = [.1, .2, .3, .04, .05, .06, .07, .08, .09, 1, 2, 3, 1];
        AssertMaps([row, row], Read(text).Open());
    }

    [Theory]
    [InlineData($"{One} 0.3\n{Two} 1.00", 1, "running totals, but were read as shares. If they are totals, write 0.3 0.7")]
    [InlineData($"x {{\n{One} 0.01\n{Two} 0.86\n{One} 1\n}}", 2, "running totals")]
    [InlineData($"x {{\n{One}; {Two}\n}}", 2, "whole rows of numbers behind a semicolon")]
    [InlineData($"{One}; {Two}", 1, "whole rows after a semicolon")]
    [InlineData("x {\n.5 .5\n-.5 .5\n.5 -.5\n.5 .5\n0 .5\n0 .5\n}", 2, "a map in each column, not in each row")]
    [InlineData(".3 .3 .3 .3 .3 .3\n0 0 0 0 0 0\n0 0 0 0 0 0\n.3 .3 .3 .3 .3 .3\n0 .1 .2 .3 .4 .5\n0 .5 0 .5 0 .5", 1, "a map in each column")]
    [InlineData("0.4 .5 0 0 .5 0 0\n0.6 .5 0 0 .5 1 2", 1, "first column looks like the weights")]
    [InlineData(".5 0 0 0 .5 0\n.5 0 1 0 .5 0\n.5 0 0 0 .5 1", 1, "add the header a b e c d f")]
    [InlineData($"1 {One}\n2 {Two}", 1, "numbered rows without weights. If the first column is a")]
    [InlineData(".5 0 0 0 .5 0 0 0 .5 0 0 0", 1, "one 3D map. If it is two 2D maps")]
    [InlineData($"{One}\n{Two}\nAnother\n{One}", 3, "text between its rows")]
    [InlineData($"xx xy yx yy x0 y0\n{One}", 1, "unknown names")]
    [InlineData($"a b c d e f Gewicht\n{One} 0.7", 1, "column \"Gewicht\", which is left out")]
    [InlineData("r s theta phi e f\n.5 .5 0.7854 0.7854 0 0", 2, "look like radians")]
    [InlineData($"fern = [[{CommaOne}], [{CommaTwo}]]\ntree = [[{CommaOne}], [{CommaTwo}]]", 2, "a further list")]
    [InlineData("0,6 -0,2 0,1 0,5 0 3\n0,4 0,3 -0,3 0,25 1 -2", 1, "decimal commas")]
    public void A_doubt_is_told_with_its_line(string text, int line, string doubt)
    {
        string warning = Assert.Single(Read(text).Warnings);
        Assert.StartsWith($"leaf.txt:{line}: ", warning);
        Assert.Contains(doubt, warning);
    }

    [Fact]
    public void A_formula_that_letters_the_shift_c_and_f_is_followed_aloud()
    {
        var entry = Read("x' = ax + by + c, y' = dx + ey + f\n0.6 -0.2 0 0.1 0.5 3 0.7\n0.4 0.3 1 -0.3 0.25 -2 0.3");
        AssertMaps(Expected, entry.Open());
        Assert.Contains("c and f were read as the shift", Assert.Single(entry.Warnings));
    }

    [Theory]
    [InlineData(".5 .5\n-.5 .5\n.5 -.5\n.5 .5\n0 .5\n0 .5", "may be a list of points, or may have a map in each column")]
    [InlineData("0 0\n1 0\n0.5 0.8", "a list of points")]
    [InlineData("x,y\n0.1,0.2", "a list of points")]
    [InlineData("x1,y1,x2,y2,x3,y3\n0,0,.5,0,.2,.4", "a list of cells")]
    [InlineData("<flames><flame><xform coefs=\"0.5 0 0 0.5 0 0\"/></flame></flames>", "a fractal flame")]
    [InlineData("<!DOCTYPE html><table>", "a web page")]
    [InlineData("Dear diary", "no table of maps")]
    [InlineData($"{One} 0.7\n0.4 0.3 -0.3 0.25 1", ":2: the table has 5 numbers in this row")]
    [InlineData($"{One}\n0.4 0.3 O 0.25 1 -2", ":2: the table has \"O\" where")]
    [InlineData($"{One} 0.7x\n{Two} 0.3x", "\"0.7x\" where")]
    [InlineData($"{One} NaN\n{Two} NaN", "\"NaN\" where")]
    [InlineData($"#DIV/0!,-0.2,0.1,0.5,0,3\n{CommaTwo}", "\"#DIV/0!\" where")]
    [InlineData($"n/a -0.2 0.1 0.5 0 3 0.7\n{Two} 0.3", "\"n/a\" where")]
    [InlineData("n;a;b;c;d;e;f;note\nw1;0,6;-0,2;0,1;0,5;1 200,5;3;low left", "\"1 200,5\" where")]
    [InlineData("a NaN .5\nb 0 0\nc 0 0\nd .5 .5\ne 0 1\nf 0 0", ":1: the table has \"NaN\" where")]
    [InlineData($"{One}\n- {Two}", "\"-\" where")]
    [InlineData("0,5 0 0 0.5 1 1", "one number or two")]
    [InlineData("0.6,-0.2,,0.5,0,3,0.7", "an empty cell")]
    [InlineData("n,a,b,c,d,e,f\n1,0.6,-0.2,,0.5,0,3", "no number under c")]
    [InlineData($"a b c d e f\n{One} 0.7", "has 7 numbers in this row, and the header on line 1 names 6")]
    [InlineData($"a b c d f p\n{One}", "names no e")]
    [InlineData($"a b c d e f a\n{One} 1", "names a twice")]
    [InlineData("a .5 .5\nb 0 0\nc 0\nd .5 .5\ne 0 1\nf 0 0", ":3: the table has 1 number for c")]
    [InlineData($"[[{CommaOne}],\n [{CommaTwo}]", "never closed")]
    [InlineData($"[[{CommaOne}],\n [k, 0, 0, k, 1, 1]]", ":2: the table has \"k\" where a number belongs")]
    [InlineData($"[[{CommaOne}],\n [cos(30), 0, 0, 0.5, 1, 1]]", "a formula")]
    [InlineData($"{One} {One} {Two} {Two}", "as 2D maps or as 3D maps")]
    [InlineData("2 0 0 2 0 0\n3 0 0 3 1 0", "do not converge")]
    public void What_is_no_sound_table_is_refused_with_its_cause(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Read(text).Open()).Message);

    [Theory, InlineData("", "{0}\n", ""), InlineData("[", "[{0}],", "]"), InlineData("[", "{0};", "]"), InlineData("a b c d e f\n", "{0}\n", "")]
    public void The_limit_on_maps_holds_in_every_form(string start, string row, string end)
    {
        string Table(int count) => start + string.Concat(Enumerable.Repeat(row.Replace("{0}", ".02, 0, 0, .02, 1, 1"), count)) + end;
        Assert.Equal(1024, Read(Table(1024)).Open().Rows.Count);
        Assert.All([1025, 20_000], count => Assert.Contains("more than 1024 maps", Assert.Throws<InputException>(() => Read(Table(count))).Message));
    }

    [Theory]
    [InlineData($"{One}\n{Two}", 2, false)]
    [InlineData($"{One}; {Two};", 2, false)]
    [InlineData($"{One};\n{Two}\n{One}", 3, false)]
    [InlineData($"0.6 -0.2 0.1\n0.5 0 3; {Two}", 2, false)]
    [InlineData(".5 0 0\n0 .5 0\n0 0 .5\n0 0 0;\n.5 0 0\n0 .5 0\n0 0 .5\n1 0 0", 2, true)]
    [InlineData($"[[{CommaOne}], [{CommaTwo}]]", 2, false)]
    public void In_the_option_a_line_break_ends_a_complete_row_and_weights_are_equal(string text, int count, bool is3D)
    {
        var maps = DefinitionText.Maps(text, Assert.Fail);
        Assert.Equal((count, is3D), (maps.Rows.Count, maps.Is3D));
        Assert.All(maps.Rows, row => Assert.Equal(1, row.Weight));
    }

    [Theory, InlineData("a=1 "), InlineData("[\"a\", "), InlineData("\n")]
    public void Endless_text_is_refused_before_it_is_taken_apart(string piece) =>
        Assert.Contains("is too long", Assert.Throws<InputException>(() => Read(string.Concat(Enumerable.Repeat(piece, 200_000)))).Message);

    [Fact]
    public void Labels_are_passed_on() => Assert.Equal(
        ["A has B", "1 has 2", null, "stem"],
        MapTableReader.Read($"A has B: {One}; 1 has 2:{CommaTwo}; {One}\nstem {Two}", TableSource.Option, (_, text) => Assert.Fail(text)).Labels);

    [Fact]
    public void A_damaged_table_gives_maps_or_a_located_message()
    {
        string[] scraps = ["[", "]", "{", "}", "(", ")", ";", ",", "\t", "\n", " ", "\"", "|", ":", "=", "-", "a", "p", "/", "√", "0", "%", "#", "1e999", "/*"];
        string[] sound = [.. Weighted.Select((object[] row) => (string)row[0])];
        var random = new Random(5);
        int drawn = 0;
        for (int trial = 0; trial < 3000; trial++)
        {
            string text = sound[trial % sound.Length];
            for (int edits = random.Next(1, 4); edits > 0; edits--)
            {
                int at = random.Next(text.Length - 3);
                text = text.Remove(at, random.Next(3)).Insert(at, scraps[random.Next(scraps.Length)]);
            }
            var error = Record.Exception(() => Document.Parse("leaf.txt", Encoding.UTF8.GetBytes(text)).Show(Settings.Default, null, _ => { }));
            Assert.True(error is null or InputException { Message: ['l', 'e', 'a', 'f', ..] }, $"{text}\n{error}");
            drawn += error is null ? 1 : 0;
        }
        Assert.InRange(drawn, 300, 2700);
    }

    private static IfsEntry Read(string text, string path = "leaf.txt") => Assert.Single(Document.Parse(path, Encoding.UTF8.GetBytes(text)).Collection.Entries);

    private static void AssertMaps(double[][] expected, MapsDefinition maps)
    {
        var actual = maps.Rows.Select(row => row.Map.ToRow(maps.Is3D).Select(number => number.ToDouble()).Append(row.Weight));
        Assert.Equal(expected.Length, maps.Rows.Count);
        Assert.Equal(expected.SelectMany(row => row), actual.SelectMany(row => row), (a, b) => Math.Abs(a - b) < 1e-15);
    }
}
