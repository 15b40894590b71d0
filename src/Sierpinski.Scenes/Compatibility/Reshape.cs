using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

public static partial class Reshape
{
    /// <summary>Follows a map with a shift.</summary>
    [Obsolete("Use WithMap.")]
    public static MapsDefinition MoveMap(MapsDefinition maps, int index, ExactPoint by) =>
        WithMap(maps, index, maps.Rows[index].Map with { Origin = maps.Rows[index].Map.Origin + by });
}
