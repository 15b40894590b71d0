using System.Globalization;
using System.Text;
using Sierpinski.Formats;
using Sierpinski.Geometry;

namespace Sierpinski.Tests.Ifs;

public sealed class IfsFuzzTests
{
    private const string Sample = "; two\nleaf {\n.6 -.2 .1 .5 0 0 .5\n.4 .3 -.3 .5 1 -2 .5\n}\nbox (3D) {\n.5 0 0 0 .5 0 0 0 .5 0 0 0\n.5 0 0 0 .5 .1 0 0 .5 1 2 3\n}\n";

    private static readonly string[] Scraps =
        ["{", "}", ";", ",", "\n", "\r", " ", "(3D)", "(", ")", "-", "\u2212", "e", "e9", "e-400", "/", ".", "0", "9", "NaN", "\u001a", "\0", "\uFEFF", "蕨", "comment"];

    private static readonly string[] Extremes = ["0", "0", "0", "1", "-1", ".5", "-.5", ".999", "2", "1e9", "-1e8", "1e-9", "1e-300", "1e-340", ".3"];

    [Fact]
    public void A_damaged_file_gives_fractals_or_located_messages()
    {
        var random = new Random(1);
        int drawn = 0;
        for (int trial = 0; trial < 2000; trial++)
        {
            List<byte> bytes = [.. Encoding.UTF8.GetBytes(Sample)];
            for (int edits = random.Next(1, 6); edits > 0; edits--)
            {
                int at = random.Next(bytes.Count);
                bytes.RemoveRange(at, Math.Min(random.Next(3), bytes.Count - at));
                bytes.InsertRange(at, random.Next(5) == 0 ? [(byte)random.Next(256)] : Encoding.UTF8.GetBytes(Scraps[random.Next(Scraps.Length)]));
            }
            drawn += CountDrawable([.. bytes]);
        }
        Assert.InRange(drawn, 500, 3900);
    }

    [Fact]
    public void Extreme_numbers_give_a_finite_picture_or_a_message()
    {
        var random = new Random(2);
        int drawn = 0;
        for (int trial = 0; trial < 1500; trial++)
        {
            bool is3D = trial % 4 == 0;
            var rows = Enumerable.Range(0, random.Next(1, 4)).Select(_ => string.Join(' ', random.GetItems(Extremes, (is3D ? 12 : 6) + trial % 3 % 2)));
            drawn += CountDrawable(Encoding.UTF8.GetBytes($"a {(is3D ? "(3D)" : "")} {{\n{string.Join('\n', rows)}\n}}"));
        }
        Assert.InRange(drawn, 50, 1400);
    }

    [Fact]
    public void Any_layout_gives_back_the_very_numbers()
    {
        var random = new Random(3);
        T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];
        for (int trial = 0; trial < 300; trial++)
        {
            bool is3D = Any(true, false), weighted = Any(true, false);
            int[][] thousandths = [.. Enumerable.Range(0, random.Next(1, 9)).Select(_ => Enumerable.Range(0, is3D ? 12 : 6).Select(_ => random.Next(-300, 301)).ToArray())];
            string gap = Any(" ", "\t", ",", ", ", " , ", "   "), end = Any("\n", "\r\n", "\r", " ; note }\n", "\n\n"), minus = Any("-", "\u2212");
            string Spell(int number) => (number / 1000m).ToString(Any("0.000", "#.0##", "0.00e0", "+0.0##;-0.0##"), CultureInfo.InvariantCulture).Replace("-", minus);
            string text = $"my name{(is3D ? " (3D)" : "")}{Any(" ", end)}{{{end}"
                + string.Concat(thousandths.Select(row => string.Join(gap, row.Select(Spell).Concat(weighted ? ["2"] : [])) + end)) + "}";

            var rows = IfsFile.Parse(Any(Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode).GetBytes(text), "my.ifs").Find("my name").Open().Rows;
            Assert.Equal(thousandths.SelectMany(row => row).Select(number => Real.Fraction(number, 1000)), rows.SelectMany(row => row.Map.ToRow(is3D)));
        }
    }

    private static int CountDrawable(byte[] bytes)
    {
        IfsFile file;
        try
        {
            file = IfsFile.Parse(bytes, "my.ifs");
        }
        catch (InputException error)
        {
            Assert.StartsWith("my.ifs:", error.Message);
            return 0;
        }
        Assert.All(file.Entries.Where(entry => entry.Error is not null), entry => Assert.Matches("^my.ifs:[0-9]+: entry ", entry.Error));
        var fractals = file.Entries.Where(entry => entry.Error is null).Select(entry => entry.Open().Build()).ToList();
        foreach (var fractal in fractals)
        {
            bool finite = fractal.Bounds.Ball.Radius is > 0 and < 1e15 && fractal.Reach.Radius is > 0 and < 1e15 && fractal.Middle.ToVec3().Length < 1e15;
            Assert.True(finite && fractal.Base.Measure > 0, Encoding.UTF8.GetString(bytes));
        }
        return fractals.Count;
    }
}
