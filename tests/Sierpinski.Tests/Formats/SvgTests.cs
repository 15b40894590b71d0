using System.Globalization;
using System.Xml.Linq;
using Sierpinski.Tests.Support;
using static Sierpinski.Tests.Cli.Typed;

namespace Sierpinski.Tests.Formats;

public sealed class SvgTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    private XElement Written(string options, params string[] more)
    {
        Succeeds($"render {options}", [.. more, "-o", scratch["a.svg"]]);
        return XElement.Load(scratch["a.svg"]);
    }

    /// <summary>The numbers of each stroke of the pen.</summary>
    private static double[][] Strokes(XElement svg) =>
    [
        .. svg.Elements().Select(element => element.Attribute("d")?.Value ?? "").SelectMany(data => data.Split('M', StringSplitOptions.RemoveEmptyEntries))
            .Select(stroke => Array.ConvertAll(stroke.Split([' ', 'l', 'z'], StringSplitOptions.RemoveEmptyEntries), number => double.Parse(number, CultureInfo.InvariantCulture))),
    ];

    [SkippableTheory]
    [InlineData("--scene subdivision --depth 3")]
    [InlineData("--style holes --depth 3 --background white")]
    [InlineData("--scene subdivision --vertices 5 --ratio 0.55 --depth 2 --color address")]
    [InlineData("--scene subdivision --fractal carpet --depth 2 --strip --wireframe")]
    [InlineData("--scene subdivision --fractal koch-snowflake --depth 2")]
    [InlineData("--scene subdivision --depth 202 --zoom 1e60 --center 0,1")]
    [InlineData("--points 60 --dot-size 14 --foreground #ffffff80")]
    [InlineData("--points 60 --dot-size 14 --dot-shape triangle --color address")]
    [InlineData("--points 60 --dot-size 14 --dot-shape square --fractal fern")]
    public void Librsvg_draws_what_OpenGL_draws(string options)
    {
        Written($"{options} --size 240x180");
        Succeeds($"render {options} --size 240x180 -o", scratch["a.png"]);
        byte[] drawn = Magick.ReadSvg(scratch["a.svg"]).Pixels, rendered = Magick.Read(scratch["a.png"]).Pixels;

        // The two smooth edges differently, so the difference is weighed against all that stands out from the background.
        double ink = rendered.Select((value, i) => Math.Abs(value - rendered[i % 4])).Sum();
        Assert.InRange(drawn.Zip(rendered, (a, b) => Math.Abs(a - b)).Sum() / ink, 0, 0.3);
    }

    [Theory]
    [InlineData("carpet", 1 + 1 + 8 + 64, 4), InlineData("gasket", 27, 3)]
    public void A_cutter_gets_each_outline_once(string fractal, int loops, int corners)
    {
        var svg = Written($"--scene subdivision --fractal {fractal} --depth 3 --foreground black --transparent --size 997x1009");
        Assert.Equal(Enumerable.Repeat(2 * corners, loops), Strokes(svg).Select(stroke => stroke.Length));
        Assert.Equal(["title", "path"], svg.Elements().Select(element => element.Name.LocalName));
    }

    [Fact]
    public void A_curve_is_drawn_without_lifting_the_pen()
    {
        var strokes = Strokes(Written("--scene subdivision --fractal koch-snowflake --depth 3 --foreground white"));
        Assert.Equal(2 + 2 * 3 * 64, Assert.Single(strokes).Length);
        Assert.Equal(2 + 2 * 64, Assert.Single(Strokes(Written("--scene subdivision --fractal dragon --depth 6 --foreground white"))).Length);
    }

    [Fact]
    public void An_edge_gives_the_page_its_size_in_millimetres()
    {
        var svg = Written("--scene subdivision --fractal carpet --depth 0 --edge 80 --size 500x400 --zoom 0.7");
        double millimetresPerPixel = double.Parse(svg.Attribute("width").Value.Replace("mm", "", StringComparison.Ordinal), CultureInfo.InvariantCulture) / 500;
        Assert.Equal(80, Assert.Single(Strokes(svg))[2..].Max() * millimetresPerPixel, precision: 2);
    }

    [Fact]
    public void A_name_stays_text()
    {
        const string name = "</title><script>&amp;\"]]>";
        var svg = Written("--points 1 --maps \".5 0 0 .5 0 0; .5 0 0 .5 1 1\" --name", name);
        Assert.Equal(name, svg.Elements().First().Value);
    }
}
