using Sierpinski.Formats;
using Sierpinski.Geometry;
using Sierpinski.Scenes;
using Sierpinski.Tests.Rendering;
using Sierpinski.Tests.Support;
using static Sierpinski.Tests.Cli.Typed;

namespace Sierpinski.Tests.Animation;

public sealed class MorphTests
{
    private static readonly PixelSize Size = new(96, 72);

    private static Definition Named(string name) => Catalogue.Find(name).Definition;

    [SkippableTheory]
    [InlineData("gasket", "carpet", "--scene subdivision --depth 3 --color address")]
    [InlineData("dragon", "fern", "--style density --points 100k")]
    [InlineData("koch-snowflake", "gasket", "--scene subdivision --depth auto --look studio")]
    [InlineData("tetrahedron", "menger", "--depth 1")]
    public void A_morph_begins_and_ends_on_its_fractals_and_makes_no_jump(string from, string to, string options)
    {
        const int Count = 20;
        Screen.With(graphics => graphics);
        using var scratch = new Scratch();
        Image Still(string fractal)
        {
            Succeeds($"render --fractal {fractal} {options} --size 96x72 -o", scratch["still.png"]);
            return TextureFile.Load(scratch["still.png"]);
        }

        Succeeds($"render --fractal {from} --animate morph --to {to} {options} --size 96x72 --frames {Count} -o", scratch["a.png"]);
        Image[] frames = [.. Enumerable.Range(1, Count).Select(number => TextureFile.Load(scratch[$"a-{number:0000}.png"]))];
        Assert.Equal(Still(from).Pixels, frames[0].Pixels);
        Assert.Equal(Still(to).Pixels, frames[^1].Pixels);

        // A jump is a step far larger than those beside it. The ends are where it is hardest to avoid.
        double[] steps = Footage.Steps(frames, block: 8);
        for (int i = 1; i < steps.Length - 1; i++)
            Assert.True(steps[i] < 2 * Math.Max(steps[i - 1], steps[i + 1]), string.Join(' ', steps));
        Assert.True(Math.Max(steps[0], steps[^1]) < steps.Average(), string.Join(' ', steps));
        Assert.Equal($"{from} to {to}", Opened(scratch["a-0007.png"]).Current.Fractal.Name);
    }

    [Fact]
    public void In_a_film_the_exposure_does_not_jump_as_the_median_count_does()
    {
        int Brightness(int pixelsHitTwice, double steadiness)
        {
            var tones = new ToneMapper();
            tones.Measure(ToneMapper.StepOf(1), 1000 - pixelsHitTwice);
            tones.Measure(ToneMapper.StepOf(2), pixelsHitTwice);
            tones.Fit(ColorScheme.Of(Settings.Default.Chaos with { Palette = Palette.Find("grey"), Steadiness = steadiness }), hasColors: false);
            return tones.Table[ToneMapper.StepOf(1)].R;
        }

        var scene = Settings.Default.Chaos;
        double halfway = Transition.Morphing(scene, scene.Showing(Named("carpet")), Size).Frames(3).ElementAt(1).Steadiness;
        Assert.InRange(Brightness(495, steadiness: 0) - Brightness(505, steadiness: 0), 30, 255);
        Assert.InRange(Brightness(495, halfway) - Brightness(505, halfway), 0, 1);
    }

    [Theory, InlineData(false), InlineData(true)]
    public void A_copy_that_turns_keeps_its_size_and_shape(bool is3D)
    {
        var random = new Random(3);
        for (int round = 0; round < 50; round++)
        {
            var mirror = Affine.Identity with { Y = new(0, round % 2 == 0 ? 1 : -1) };
            Affine Any(double radians)
            {
                var axis = is3D ? new Vec3(random.NextDouble() - 0.5, random.NextDouble() - 0.5, random.NextDouble()).Unit() : new(0, 0, 1);
                return Matrices.AsMap(new AxisAngle(axis, radians).ToMatrix() * mirror * Affine.Scaling(0.5), is3D);
            }

            // The first rounds make half a turn, which flattens a copy whose matrix is blended.
            var (from, to) = round < 4 ? (Any(0), Any(Math.PI)) : (Any(7 * random.NextDouble()), Any(7 * random.NextDouble()));
            var blend = new MapBlend(from, to, is3D);
            Assert.InRange(Matrices.SquaredDistance(from, blend.At(0)) + Matrices.SquaredDistance(to, blend.At(1)), 0, 1e-18);
            var between = blend.At(0.5);
            Assert.All([between.X.Length, between.Y.Length, between.X.Cross(between.Y).Length * 2], size => Assert.Equal(0.5, size, precision: 6));
        }
    }

    [Fact]
    public void The_assignment_is_as_cheap_as_the_best_of_all_permutations()
    {
        var random = new Random(5);
        for (int round = 0; round < 200; round++)
        {
            int count = 1 + round % 6;
            var cost = new double[count, count];
            for (int i = 0; i < count * count; i++)
                cost[i / count, i % count] = random.Next(10);
            double Best(int column, int[] rows) =>
                column == count ? 0 : rows.Min(row => cost[row, column] + Best(column + 1, [.. rows.Except([row])]));

            int[] found = Assignment.Cheapest(cost);
            Assert.Equal(Enumerable.Range(0, count), found.Order());
            Assert.Equal(Best(0, found), found.Select((row, column) => cost[row, column]).Sum());
        }
    }

    [Fact]
    public void The_same_maps_in_another_order_do_not_move()
    {
        var carpet = Named("carpet").AsMaps();
        var halfway = new Morph(carpet, carpet with { Rows = [.. carpet.Rows.Reverse()] }).At(0.4).Build();
        Assert.All(halfway.Maps.Zip(carpet.Build().Maps), pair => Assert.InRange(MapPairing.Motion(pair.First, pair.Second), 0, 1e-20));
    }

    [Fact]
    public void A_mirrored_copy_never_passes_through_a_flat_one()
    {
        var from = Views.Of("--maps \".5 0 0 .5 0 0; .5 0 0 .5 1 0; .5 0 0 .5 0 1\"").Definition;
        var to = Views.Of("--maps \"-.5 0 0 .5 1 0; .5 0 0 .5 1 0; .5 0 0 .5 0 1\"").Definition;
        Assert.All(new Morph(from, to).At(0.5).Build().Maps, map => Assert.InRange(Math.Abs(map.X.Cross(map.Y).Z), 0.1, 0.26));
    }

    [Theory, InlineData("gasket", "fern"), InlineData("dragon", "carpet"), InlineData("levy", "koch-snowflake")]
    public void The_frame_holds_every_fractal_on_the_way_and_does_not_pump(string from, string to)
    {
        var scene = Views.Cells($"--fractal {from}");
        var frames = Transition.Morphing(scene, scene.Showing(Named(to)), Size).Frames(61).ToArray();
        foreach (var frame in frames)
        {
            var (view, bounds) = (new View(frame, Size), frame.Fractal.Bounds);
            PixelPoint low = view.ToPixel(bounds.Min).Value, high = view.ToPixel(bounds.Max).Value;
            Assert.True(low is { X: >= 0, Y: <= 72 } && high is { X: <= 96, Y: >= 0 }, $"{low} to {high}");
            Assert.InRange(Math.Max((high.X - low.X) / 96, (low.Y - high.Y) / 72), 0.7, 1);
        }

        // The zoom's speed changes by less than half a percent from one frame to the next.
        double[] scales = [.. frames.Select(frame => Math.Log(new View(frame, Size).FromModel.X.Length))];
        for (int i = 1; i < scales.Length - 1; i++)
            Assert.InRange(scales[i - 1] - 2 * scales[i] + scales[i + 1], -0.005, 0.005);
    }

    [SkippableFact]
    public void A_morph_may_end_on_an_entry_of_a_file_or_on_a_saved_scene()
    {
        Screen.With(graphics => graphics);
        using var scratch = new Scratch();
        File.WriteAllText(scratch["two.ifs"], "one {\n.5 0 0 .5 0 0\n.5 0 0 .5 1 1\n}\nother {\n.4 0 0 .4 0 0\n.4 0 0 .4 1 0\n.4 0 0 .4 0 1\n}\n");
        Succeeds("export --fractal vicsek --scene chaos --foreground red --zoom 2 -o", scratch["red.json"]);
        SceneSettings End(params string[] arguments)
        {
            Succeeds("render --points 100 --frames 2 --size 8x8", [.. arguments, "-o", scratch["a.png"]]);
            return Opened(scratch["a-0002.png"]).Current;
        }

        Assert.Equal("one", End("--to", scratch["two.ifs"]).Fractal.Name);
        Assert.Equal("other", End("--to", scratch["two.ifs"], "--to-entry", "other").Fractal.Name);
        Assert.Equal("other", End(scratch["two.ifs"], "--to", "other").Fractal.Name);
        Assert.Equal(Opened(scratch["red.json"]).Current with { Points = 100 }, End("--to", scratch["red.json"]));
    }

    [Theory]
    [InlineData("--animate morph", "--to carpet")]
    [InlineData("--to menger", "stays in 2D or in 3D")]
    [InlineData("--to carpit", "Did you mean \"carpet\"?")]
    [InlineData("--productions F=F+F--F+F --angle 60 --to carpet", "is an L-system")]
    [InlineData("--to missing.ifs", "missing.ifs")]
    [InlineData("--vertices 5 --rule no-duplicates --to carpet", "a rule cannot be blended")]
    public void A_morph_that_cannot_be_made_is_refused_with_the_reason(string options, string reason) =>
        Assert.Contains(reason, Refusal($"render {options} -o x.gif"), StringComparison.Ordinal);
}
