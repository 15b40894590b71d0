using System.Globalization;
using Sierpinski.Geometry;

namespace Sierpinski.Tests.Meshes;

public sealed class DataTests : ExportTest
{
    [Fact]
    public void Points_lie_on_the_gasket_in_its_own_coordinates()
    {
        var rows = Table(Export(Points("gasket", 300_000), ".csv"), "x,y");
        Assert.Equal(300_000, rows.Count);
        // More than one batch, and the second is no repeat of the first.
        Assert.True(rows.Select(row => (row[0], row[1])).Distinct().Count() > 299_000);
        foreach (double[] row in rows.Where((_, i) => i % 50 == 0))
        {
            // A point is in a copy where one of its barycentric coordinates is at least a half.
            double top = (2 * row[1] + 1) / 3, right = (1 - top) / 2 + row[0] / Math.Sqrt(3);
            double[] shares = [top, right, 1 - top - right];
            for (int level = 0; level < 8; level++)
            {
                int corner = Array.IndexOf(shares, shares.Max());
                Assert.True(shares[corner] > 0.499 && shares.Min() > -0.001);
                shares = [.. shares.Select((share, i) => 2 * share - (i == corner ? 1 : 0))];
            }
        }
    }

    [Theory, MemberData(nameof(EveryGame))]
    public void Csv_and_ply_hold_the_same_points_within_the_bounds(string name)
    {
        var request = Points(name, 1001);
        var fractal = request.Scene.Fractal;
        var points = Table(Export(request, ".csv"), fractal.Is3D ? "x,y,z" : "x,y").ConvertAll(row => new Vec3(row[0], row[1], row.ElementAtOrDefault(2)));
        Assert.Equal(1001, points.Count);
        Assert.Equal(points, SurfaceOf(request, ".ply").Vertices);
        Assert.All(points, point => Assert.True((point - fractal.Bounds.Ball.Center).Length <= fractal.Bounds.Ball.Radius * 1.01));
    }

    [Fact]
    public void The_seed_decides_the_points()
    {
        string With(ulong seed) => File.ReadAllText(Export(new(Points("fern", 100).Scene with { Seed = seed }), ".csv"));
        Assert.Equal(With(7), With(7));
        Assert.NotEqual(With(7), With(8));
    }

    [Fact]
    public void Cells_are_listed_by_their_corners()
    {
        var rows = Table(Export(Cells("gasket", 4), ".csv"), "x1,y1,x2,y2,x3,y3");
        Assert.Equal(81, rows.Count);
        AssertNear(Math.Sqrt(27) / 4 * Math.Pow(0.75, 4), rows.Sum(n => ((n[2] - n[0]) * (n[5] - n[1]) - (n[4] - n[0]) * (n[3] - n[1])) / 2));
    }

    private static List<double[]> Table(string path, string header)
    {
        string[] lines = File.ReadAllLines(path);
        Assert.Equal(header, lines[0]);
        return [.. lines.Skip(1).Select(line => Array.ConvertAll(line.Split(','), number => (double)float.Parse(number, CultureInfo.InvariantCulture)))];
    }
}
