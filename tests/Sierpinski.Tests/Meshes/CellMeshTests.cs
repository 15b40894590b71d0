using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Tests.Meshes;

public sealed class CellMeshTests : ExportTest
{
    [Theory, MemberData(nameof(EveryFractal))]
    public void Every_cell_is_a_closed_shell_that_faces_outwards_and_the_whole_stands_on_the_bed(string name)
    {
        foreach (int depth in new[] { 0, 1, name == "menger" ? 2 : 3 })
        {
            var request = Cells(name, depth);
            if (request.Scene.Fractal.CellCount(depth) == 0)
            {
                Assert.Contains("draws nothing", Assert.Throws<InputException>(() => SurfaceOf(request)).Message);
                continue;
            }
            var surface = SurfaceOf(request);
            surface.AssertManifold();
            Assert.Equal(request.Scene.Fractal.CellCount(depth), surface.Shells().Count(volume => volume > 0));
            Assert.Equal(0, surface.Min.Z);
        }
    }

    [Theory, MemberData(nameof(EveryFractal))]
    public void Every_format_holds_the_same_triangles(string name)
    {
        var expected = SurfaceOf(Cells(name, 1));
        foreach (string extension in new[] { ".stl", ".3mf", ".ply", ".glb" })
        {
            var surface = SurfaceOf(Cells(name, 1), extension);
            Assert.Equal(expected.Triangles.Count, surface.Triangles.Count);
            AssertNear(expected.Volume, surface.Volume, 1e-4);
            Assert.True((expected.Max - surface.Max).Length + (expected.Min - surface.Min).Length < 1e-3, extension);
        }
    }

    [Theory]
    [InlineData("tetrahedron", 0.11785113019775792, 4 / 8.0, 0.816496580927726)]
    [InlineData("tetrahedron-five", 0.11785113019775792, 5 / 8.0, 0.816496580927726)]
    [InlineData("pyramid", 0.23570226039551584, 5 / 8.0, 0.7071067811865476)]
    [InlineData("menger", 1, 20 / 27.0, 1)]
    public void A_solid_has_the_edge_asked_for_and_a_face_on_the_bed(string name, double unitVolume, double kept, double unitHeight)
    {
        var surface = SurfaceOf(Cells(name, 2) with { Edge = 60 });
        AssertNear(unitVolume * 60 * 60 * 60 * kept * kept, surface.Volume);
        AssertNear(unitHeight * 60, surface.Max.Z);
        Assert.Contains(surface.Triangles, t => surface.Vertices[t.A].Z + surface.Vertices[t.B].Z + surface.Vertices[t.C].Z == 0);
    }

    [Theory, InlineData("gasket", 0.4330127018922193, 3 / 4.0), InlineData("carpet", 1, 8 / 9.0)]
    public void A_flat_fractal_is_a_plate_of_the_thickness_asked_for(string name, double unitArea, double kept)
    {
        var surface = SurfaceOf(Cells(name, 3) with { Thickness = 2.5 });
        AssertNear(unitArea * 100 * 100 * Math.Pow(kept, 3) * 2.5, surface.Volume);
        Assert.Equal([0, 2.5], surface.Vertices.Select(vertex => vertex.Z).Distinct().Order());
        AssertNear(100, surface.Max.X - surface.Min.X);
    }

    [Fact]
    public void An_l_system_is_as_long_as_the_edge_asked_for()
    {
        // Order 3 is 7 steps wide, and a strip adds a fifth of a step.
        var surface = SurfaceOf(Cells("hilbert", 3) with { Edge = 70 });
        AssertNear(72, surface.Max.X, 1e-4);
        AssertNear(72, surface.Max.Y, 1e-4);
    }

    [Fact]
    [Obsolete("It tests an obsolete class.")]
    public void The_released_cell_walk_still_gives_the_cells_in_address_order()
    {
        var fractal = Catalogue.Find("koch-snowflake").Definition.Build();
        List<Affine> walked = [];
        for (var cells = new CellWalk(fractal, 2, Affine.Scaling(2)); cells.MoveNext();)
            walked.Add(cells.Map);
        Assert.Equal(from root in fractal.Placements from outer in fractal.Maps from inner in fractal.Maps select Affine.Scaling(2) * root * outer * inner, walked);
    }

    [Fact]
    public void A_rule_leaves_out_the_cells_it_forbids() =>
        Assert.Equal(4 * 3 * 3, SurfaceOf(Cells(new PolygonDefinition { Vertices = 4, Rule = Rule.Parse("no-duplicates") }, 3)).Shells().Count);

    [Theory, InlineData(".3mf"), InlineData(".ply"), InlineData(".glb")]
    public void Colours_follow_the_scene(string extension)
    {
        var scene = Cells("tetrahedron", 1).Scene;
        HashSet<(int, int, int)> ColorsOf(SceneSettings shown) => SurfaceOf(new(shown), extension).Colors;

        Assert.Equal([.. Enumerable.Range(0, 4).Select(Rgba.OfFace).Select(color => ((int)color.R, (int)color.G, (int)color.B))], ColorsOf(scene));
        Assert.Equal([(10, 130, 250)], ColorsOf(scene with { Color = ColorMode.Solid, Foreground = new(10, 130, 250) }));
        Assert.Superset(new HashSet<(int, int, int)> { (128, 0, 0), (0, 128, 0), (0, 0, 128) }, ColorsOf(scene with { Color = ColorMode.Address }));
    }
}
