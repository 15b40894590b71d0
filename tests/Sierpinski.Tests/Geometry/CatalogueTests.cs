using System.Numerics;
using Sierpinski.Geometry;
using Sierpinski.Geometry.Printing;

namespace Sierpinski.Tests.Geometry;

public sealed class CatalogueTests
{
    /// <summary>Those that are made of maps.</summary>
    public static TheoryData<string> Entries => [.. Catalogue.Entries.Where(entry => entry.Definition is not LSystemDefinition).Select(entry => entry.Name)];

    public static TheoryData<string> Rules => [.. Rule.All.Select(rule => rule.Name)];

    internal static Fractal Named(string name) => Catalogue.Find(name).Definition.Build();

    internal static List<Affine> Cells(Fractal fractal, int depth)
    {
        List<Affine> cells = [];
        new Leaves(fractal.Graph, depth, Affine.Identity).Walk((in cell, _) =>
        {
            cells.Add(cell.Map);
            return true;
        });
        return cells;
    }

    /// <summary>From many games, since some rules have parts that never meet.</summary>
    internal static List<Vec3> Points(Fractal fractal, int count)
    {
        List<Vec3> points = [];
        for (ulong seed = 0; points.Count < count; seed++)
        {
            var walk = new ChaosWalk(fractal, fractal.Reach.Center, seed);
            for (int step = -fractal.SettleSteps; step < 200; step++)
            {
                walk.Jump();
                if (step >= 0)
                    points.Add(fractal.Placements[step % fractal.Placements.Count].Apply(walk.Point));
            }
        }
        return points;
    }

    [Theory, MemberData(nameof(Entries))]
    public void Chaos_and_subdivision_approach_the_same_set(string name) => AssertSameSet(Named(name));

    // Small copies do not overlap, so a cell in the wrong place cannot hide behind another.
    [Theory, MemberData(nameof(Rules))]
    public void Chaos_and_subdivision_approach_the_same_set_under_a_rule(string rule) =>
        AssertSameSet(new PolygonDefinition { Vertices = 5, Ratio = Real.Fraction(1, 3), Rule = Rule.Parse(rule) }.Build());

    [Theory]
    [InlineData("gasket", 1, 3, 3 / 4.0), InlineData("carpet", 1, 8, 8 / 9.0), InlineData("koch-snowflake", 3, 4, 4 / 3.0), InlineData("dragon", 1, 2, 1.4142135623730951)]
    [InlineData("tetrahedron", 1, 4, 1 / 2.0), InlineData("tetrahedron-five", 1, 5, 5 / 8.0), InlineData("pyramid", 1, 5, 5 / 8.0), InlineData("menger", 1, 20, 20 / 27.0)]
    public void Each_level_multiplies_the_cells_and_their_measure(string name, int roots, int copies, double kept)
    {
        var fractal = Named(name);
        Assert.Equal(roots * copies * copies * copies, Cells(fractal, 3).Count);
        Assert.Equal(roots * BigInteger.Pow(copies, 1000), fractal.CellCount(1000));
        Assert.Equal(Math.Pow(kept, 7), (fractal.Measure(7) / fractal.Measure(0)).Value, 1e-9);
    }

    [Fact]
    public void Under_a_rule_the_count_is_exact_at_any_depth() =>
        Assert.Equal(4 * BigInteger.Pow(3, 999), RuleTests.Polygon(4, "no-duplicates").CellCount(1000));

    [Theory]
    [InlineData("gasket", 1.299038105676658), InlineData("carpet", 2), InlineData("tetrahedron", 0.5132002392796673), InlineData("pyramid", 2 / 3.0), InlineData("menger", 1.539600717839002)]
    public void A_base_shape_has_circumradius_1_and_faces_that_look_outwards(string name, double measure)
    {
        var shape = Named(name).Base;
        Assert.All(shape.Vertices, vertex => Assert.Equal(1, vertex.Length, 12));
        Assert.Equal(measure, shape.Measure, 12);
        var inside = shape.Faces.Count == 1 ? new(0, 0, -1) : shape.Vertices.Aggregate((a, b) => a + b) / shape.Vertices.Count;
        Assert.All(shape.Faces.Index(), face => Assert.True(shape.AreaVector(face.Index).Dot(shape.Vertices[face.Item[0]] - inside) > 0));
    }

    [Fact]
    public void The_fifth_copy_is_the_top_one_mirrored_in_its_own_base()
    {
        var five = Named("tetrahedron-five");
        Vec3[] top = [.. five.Base.Vertices.Select(five.Maps[0].Apply)], fifth = [.. five.Base.Vertices.Select(five.Maps[4].Apply)];
        Assert.Equal(1, top.Max(corner => corner.Y), 12);
        double floor = top.Min(corner => corner.Y);
        Assert.All(top.Zip(fifth), pair => Assert.Equal(0, (pair.First with { Y = 2 * floor - pair.First.Y } - pair.Second).Length, 12));
        Assert.Equal(-1 / 8.0, five.Maps[4].Determinant, 12);
    }

    [Fact]
    public void The_snowflake_is_one_closed_line_with_its_spikes_outwards()
    {
        var segments = Cells(Named("koch-snowflake"), 3).ConvertAll(cell => (From: cell.Apply(default), To: cell.Apply(new(1, 0))));
        Assert.All(segments.Index(), segment => Assert.Equal(0, (segment.Item.To - segments[(segment.Index + 1) % segments.Count].From).Length, 12));
        Assert.Equal(Math.Sqrt(27) / 4 * (8 - 3 * Math.Pow(4 / 9.0, 3)) / 5, Math.Abs(segments.Sum(segment => segment.From.Cross(segment.To).Z)) / 2, 12);
    }

    [Fact]
    public void Barnsleys_fern_has_its_known_box()
    {
        var bounds = Named("fern").Bounds;
        Assert.Equal(0, (bounds.Min - new Vec3(-2.182, 0)).Length, 0.03);
        Assert.Equal(0, (bounds.Max - new Vec3(2.6558, 9.9983)).Length, 0.03);
    }

    [Theory, MemberData(nameof(Entries))]
    public void An_entry_opened_for_editing_is_the_same_picture(string name)
    {
        Fractal original = Named(name), copy = Catalogue.Find(name).Definition.AsMaps().Build();
        Assert.Equal(Cells(original, 2), Cells(copy, 2));
        Assert.Equal(original.Base.Vertices.ToHashSet(), copy.Base.Vertices.ToHashSet());
        Assert.Equal(original.Dimension.Value, copy.Dimension.Value);
    }

    private static void AssertSameSet(Fractal fractal)
    {
        int depth = Enumerable.Range(1, 8).Last(depth => fractal.CellCount(depth) <= 400);
        List<Ball> cells = [];
        new Leaves(fractal.Graph, depth, Affine.Identity).Walk((in cell, _) =>
        {
            var bound = fractal.Graph.Nodes[cell.Node].Bound;
            cells.Add(new(cell.Map.Apply(bound.Center), cell.Map.Stretch * bound.Radius * 1.001));
            return true;
        });
        // Even weights, or a game would seldom reach a fern's thin parts.
        ValueList<WeightedMap> rows = [.. fractal.Rows.Select(row => row with { Weight = 1 })];
        var even = fractal.Parts is { } parts
            ? new Fractal("even", fractal.Is3D, rows, parts.KnownShapes)
            : new Fractal("even", fractal.Is3D, rows, fractal.Base, fractal.Rule, fractal.ExactPlacements);
        var points = Points(even, 8000);
        static bool Holds(Ball cell, Vec3 point) => (point - cell.Center).Length <= cell.Radius;
        Assert.All(points, point => Assert.True(cells.Exists(cell => Holds(cell, point)), "a point is in no cell"));
        Assert.All(cells, cell => Assert.True(points.Exists(point => Holds(cell, point)), "a cell has no point"));
    }
}
