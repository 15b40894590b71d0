using Sierpinski.Geometry;
using Sierpinski.Scenes;
using Sierpinski.Tests.Rendering;
using Sierpinski.Tests.Support;
using static Sierpinski.Tests.Cli.Typed;

namespace Sierpinski.Tests.Tables;

public sealed class ExpandingMapTests
{
    private const string Rays = ".73 .2 -.66 .85 -10 2.8 .64; -.64 -.77 -.3 -.36 -4.3 -3 .36";

    private const string Fan = "-.982 -.488 .503 .672 .342 .695 .252; .548 -.126 -.323 .743 -.409 -.088 .223; .844 .663 .371 -.73 .16 -.19 .525";

    [Fact]
    public void The_frame_holds_nearly_all_points_and_they_fill_most_of_it()
    {
        foreach (var fractal in RandomExpandingSystems().Take(20).Prepend(DefinitionText.Maps(Fan).Build()))
        {
            var (min, max, _) = fractal.Bounds;
            var inside = Play(fractal, 10_000).Where(p => p.X >= min.X && p.X <= max.X && p.Y >= min.Y && p.Y <= max.Y).ToList();
            var spread = inside.Aggregate(Vec3.Max) - inside.Aggregate(Vec3.Min);
            Assert.InRange(inside.Count, 9_800, 10_000);
            Assert.InRange(Math.Min(spread.X / fractal.Bounds.Size.X, spread.Y / fractal.Bounds.Size.Y), 0.5, 1);
        }
    }

    [Theory]
    [InlineData(Rays, false)]
    [InlineData("-1 0 0 -1 0 0; .5 0 0 .5 1 0; .5 0 0 .5 0 1", false)] // A half turn, repeated, keeps its size.
    [InlineData("0 1.5 .1 0 0 0; 0 .1 1.5 0 1 0; .2 0 0 .2 0 1", false)] // Each shrinks when repeated, but the two in turn grow.
    [InlineData("0 1.5 .2 0 0 0; .3 0 0 .3 1 1", true)] // The first stretches, but any two in a row shrink.
    [InlineData(".99 -.05 .05 .99 0 0; .1 0 0 .1 1 0", true)]
    [InlineData("0 0 0 1 0 0; 0 0 0 1 1 0; 1 0 0 0 0 0; 1 0 0 0 0 1", true)]
    public void Cells_shrink_only_where_every_run_of_maps_does(string maps, bool shrink) =>
        Assert.Equal(shrink, CellShrinkage.AllCellsShrink(DefinitionText.Maps(maps).Build().Graph));

    [Fact]
    public void The_cells_of_the_whole_catalogue_shrink() =>
        Assert.All(Catalogue.Entries, entry => Assert.True(SceneAdvice.WhyNotCells(entry.Definition.Build()) is null, entry.Name));

    [Theory, InlineData(Rays), InlineData(Fan)]
    public void Subdivision_says_that_it_cannot_draw_them_and_names_the_chaos_game(string maps)
    {
        using var scratch = new Scratch();
        Assert.Contains("--scene chaos", Succeeds("render --scene subdivision --depth 3 --maps", maps, "-o", scratch["a.svg"]).Error);
        Assert.Equal("", Succeeds("render --scene chaos --size 64x64 --points 5000 --maps", maps, "-o", scratch["a.svg"]).Error);
    }

    [SkippableFact]
    public void The_cloud_fills_most_of_the_picture()
    {
        var picture = Screen.Render(Views.Of($"--maps '{Fan}'"), new(200, 200));
        var rows = picture.Pixels.Where(pixel => picture.Brightness(pixel.X, pixel.Y) > 0.5).Select(pixel => pixel.Y).ToList();
        Assert.InRange(rows.Max() - rows.Min(), 150, 199);
    }

    private static IEnumerable<Vec3> Play(Fractal fractal, int count)
    {
        var random = new Random(7);
        var point = default(Vec3);
        for (int i = -2000; i < count; i++)
        {
            double pick = random.NextDouble() * fractal.Rows.Sum(row => row.Weight);
            int map = 0;
            while (map < fractal.Rows.Count - 1 && (pick -= fractal.Rows[map].Weight) > 0)
                map++;
            point = fractal.Maps[map].Apply(point);
            if (i >= 0)
                yield return point;
        }
    }

    private static IEnumerable<Fractal> RandomExpandingSystems()
    {
        var random = new Random(11);
        string Row() => string.Join(' ', Enumerable.Range(0, 6).Select(_ => $"{random.Next(-999, 1000)}e-3"));
        while (true)
        {
            var definition = DefinitionText.Maps($"{Row()}; {Row()}; {Row()}");
            if (Record.Exception(definition.Build) is null && definition.Build().Shrink.Most > 1)
                yield return definition.Build();
        }
    }
}
