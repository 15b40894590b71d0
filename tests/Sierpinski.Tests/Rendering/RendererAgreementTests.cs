using Sierpinski.Rendering;
using Sierpinski.Scenes;

namespace Sierpinski.Tests.Rendering;

/// <summary>The two renderers share the draw list and little else, so each is an oracle for the other.</summary>
public sealed class RendererAgreementTests
{
    private static readonly PixelSize Size = new(240, 180);

    private static readonly string[] Styles =
    [
        "--style dots", "--style dots --points 600k --color address", "--style dots --fractal pyramid --points 400k",
        "--style dots --vertices 5 --ratio 1/3 --rule no-duplicates --look studio", "--style density --points 400k",
        "--style density --points 400k --look studio --color address", "--style cells --depth auto", "--style cells --depth auto --wireframe",
        "--style cells --depth auto --fractal koch-snowflake --look paper", "--style holes --depth auto", "--style shader --depth auto --color address",
        "--scene solid --depth auto", "--scene solid --depth auto --wireframe", "--fractal menger --depth auto --look studio",
    ];

    public static TheoryData<string, double> StylesAndZooms
    {
        get
        {
            TheoryData<string, double> cases = [];
            foreach (string style in Styles)
            {
                cases.Add(style, 1);
                cases.Add(style, 1e200);
            }
            return cases;
        }
    }

    [SkippableTheory, MemberData(nameof(StylesAndZooms))]
    public void Every_style_looks_the_same_from_both(string options, double zoom)
    {
        var scene = Views.Of(options);
        AssertAlike(Tour.Start(scene with { Camera = scene.Camera with { Zoom = zoom } }, Size));
    }

    [SkippableTheory]
    [InlineData("--style cells --depth 4 --color address"), InlineData("--style cells --depth 3 --wireframe"), InlineData("--style cells --depth 6")]
    [InlineData("--style cells --fractal fern --depth 9 --color address"), InlineData("--style cells --vertices 6 --ratio 0.6 --depth 3 --color address")]
    [InlineData("--style cells --depth 3 --strip"), InlineData("--style holes --depth 4 --growth 2.6"), InlineData("--style shader --look studio")]
    [InlineData("--scene solid --look paper --strip --depth 2"), InlineData("--fractal menger --depth 3 --color address"), InlineData("--scene solid --wireframe")]
    [InlineData("--scene solid --growth 2.5 --look studio --background transparent"), InlineData("--played 3000 --color address --dot-size 3")]
    public void So_do_set_depths_and_animations(string options) => AssertAlike(Views.Of(options));

    [SkippableTheory]
    [InlineData("--points 20k", false), InlineData("--dot-size 0.6 --color address", false), InlineData("--fractal pyramid --scene chaos --color depth", false)]
    [InlineData("--dot-size 30 --points 300 --dot-shape square --zoom 3", false), InlineData("--dot-size 7 --points 3000 --dot-shape triangle --background white", false)]
    [InlineData("--points 20k", true), InlineData("--dot-size 64 --points 300 --dot-shape triangle --zoom 3", true), InlineData("--points 500k --dot-size 3", true)]
    public void Dots_look_the_same_from_OpenGL_as_from_the_processor(string options, bool onGpu)
    {
        var (scene, size) = (Views.Of(options), new PixelSize(700, 600));
        var drawn = Screen.Render(scene, size, onGpu ? RendererChoice.Gpu : RendererChoice.Software, largestSide: onGpu ? 1200 : 512, isSoftware: false);
        var rasterized = Screen.Render(scene, size, RendererChoice.Software, largestSide: 512, isSoftware: true);
        Assert.True(drawn.Ink > 1000);
        Assert.InRange(drawn.ShareUnlike(rasterized, tolerance: 32), 0, 3e-4);
    }

    private static void AssertAlike(SceneSettings scene)
    {
        Picture gpu = Screen.Render(scene, Size, RendererChoice.Gpu), software = Screen.Render(scene, Size, RendererChoice.Software);
        bool IsLit(Picture picture, (int X, int Y) pixel) => (picture[pixel.X, pixel.Y].ToVector() - scene.Background.ToVector()).Length() > 0.06;
        var either = gpu.Pixels.Where(pixel => IsLit(gpu, pixel) || IsLit(software, pixel)).ToArray();
        Assert.True(either.Length > 500, $"only {either.Length} pixels are lit");
        Assert.InRange(either.Count(pixel => IsLit(gpu, pixel) && IsLit(software, pixel)) / (double)either.Length, 0.95, 1);

        var difference = either.Aggregate(System.Numerics.Vector4.Zero, (sum, pixel) => sum + gpu[pixel.X, pixel.Y].ToVector() - software[pixel.X, pixel.Y].ToVector());
        Assert.InRange(difference.Length() / either.Length, 0, 0.03);
        Assert.Equal(software.Notice, gpu.Notice);
    }
}
