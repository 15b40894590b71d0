using Sierpinski.Geometry.Printing;

namespace Sierpinski.Tests.Meshes;

public sealed class TriangulatorTests
{
    [Theory, InlineData(1), InlineData(2), InlineData(3), InlineData(4), InlineData(7)]
    public void Squares_within_squares_cover_their_rings_and_leave_the_gaps(int count)
    {
        // Every other square is a hole, so the convex ones must not be filled whole.
        var squares = Enumerable.Range(0, count).Select(i => Square(0, half: 100 - 10 * i, isHole: i % 2 == 1));
        long area = Enumerable.Range(0, count).Sum(i => (i % 2 == 1 ? -4 : 4) * (100 - 10 * i) * (100 - 10 * i));
        Assert.Equal(area, AreaOfTriangles([.. squares]));
    }

    [Fact]
    public void Small_large_and_notched_outlines_share_a_face()
    {
        GridPoint[] notched = [new(500, 0), new(506, 0), new(506, 6), new(503, 2), new(500, 6)];
        GridPoint[][] outlines = [Square(0, 50), Square(0, 10, isHole: true), Square(100, 5), Square(200, 40), notched];
        Assert.Equal(10_000 - 400 + 100 + 6_400 + 24, AreaOfTriangles(outlines));
    }

    [Fact]
    public void A_hole_in_nothing_is_refused() => Assert.Null(AreaOfTriangles([Square(0, 5), Square(100, 10, isHole: true)]));

    [Theory, InlineData(0, 64), InlineData(1, 64), InlineData(3000, 3), InlineData(3000, 20), InlineData(3000, 64)]
    public void The_radix_sort_orders_as_a_stable_sort_does(int count, int bits)
    {
        var random = new Random(count + bits);
        long[] numbers = [.. Enumerable.Range(0, count).Select(_ => random.NextInt64(long.MinValue, long.MaxValue) >> (64 - bits))];
        ulong[] keys = Array.ConvertAll(numbers, RadixSort.KeyOf);
        int[] items = [.. Enumerable.Range(0, count)];
        RadixSort.Sort(keys, items);
        Assert.Equal(Enumerable.Range(0, count).OrderBy(item => numbers[item]), items);
        Assert.Equal(numbers.Order().Select(RadixSort.KeyOf), keys);
    }

    private static GridPoint[] Square(long x, long half, bool isHole = false)
    {
        GridPoint[] corners = [new(x - half, -half), new(x + half, -half), new(x + half, half), new(x - half, half)];
        return isHole ? [.. corners.Reverse()] : corners;
    }

    private static long? AreaOfTriangles(GridPoint[][] outlines)
    {
        List<GridPoint> points = [];
        List<int> next = [];
        foreach (var outline in outlines)
        {
            next.AddRange(Enumerable.Range(1, outline.Length).Select(i => points.Count + i % outline.Length));
            points.AddRange(outline);
        }
        if (Triangulator.Triangulate([.. points], [.. next]) is not { } corners)
            return null;
        long[] doubled = [.. corners.Chunk(3).Select(t => GridPoint.Cross(points[t[0]], points[t[1]], points[t[2]]))];
        Assert.All(doubled, area => Assert.True(area > 0));
        return doubled.Sum() / 2;
    }
}
