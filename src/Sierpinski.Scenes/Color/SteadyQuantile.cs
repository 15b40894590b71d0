namespace Sierpinski.Scenes;

/// <summary>
/// A quantile of small whole counts jumps as a picture changes, and an exposure that follows it flickers. The geometric
/// mean of a band of quantiles around it changes smoothly.
/// </summary>
internal static class SteadyQuantile
{
    /// <summary>The band reaches this share of the way from the quantile to the nearer end.</summary>
    private const double Reach = 0.8;

    /// <param name="plain">The quantile itself.</param>
    /// <param name="histogram">How many values fall on each step.</param>
    /// <param name="steadiness">From 0, which gives <paramref name="plain"/>, to 1.</param>
    public static double Of(double plain, long[] histogram, Func<int, double> valueAt, double share, double steadiness)
    {
        double total = steadiness > 0 ? histogram.Sum() : 0;
        if (total == 0)
            return plain;

        double half = Reach * Math.Min(share, 1 - share) * total;
        double low = share * total - half, high = share * total + half;
        double below = 0, sum = 0;
        for (int step = 0; step < histogram.Length && below < high; below += histogram[step++])
        {
            double inBand = Math.Min(high, below + histogram[step]) - Math.Max(low, below);
            if (inBand > 0)
                sum += inBand * Math.Log(valueAt(step));
        }
        return Math.Exp(double.Lerp(Math.Log(plain), sum / (high - low), steadiness));
    }
}
