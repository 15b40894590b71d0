using System.Globalization;
using Sierpinski.Compute;
using Sierpinski.Formats;
using Sierpinski.Geometry;

namespace Sierpinski.Tests.Meshes;

public sealed class BadDayTests : ExportTest
{
    private const string Hostile = "Папоротник 蕨 \"</a>&]]>\\\n*/ cube(999); end_header\r\u2028\0\u001b\uFFFF v 1 2 3 { (3D)\\";

    [Theory, MemberData(nameof(AllExtensions))]
    public void A_German_locale_writes_the_same_bytes_and_words(string extension)
    {
        var request = extension switch
        {
            ".csv" or ".ifs" => Points("fern", 100),
            ".l" => Cells("plant", 2),
            _ => Printable("tetrahedron", 2, 0.05) with { Edge = 12.5 },
        };
        (byte[] Bytes, string[] Words) In(CultureInfo culture)
        {
            CultureInfo.CurrentCulture = culture;
            return (File.ReadAllBytes(Export(request, extension)), [.. Report.Notes, .. Report.Warnings]);
        }

        // Built by hand, since a machine may have no locale data.
        var german = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        german.NumberFormat = new() { NumberDecimalSeparator = ",", NumberGroupSeparator = ".", NegativeSign = "\u2212" };
        var (there, here) = (In(german), In(CultureInfo.InvariantCulture));
        Assert.Equal(here.Bytes, there.Bytes);
        Assert.Equal(here.Words, there.Words);
    }

    [Theory, MemberData(nameof(MeshExtensions))]
    public void A_name_cannot_change_a_mesh(string extension) =>
        Assert.Equal(SurfaceOf(Cells("gasket", 1), extension).Vertices, SurfaceOf(Named(Hostile), extension).Vertices);

    [Fact]
    public void A_name_stays_text()
    {
        string plain = File.ReadAllText(Export(Named("plain"), ".scad")), named = File.ReadAllText(Export(Named(Hostile), ".scad"));
        Assert.StartsWith("// Папоротник 蕨 ", named);
        Assert.Equal(plain[plain.IndexOf('\n')..], named[named.IndexOfAny(['\n', '\r', '\0', '\u2028'])..]);

        Assert.StartsWith("Папоротник 蕨 \"</a>&]]>", MeshFiles.ModelIn(Export(Named(Hostile), ".3mf")).Root.Elements().First().Value);
        var entry = Assert.Single(IfsFile.Read(Export(Named(Hostile), ".ifs")).Entries);
        Assert.StartsWith("Папоротник 蕨 ", entry.Open().Name);
    }

    [Fact]
    public void A_path_may_have_spaces_any_letters_and_capitals()
    {
        string path = Path.Combine(Directory.CreateDirectory(Files["мои файлы"]).FullName, "四面体 1.STL");
        DataExport.Write(Cells("tetrahedron", 1), path, new CpuGenerator());
        Assert.Equal(84 + 16 * 50, new FileInfo(path).Length);
    }

    [Theory, InlineData(".stl"), InlineData(".3mf"), InlineData(".obj"), InlineData(".ply"), InlineData(".glb"), InlineData(".csv")]
    public void Cancelling_late_leaves_the_earlier_file_whole(string extension)
    {
        File.WriteAllText(Files["out" + extension], "earlier");
        using var cancel = new CancellationTokenSource();
        Assert.ThrowsAny<OperationCanceledException>(() => Export(Cells("tetrahedron", 7), extension, new Listener(cancel), cancel.Token));
        Assert.Equal("earlier", File.ReadAllText(Assert.Single(Directory.GetFiles(Files.Folder))));
    }

    [Theory, MemberData(nameof(AllExtensions))]
    public void Progress_runs_from_0_to_1(string extension)
    {
        var heard = new Listener();
        Export(Cells(extension == ".l" ? "hilbert" : "gasket", 8), extension, heard);
        Assert.Equal(heard.Shares.Order(), heard.Shares);
        Assert.Equal((0, 1), (heard.Shares[0], heard.Shares[^1]));
    }

    [Theory, InlineData(".stl"), InlineData(".csv")]
    public void Cells_stream_past_without_being_kept(string extension)
    {
        var request = Cells("tetrahedron", 8);
        long before = GC.GetAllocatedBytesForCurrentThread();
        long written = new FileInfo(Export(request, extension)).Length;
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, written / 4);
    }

    [Theory]
    [InlineData(".stl", 15, "214.7 GB, and STL holds at most 4,294,967,295 triangles")]
    [InlineData(".glb", 14, "Lower the depth: depth 12 would fit.")]
    [InlineData(".glb", 13, "16.1 GB, and GLB holds at most 4.3 GB")]
    [InlineData(".3mf", 20, "3MF holds"), InlineData(".obj", 20, "OBJ readers"), InlineData(".ply", 1000, "e604 bytes"), InlineData(".csv", 25, "PB")]
    public void An_export_too_large_is_refused_beforehand_with_its_size(string extension, int depth, string words)
    {
        Assert.Contains(words, Assert.Throws<InputException>(() => Export(Cells("tetrahedron", depth), extension)).Message);
        Assert.Empty(Directory.GetFiles(Files.Folder));
    }

    [Theory, InlineData("tetrahedron"), InlineData("menger"), InlineData("gasket"), InlineData("carpet")]
    public void The_greatest_depth_is_refused_as_a_mesh_and_fine_as_a_module(string name)
    {
        Assert.Throws<InputException>(() => Export(Printable(name, 10_000), ".stl"));
        Assert.DoesNotMatch("NaN|Infinity", File.ReadAllText(Export(Printable(name, 10_000), ".scad")) + string.Concat(Report.Warnings));
    }

    [Theory, InlineData(double.NaN), InlineData(double.PositiveInfinity), InlineData(-1), InlineData(0), InlineData(1e300)]
    public void A_measure_out_of_range_is_refused_with_the_range(double value)
    {
        var request = Printable("gasket", 1);
        Assert.All([request with { Edge = value }, request with { Thickness = value }, request with { Overlap = value }],
            bad => Assert.Contains("must be from", Assert.Throws<InputException>(() => Export(bad, ".stl")).Message));
    }

    private static DataRequest Named(string name) => Cells(Catalogue.Find("gasket").Definition.AsMaps() with { Name = name }, 1);

    private sealed class Listener(CancellationTokenSource cancelLate = null) : IProgress<double>
    {
        public List<double> Shares { get; } = [];

        public void Report(double value)
        {
            Shares.Add(value);
            if (value >= 0.7)
                cancelLate?.Cancel();
        }
    }
}
