using Sierpinski.Geometry;

namespace Sierpinski.Tests.Geometry;

public sealed class PolygonTests
{
    [Fact]
    public void Regular_copies_touch_at_the_known_ratio()
    {
        for (int n = 3; n <= 32; n++)
        {
            var fractal = new PolygonDefinition { Vertices = n, Turn = 7 * n, Ratio = null }.Build();
            double known = 1 / (2 * (1 + Enumerable.Range(1, n / 4).Sum(k => Math.Cos(2 * Math.PI * k / n))));
            Assert.Equal(known, fractal.Shrink.Most, 12);
            Assert.Equal(DimensionKind.Exact, fractal.Dimension.Kind);
        }
    }

    [Fact]
    public void Copies_of_any_anchors_overlap_just_past_the_touching_ratio()
    {
        for (ulong seed = 0; seed < 30; seed++)
        {
            var touching = new PolygonDefinition { Anchors = PolygonDefinition.RandomAnchors(3 + (int)seed % 8, seed), Ratio = null };
            Assert.Equal(DimensionKind.Exact, touching.Build().Dimension.Kind);
            Assert.Equal(DimensionKind.UpperBound, (touching with { Ratio = Real.From(touching.Build().Shrink.Most + 1e-4) }).Build().Dimension.Kind);
        }
    }

    [Fact]
    public void Anchors_on_a_line_give_a_line()
    {
        var fractal = new PolygonDefinition { Anchors = [new(1, 1), new(0, 0), new(2, 2)], Ratio = null }.Build();
        Assert.Equal((0, 1 / 3.0, new Dimension(1, DimensionKind.Exact)), (fractal.Base.Faces.Count, fractal.Shrink.Most, fractal.Dimension));
        Assert.Equal((new Vec3(0, 0), new Vec3(2, 2)), (fractal.Bounds.Min, fractal.Bounds.Max));
    }

    [Fact]
    public void Two_anchors_at_one_point_count_as_overlapping_copies()
    {
        var fractal = new PolygonDefinition { Anchors = [new(0, 0), new(0, 0), new(1, 0), new(0, 1)], Ratio = null }.Build();
        Assert.Equal((3, 0.5, DimensionKind.UpperBound), (fractal.Base.Vertices.Count, fractal.Shrink.Most, fractal.Dimension.Kind));
    }

    [Fact]
    public void What_cannot_be_drawn_is_refused_with_the_cause() => Assert.All(
        new (PolygonDefinition Polygon, string Cause)[]
        {
            (new() { Anchors = [new(1, 2), new(1, 2), new(1, 2)] }, "at one point"),
            (new() { Anchors = [new(0, 0), new(1, 0), new(0, Real.Parse("1e300"))] }, "within 1e6"),
            (new() { Ratio = 1 }, "0.01 to 0.99"),
            (new() { Ratio = -1 }, "0.01 to 0.99"),
            (new() { Turn = double.NaN }, "finite number"),
            (new() { Vertices = int.MaxValue }, "3 to 32"),
        },
        bad => Assert.Contains(bad.Cause, Assert.Throws<InputException>(bad.Polygon.Build).Message));
}
