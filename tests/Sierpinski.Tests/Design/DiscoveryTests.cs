using System.Security.Cryptography;
using System.Text;
using Sierpinski.Geometry;
using Sierpinski.Scenes;
using Sierpinski.Tests.Cli;
using Sierpinski.Tests.Support;

namespace Sierpinski.Tests.Design;

public sealed class DiscoveryTests
{
    private static readonly Lazy<MapsDefinition[]> Flat = new(() => [.. Enumerable.Range(1, 30).Select(seed => RandomFractal.Of((ulong)seed, is3D: false))]);
    private static readonly Lazy<MapsDefinition[]> Solid = new(() => [.. Enumerable.Range(1, 12).Select(seed => RandomFractal.Of((ulong)seed, is3D: true))]);

    /// <summary>These are a promise to users. If one fails, mend the code and not the test.</summary>
    [Fact]
    public void A_seed_means_the_same_fractal_in_every_release()
    {
        Assert.Equal(
            "0.5732 0 0 0.5732 0 1 0.3747; 0.3668 0.3668 -0.3668 0.3668 0.9265 -0.3552 0.3127; -0.3668 -0.3668 -0.3668 0.3668 -0.9265 -0.3552 0.3127",
            DefinitionText.Text(Flat.Value[1]));
        Assert.Equal("E1AF60BCC9925943", Digest(Flat.Value));
        Assert.Equal("9D5FEADFBF34A4D6", Digest(Solid.Value));
        Assert.Equal("B7BD668B921521A7", Digest([RandomFractal.Of(0, is3D: false), RandomFractal.Of(ulong.MaxValue, is3D: true)]));
    }

    /// <summary>Counts boxes at other sizes than the judge does, from a game of another seed.</summary>
    [Theory, InlineData(false, 1.25, 1.9), InlineData(true, 1.6, 2.6)]
    public void Nine_in_ten_random_fractals_have_a_dimension_well_between_a_line_s_and_a_blob_s(bool is3D, double min, double max)
    {
        var fractals = (is3D ? Solid : Flat).Value;
        int fine = is3D ? 32 : 256;
        double Dimension(MapsDefinition definition)
        {
            var points = Points(definition.Build(), 100_000);
            return Math.Log((double)Boxes(points, fine) / Boxes(points, fine / 4), 4);
        }
        Assert.InRange(fractals.Select(Dimension).Count(dimension => dimension > min && dimension < max), 0.9 * fractals.Length, fractals.Length);
        Assert.All(fractals, fractal => Assert.Equal(is3D, fractal.Is3D));
    }

    [Theory]
    [InlineData(".1 0 0 .1 0 0; .1 0 0 .1 1 0; .1 0 0 .1 0 1", true, false, false)]
    [InlineData(".5 0 0 .5 0 0; .5 0 0 .5 1 1", true, true, false)]
    [InlineData(".5 0 0 .5 0 0; .5 0 0 .5 1 0; .5 0 0 .5 0 1; .5 0 0 .5 1 1", false, false, true)]
    [InlineData(".7 0 0 .7 0 0; .7 0 0 .7 1 0; .7 0 0 .7 0 1", false, false, true)]
    [InlineData(".5 0 0 .5 0 0; .5 0 0 .5 1 0; .5 0 0 .5 0 1", false, false, false)]
    public void The_judge_knows_specks_a_line_and_a_blob_from_the_gasket(string maps, bool isSparse, bool isLine, bool isBlob)
    {
        Affine[] affine = [.. DefinitionText.Maps(maps).Rows.Select(row => row.Map.ToAffine())];
        var traits = new Judge(is3D: false).Measure(affine, Portable.EvenWeights(affine, is3D: false));
        Assert.Equal((isSparse, isLine, isBlob), (traits.Specks > 0, traits.Line > 0, traits.Blob > 0));
    }

    [Fact]
    public void The_portable_sine_agrees_with_the_system_s()
    {
        for (double degrees = -720; degrees <= 720; degrees += 7.5)
        {
            Assert.Equal(double.SinPi(degrees / 180), Portable.SinCos(degrees).Sin, tolerance: 1e-14);
            Assert.Equal(double.CosPi(degrees / 180), Portable.SinCos(degrees).Cos, tolerance: 1e-14);
        }
    }

    [Fact]
    public void The_command_line_gives_the_seed_s_fractal_and_in_3D_for_the_solid_scene_or_a_mesh()
    {
        Assert.Equal(Flat.Value[6], Typed.SettingsOf("--fractal random --seed 7").Current.Definition);
        Assert.Equal(Solid.Value[6], Typed.SettingsOf("--fractal random --seed 7 --scene solid").Current.Definition);
        Assert.Equal(Solid.Value[6], Typed.SettingsOf("--fractal random-3d --seed 7 --scene chaos").Current.Definition);

        using var scratch = new Scratch();
        var outcome = Typed.Succeeds("export --fractal random --seed 7 --depth 1 -o", scratch["random.stl"]);
        Assert.DoesNotContain("warning", outcome.Error, StringComparison.Ordinal);
        var solid = Solid.Value[6].Build();
        int triangles = solid.Maps.Count * solid.Base.Faces.Sum(face => face.Length - 2);
        Assert.Equal(triangles, BitConverter.ToInt32(File.ReadAllBytes(scratch["random.stl"]), 80));
    }

    [Theory, InlineData("gasket"), InlineData("fern"), InlineData("koch-snowflake"), InlineData("tetrahedron")]
    public void A_brood_is_nine_different_fractals_that_stray_as_far_as_asked(string name)
    {
        var parent = Catalogue.Find(name).Definition.AsMaps();
        var breeder = new Breeder(parent);
        var (near, far) = (breeder.Brood(9, 0.1, seed: 1), breeder.Brood(9, 0.8, seed: 1));
        Assert.Equal(19, near.Concat(far).Append(parent).Distinct().Count());

        double Distance(MapsDefinition child) =>
            child.Build().Maps.Zip(parent.Build().Maps, (a, b) => (a.X - b.X).Length + (a.Y - b.Y).Length).Sum();
        Assert.True(far.Average(Distance) > 3 * near.Average(Distance));
    }

    [Fact]
    public void The_gasket_s_children_keep_its_turn_or_a_mirror()
    {
        var brood = new Breeder(Catalogue.Find("gasket").Definition.AsMaps()).Brood(9, 0.5, seed: 2);
        Affine[] motions = [Portable.Rotation(new(0, 0, 1), 120), Affine.RotationY(180)];
        Assert.All(brood, child =>
        {
            var points = Points(child.Build(), 3000);
            double Gap(Affine motion) => points.Take(100).Average(point => points.Min(other => (other - motion.Apply(point)).Length));
            Assert.InRange(motions.Min(Gap), 0, 0.03);
        });
    }

    [Fact]
    public void A_rule_and_a_map_of_no_weight_pass_to_the_children()
    {
        var square = new PolygonDefinition { Vertices = 5, Rule = Rule.Parse("no-duplicates") }.AsMaps();
        var parent = square with { Rows = square.Rows.Replace(4, square.Rows[4] with { Weight = 0 }) };
        var child = new Breeder(parent).Brood(1, 0.3, seed: 1).Single();
        Assert.Equal(("no-duplicates", 0), (child.Build().Rule.Name, child.Rows[4].Weight));
    }

    private static string Digest(MapsDefinition[] fractals)
    {
        string text = string.Join('\n', fractals.Select(fractal => $"{fractal.Name} {fractal.ShapeOf} {DefinitionText.Text(fractal)}"));
        return Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(text)))[..16];
    }

    private static Vec3[] Points(Fractal fractal, int count)
    {
        var walk = new ChaosWalk(fractal, default, seed: 5);
        var points = new Vec3[count];
        for (int i = -300; i < count; i++)
        {
            walk.Jump();
            points[Math.Max(0, i)] = walk.Point;
        }
        return points;
    }

    private static int Boxes(Vec3[] points, int across)
    {
        var min = points.Aggregate(Vec3.Min);
        var size = points.Aggregate(Vec3.Max) - min;
        double scale = 0.999 * across / Math.Max(size.X, Math.Max(size.Y, size.Z));
        return points.Select(point => (point - min) * scale).Select(at => ((int)at.Z * across + (int)at.Y) * across + (int)at.X).Distinct().Count();
    }
}
