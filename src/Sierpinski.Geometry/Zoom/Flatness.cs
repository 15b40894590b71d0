namespace Sierpinski.Geometry;

/// <summary>Tests for cells that a map has squashed into a needle, which a ball around them describes badly.</summary>
public static class Flatness
{
    public static bool IsFlat(in Affine map, bool is3D)
    {
        double area = map.X.Cross(map.Y).Length + (is3D ? map.Y.Cross(map.Z).Length + map.Z.Cross(map.X).Length : 0);
        return area <= 1e-9 * (map.X.Dot(map.X) + map.Y.Dot(map.Y) + map.Z.Dot(map.Z));
    }

    /// <summary>Whether the image of a ball lies clear of a ball at the origin, looking across the image's longest axis.</summary>
    /// <param name="center">Where the image's centre is.</param>
    /// <param name="radius">The first ball's radius, before the map.</param>
    public static bool MissesSideways(in Affine map, Vec3 center, double radius, double otherRadius)
    {
        var along = map.X.Dot(map.X) > map.Y.Dot(map.Y) ? map.X : map.Y;
        along = (along.Dot(along) > map.Z.Dot(map.Z) ? along : map.Z).Unit();
        var across = center - along * along.Dot(center);
        return across.Length > otherRadius + radius * map.TurnBack(across.Unit()).Length;
    }
}
