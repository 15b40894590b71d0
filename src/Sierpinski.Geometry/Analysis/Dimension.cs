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
}

public readonly record struct Dimension(double Value, DimensionKind Kind)
{
    public override string ToString() => Kind switch
    {
        DimensionKind.Exact => Value.ToString("0.#####", CultureInfo.InvariantCulture),
        DimensionKind.UpperBound => Value.ToString("'at most '0.#####' (an upper bound: copies may overlap)'", CultureInfo.InvariantCulture),
        _ => Value.ToString("'about '0.##' (an estimate: copies are not similar)'", CultureInfo.InvariantCulture),
    };

    internal static Dimension Of(Fractal fractal, bool copiesAreApart)
    {
        int space = fractal.Is3D ? 3 : 2;
        if (!Array.TrueForAll(fractal.LiveMaps, map => IsSimilarity(map, fractal.Is3D)))
        {
            double[][] axes = [.. ShortAddresses(fractal).Select(SingularValues)];
            return new(Solve(space, s => axes.Sum(lengths => Content(lengths, s))), DimensionKind.Estimate);
        }

        double value = Solve(space, s => GrowthPerLevel(fractal.Chain.Addresses, [.. fractal.Maps.Select(map => Math.Pow(map.Stretch, s))]));
        return new(value, copiesAreApart || Separation.CopiesAreApart(fractal) ? DimensionKind.Exact : DimensionKind.UpperBound);
    }

    internal static bool IsSimilarity(Affine map, bool is3D)
    {
        double stretch = map.Stretch;
        double volume = is3D ? Math.Abs(map.Determinant) : map.X.Cross(map.Y).Length;
        // Files give six digits or so.
        return volume >= Math.Pow(stretch, is3D ? 3 : 2) * (1 - 1e-5);
    }

    /// <summary>The dimension is the power at which the cells' sizes add up to the same at every level.</summary>
    private static double Solve(int space, Func<double, double> growth)
    {
        double low = 0, high = space;
        for (int i = 0; i < 42; i++)
        {
            double middle = (low + high) / 2;
            (low, high) = growth(middle) > 1 ? (middle, high) : (low, middle);
        }
        return Math.Round(low, 10);
    }

    /// <summary>The largest eigenvalue of the rule's matrix, by power iteration. Adding the identity damps rules that cycle.</summary>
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
        for (int level = 0; level < 14 && cells.Count * fractal.LiveMaps.Length <= 20_000; level++)
        {
            cells = [.. cells
                .SelectMany(cell => fractal.Maps.Select((map, i) => (cell.Map * map, State: addresses.Next(cell.State, i))))
                .Where(cell => cell.State >= 0)];
        }
        return cells.Select(cell => cell.Map);
    }

    /// <summary>Falconer's singular value function: an ellipsoid's size in a fractional number of dimensions.</summary>
    private static double Content(double[] axes, double dimension) =>
        Math.Pow(axes[0], Math.Min(dimension, 1)) * Math.Pow(axes[1], Math.Clamp(dimension - 1, 0, 1)) * Math.Pow(axes[2], Math.Max(dimension - 2, 0));

    /// <summary>Longest first. Rotating pairs of columns until they are perpendicular leaves the singular values as their lengths.</summary>
    private static double[] SingularValues(Affine map)
    {
        Vec3[] columns = [map.X, map.Y, map.Z];
        for (int turn = 0; turn < 15; turn++)
        {
            ref Vec3 a = ref columns[turn % 3], b = ref columns[(turn + 1) % 3];
            var (sin, cos) = Math.SinCos(Math.Atan2(2 * a.Dot(b), a.Dot(a) - b.Dot(b)) / 2);
            (a, b) = (a * cos + b * sin, b * cos - a * sin);
        }
        return [.. columns.Select(column => column.Length).OrderDescending()];
    }
}
