using System.Text;
using Sierpinski.Formats;
using Sierpinski.Geometry;
using Sierpinski.Tests.Meshes;

namespace Sierpinski.Tests.Ifs;

public sealed class IfsCollectionTests : ExportTest
{
    private const string Head = "; Müller's favourites {\r\nfirst {\r\n\t.5 0 0 .5 0 0 ; é\r\n}  ";
    private const string Namesake = "Fern (3D)\r\n{ .5 0 0 0 .5 0 0 0 .5 0 0 0 ; old }\r\n}";
    private const string Tail = " ; après\r\nlast { .5 0 0 .5 1 1 }";

    private string SaveDragon() => Export(Cells("dragon", 1), ".ifs");

    [Theory, InlineData("utf-8"), InlineData("latin1"), InlineData("utf-16"), InlineData("utf-32BE")]
    public void An_entry_is_added_or_replaced_and_no_other_byte_changes(string encodingName)
    {
        var encoding = Encoding.GetEncoding(encodingName);
        string path = SaveDragon();
        byte[] head = [.. encoding.Preamble, .. encoding.GetBytes(Head)];
        byte[] tail = encoding.GetBytes(Tail), ending = encoding.GetBytes("\u001a\0\0");
        byte[] old = [.. head, .. encoding.GetBytes(Namesake), .. tail];
        var fern = Cells("fern", 1);

        File.WriteAllBytes(path, [.. old, .. ending]);
        AssertAround(old, ending, Export(fern, ".ifs"), encoding);
        Assert.Equal(["first", "Fern", "last", "fern_2"], IfsFile.Read(path).Entries.Select(entry => entry.Name));
        Assert.Equal(fern.Scene.Fractal.Rows, IfsFile.Read(path).Find("fern_2").Open().Rows);
        Assert.Contains("--replace", Report.Warnings[0]);

        File.WriteAllBytes(path, [.. old, .. ending]);
        AssertAround(head, [.. tail, .. ending], Export(fern with { ReplacesEntry = true }, ".ifs"), encoding);
        Assert.Equal(["first", "fern", "last"], IfsFile.Read(path).Entries.Select(entry => entry.Name));
        Assert.Equal(fern.Scene.Fractal.Rows, IfsFile.Read(path).Find("fern").Open().Rows);
    }

    [Fact]
    public void Saving_the_same_entry_again_changes_nothing()
    {
        string once = File.ReadAllText(SaveDragon());
        Assert.Equal(once, File.ReadAllText(SaveDragon()));
        Assert.Empty(Report.Warnings);
    }

    [Theory]
    [InlineData(".5 0 0 .5 0 0\n.5 0 0 .5 1 0\n", "in no named entry")]
    [InlineData("fern {\n.5 0 0 .5 0 0\nother {\n.5 0 0 .5 1 0\n}", "lacks a brace")]
    public void A_file_that_would_lose_something_is_left_alone(string text, string cause)
    {
        string path = SaveDragon();
        File.WriteAllText(path, text);
        Assert.Contains(cause, Assert.Throws<InputException>(() => Export(Cells("fern", 1) with { ReplacesEntry = true }, ".ifs")).Message);
        Assert.Equal(text, File.ReadAllText(path));
    }

    [Theory]
    [InlineData("eighteen_letters__", 63, null)]
    [InlineData("many", 64, "at most 63")]
    [InlineData("nineteen_letters__x", 2, "as \"nineteen_letters__\"")]
    [InlineData("tall fern", 2, "as \"tall\"")]
    [InlineData("Dragon curve", 2, "cannot tell this entry from \"dragon\"")]
    public void What_Fractint_cannot_open_is_told(string name, int maps, string? warning)
    {
        SaveDragon();
        var rows = Enumerable.Range(0, maps).Select(i => new WeightedMap(ExactAffine.Toward(new(i, 0), Real.Fraction(1, 100), false), 1));
        Export(Cells(new MapsDefinition(name, false, [.. rows]), 1), ".ifs");
        if (warning is null)
            Assert.Empty(Report.Warnings);
        else
            Assert.Contains(warning, Assert.Single(Report.Warnings));
    }

    private static void AssertAround(byte[] before, byte[] after, string path, Encoding encoding)
    {
        byte[] bytes = File.ReadAllBytes(path);
        Assert.Equal(before, bytes[..before.Length]);
        Assert.Equal(after, bytes[^after.Length..]);
        Assert.DoesNotMatch("[^\r]\n", encoding.GetString(bytes));
    }
}
