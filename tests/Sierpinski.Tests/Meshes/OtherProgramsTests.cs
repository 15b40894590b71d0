using System.Globalization;
using System.Text.RegularExpressions;
using Sierpinski.Tests.Support;

namespace Sierpinski.Tests.Meshes;

public sealed class OtherProgramsTests : ExportTest
{
    [SkippableTheory]
    [InlineData("tetrahedron", 4, 0.1), InlineData("tetrahedron", 5, 0.001), InlineData("tetrahedron", 3, 0.99)]
    [InlineData("menger", 2, 0.1), InlineData("gasket", 4, 0.1), InlineData("carpet", 3, 0.1)]
    public void Admesh_finds_one_part_and_nothing_to_repair(string name, int depth, double overlap)
    {
        Needs.Tool("admesh");
        string path = Export(Printable(name, depth, overlap), ".stl"), report = Succeed("admesh", path);
        Assert.Equal(1, Figure(report, "Number of parts"));
        AssertNear(MeshFiles.Read(path).Volume, Figure(report, "Volume"), 1e-3);
        Assert.All(
            ["Total disconnected facets", "Degenerate facets", "Edges fixed", "Facets removed", "Facets added", "Facets reversed", "Backwards edges", "Normals fixed"],
            repair => Assert.Equal(0, Figure(report, repair)));
    }

    [SkippableTheory, MemberData(nameof(MeshExtensions))]
    public void Assimp_reads_the_same_solid(string extension)
    {
        Needs.Tool("assimp");
        string path = Export(Cells("tetrahedron-five", 2), extension);
        Succeed("assimp", "export", path, Files["read.stl"], "-fstlb", "-ptv");
        var read = MeshFiles.Read(Files["read.stl"], checkNormals: false);
        Assert.Equal(100, read.Triangles.Count);
        // glTF is in metres.
        AssertNear(1e6 / Math.Sqrt(72) * 25 / 64, read.Volume * (extension == ".glb" ? 1e9 : 1));
    }

    [SkippableFact]
    public void Assimp_reads_the_points()
    {
        Needs.Tool("assimp");
        Assert.Equal(500, Figure(Succeed("assimp", "info", Export(Points("pyramid", 500), ".ply"), "--raw"), "Vertices"));
    }

    [SkippableTheory]
    [InlineData("tetrahedron", 2, true), InlineData("gasket", 3, true), InlineData("menger", 1, true)]
    [InlineData("carpet", 2, false), InlineData("mirrored", 2, false), InlineData("tetrahedron-five", 1, false)]
    public void OpenScad_renders_the_module_as_the_solid_that_we_build(string name, int depth, bool printable)
    {
        var request = Cells(name, depth) with { Printable = printable, Edge = 80 };
        Surface ours = SurfaceOf(request), theirs = Rendered(Export(request, ".scad"));
        AssertNear(ours.Volume, theirs.Volume, name == "menger" ? 5e-3 : 1e-4);
        Assert.Equal(0, theirs.Min.Z, 1e-3);
        Assert.Equal(0, (ours.Max - ours.Min - (theirs.Max - theirs.Min)).Length, 0.05);
    }

    [SkippableTheory, InlineData(1), InlineData(2)]
    public void OpenScad_joins_the_printable_module_into_one_part(int depth)
    {
        Needs.Tool("admesh");
        Rendered(Export(Printable("tetrahedron", depth), ".scad"));
        Assert.Equal(1, Figure(Succeed("admesh", Files["rendered.stl"]), "Number of parts"));
    }

    [SkippableTheory, InlineData(".stl"), InlineData(".3mf")]
    public void OpenScad_can_cut_the_printable_body(string extension)
    {
        string path = Export(Printable("tetrahedron", 1), extension);
        // A boolean operation makes it insist on a closed manifold.
        File.WriteAllText(Files["cut.scad"], $"intersection() {{ import(\"out{extension}\"); cube(1000, center = true); }}");
        AssertNear(MeshFiles.Read(path).Volume, Rendered(Files["cut.scad"]).Volume, 1e-4);
    }

    private Surface Rendered(string scad)
    {
        Needs.Tool("openscad");
        Assert.DoesNotContain("ERROR", Succeed("openscad", "-o", Files["rendered.stl"], "--export-format", "binstl", scad));
        return MeshFiles.Read(Files["rendered.stl"], checkNormals: false);
    }

    private static string Succeed(string program, params string[] arguments)
    {
        var outcome = Run.Tool(program, arguments);
        Assert.True(outcome.Status == 0, outcome.Output + outcome.Error);
        return outcome.Output + outcome.Error;
    }

    private static double Figure(string report, string label) =>
        double.Parse(Regex.Match(report, label + @"\s*:\s*([0-9.]+)").Groups[1].Value, CultureInfo.InvariantCulture);
}
