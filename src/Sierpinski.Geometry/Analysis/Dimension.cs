using System.Globalization;

namespace Sierpinski.Geometry;

public enum DimensionKind
{
    /// <summary>The copies are similar and do not overlap.</summary>
    Exact,

    /// <summary>The copies may overlap, so the true dimension may be lower.</summary>
    UpperBound,

    /// <summary>The copies are squashed unevenly; the value is the affinity dimension of a few levels.</summary>
    Estimate,

    /// <summary>The value follows from how an L-system's orders grow. It is too high where the curve overlaps itself.</summary>
    Extrapolated,
}

public readonly record struct Dimension(double Value, DimensionKind Kind)
{
    public override string ToString() => Kind switch
    {
        DimensionKind.Exact => Value.ToString("0.#####", CultureInfo.InvariantCulture),
        DimensionKind.UpperBound => Value.ToString("'at most '0.#####' (an upper bound: copies may overlap)'", CultureInfo.InvariantCulture),
        DimensionKind.Extrapolated => Value.ToString("'about '0.###' (from how the orders grow)'", CultureInfo.InvariantCulture),
        _ => Value.ToString("'about '0.##' (an estimate: copies are not similar)'", CultureInfo.InvariantCulture),
    };

    internal static Dimension Of(Fractal fractal, bool copiesAreApart)
    {
        int space = SpaceDimension(fractal);
        if (!Array.TrueForAll(fractal.LiveMaps, map => IsSimilarity(map, fractal.Is3D)))
        {
            Vec3[] axes = [.. ShortAddresses(fractal).Select(map => LogSingularValues(map, fractal.Is3D))];
            return new(Solve(space, places: 3, s => Content(axes, s)), DimensionKind.Estimate);
        }

        double Growth(double power) => GrowthPerLevel(fractal.Chain.Addresses, [.. fractal.Maps.Select(map => Math.Pow(map.Stretch, power))]);
        // With one ratio, the number of cells is all that needs the rule.
        var (minRatio, maxRatio) = fractal.Shrink;
        double? cellsPerLevel = maxRatio - minRatio < 1e-14 ? Growth(0) : null;
        double value = Solve(space, places: 10, s => cellsPerLevel * Math.Pow(maxRatio, s) ?? Growth(s));
        return new(value, copiesAreApart || Separation.CopiesAreApart(fractal) ? DimensionKind.Exact : DimensionKind.UpperBound);
    }

    private static int SpaceDimension(Fractal fractal)
    {
        if (fractal.Is3D)
            return 3;
        bool liesOnLine = fractal.Base.Faces.Count == 0 && Outline.ShapeOf(fractal).Faces.Count == 0;
        return liesOnLine ? 1 : 2;
    }

    internal static bool IsSimilarity(Affine map, bool is3D)
    {
        double stretch = map.Stretch;
        double volume = is3D ? Math.Abs(map.Determinant) : map.X.Cross(map.Y).Length;
        // Files give six digits or so.
        return volume >= Math.Pow(stretch, is3D ? 3 : 2) * (1 - 1e-5);
    }

    /// <summary>
    /// Solves Moran's equation by bisection: the dimension is the power at which the cells' sizes add up to the same at
    /// every level.
    /// </summary>
    internal static double Solve(int space, int places, Func<double, double> growth)
    {
        double low = 0, high = space;
        while (high - low > Math.Pow(10, -places - 1))
        {
            double middle = (low + high) / 2;
            if (growth(middle) > 1)
                low = middle;
            else
                high = middle;
        }
        return Math.Round(low, places);
    }

    /// <summary>
    /// The spectral radius of the rule's matrix (Mauldin and Williams, 1988), by power iteration. Adding the identity
    /// damps rules that cycle.
    /// </summary>
    private static double GrowthPerLevel(StateMachine addresses, double[] factors)
    {
        double[] values = [.. Enumerable.Repeat(1.0, addresses.StateCount)];
        double growth = 0;
        for (int round = 0; round < 200; round++)
        {
            double[] next = [.. CellSums.OneLevelUp(addresses, factors, values).Zip(values, (up, same) => up + same)];
            double previous = growth;
            growth = next[RuleChain.WholeFractal];
            values = Array.ConvertAll(next, value => value / growth);
            if (round > 3 && Math.Abs(growth - previous) < 1e-13)
                break;
        }
        return growth - 1;
    }

    private static IEnumerable<Affine> ShortAddresses(Fractal fractal)
    {
        var addresses = fractal.Chain.Addresses;
        List<(Affine Map, int State)> cells = [(Affine.Identity, RuleChain.WholeFractal)];
        for (int level = 0; level < 14 && cells.Count * fractal.LiveMaps.Length <= 5000; level++)
        {
            cells = [.. cells
                .SelectMany(cell => fractal.Maps.Select((map, i) => (cell.Map * map, State: addresses.Next(cell.State, i))))
                .Where(cell => cell.State >= 0)];
        }
        return cells.Select(cell => cell.Map);
    }

    /// <summary>
    /// The singular value function (Falconer, 1988), summed: the ellipsoids' size in a fractional number of dimensions.
    /// </summary>
    internal static double Content(Vec3[] logAxes, double dimension)
    {
        var powers = new Vec3(Math.Min(dimension, 1), Math.Clamp(dimension - 1, 0, 1), Math.Max(dimension - 2, 0));
        return logAxes.Sum(axes => Math.Exp(axes.Dot(powers)));
    }

    /// <summary>
    /// Longest first, by the one-sided Jacobi method (Hestenes, 1958): rotating pairs of columns until they are
    /// perpendicular leaves the singular values as their lengths.
    /// </summary>
    internal static Vec3 LogSingularValues(Affine map, bool is3D)
    {
        Span<Vec3> columns = [map.X, map.Y, map.Z];
        for (int turn = 0; turn < (is3D ? 12 : 1); turn++)
        {
            ref Vec3 a = ref columns[turn % 3], b = ref columns[(turn + 1) % 3];
            var (sin, cos) = Math.SinCos(Math.Atan2(2 * a.Dot(b), a.Dot(a) - b.Dot(b)) / 2);
            (a, b) = (a * cos + b * sin, b * cos - a * sin);
        }
        Span<double> lengths = [columns[0].Length, columns[1].Length, columns[2].Length];
        lengths.Sort();
        // Finite, so that an axis of no length to the power 0 is still 1.
        static double Log(double length) => Math.Max(Math.Log(length), -1e9);
        return new(Log(lengths[2]), Log(lengths[1]), Log(lengths[0]));
    }
}
