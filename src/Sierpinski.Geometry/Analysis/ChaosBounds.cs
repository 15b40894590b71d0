namespace Sierpinski.Geometry;

/// <summary>
/// Finds where the chaos game's points fall. A map that expands can carry a hull, or a rare run of picks,
/// far beyond them, and a picture framed for that is mostly empty.
/// </summary>
internal static class ChaosBounds
{
    private const int SampleCount = 8000;

    /// <summary>So many points may lie beyond each side: one in a thousand.</summary>
    private const int Outliers = SampleCount / 1000;

    /// <summary>Room on each side for the fringe that a longer game reaches, as a share of the size.</summary>
    private const double Margin = 0.06;

    /// <summary>A box that the points fill this well is good as it is.</summary>
    private const double WellFilled = 0.8;

    private const double FarOutside = 0.25;

    /// <summary>
    /// Nearly all points, with the corners of a box around them; or null where that box is hardly smaller than
    /// <paramref name="outer"/>.
    /// </summary>
    public static Vec3[]? Within(Bounds outer, Fractal fractal)
    {
        var points = Sample(fractal);
        if (points.Count < SampleCount)
            return null;
        double[][] sorted = [.. Enumerable.Range(0, 3).Select(axis => points.Select(point => point[axis]).Order().ToArray())];
        Vec3 AtRank(Index rank) => new(sorted[0][rank], sorted[1][rank], sorted[2][rank]);

        var low = AtRank(Outliers);
        var high = AtRank(^(Outliers + 1));
        // The second term keeps some width for points that lie on a line.
        var margin = (high - low) * Margin + new Vec3(1, 1, 1) * ((high - low).Length / 1000);
        var min = Vec3.Max(outer.Min, low - margin);
        var max = Vec3.Min(outer.Max, high + margin);

        int axes = fractal.Is3D ? 3 : 2;
        double[] shares = [.. Enumerable.Range(0, axes).Select(axis => (max[axis] - min[axis]) / outer.Size[axis])];
        bool isPoint = (high - low).Length < 1e-6 * Math.Max(outer.Size.Length, outer.Middle.Length);
        if (isPoint || !(shares.Min() is > 0 and < WellFilled))
            return null;
        return [min, max, .. points.Where(point => Vec3.Min(point, min) == min && Vec3.Max(point, max) == max)];
    }

    /// <summary>Whether the fractal is framed by its points, and its base shape stands well outside that frame.</summary>
    public static bool CropsCells(Fractal fractal)
    {
        var (min, max, ball) = fractal.Bounds;
        var corners = fractal.Placements.SelectMany(placement => fractal.Base.Corners.Select(placement.Apply));
        return corners.Any(corner => (corner - Vec3.Max(min, Vec3.Min(max, corner))).Length > FarOutside * ball.Radius);
    }

    private static List<Vec3> Sample(Fractal fractal)
    {
        var walk = new ChaosWalk(fractal, default, seed: 0);
        var points = new List<Vec3>(SampleCount);
        for (int i = -2 * fractal.SettleSteps; i < SampleCount; i++)
        {
            walk.Jump();
            if (i >= 0 && double.IsFinite(walk.Point.Length))
                points.Add(fractal.Placements[i % fractal.Placements.Count].Apply(walk.Point));
        }
        return points;
    }
}
