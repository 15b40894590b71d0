namespace Sierpinski.Geometry;

/// <summary>The constructions that the <see cref="Catalogue"/> is written in.</summary>
internal static class Recipes
{
    /// <summary>Decimal places of a sketched map, few enough to read in the table of maps.</summary>
    private const int SketchPlaces = 4;

    /// <summary>A stem has next to no area, and would get no points if its weight followed that.</summary>
    private const double MinSketchWeight = 0.02;

    public static Real OneHalf { get; } = Real.Fraction(1, 2);

    public static Real OneThird { get; } = Real.Fraction(1, 3);

    public static Real GoldenRatio => (1 + Real.Sqrt(5)) / 2;

    /// <summary>A copy in each corner of a polygon or a solid.</summary>
    public static Fractal Corners(string name, IReadOnlyList<ExactPoint> corners, Real ratio)
    {
        bool is3D = Is3D(corners);
        return new(name, is3D, Evenly(Toward(corners, ratio)), is3D ? Shape.Solid(corners) : Shape.Polygon(corners));
    }

    /// <summary>For each anchor, the map that shrinks toward it.</summary>
    public static ExactAffine[] Toward(IReadOnlyList<ExactPoint> anchors, Real ratio) =>
        [.. anchors.Select(anchor => ExactAffine.Toward(anchor, ratio, Is3D(anchors)))];

    /// <summary>A square or cube of circumradius 1, cut into a grid of which some parts stay.</summary>
    public static Fractal Grid(string name, bool is3D, int side, Func<int, int, int, bool> keep)
    {
        Real half = Real.Sqrt(is3D ? OneThird : OneHalf);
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

    /// <summary>A 2D fractal of copies placed by eye, each weighted by its area.</summary>
    public static Fractal Sketch(string name, params Affine[] copies) => new(name, is3D: false, [.. copies.Select(copy =>
    {
        static ExactPoint Rounded(Vec3 column) => ExactPoint.From(column).Round(SketchPlaces);
        var map = new ExactAffine(Rounded(copy.X), Rounded(copy.Y), default, Rounded(copy.Origin));
        return new WeightedMap(map, Math.Round(Math.Max(copy.X.Cross(copy.Y).Length, MinSketchWeight), SketchPlaces));
    })]);

    /// <summary>Shrinks the whole, turns it anticlockwise by some degrees, and puts its origin at (x, y).</summary>
    /// <param name="width">The scale across, where it differs from the scale upward. A negative one mirrors.</param>
    public static Affine Copy(double scale, double turn, double x, double y, double? width = null)
    {
        var (sin, cos) = double.SinCosPi(turn / 180);
        return new(new Vec3(cos, sin) * (width ?? scale), new Vec3(-sin, cos) * scale, default, new(x, y));
    }

    public static ValueList<WeightedMap> Evenly(IEnumerable<ExactAffine> maps) => [.. maps.Select(map => new WeightedMap(map, 1))];

    private static bool Is3D(IReadOnlyList<ExactPoint> points) => points.Any(point => point.Z.Sign != 0);
}
