namespace Sierpinski.Geometry.Printing;

/// <summary>Measures where two blocks overlap.</summary>
internal static class Joints
{
    /// <summary>The narrowest way across what they share, looking from one centre to the other. It is 0 where they are apart.</summary>
    /// <param name="shift">From the first block's centre to the second's.</param>
    public static double Width(Polytope first, Polytope second, Vec3 shift)
    {
        List<Vec3> shared = [.. EdgesInside(first, second, shift), .. EdgesInside(second, first, -shift).Select(point => point + shift)];
        if (shared.Count == 0)
            return 0;
        var axis = shift.Length > first.Tolerance ? shift.Unit() : new(0, 0, 1);
        Vec3 right = Convex.Across(axis), up = axis.Cross(right);
        return Convex.WidthInPlane([.. shared.Select(point => new Vec3(point.Dot(right), point.Dot(up)))]);
    }

    private static IEnumerable<Vec3> EdgesInside(Polytope form, Polytope other, Vec3 shift)
    {
        foreach (var edge in form.Edges)
        {
            var line = edge.Line;
            if (other.Clip(ref line, shift) < 0)
                continue;
            yield return line.At(line.Start);
            yield return line.At(line.End);
        }
    }
}
