namespace Sierpinski.Geometry;

/// <summary>The numbers of a map of the first fractal and of the map that it becomes. Null is no partner.</summary>
internal readonly record struct MapPair(int? From, int? To);

/// <summary>Chooses which map becomes which, for the least motion. Both sets are for fractals of radius 1 at the origin.</summary>
internal static class MapPairing
{
    /// <summary>A coordinate's mean square over the unit disc, which weighs a change of matrix against a shift.</summary>
    private const double Spread = 0.25;

    /// <summary>Added for two maps that cannot be blended, so that one would have to vanish and the other appear.</summary>
    private const double Unblendable = 4;

    /// <summary>The mean squared distance that the points of a copy travel.</summary>
    public static double Motion(in Affine from, in Affine to)
    {
        var shift = to.Origin - from.Origin;
        return shift.Dot(shift) + Spread * Matrices.SquaredDistance(from, to);
    }

    public static MapPair[] ForLeastMotion(Affine[] from, Affine[] to, bool is3D)
    {
        // The smaller set is padded with points, which a map without a partner shrinks to or grows from.
        int count = Math.Max(from.Length, to.Length);
        var cost = new double[count, count];
        for (int i = 0; i < count; i++)
        {
            for (int j = 0; j < count; j++)
            {
                var first = i < from.Length ? from[i] : default(Affine) with { Origin = to[j].Origin };
                var last = j < to.Length ? to[j] : default(Affine) with { Origin = from[i].Origin };
                cost[i, j] = Motion(first, last) + (MapBlend.MustFlatten(first, last, is3D) ? Unblendable : 0);
            }
        }

        List<MapPair> pairs = [];
        foreach (var (j, i) in Assignment.Cheapest(cost).Index())
        {
            var pair = new MapPair(i < from.Length ? i : null, j < to.Length ? j : null);
            if (pair is { From: not null, To: not null } && MapBlend.MustFlatten(from[i], to[j], is3D))
                pairs.AddRange(pair with { To = null }, pair with { From = null });
            else
                pairs.Add(pair);
        }
        return [.. pairs];
    }
}
