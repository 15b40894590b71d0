namespace Sierpinski.Geometry;

/// <summary>
/// The dimension of a graph-directed system (Mauldin and Williams, 1988): the power s at which the matrix of the maps'
/// summed ratios^s, from part to part, has spectral radius 1.
/// </summary>
internal static class PartDimension
{
    private const int MaxPaths = 5000;
    private const int MaxPathLength = 14;

    public static Dimension Of(PartGraph parts, bool is3D, Func<bool> copiesAreApart)
    {
        int space = is3D ? 3 : 2;
        if (Array.TrueForAll(parts.Maps, map => Dimension.IsSimilarity(map.Map, is3D)))
        {
            double value = Solve(parts.Count, parts.Maps, space, places: 10, (index, power) => Math.Pow(parts.Maps[index].Map.Stretch, power));
            return new(value, copiesAreApart() ? DimensionKind.Exact : DimensionKind.UpperBound);
        }

        var paths = ShortPaths(parts);
        Vec3[][] axes = [.. paths.Select(path => new[] { Dimension.LogSingularValues(path.Map, is3D) })];
        return new(Solve(parts.Count, paths, space, places: 3, (index, power) => Dimension.Content(axes[index], power)), DimensionKind.Estimate);
    }

    private static double Solve(int partCount, PartMap[] maps, int space, int places, Func<int, double, double> size) =>
        Dimension.Solve(space, places, power =>
        {
            double[][] matrix = [.. Enumerable.Range(0, partCount).Select(_ => new double[partCount])];
            for (int i = 0; i < maps.Length; i++)
                matrix[maps[i].Owner][maps[i].Held] += size(i, power);
            return HasRadiusBelowOne(matrix) ? 0 : double.PositiveInfinity;
        });

    /// <summary>
    /// For a matrix M with no negative entry, this holds just where eliminating I - M meets only positive pivots
    /// (Hawkins and Simon, 1949). Unlike power iteration, that needs no strongly connected graph.
    /// </summary>
    private static bool HasRadiusBelowOne(double[][] matrix)
    {
        for (int k = 0; k < matrix.Length; k++)
        {
            double pivot = 1 - matrix[k][k];
            if (pivot <= 0)
                return false;
            for (int row = k + 1; row < matrix.Length; row++)
            {
                for (int column = k + 1; column < matrix.Length; column++)
                    matrix[row][column] += matrix[row][k] * matrix[k][column] / pivot;
            }
        }
        return true;
    }

    /// <summary>Maps that squash unevenly are judged by their products.</summary>
    private static PartMap[] ShortPaths(PartGraph parts)
    {
        var paths = parts.Maps;
        for (int length = 1; length < MaxPathLength && paths.Sum(path => parts.MapsOf[path.Held].Length) <= MaxPaths; length++)
            paths = [.. paths.SelectMany(path => parts.MapsOf[path.Held].Select(next => path with { Held = next.Held, Map = path.Map * next.Map }))];
        return paths;
    }
}
