using Sierpinski.Formats;
using Sierpinski.Geometry;
using Sierpinski.Geometry.Printing;

namespace Sierpinski.Tests.Meshes;

/// <summary>The bodies that have no closed form: plates, true unions and distance fields.</summary>
public sealed class BodyTests : ExportTest
{
    /// <summary>A third of a cube in each of its corners.</summary>
    private static readonly Definition Dust = Maps(
        string.Join(';', Enumerable.Range(0, 8).Select(i => $"1/3 0 0 0 1/3 0 0 0 1/3 {i & 1} {(i >> 1) & 1} {i >> 2}")), is3D: true);

    [Theory, InlineData(0), InlineData(1), InlineData(4)]
    public void The_general_union_of_the_tetrahedron_has_the_volume_and_area_of_the_closed_form(int depth)
    {
        const double overlap = 0.15;
        var frame = new PrintFrame(Catalogue.Find("tetrahedron").Definition.Build(), edge: 100, thickness: 1);
        var mesh = TrueUnion.TryOf(frame, new(depth) { MinWidth = 0, Overlap = overlap }, Work.Unwatched).Triangles;
        var body = new Surface(mesh.Vertices, mesh.Facets.ConvertAll(facet => (facet.A, facet.B, facet.C)), []);
        double cells = Math.Pow(4, depth), joints = 2 * cells - 2, edge = 100 / Math.Pow(2, depth);
        AssertNear(Math.Pow(edge, 3) / Math.Sqrt(72) * (cells * Math.Pow(1 + overlap, 3) - joints * Math.Pow(overlap, 3)), body.Volume);
        AssertNear(Math.Sqrt(3) * edge * edge * (cells * Math.Pow(1 + overlap, 2) - joints * overlap * overlap), body.Area);
    }

    [Fact]
    public void A_union_has_only_the_faces_of_its_cells()
    {
        var body = OneBody(Body("octahedron", 3));
        var directions = body.Triangles.Select(t => body.AreaVector(t).Unit() * 20).Select(n => (Math.Round(n.X) + 0, Math.Round(n.Y) + 0, Math.Round(n.Z) + 0));
        Assert.Equal(8, directions.Distinct().Count());
    }

    [Fact]
    public void Joints_are_thickened_to_the_minimum_width()
    {
        // Two cells share a tetrahedron, which is narrowest between opposite edges. So its edge must be 2√2.
        var body = OneBody(Body("tetrahedron", 3, new() { MinWidth = 2 }));
        AssertNear((100 + 2 * Math.Sqrt(2)) * Math.Sqrt(2 / 3.0), body.Max.Z, 1e-4);
        Assert.Equal(2, Reported("Narrowest place: # mm, after thickening"), 0.005);
    }

    [Fact]
    public void Cubes_that_meet_face_to_face_are_not_thickened() =>
        AssertNear(100 + 0.1 * 100 / 27, OneBody(Body("vicsek-3d", 3)).Max.Z, 1e-4);

    [Theory, InlineData("tetrahedron"), InlineData("menger"), InlineData("gasket"), InlineData("carpet")]
    public void A_minimum_width_that_a_closed_form_has_already_changes_nothing(string name) => Assert.Equal(
        File.ReadAllBytes(Export(Printable(name, 2), ".stl")), File.ReadAllBytes(Export(Body(name, 2, new() { MinWidth = 1 }), ".stl")));

    [Theory, InlineData(1), InlineData(2), InlineData(3)]
    public void The_half_octahedron_is_one_outline_in_every_layer(int depth)
    {
        var body = OneBody(Body("octahedron-half", depth));
        for (double height = 0.1; height < body.Max.Z; height += 0.2)
            Assert.Single(body.Section(height), area => area > 0);
    }

    [Fact]
    public void Pieces_that_are_apart_get_one_strut_fewer_than_they_are()
    {
        var body = OneBody(Body(Dust, 1, new() { MinWidth = 2 }) with { Edge = 90 });
        Assert.Equal(7, Reported("# struts"));
        // Each is a hexagonal bar, 2 mm across its flats or a little more, over the 27 mm between two faces.
        Assert.InRange((body.Volume - 8 * Math.Pow(33, 3)) / (7 * 27 * Math.Sqrt(3) / 2 * 2 * 2), 0.99, 1.08);
    }

    [Fact]
    public void A_base_stands_in_for_the_struts_of_all_that_reaches_it()
    {
        var body = OneBody(Body(Dust, 1, new() { Base = 2 }) with { Edge = 90 });
        Assert.Equal(4, Reported("# struts"));
        AssertNear(95 * 95, Assert.Single(body.Section(1.9)));
        Assert.Equal(4, body.Section(2.1).Count);
    }

    [Fact]
    public void Flat_pieces_stand_on_a_base_with_no_struts()
    {
        var request = Body("cantor-dust", 2, new() { Base = 2 });
        var body = OneBody(request);
        Assert.DoesNotContain(Report.Notes, note => note.Contains("strut"));
        Assert.Equal((1, 16, 5), (body.Section(1).Count, body.Section(3).Count, body.Max.Z));
        AssertNear(SurfaceOf(Cells("cantor-dust", 2)).Volume, 3 * body.Section(3).Sum(), 1e-4);
    }

    [Fact]
    public void A_curve_becomes_a_strip_and_a_filled_one_a_coaster()
    {
        var strip = OneBody(Body("koch-snowflake", 2, new() { MinWidth = 3 }));
        Assert.Equal(2, strip.Section(1).Count);
        AssertNear(300 * 16 / 9.0 * 3, strip.Section(1).Sum(), 0.05);
        var coaster = OneBody(Body("koch-snowflake", 3, new() { Fill = true }));
        AssertNear(3 * Math.Sqrt(3) / 4 * 1e4 * (8 - 3 * Math.Pow(4 / 9.0, 3)) / 5, coaster.Volume, 1e-3);
    }

    [Fact]
    public void A_closed_hollow_is_filled()
    {
        var rows = Enumerable.Range(0, 27).Where(i => i != 13).Select(i => $"1/3 0 0 0 1/3 0 0 0 1/3 {i % 3} {i / 3 % 3} {i / 9}");
        var body = OneBody(Body(Maps(string.Join(';', rows), is3D: true), 1) with { Edge = 90 });
        AssertNear(Math.Pow(93, 3), body.Volume);
        Assert.Equal((12, 1), (body.Triangles.Count, Reported("# closed hollow")));
    }

    [Fact]
    public void A_distance_field_lies_half_the_minimum_width_from_a_box()
    {
        var request = Body("bush", 0, new() { MinWidth = 2, Resolution = 0.25 }) with { Edge = 20 };
        var (a, b, c) = SurfaceOf(request with { Printable = false }).Max;
        // Steiner's formula at a radius of 1, but the rim of the foot is square and not round.
        double rounded = a * b * c + 2 * (a * b + b * c + c * a) + Math.PI * (a + b + c) + 4 * Math.PI / 3;
        AssertNear(rounded + (1 - Math.PI / 4) * 2 * (a + b) + Math.PI / 3, OneBody(request).Volume, 0.005);
    }

    [Fact]
    public void A_distance_field_holds_every_cell_and_little_more()
    {
        var request = Body("bush", 4, new() { Resolution = 0.4 }) with { Edge = 30 };
        Surface cells = SurfaceOf(request with { Printable = false }), body = OneBody(request);
        Assert.Contains(Report.Notes, note => note.Contains("small foot"));
        Assert.InRange(body.Footprint, 5, 10);
        var shift = (body.Max - cells.Max) / 2;
        Assert.All(new[] { shift.X, shift.Z }, margin => Assert.InRange(margin, 0.2, 0.7));
        // The bush leans away from its foot, which stands out in front by its radius of 1.6 mm.
        shift = shift with { Y = 2 * shift.Y - shift.X };
        Assert.InRange(shift.Y, 1.3, 1.7);
        Assert.All(cells.Vertices.Where((_, i) => i % 40 == 0), corner => Assert.True(body.Holds(corner + shift)));
    }

    [Fact]
    public void Bricks_grow_with_the_surface_and_not_the_volume()
    {
        FieldPart[] ball = [new([default], [], radius: 50)];
        int BricksAt(double step) => new FieldGrid(ball[0].Box, step, bed: -50, double.MinValue).Bricks(ball, long.MaxValue, default).Count;
        Assert.InRange(BricksAt(0.1) / (double)BricksAt(0.2), 3.5, 4.5);
    }

    [Fact]
    public void A_depth_finer_than_the_minimum_width_is_cut_short_and_says_so()
    {
        OneBody(Body("pyramid", 500) with { Edge = 8 });
        Assert.Contains(Report.Notes, note => note.Contains("not split further"));
    }

    [Theory, InlineData("pyramid"), InlineData("pentaflake")]
    public void A_body_too_large_for_the_memory_is_refused_with_a_depth_that_fits(string name)
    {
        var request = Body(name, 20, new() { MinWidth = 0 });
        var job = new ExportJob(request, Files["out.stl"], progress: null, default);
        var tight = request.Making.ToOptions(request) with { Memory = 1 << 20 };
        string message = Assert.Throws<InputException>(() => Joining.Run(job, tight, Sierpinski.Geometry.Printing.Body.Of)).Message;
        int depth = message[message.IndexOf(": depth ", StringComparison.Ordinal) + 8] - '0';
        Joining.Run(job, tight with { Depth = depth }, Sierpinski.Geometry.Printing.Body.Of);
        Assert.Throws<InputException>(() => Joining.Run(job, tight with { Depth = depth + 1 }, Sierpinski.Geometry.Printing.Body.Of));
    }

    [Fact]
    public void A_resolution_too_fine_is_refused_with_one_that_fits()
    {
        var frame = new PrintFrame(Cells("bush", 0).Scene.Fractal, edge: 100, thickness: 1);
        var options = new PrintOptions(2) { Resolution = 0.01, Memory = 50 << 20 };
        Assert.Matches(@"A resolution of 0\.\d+ mm would fit", Assert.Throws<InputException>(() => FieldBody.Of(frame, options, Work.Unwatched)).Message);
    }

    [Theory, InlineData("pentaflake", ".stl"), InlineData("pyramid", ".stl"), InlineData("bush", ".3mf"), InlineData("dragon", ".dxf")]
    public void Joining_tells_its_progress_can_be_cancelled_and_is_the_same_each_time(string name, string extension)
    {
        var request = Body(name, 3) with { Edge = 30 };
        List<double> shares = [];
        byte[] first = File.ReadAllBytes(Export(request, extension, new Heard(shares.Add)));
        Assert.Equal(shares.Order(), shares, (a, b) => Math.Abs(a - b) < 1e-9);
        Assert.Contains(shares, share => share is > 0.1 and < 0.75);

        using var cancel = new CancellationTokenSource();
        var impatient = new Heard(share =>
        {
            if (share > 0.1)
                cancel.Cancel();
        });
        Assert.ThrowsAny<OperationCanceledException>(() => Export(request with { Edge = 40 }, extension, impatient, cancel.Token));
        Assert.Equal(first, File.ReadAllBytes(Assert.Single(Directory.GetFiles(Files.Folder))));
        Assert.Equal(first, File.ReadAllBytes(Export(request, extension)));
    }

    [Theory, InlineData("tetrahedron", 5, 1), InlineData("tetrahedron-five", 4, 2), InlineData("dragon", 9, 1), InlineData("tetrahedron-five", 3, 2)]
    public void A_glb_of_separate_cells_holds_one_mesh_and_its_instances(string name, int depth, int meshes)
    {
        Surface expected = SurfaceOf(Cells(name, depth)), read = SurfaceOf(Cells(name, depth), ".glb");
        Assert.Equal(meshes, SharpGLTF.Schema2.ModelRoot.Load(Files["out.glb"]).LogicalMeshes.Count);
        Assert.InRange(new FileInfo(Files["out.glb"]).Length, 0, 60 * expected.Triangles.Count / 4);
        Assert.Equal(expected.Triangles.Count, read.Triangles.Count);
        AssertNear(expected.Volume, read.Volume, 1e-4);
        Assert.All(read.Vertices.Where((_, i) => i % 97 == 0), point => Assert.Contains(expected.Vertices, other => (other - point).Length < 1e-3));
    }

    private sealed class Heard(Action<double> hear) : IProgress<double>
    {
        public void Report(double value) => hear(value);
    }
}
