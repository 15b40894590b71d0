using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using Sierpinski.Formats;
using Sierpinski.Geometry;
using Sierpinski.Tests.Support;

namespace Sierpinski.Tests.Meshes;

public sealed class OtherProgramsTests : ExportTest
{
    public static TheoryData<string, int> RandomSystems
    {
        get
        {
            TheoryData<string, int> systems = [];
            foreach (var (kind, count) in new[] { ("flat", 16), ("shifted", 16), ("turned", 8) })
            {
                for (int seed = 1; seed <= count; seed++)
                    systems.Add(kind, seed);
            }
            return systems;
        }
    }

    [SkippableTheory]
    [InlineData("tetrahedron", 4, 0.1), InlineData("tetrahedron", 5, 0.001), InlineData("tetrahedron", 3, 0.99)]
    [InlineData("menger", 2, 0.1), InlineData("gasket", 4, 0.1), InlineData("carpet", 3, 0.1)]
    public void Admesh_finds_one_part_and_nothing_to_repair(string name, int depth, double overlap) => AssertSound(Printable(name, depth, overlap));

    [SkippableTheory, MemberData(nameof(EveryFractal))]
    public void Admesh_has_nothing_to_repair_in_any_printable_fractal(string name) => AssertSound(Body(name, DepthFor(name, 400)) with { Edge = 30 });

    [SkippableTheory, MemberData(nameof(RandomSystems))]
    public void Admesh_has_nothing_to_repair_in_a_random_system(string kind, int seed)
    {
        var random = new Random(seed);
        var making = new Making { Base = seed % 3 == 0 ? 1.5 : 0, MinWidth = seed % 4 == 1 ? 0 : null, Fill = seed % 7 == 0 };
        AssertSound(Body(RandomMaps(kind, random), kind == "flat" ? 4 : 3, making) with { Edge = kind == "turned" ? 20 : 60 });
        Assert.Equal(kind == "turned", Report.Notes.Any(note => note.Contains("resolution")));
    }

    [SkippableTheory, InlineData("pentaflake", 3), InlineData("koch-snowflake", 2), InlineData("octahedron-half", 2), InlineData("bush", 4)]
    public void PrusaSlicer_slices_each_kind_of_body_untouched(string name, int depth)
    {
        Needs.Tool("prusa-slicer");
        string path = Export(Body(name, depth) with { Edge = 25, Thickness = 1 }, ".stl");
        string said = Succeed("prusa-slicer", "--info", "--export-gcode", "--datadir", Files["prusa"], "-o", Files["out.gcode"], path);
        Assert.Contains("manifold = yes", said);
        Assert.Contains("number_of_parts =  1", said);
        Assert.DoesNotMatch("(?i)empty layer|facets_(added|removed|reversed)|edges_fixed", said);
        Assert.Matches(@"filament used \[mm\] = [1-9]", File.ReadAllText(Files["out.gcode"]));
    }

    [SkippableTheory]
    [InlineData("carpet", 3, false), InlineData("gasket", 3, false), InlineData("gasket", 4, true), InlineData("dragon", 7, true), InlineData("cantor-dust", 2, true)]
    public void OpenScad_reads_the_cutters_files_back_to_the_same_area(string name, int depth, bool printable)
    {
        var request = Body(name, depth) with { Printable = printable };
        double area = CutFile.Read(Export(request, ".svg")).Area;
        Export(request, ".dxf");
        foreach (string file in new[] { "out.svg", "out.dxf" })
        {
            File.WriteAllText(Files["read.scad"], $"linear_extrude(1) import(\"{file}\");");
            AssertNear(area, Rendered(Files["read.scad"]).Volume, 1e-3);
        }
    }

    [SkippableTheory]
    [InlineData("pyramid", 3, 0.1), InlineData("pyramid", 2, 0.5), InlineData("octahedron", 3, 0.1), InlineData("octahedron", 2, 0.25)]
    [InlineData("octahedron-half", 3, 0.1), InlineData("tetrahedron-five", 3, 0.1), InlineData("vicsek-3d", 2, 0.1)]
    [InlineData("mosely", 1, 0.1), InlineData("icosahedron", 2, 0.1), InlineData("dodecahedron", 1, 0.2)]
    public void A_true_union_agrees_with_Manifold(string name, int depth, double overlap)
    {
        Needs.Tool("node");
        Needs.That(Directory.Exists(Checkout.Path("tests/Manifold/node_modules/manifold-3d")), "Manifold is not installed: run npm install in tests/Manifold");
        var request = Body(name, depth, new() { MinWidth = 0 }) with { Overlap = overlap };
        var fractal = request.Scene.Fractal;
        static double[] Numbers(params Vec3[] points) => [.. points.SelectMany(point => new[] { point.X, point.Y, point.Z })];
        var corners = fractal.Base.Vertices.Select(corner => Numbers(corner));
        var maps = fractal.Maps.Select(map => Numbers(map.X, map.Y, map.Z, map.Origin));
        File.WriteAllText(Files["job.json"], JsonSerializer.Serialize(new { corners, maps, depth, overlap }));
        var theirs = JsonElement.Parse(Succeed("node", Checkout.Path("tests/Manifold/union.mjs"), Files["job.json"]));

        var ours = OneBody(request);
        var (from, to) = fractal.Base.Edges[0];
        double scale = request.Edge / (fractal.Base.Vertices[to] - fractal.Base.Vertices[from]).Length;
        AssertNear(theirs.GetProperty("volume").GetDouble() * Math.Pow(scale, 3), ours.Volume, 1e-3);
        Assert.InRange(ours.Triangles.Count, 4, 4 * theirs.GetProperty("triangles").GetInt32());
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

    [SkippableTheory, InlineData("pythagoras-tree", 2), InlineData("penrose", 2)]
    public void OpenScad_renders_a_module_of_parts_as_the_cells_that_we_build(string name, int depth) =>
        AssertNear(SurfaceOf(Cells(name, depth)).Volume, Rendered(Export(Cells(name, depth), ".scad")).Volume, 1e-3);

    [SkippableFact]
    public void OpenScad_renders_an_l_system_as_its_strip() =>
        // Order 2 is 15 steps of 30 mm, and the strip is 6 mm wide and runs on by half that at each end.
        AssertNear((15 * 30 + 6) * 6 * 3, Rendered(Export(Cells("hilbert", 2) with { Edge = 90 }, ".scad")).Volume, 1e-3);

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

    /// <summary>Any maps in the plane or in space, or in space copies that are only scaled and shifted.</summary>
    private static Definition RandomMaps(string kind, Random random)
    {
        double Between(double low, double high) => Math.Round(low + (high - low) * random.NextDouble(), 3);
        double[] Numbers(int count, double limit) => [.. Enumerable.Range(0, count).Select(_ => Between(-limit, limit))];
        double[] Row(double ratio) => kind switch
        {
            "flat" => [.. Numbers(4, 0.55), .. Numbers(2, 1)],
            "shifted" => [ratio, 0, 0, 0, ratio, 0, 0, 0, ratio, .. Numbers(3, 1)],
            _ => [.. Numbers(9, 0.45), .. Numbers(3, 1)],
        };
        var rows = Enumerable.Range(0, random.Next(4, 7)).Select(_ => Row(Between(0.3, 0.55)));
        return Maps(string.Join(';', rows.Select(row => string.Join(' ', row.Select(n => n.ToString(CultureInfo.InvariantCulture))))), is3D: kind != "flat");
    }

    private void AssertSound(DataRequest request)
    {
        Needs.Tool("admesh");
        double volume = OneBody(request).Volume;
        Assert.DoesNotContain(Report.Warnings, warning => warning.Contains("sharp edges"));
        string report = Succeed("admesh", Files["out.stl"]);
        Assert.Equal(1, Figure(report, "Number of parts"));
        AssertNear(volume, Figure(report, "Volume"), 1e-3);
        Assert.All(
            ["Total disconnected facets", "Degenerate facets", "Edges fixed", "Facets removed", "Facets added", "Facets reversed", "Backwards edges", "Normals fixed"],
            repair => Assert.Equal(0, Figure(report, repair)));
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
