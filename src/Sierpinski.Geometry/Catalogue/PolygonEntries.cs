using static Sierpinski.Geometry.CatalogueGroup;
using static Sierpinski.Geometry.Recipes;

namespace Sierpinski.Geometry;

/// <summary>Triangles and polygons, each of circumradius 1 with a corner at the top.</summary>
internal static class PolygonEntries
{
    public static CatalogueEntry[] All { get; } =
    [
        new(Polygons, "gasket", "Sierpinski's triangle: three half-size copies of itself",
            name => Corners(name, PolygonDefinition.Regular(3), OneHalf))
        { Best = new() { Depth = 6 } },
        new(Polygons, "polygon", "The chaos game on any anchors, with a rule", new PolygonDefinition())
        { Best = new() { Depth = 5, Palette = "dusk" } },
        new(Polygons, "pascal", "The numbers in Pascal's triangle that 3 does not divide", Pascal)
        { Best = new() { Depth = 4, Palette = "lagoon" } },
        new(Polygons, "pentaflake", "Five pentagons around a sixth, as Dürer drew them", Pentaflake)
        { Best = new() { Depth = 4, Palette = "ember" } },
        new(Polygons, "hexaflake", "Seven hexagons of a third the size, with a Koch snowflake for an edge", Hexaflake)
        { Best = new() { Depth = 4, Palette = "ice" } },
        new(Polygons, "koch-island", "The filled Koch snowflake, which seven smaller ones tile", KochIsland)
        { Best = new() { Palette = "lagoon" } },
    ];

    /// <summary>The corners of the triangle and the middles of its sides each hold a copy.</summary>
    private static Fractal Pascal(string name)
    {
        var corners = PolygonDefinition.Regular(3);
        var anchors = corners.SelectMany((corner, i) => new[] { corner, (corner + corners[(i + 1) % 3]) * OneHalf });
        return new(name, is3D: false, Evenly(Toward([.. anchors], OneThird)), Shape.Polygon(corners));
    }

    private static Fractal Pentaflake(string name)
    {
        var corners = PolygonDefinition.Regular(5);
        var ratio = 1 / (1 + GoldenRatio);
        var upsideDown = ExactAffine.Toward(default, -ratio, is3D: false);
        return new(name, is3D: false, Evenly([.. Toward(corners, ratio), upsideDown]), Shape.Polygon(corners));
    }

    private static Fractal Hexaflake(string name)
    {
        var corners = PolygonDefinition.Regular(6);
        return new(name, is3D: false, Evenly(Toward([.. corners, default], OneThird)), Shape.Polygon(corners));
    }

    /// <summary>The hexaflake, with its middle copy turned by 30 degrees and grown to fill the gaps.</summary>
    private static Fractal KochIsland(string name)
    {
        var corners = PolygonDefinition.Regular(6);
        var middle = ExactAffine.Along(default, new(OneHalf, Real.Sqrt(3) / 6));
        // The middle copy has the area of three others.
        ValueList<WeightedMap> rows = [.. Evenly(Toward(corners, OneThird)), new(middle, 3)];
        return new(name, is3D: false, rows, Shape.Polygon(corners), copiesAreApart: true);
    }
}
