using static Sierpinski.Geometry.CatalogueGroup;
using static Sierpinski.Geometry.Recipes;

namespace Sierpinski.Geometry;

/// <summary>Curves, dragons and spirals. A curve replaces the segment from (0, 0) to (1, 0) by a path.</summary>
internal static class CurveEntries
{
    public static CatalogueEntry[] All { get; } =
    [
        new(Curves, "koch-snowflake", "Three Koch curves around a triangle: an endless edge to a finite area", KochSnowflake)
        { Best = new() { Palette = "ice", ChaosStyle = "dots" } },
        new(Curves, "dragon", "Heighway's dragon: a strip of paper folded in half for ever, and opened to right angles", Dragon),
        new(Curves, "twindragon", "Two of Heighway's dragons back to back, which tile the plane", Twindragon)
        { Best = new() { Palette = "lagoon" } },
        new(Curves, "terdragon", "The dragon of a strip that is folded in three", Terdragon)
        { Best = new() { Palette = "ember" } },
        new(Curves, "levy", "Lévy's C curve: each segment gives way to the two short sides of a right triangle", Levy)
        { Best = new() { Palette = "dusk" } },
        new(Curves, "spiral", "One arm that winds inward, with a spiral of its own at every step", name => Sketch(name,
            Copy(0.92, turn: 24, x: 0, y: 0),
            Copy(0.27, turn: 100, x: 1, y: 0))),
        new(Curves, "galaxy", "Three arms of galaxies that wind into one core", name => Sketch(name,
            Copy(0.86, turn: 20, x: 0, y: 0),
            Copy(0.2, turn: 0, x: 1, y: 0),
            Copy(0.2, turn: 120, x: -0.5, y: 0.866),
            Copy(0.2, turn: 240, x: -0.5, y: -0.866)))
        { Best = new() { Palette = "dusk" } },
    ];

    private static ExactPoint End => new(1, 0);

    private static ExactPoint Fold => new(OneHalf, OneHalf);

    private static Shape UnitSegment => Shape.Segment(default, End);

    private static Fractal KochSnowflake(string name)
    {
        var curve = AlongPath(default, new(OneThird, 0), new(OneHalf, Real.Sqrt(3) / 6), new(1 - OneThird, 0), End);
        var triangle = PolygonDefinition.Regular(3);
        return new(name, is3D: false, Evenly(curve), UnitSegment, placements: AlongPath([.. triangle, triangle[0]]));
    }

    /// <summary>The second half runs backward, from the end to the fold.</summary>
    private static Fractal Dragon(string name) => Curve(name, [ExactAffine.Along(default, Fold), ExactAffine.Along(End, Fold)]);

    private static Fractal Levy(string name) => Curve(name, AlongPath(default, Fold, End));

    private static Fractal Terdragon(string name)
    {
        var height = Real.Sqrt(3) / 6;
        return Curve(name, AlongPath(default, new(OneHalf, height), new(OneHalf, -height), End));
    }

    /// <summary>Two unit squares side by side, turned and shrunk to the area of one. The cells of every depth are squares of one grid.</summary>
    private static Fractal Twindragon(string name)
    {
        var shrink = ExactAffine.Along(default, Fold);
        ExactAffine[] maps = [shrink with { Origin = Fold * -OneHalf }, shrink with { Origin = Fold * OneHalf }];
        return new(name, is3D: false, Evenly(maps), Shape.Box(Fold * -1, Fold, is3D: false), copiesAreApart: true);
    }

    private static Fractal Curve(string name, ExactAffine[] maps) => new(name, is3D: false, Evenly(maps), UnitSegment, copiesAreApart: true);

    private static ExactAffine[] AlongPath(params ExactPoint[] path) => [.. path.Zip(path[1..], ExactAffine.Along)];
}
