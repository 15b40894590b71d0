using Sierpinski.Geometry;
using Sierpinski.Geometry.Printing;
using Sierpinski.Tests.Ifs;

namespace Sierpinski.Tests.Geometry;

public sealed class OutlineTests
{
    [Theory, MemberData(nameof(CatalogueTests.Entries), MemberType = typeof(CatalogueTests))]
    public void The_bounds_hold_every_depth_of_an_entry(string name) => AssertHolds(CatalogueTests.Named(name));

    [Theory, InlineData(false), InlineData(true)]
    public void The_bounds_hold_every_depth_of_random_maps(bool is3D)
    {
        var random = new Random(4);
        for (int trial = 0; trial < 100; trial++)
        {
            var rows = Enumerable.Range(0, random.Next(2, 6)).Select(_ =>
            {
                Real[] numbers = [.. Enumerable.Range(0, is3D ? 12 : 6).Select(_ => Real.From(2 * random.NextDouble() - 1))];
                var shrink = Real.From((0.2 + 0.75 * random.NextDouble()) / ExactAffine.FromRow(numbers).ToAffine().Stretch);
                return new WeightedMap(ExactAffine.FromRow([.. numbers.Select(number => number * shrink)]), 1);
            });
            AssertHolds(new MapsDefinition("random", is3D, [.. rows]).Build());
        }
    }

    [Theory, InlineData(0.9, 20), InlineData(0.95, 11), InlineData(0.98, 137.5), InlineData(0.99, 3)]
    public void The_bounds_hold_a_slow_spiral(double ratio, double degrees)
    {
        Real cos = Real.From(ratio * double.CosPi(degrees / 180)), sin = Real.From(ratio * double.SinPi(degrees / 180)), small = Real.Fraction(1, 8);
        AssertHolds(new MapsDefinition("spiral", false, [new(ExactAffine.FromRow([cos, -sin, sin, cos, 0, 0]), 20), new(ExactAffine.FromRow([small, 0, 0, small, 1, 0]), 1)]).Build());
    }

    [Fact]
    public void A_tip_that_the_game_hardly_visits_is_found()
    {
        var fractal = Maps(".5 0 0 .5 0 0 1\n.5 0 0 .5 1 0 1\n.5 0 0 .5 0 4 1e-6");
        Assert.Equal([new(0, 0), new(0, 8), new(2, 0)], fractal.Base.Vertices.OrderBy(corner => (corner.X, corner.Y)));
    }

    [Fact]
    public void A_map_that_only_turns_is_followed_to_the_true_box()
    {
        var bounds = Maps("0 -1 1 0 0 0\n.5 0 0 .5 1 0").Bounds;
        Assert.Equal(0, (bounds.Min - new Vec3(-2, -2)).Length + (bounds.Max - new Vec3(2, 2)).Length, 1e-6);
    }

    [Theory, InlineData("1.5 0 0 1.5 1 0 .3\n0 -.4 .4 0 0 1 .7"), InlineData("1 0 0 1 .1 0 .5\n.5 0 0 .5 0 1 .3\n.5 0 0 .5 0 0 .2")]
    public void A_set_without_end_is_framed_around_most_of_its_points(string rows)
    {
        var fractal = Maps(rows);
        var (ball, points) = (fractal.Bounds.Ball, CatalogueTests.Points(fractal, 10_000));
        Assert.InRange(points.Count(point => (point - ball.Center).Length <= ball.Radius), 9800, 10_000);
        Assert.InRange(points.Count(point => (point - points[0]).Length > ball.Radius / 10), 1000, 10_000);
    }

    [Theory]
    [InlineData("2 0 0 2 0 0\n1.5 0 0 1.5 1 0", "converge:"), InlineData("0 -1 1 0 1 0", "converge:"), InlineData("2 0 0 2 0 0 1\n.5 0 0 .5 1 0 1", "converge")]
    [InlineData("1.2 0 0 .1 0 0\n1.1 0 0 .1 1 1", "converge:"), InlineData(".999 0 0 .999 0 0\n.999 0 0 .999 1 0", "converge fast enough")]
    public void Maps_that_do_not_converge_are_refused(string rows, string words) =>
        Assert.Contains("do not " + words, Assert.Throws<InputException>(() => Maps(rows)).Message);

    [Theory, InlineData(2), InlineData(3), InlineData(4), InlineData(6), InlineData(9), InlineData(15)]
    public void A_dodecahedron_typed_to_any_number_of_places_is_a_closed_solid(int places)
    {
        double golden = (1 + Math.Sqrt(5)) / 2;
        int[] signs = [-1, 1];
        var corners = from a in signs
                      from b in signs
                      from corner in new Vec3[] { new(a, b, 1), new(a, b, -1), new(0, a / golden, b * golden), new(a / golden, b * golden, 0), new(b * golden, 0, a / golden) }
                      select ExactPoint.From((Affine.RotationX(20) * Affine.RotationY(50)).Apply(corner)).Round(places);
        var shape = new MapsDefinition("dodecahedron", true, [.. corners.Select(corner => new WeightedMap(ExactAffine.Toward(corner, Real.Fraction(1, 4), true), 1))]).Build().Base;

        Assert.Equal((20, 2), (shape.Vertices.Count, shape.Vertices.Count - shape.Edges.Count + shape.Faces.Count));
        Assert.Equal(10 + 2 * Math.Sqrt(5), shape.Measure, 0.1);
        Assert.True(places < 4 || shape.Faces.Count == 12);
    }

    private static Fractal Maps(string rows) => IfsReaderTests.Parse($"a {{\n{rows}\n}}").Find(null).Open().Build();

    private static void AssertHolds(Fractal fractal)
    {
        var points = CatalogueTests.Points(fractal, 2000);
        for (int depth = 0; fractal.CellCount(depth) <= 500; depth++)
        {
            new Leaves(fractal.Graph, depth, Affine.Identity).Walk((in cell, _) =>
            {
                points.AddRange(fractal.Graph.Nodes[cell.Node].Shape.Vertices.Select(cell.Map.Apply));
                return true;
            });
        }
        var (min, max, ball) = fractal.Bounds;
        Vec3 least = points.Aggregate(Vec3.Min), most = points.Aggregate(Vec3.Max);

        // The margin that a camera leaves takes up a little.
        Assert.InRange((Vec3.Max(max, most) - max).Length + (Vec3.Min(min, least) - min).Length, 0, (fractal.Is3D ? 0.08 : 0.02) * ball.Radius);
        Assert.InRange((most - least).Length / (max - min).Length, 0.85, 1.05);
        if (fractal.Placements.Count == 1)
            Assert.InRange(points.Max(point => (point - fractal.Reach.Center).Length), 0, fractal.Reach.Radius * (1 + 1e-6));
    }
}
