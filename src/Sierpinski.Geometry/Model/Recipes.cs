namespace Sierpinski.Geometry;

/// <summary>The constructions that the <see cref="Catalogue"/> is written in.</summary>
internal static class Recipes
{
    private static readonly Real Half = Real.Fraction(1, 2);
    private static readonly Real Third = Real.Fraction(1, 3);

    /// <summary>A half-size copy in each corner.</summary>
    public static Fractal Corners(string name, IReadOnlyList<ExactPoint> corners)
    {
        bool is3D = corners.Any(corner => corner.Z.Sign != 0);
        return new(name, is3D, Evenly(corners.Select(corner => ExactAffine.Toward(corner, Half, is3D))), is3D ? Shape.Solid(corners) : Shape.Polygon(corners));
    }

    /// <summary>A square or cube of circumradius 1, cut into a grid of which some parts stay.</summary>
    public static Fractal Grid(string name, bool is3D, int side, Func<int, int, int, bool> keep)
    {
        Real half = Real.Sqrt(is3D ? Third : Half);
        Real Middle(int index) => half * Real.Fraction(2 * index + 1 - side, side);
        var shrink = ExactAffine.Toward(default, Real.Fraction(1, side), is3D);
        var maps =
            from z in Enumerable.Range(0, is3D ? side : 1)
            from y in Enumerable.Range(0, side)
            from x in Enumerable.Range(0, side)
            where keep(x, y, z)
            select shrink with { Origin = new(Middle(x), Middle(y), is3D ? Middle(z) : 0) };
        var corner = new ExactPoint(half, half, is3D ? half : 0);
        return new(name, is3D, Evenly(maps), Shape.Box(corner * -1, corner, is3D));
    }

    /// <summary>2D maps, each as "a b c d e f weight".</summary>
    public static Fractal Table(string name, params string[] rows) => new(name, is3D: false, [.. rows.Select(row =>
    {
        var numbers = Array.ConvertAll(row.Split(' '), Real.Parse);
        return new WeightedMap(ExactAffine.FromRow(numbers[..6]), numbers[6].ToDouble());
    })]);

    public static Fractal KochSnowflake(string name)
    {
        ExactPoint[] path = [default, new(Third, 0), new(Half, Real.Sqrt(3) / 6), new(1 - Third, 0), new(1, 0)];
        var triangle = PolygonDefinition.Regular(3);
        return new(name, is3D: false, Evenly(path.Zip(path[1..], ExactAffine.Along)), UnitSegment(),
            placements: [.. triangle.Select((corner, i) => ExactAffine.Along(corner, triangle[(i + 1) % 3]))]);
    }

    public static Fractal Dragon(string name)
    {
        ExactPoint fold = new(Half, Half);
        return new(name, is3D: false, Evenly([ExactAffine.Along(default, fold), ExactAffine.Along(new(1, 0), fold)]), UnitSegment(), copiesAreApart: true);
    }

    public static Fractal TetrahedronFive(string name)
    {
        var corners = Tetrahedron();
        ExactAffine[] four = [.. corners.Select(corner => ExactAffine.Toward(corner, Half, is3D: true))];
        // The top copy's base is the plane y = 1/3.
        var mirror = new ExactAffine(new(1, 0, 0), new(0, -1, 0), new(0, 0, 1), new(0, Third * 2, 0));
        return new(name, is3D: true, Evenly([.. four, mirror * four[0]]), Shape.Solid(corners));
    }

    public static ExactPoint[] Tetrahedron()
    {
        Real radius = Real.Sqrt(8) / 3;
        return [new(0, 1, 0), .. PolygonDefinition.Regular(3).Select(corner => new ExactPoint(corner.X * radius, -Third, corner.Y * radius))];
    }

    /// <summary>Half an octahedron, so all eight edges are equal.</summary>
    public static ExactPoint[] Pyramid() =>
        [new(0, 1, 0), .. PolygonDefinition.Regular(4, turn: 45).Select(corner => new ExactPoint(corner.X, 0, corner.Y))];

    private static Shape UnitSegment() => Shape.Segment(default, new(1, 0));

    private static ValueList<WeightedMap> Evenly(IEnumerable<ExactAffine> maps) => [.. maps.Select(map => new WeightedMap(map, 1))];
}
