using System.Numerics;
using System.Runtime.CompilerServices;

namespace Sierpinski.Scenes;

/// <summary>
/// Screen bounds for many small cells of one shape, without projecting the corners of each. Along a line of sight with the
/// slope s, a corner c shows at s + (c.xy + s · c.z) / distance. The bracket hardly changes from a cell to its neighbours.
/// </summary>
internal sealed class TinyCellBounds
{
    /// <summary>The corners are projected again once the slope has changed by this much.</summary>
    private const float MaxSlopeChange = 0.02f;

    private Vector4[] corners = [];
    private Vector4 center, slope, extents;
    private float nearestZ;

    /// <param name="shape">The corners around a cell's origin.</param>
    public void Shape(Vector4[] shape)
    {
        corners = shape;
        center = default;
        nearestZ = float.MinValue;
        foreach (var corner in corners)
        {
            center += corner / corners.Length;
            nearestZ = Math.Max(nearestZ, corner.Z);
        }
        slope = new(float.MaxValue);
    }

    /// <summary>The distance of the nearest corner.</summary>
    public float NearestAt(Vector3 origin) => -(origin.Z + nearestZ);

    /// <summary>At most the least x and y over the distance, and then at least the greatest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector4 At(Vector3 origin, float nearness)
    {
        var point = origin.AsVector4Unsafe() + center;
        var sight = Vector4.Shuffle(point, 0, 1, 0, 1) / new Vector4(-point.Z);
        if (Vector4.GreaterThanAny(Vector4.Abs(sight - slope), new(MaxSlopeChange)))
            Project(sight);
        return sight + extents * nearness;
    }

    private void Project(Vector4 sight)
    {
        slope = sight;
        Vector2 min = default, max = default;
        foreach (var corner in corners)
        {
            var offset = corner - center;
            var seen = offset.AsVector2() + sight.AsVector2() * offset.Z;
            var margin = new Vector2(MaxSlopeChange * Math.Abs(offset.Z));
            min = Vector2.MinNative(min, seen - margin);
            max = Vector2.MaxNative(max, seen + margin);
        }
        extents = new(min.X, min.Y, max.X, max.Y);
    }
}
