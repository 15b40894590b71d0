using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Tests.Rendering;

public abstract class SolidPictureTests(bool onGpu) : PictureTests(onGpu)
{
    public sealed class Software() : SolidPictureTests(onGpu: false);

    public sealed class Gpu() : SolidPictureTests(onGpu: true);

    public static TheoryData<string> SolidEntries => [.. Catalogue.Entries.Where(entry => entry.Definition.Build().Is3D).Select(entry => entry.Name)];

    /// <summary>The deeper cases are crowded enough for hidden cells to be skipped, and the last two for cells to become dust.</summary>
    [SkippableTheory]
    [InlineData("tetrahedron", 0, 10, 128, 1), InlineData("tetrahedron", 2, -30, 5, 1), InlineData("tetrahedron", 4, 200, 70, 1)]
    [InlineData("tetrahedron-five", 2, -20, 40, 1), InlineData("pyramid", 3, 25, 25, 1), InlineData("menger", 2, 25, 35, 1), InlineData("menger", 2, 5, 10, 6)]
    [InlineData("tetrahedron", 7, 10, 128, 2.2), InlineData("tetrahedron", 7, -30, 5, 1), InlineData("menger", 4, 25, 35, 1)]
    public void Each_pixel_shows_the_face_that_a_ray_meets_first(string name, int depth, double tilt, double turn, double zoom)
    {
        var scene = Views.Of(FormattableString.Invariant($"--fractal {name} --depth {depth} --center 0,0,0 --rotate {tilt},{turn} --zoom {zoom}"));
        var picture = Render(scene, new(600, 600));
        var caster = new RayCaster(scene.Fractal, depth, tilt, turn, zoom, side: 600);
        int faces = 0, wrong = 0;
        foreach (var (x, y) in picture.Pixels.Where(pixel => pixel.X % 7 == 0 && pixel.Y % 7 == 0))
        {
            // Only pixels that one colour fills can be told.
            if (new[] { (0.375, 0.125), (0.875, 0.375), (0.125, 0.625), (0.625, 0.875), (0.5, 0.5) }.Select(at => caster.FaceAt(x + at.Item1, y + at.Item2)).Distinct().ToArray() is not [var face])
                continue;
            faces += face >= 0 ? 1 : 0;
            wrong += (face < 0 ? picture[x, y] == Rgba.Black : HasHue(picture[x, y], Rgba.OfFace(face))) ? 0 : 1;
        }
        Assert.True(faces > 100 && wrong <= faces / 50, $"{wrong} wrong, with {faces} on faces");
    }

    [SkippableFact]
    public void The_side_toward_the_light_is_the_brighter()
    {
        double LeftOverRight(string light) =>
            Render(Views.Of($"--fractal menger --depth 0 --rotate 0,45 --foreground white --light {light}")) is var picture ? picture.Brightness(170, 150) / picture.Brightness(230, 150) : 0;
        Assert.True(LeftOverRight("0,-60") > 1.3);
        Assert.True(LeftOverRight("0,60") < 1 / 1.3);
    }

    [SkippableFact]
    public void Occlusion_darkens_a_hollow_and_leaves_the_outside()
    {
        var scene = Views.Of("--fractal menger --depth 1 --rotate 0,0 --foreground white");
        Picture with = Render(scene), without = Render(scene with { Occlusion = false });
        Assert.InRange(with.Brightness(225, 150) / without.Brightness(225, 150), 0.2, 0.8);
        Assert.InRange(with.Brightness(280, 150) / without.Brightness(280, 150), 0.97, 1);
    }

    [SkippableFact]
    public void A_texture_lies_on_a_face_the_right_way_round()
    {
        var picture = Render(Views.Of("--fractal menger --depth 0 --rotate 0,0 --foreground white") with { Texture = "halves" });
        Assert.True(HasHue(picture[150, 150], new(255, 0, 0)) && HasHue(picture[250, 150], new(0, 0, 255)));
    }

    [SkippableFact]
    public void A_wireframe_shows_the_far_edges_and_no_faces()
    {
        var picture = Render(Views.Of("--fractal menger --depth 0 --rotate 0,0 --wireframe"));
        double half = 1 / Math.Sqrt(3), focal = 150 * Math.Sqrt(3);
        Assert.True(picture.IsLitNear((int)(200 + focal * half / (2.05 - half)), 150, 1) && picture.IsLitNear((int)(200 + focal * half / (2.05 + half)), 150, 1));
        Assert.False(picture.IsLitNear(200, 150, 40));
    }

    [SkippableTheory, MemberData(nameof(SolidEntries))]
    public void Points_and_cells_draw_the_same_set(string name)
    {
        var size = new PixelSize(160, 160);
        Picture cells = Render(Views.Of($"--fractal {name} --depth auto"), size), points = Render(Views.Of($"--fractal {name} --scene chaos --points 1M --dot-size 1"), size);
        Assert.InRange(points.ShareFarFrom(cells), 0, 0.002);
        Assert.InRange(cells.ShareFarFrom(points), 0, 0.002);
    }

    [SkippableFact]
    public void Depths_below_the_pixels_all_look_alike()
    {
        var scene = Views.Of("--scene solid --depth auto");
        var auto = Render(scene);
        Assert.InRange(auto.Ink / Render(scene with { Depth = 4 }).Ink, 0.6, 1);
        Assert.Equal(0, Render(scene with { Depth = 1000 }).ShareUnlike(auto, tolerance: 1));
    }

    [Theory, InlineData(".5", "", 4), InlineData(".85", "", null), InlineData(".85", "--depth 4", 4)]
    public void A_files_solid_that_shrinks_slowly_opens_at_auto_depth(string ratio, string options, int? depth)
    {
        using var scratch = new Support.Scratch();
        File.WriteAllText(scratch["a.ifs"], $"a (3D) {{\n{ratio} 0 0 0 {ratio} 0 0 0 {ratio} 0 1 0\n.3 0 0 0 .3 0 0 0 .3 1 0 0\n}}");
        Assert.Equal(depth, Cli.Typed.SettingsOf(options, scratch["a.ifs"]).Solid.Depth);
    }

    private static bool HasHue(Rgba seen, Rgba face)
    {
        static System.Numerics.Vector3 Hue(Rgba color) => System.Numerics.Vector3.Normalize(new(color.R, color.G, color.B));
        return (Hue(seen) - Hue(face)).Length() < 0.06;
    }
}
