using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Tests.Rendering;

public abstract class ShadowTests(bool onGpu) : PictureTests(onGpu)
{
    private const int Side = 520;

    public sealed class Software() : ShadowTests(onGpu: false);

    public sealed class Gpu() : ShadowTests(onGpu: true);

    [SkippableTheory]
    [InlineData("menger", 1, 25, 35, 1, 40, -50), InlineData("tetrahedron", 2, 30, 100, 1, 35, 60), InlineData("pyramid", 1, 35, 20, 1, 10, -70)]
    [InlineData("menger", 2, 20, 20, 2, 30, 45)]
    public void Light_falls_where_a_ray_toward_it_is_free(string name, int depth, double tilt, double turn, double zoom, double above, double right)
    {
        var scene = Views.Of(FormattableString.Invariant(
            $"--look paper --fractal {name} --depth {depth} --center 0,0,0 --rotate {tilt},{turn} --zoom {zoom} --light {above},{right} --occlusion false"));
        Picture shaded = Render(scene, new(Side, Side)), plain = Render(scene with { Shadows = false }, new(Side, Side));
        var caster = new RayCaster(scene.Fractal, depth, tilt, turn, zoom, Side, hasLongLens: true);

        Dictionary<(bool IsFloor, bool IsLit), (int All, int Wrong)> tally = [];
        foreach (var (x, y) in shaded.Pixels.Where(pixel => pixel.X % 5 == 0 && pixel.Y % 5 == 0))
        {
            // A shadow's edge is soft, and softer on the floor, so only what lies well within light or shade can be told.
            var seen = caster.LightAt(x + 0.5, y + 0.5, above, right);
            int reach = seen?.IsFloor == true ? 9 : 4;
            if (seen is not { } kind || Enumerable.Range(0, 9).Any(i => caster.LightAt(x + 0.5 + reach * (i % 3 - 1), y + 0.5 + reach * (i / 3 - 1), above, right) != kind))
                continue;
            bool isLit = shaded.Brightness(x, y) > 0.9 * plain.Brightness(x, y);
            var (all, wrong) = tally.GetValueOrDefault(kind);
            tally[kind] = (all + 1, wrong + (isLit == kind.IsLit ? 0 : 1));
        }

        Assert.All(tally, kind => Assert.True(kind.Value.Wrong <= kind.Value.All / 33, $"{kind}"));
        Assert.True(tally.GetValueOrDefault((false, true)).All > 100, "too little of the solid is lit");
        Assert.True(tally.Where(kind => !kind.Key.IsLit).Sum(kind => kind.Value.All) > 40, "too little is in shadow");
    }

    [SkippableFact]
    public void Shadows_repeat_with_the_view_at_any_zoom()
    {
        var scene = Views.Of("--look studio --scene solid --depth auto");
        var center = Views.PeriodicPoint(scene.Fractal, 0, 1, 2, 3);
        var size = new PixelSize(200, 150);
        Picture near = Render(scene.At(center, Math.Pow(16, 4)), size), far = Render(scene.At(center, Math.Pow(16, 160)), size);
        Assert.InRange(far.ShareUnlike(near), 0, 0.002);
        Assert.InRange(far.ShareUnlike(Render(scene.At(center, Math.Pow(16, 160)) with { Shadows = false }, size)), 0.02, 1);
    }

    [SkippableFact]
    public void The_floor_stays_under_a_corner_at_any_zoom()
    {
        var scene = Views.Of("--look paper --scene solid --depth auto");
        var corner = scene.Fractal.Base.ExactVertices.First(vertex => vertex.Y.Sign < 0);
        scene = scene.At(corner, Math.Pow(2, 600));
        var size = new PixelSize(200, 150);
        Assert.InRange(Render(scene, size).ShareUnlike(Render(scene with { Floor = false }, size)), 0.02, 1);
    }

    [SkippableFact]
    public void With_no_background_the_shadow_is_in_the_alpha_channel()
    {
        var picture = Render(Views.Of("--look paper --fractal menger --depth 0 --background transparent"));
        var shadow = picture.Pixels.Where(pixel => picture[pixel.X, pixel.Y] is { R: 0, G: 0, B: 0, A: > 40 and < 200 });
        Assert.True(shadow.Count() > 1000);
        Assert.Equal(0, picture[3, 296].A);
        Assert.Equal(255, picture[200, 150].A);
    }

    [SkippableFact]
    public void In_a_cloud_a_dot_behind_its_neighbours_is_darker()
    {
        // A small square floats in front of a large one, and is seen straight on.
        var rows = new[] { (0, 0), (1, 0), (0, 1), (1, 1) }.Select(at => $"Back has Back: .5 0 0 0 .5 0 0 0 .5 {at.Item1} {at.Item2} 0");
        string maps = $"All has Back: 1 0 0 0 1 0 0 0 1 0 0 0; All has Back: .4 0 0 0 .4 0 0 0 .4 .6 .6 .3; {string.Join("; ", rows)}";
        var scene = Views.Of($"--maps '{maps}' --look studio --scene chaos --style dots --points 500k --rotate 0,0 --foreground white");
        var picture = Render(scene, new(300, 300));
        int edge = (int)new View(scene, new(300, 300)).ToPixel(new Vec3(1.4, 1, 0.3)).Value.X;
        double Column(int x) => Enumerable.Range(135, 30).Average(y => picture.Brightness(x, y));
        Assert.InRange(Column(edge + 1) / Column(edge + 25), 0.3, 0.85);
    }
}
