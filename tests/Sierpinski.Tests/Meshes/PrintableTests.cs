using Sierpinski.Formats;
using Sierpinski.Geometry;

namespace Sierpinski.Tests.Meshes;

public sealed class PrintableTests : ExportTest
{
    public static TheoryData<int, double> DepthsAndOverlaps => new()
    {
        { 0, 0.1 }, { 1, 0.1 }, { 2, 0.25 }, { 3, 1 / 3.0 }, { 3, 0.5 }, { 3, 0.75 }, { 5, 0.1 }, { 4, DataRequest.OverlapRange.Least }, { 4, DataRequest.OverlapRange.Most },
    };

    [Theory, MemberData(nameof(DepthsAndOverlaps))]
    public void The_tetrahedron_is_the_true_union_of_its_cells(int depth, double overlap)
    {
        double cells = Math.Pow(4, depth), joints = 2 * cells - 2, edge = 100 / Math.Pow(2, depth);
        var body = OneBody(Printable("tetrahedron", depth, overlap));
        AssertNear(Math.Pow(edge, 3) / Math.Sqrt(72) * (cells * Math.Pow(1 + overlap, 3) - joints * Math.Pow(overlap, 3)), body.Volume);
        // An inner face would add to the area.
        AssertNear(Math.Sqrt(3) * edge * edge * (cells * Math.Pow(1 + overlap, 2) - joints * overlap * overlap), body.Area);
        AssertNear((100 + overlap * edge) * Math.Sqrt(2 / 3.0), body.Max.Z);
    }

    [Theory, MemberData(nameof(DepthsAndOverlaps))]
    public void The_gasket_is_the_true_union_of_its_cells(int depth, double overlap)
    {
        double cells = Math.Pow(3, depth), joints = (3 * cells - 3) / 2, edge = 100 / Math.Pow(2, depth);
        double area = Math.Sqrt(3) / 4 * edge * edge * (cells * Math.Pow(1 + overlap, 2) - joints * overlap * overlap);
        var body = OneBody(Printable("gasket", depth, overlap) with { Thickness = 2 });
        AssertNear(2 * area, body.Volume);
        AssertNear(2 * area + 2 * 3 * edge * (cells * (1 + overlap) - joints * overlap), body.Area);
    }

    [Theory, InlineData(0), InlineData(1), InlineData(2), InlineData(3)]
    public void The_sponge_is_one_body_with_no_inner_faces(int depth)
    {
        var body = OneBody(Printable("menger", depth));
        AssertNear(1e6 * Math.Pow(20 / 27.0, depth), body.Volume);
        AssertNear(1e4 * (2 * Math.Pow(20 / 9.0, depth) + 4 * Math.Pow(8 / 9.0, depth)), body.Area);
    }

    [Theory, InlineData(0), InlineData(1), InlineData(3)]
    public void The_carpet_is_one_body(int depth) => AssertNear(3e4 * Math.Pow(8 / 9.0, depth), OneBody(Printable("carpet", depth)).Volume);

    [Theory, InlineData("tetrahedron"), InlineData("menger"), InlineData("gasket"), InlineData("carpet")]
    public void Formats_with_numbered_vertices_need_no_welding(string name)
    {
        foreach (string extension in new[] { ".3mf", ".obj", ".ply" })
        {
            var body = SurfaceOf(Printable(name, 2), extension);
            body.AssertManifold();
            Assert.Single(body.Shells());
        }
    }

    [Fact]
    public void A_tetrahedron_of_any_shape_from_a_file_is_joined_too() =>
        AssertNear(SurfaceOf(Cells("leaning", 2)).Volume / 16 * (16 * Math.Pow(1.2, 3) - 30 * Math.Pow(0.2, 3)), OneBody(Printable("leaning", 2, 0.2)).Volume);

    [Theory, InlineData(4, 100, "0.625", false), InlineData(5, 100, "0.3125", true), InlineData(5, 128, "0.4", false)]
    public void The_joint_width_is_reported_with_a_warning_where_a_nozzle_cannot_make_it(int depth, double edge, string width, bool warns)
    {
        Export(Printable("tetrahedron", depth) with { Edge = edge }, ".stl");
        Assert.Contains($"Joint width: {width} mm.", Report.Notes);
        Assert.Equal(warns, Report.Warnings.Any(warning => warning.Contains("0.4 mm nozzle") && warning.Contains("edge to 128 mm")));
        Assert.Equal(warns ? 1 : 0, Report.Warnings.Count);
    }

    [Theory, InlineData("pyramid"), InlineData("tetrahedron-five"), InlineData("fern"), InlineData("koch-snowflake"), InlineData("bush"), InlineData("sheet")]
    public void A_module_of_overlapping_shells_is_not_passed_off_as_one_body(string name)
    {
        Export(Printable(name, 2), ".scad");
        Assert.Contains("may not be one body", Assert.Single(Report.Warnings));
    }

    [Theory, InlineData("no-duplicates"), InlineData("q")]
    public void A_gasket_under_a_rule_is_no_gasket(string rule)
    {
        var request = Cells(new PolygonDefinition { Vertices = 3, Rule = Rule.Parse(rule) }, 3) with { Printable = true };
        Assert.Null(MeshExport.ClosedForm(request));
        OneBody(request);
    }
}
