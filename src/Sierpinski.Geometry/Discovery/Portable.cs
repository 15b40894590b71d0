namespace Sierpinski.Geometry;

/// <summary>
/// Maths from the five operations that IEEE 754 rounds exactly: + - * / and the square root. A system's sine or power
/// may differ in its last bit from another's, and that could change which fractal a seed means.
/// </summary>
internal static class Portable
{
    private const int SeriesTerms = 32;
    private const int ExponentSteps = 16;

    /// <summary>By Taylor's series.</summary>
    public static (double Sin, double Cos) SinCos(double degrees)
    {
        double angle = (degrees - 360 * Math.Round(degrees / 360)) * (Math.PI / 180);
        Span<double> sums = [0, 0, 0, 0];
        double term = 1;
        for (int n = 0; n < SeriesTerms; n++)
        {
            sums[n % 4] += term;
            term *= angle / (n + 1);
        }
        return (sums[1] - sums[3], sums[0] - sums[2]);
    }

    /// <summary>Anticlockwise as seen from the tip of the axis, by Rodrigues' formula.</summary>
    public static Affine Rotation(Vec3 axis, double degrees)
    {
        var unit = axis.Unit();
        var (sin, cos) = SinCos(degrees);
        Vec3 Turned(Vec3 v) => v * cos + unit.Cross(v) * sin + unit * (unit.Dot(v) * (1 - cos));
        return new(Turned(new(1, 0, 0)), Turned(new(0, 1, 0)), Turned(new(0, 0, 1)), default);
    }

    /// <summary>
    /// Weights under which the points spread evenly: each copy's size to the power of the similarity dimension,
    /// which is found to a sixteenth from Moran's equation.
    /// </summary>
    public static double[] EvenWeights(Affine[] maps, bool is3D)
    {
        double[] roots = Array.ConvertAll(maps, map => Math.Sqrt(Math.Sqrt(Math.Sqrt(Math.Sqrt(SizeOf(map, is3D))))));
        double[] weights = [.. roots];
        for (int step = 1; step < 3 * ExponentSteps && Sum(weights) > 1; step++)
        {
            for (int i = 0; i < weights.Length; i++)
                weights[i] *= roots[i];
        }
        double total = Sum(weights);
        return Array.ConvertAll(weights, weight => weight / total);
    }

    /// <summary>Adds in order. A library's sum is free to use vectors, which add in another.</summary>
    public static double Sum(double[] values)
    {
        double sum = 0;
        foreach (double value in values)
            sum += value;
        return sum;
    }

    /// <summary>The geometric mean of a copy's length and width. A stem has no width, and counts as a thin copy.</summary>
    private static double SizeOf(in Affine map, bool is3D)
    {
        double depth = is3D ? map.Z.Length : map.X.Length;
        double longest = Math.Max(Math.Max(map.X.Length, map.Y.Length), depth);
        double shortest = Math.Min(Math.Min(map.X.Length, map.Y.Length), depth);
        return Math.Sqrt(longest * Math.Max(shortest, longest / 8));
    }
}
