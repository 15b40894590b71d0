using Sierpinski.Geometry;

namespace Sierpinski.Viewer.Window;

/// <summary>A column of the map table. It has a number for each axis, but for the weight.</summary>
internal enum MapColumn { X, Y, Z, Scale, Turn, Shift, Weight }

/// <summary>Reads and sets the numbers of a map, as a matrix or as scale with rotation.</summary>
internal static class MapNumbers
{
    /// <summary>Hides the rounding errors of the conversion, so that a turn of 0 does not show as 1e-15.</summary>
    private const int PlacesOfPose = 9;

    public static double Get(in Affine map, bool is3D, MapColumn column, int axis) => column switch
    {
        MapColumn.X => map.X[axis],
        MapColumn.Y => map.Y[axis],
        MapColumn.Z => map.Z[axis],
        MapColumn.Scale => Math.Round(PoseOf(map, is3D).Scale[axis], PlacesOfPose),
        MapColumn.Turn => Math.Round(PoseOf(map, is3D).Degrees[axis], PlacesOfPose),
        _ => map.Origin[axis],
    };

    public static WeightedMap Set(WeightedMap row, bool is3D, MapColumn column, int axis, Real value)
    {
        var map = row.Map;
        return column switch
        {
            MapColumn.X => row with { Map = map with { X = With(map.X, axis, value) } },
            MapColumn.Y => row with { Map = map with { Y = With(map.Y, axis, value) } },
            MapColumn.Z => row with { Map = map with { Z = With(map.Z, axis, value) } },
            MapColumn.Shift => row with { Map = map with { Origin = With(map.Origin, axis, value) } },
            MapColumn.Weight => row with { Weight = value.ToDouble() },
            _ => row with { Map = Posed(map, is3D, column, axis, value) },
        };
    }

    /// <summary>In 2D the scales are r and s, and the turns are θ and φ.</summary>
    private static Pose PoseOf(in Affine map, bool is3D)
    {
        if (is3D)
            return Pose.Of(map);
        var (r, s, theta, phi) = ScaleRotation.Of(map);
        return new(new(r, s), new(theta, phi), default);
    }

    private static ExactAffine Posed(ExactAffine map, bool is3D, MapColumn column, int axis, Real value)
    {
        var pose = PoseOf(map.ToAffine(), is3D);
        var scale = Snap.Tidy(pose.Scale);
        var degrees = Snap.Tidy(pose.Degrees);
        if (column == MapColumn.Scale)
            scale = With(scale, axis, value);
        else
            degrees = With(degrees, axis, value - (value / 360).Round(0) * 360);
        return is3D
            ? Snap.Tidy((pose with { Scale = scale.ToVec3(), Degrees = degrees.ToVec3() }).ToAffine()) with { Origin = map.Origin }
            : ScaleRotation.ToExact(scale.X, scale.Y, degrees.X, degrees.Y, map.Origin);
    }

    private static ExactPoint With(ExactPoint point, int axis, Real value) => axis switch
    {
        0 => point with { X = value },
        1 => point with { Y = value },
        _ => point with { Z = value },
    };
}
