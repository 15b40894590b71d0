using Sierpinski.Rendering;
using Sierpinski.Scenes;
using Silk.NET.OpenGL;

namespace Sierpinski.Tests.Rendering;

/// <summary>Pictures on drivers unlike this one.</summary>
public abstract class DriverTests(bool onGpu) : PictureTests(onGpu)
{
    public sealed class Software() : DriverTests(onGpu: false);

    public sealed class Gpu() : DriverTests(onGpu: true);

    private static readonly PixelSize Large = new(700, 600);

    [SkippableFact]
    public void Mesa_is_held_to_version_3_3()
    {
        string version = Screen.With(graphics => graphics.Gl.GetStringS(StringName.Version));
        Skip.IfNot(version.Contains("Mesa", StringComparison.Ordinal), "the driver is not Mesa");
        Assert.StartsWith("3.3 ", version, StringComparison.Ordinal);
    }

    [SkippableTheory]
    [InlineData("--dot-size 9 --points 3000 --color depth"), InlineData("--points 1M --color address"), InlineData("--style density --points 2M --zoom 3")]
    [InlineData("--scene subdivision --depth auto"), InlineData("--scene subdivision --wireframe --strip"), InlineData("--fractal menger --depth 4"), InlineData("--fractal pyramid --scene chaos")]
    public void A_picture_larger_than_the_drivers_limit_has_no_seams(string options)
    {
        var scene = Views.Of(options);
        // Rounding moves a few points to the next pixel. One seam would be 0.0014 of the picture.
        Assert.InRange(Render(scene, Large, largestSide: 512, maxSamples: 4).ShareUnlike(Render(scene, Large), tolerance: 8), 0, 3e-4);
    }

    [SkippableTheory, InlineData("--scene subdivision --depth 3"), InlineData("--style shader --depth 3"), InlineData("--scene solid --depth 2")]
    public void With_no_multisampling_edges_are_still_smooth(string options)
    {
        var scene = Views.Of($"{options} --foreground white") with { Occlusion = false };
        Picture plain = Render(scene, Screen.Usual, largestSide: 4096, maxSamples: 0), usual = Render(scene);
        Assert.InRange(plain.ShareUnlike(usual, tolerance: 100), 0, 0.001);
        Assert.True(plain.Pixels.Count(pixel => plain.Brightness(pixel.X, pixel.Y) is > 0.05 and < 0.4) > 200);
    }

    [SkippableTheory, InlineData("--scene subdivision"), InlineData("--scene subdivision --depth auto"), InlineData("--style holes"), InlineData("--style shader"), InlineData("--dot-size 4")]
    public void A_transparent_background_leaves_no_dark_fringe(string options)
    {
        var picture = Render(Views.Of($"{options} --foreground white --background transparent"));
        Assert.Equal((0, 0), (picture[3, 3].A, picture[200, 195].A));
        Assert.Contains(picture.Pixels, pixel => picture[pixel.X, pixel.Y].A is > 40 and < 200);
        Assert.DoesNotContain(picture.Pixels, pixel => picture[pixel.X, pixel.Y] is { A: > 40, R: < 245 });
    }
}
