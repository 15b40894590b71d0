using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>Edits to a fractal's anchors and maps. The results are not yet built, so not yet checked.</summary>
public static partial class Reshape
{
    private static readonly PolygonDefinition Triangle = new() { Vertices = 3 };

    /// <summary>The polygon game that a definition is, or null. The gasket is the game on three anchors.</summary>
    public static PolygonDefinition? AsPolygon(Definition definition) =>
        definition is CatalogueDefinition { Name: "gasket" } ? Triangle : definition as PolygonDefinition;

    public static PolygonDefinition MoveAnchor(PolygonDefinition polygon, int index, ExactPoint to) =>
        polygon with { Anchors = polygon.Corners().Replace(index, to) };

    /// <summary>Numbers the new anchor between the two neighbours it lies closest to, since rules count around the polygon.</summary>
    public static (PolygonDefinition Polygon, int Index) AddAnchor(PolygonDefinition polygon, ExactPoint at)
    {
        var anchors = polygon.Corners();
        static double Distance(ExactPoint a, ExactPoint b) => (a - b).ToVec3().Length;
        double Detour(ExactPoint from, ExactPoint to) => Distance(from, at) + Distance(at, to) - Distance(from, to);
        int index = Enumerable.Range(1, anchors.Count).MinBy(i => Detour(anchors[i - 1], anchors[i % anchors.Count]));
        return (polygon with { Anchors = [.. anchors.Take(index), at, .. anchors.Skip(index)] }, index);
    }

    public static MapsDefinition WithMap(MapsDefinition maps, int index, ExactAffine map) =>
        maps with { Rows = maps.Rows.Replace(index, maps.Rows[index] with { Map = map }) };

    /// <summary>Adds a small upright copy, of average weight, that takes <paramref name="middle"/> to <paramref name="at"/>.</summary>
    public static MapsDefinition AddMap(MapsDefinition maps, ExactPoint middle, ExactPoint at)
    {
        var ratio = Real.Fraction(1, 4);
        var map = ExactAffine.Toward(default, ratio, maps.Is3D) with { Origin = at - middle * ratio };
        double weight = maps.Rows.Average(row => row.Weight);
        return maps with { Rows = [.. maps.Rows, new(map, weight < 1e-3 ? weight : Math.Round(weight, 4))] };
    }

    /// <summary>Removes an anchor of a polygon, or a map of anything else.</summary>
    public static Definition Remove(Definition definition, int index)
    {
        if (AsPolygon(definition) is { } polygon)
            return polygon with { Anchors = polygon.Corners().RemoveAt(index) };
        var maps = AsMaps(definition);
        return maps with { Rows = maps.Rows.RemoveAt(index) };
    }

    /// <summary>As <see cref="Definition.AsMaps"/>, but a table that cannot be drawn stays open to mending.</summary>
    public static MapsDefinition AsMaps(Definition definition) => definition as MapsDefinition ?? definition.AsMaps();
}
