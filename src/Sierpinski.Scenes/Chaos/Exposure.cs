using System.Runtime.CompilerServices;

namespace Sierpinski.Scenes;

/// <summary>Turns hits into colours: a logarithmic curve, fitted so that a typical pixel is mid-palette and the brightest few are at its top.</summary>
internal sealed class Exposure
{
    /// <summary>A count's float has its logarithm in its top bits; these keep 64 steps to each doubling.</summary>
    private const int DroppedBits = 17, FirstStep = (127 << 6) - 1, Steps = 32 * 64 + 2;

    private readonly long[] pixels = new long[Steps];
    private readonly Rgba[] colors = new Rgba[Steps];

    public void Clear() => Array.Clear(pixels);

    /// <summary>Takes more of the picture into account.</summary>
    public void Measure(ReadOnlySpan<uint> hits)
    {
        for (int at; (at = hits.IndexOfAnyExcept(0u)) >= 0;)
        {
            for (; at < hits.Length && hits[at] != 0; at++)
                pixels[Step(hits[at])]++;
            hits = hits[at..];
        }
    }

    public void Fit(Palette palette)
    {
        double typical = Quantile(0.5), top = Math.Max(Quantile(0.999), 2.2 * typical), knee = typical / 3;
        for (int step = 1; step < Steps; step++)
        {
            double level = Math.Min(1, Math.Log(1 + Hits(step) / knee) / Math.Log(1 + top / knee));
            // The faintest pixels fade into the background, whatever colour that is.
            float alpha = (float)Math.Min(1, 0.25 + 4 * level);
            colors[step] = Rgba.From(palette.At(0.14 + 0.86 * level).ToVector() * alpha);
        }
    }

    /// <returns>Whether any pixel was hit.</returns>
    public bool Develop(ReadOnlySpan<uint> hits, Span<Rgba> row)
    {
        row.Clear();
        int first = hits.IndexOfAnyExcept(0u);
        for (int i = first; i >= 0 && i < hits.Length; i++)
            row[i] = colors[Step(hits[i])];
        return first >= 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Step(uint hits) => Math.Max(0, (BitConverter.SingleToInt32Bits(hits) >> DroppedBits) - FirstStep);

    private static double Hits(int step) => BitConverter.Int32BitsToSingle((step + FirstStep) << DroppedBits);

    /// <summary>The count that this share of the pixels that were hit do not exceed.</summary>
    private double Quantile(double share)
    {
        double left = 0;
        foreach (long count in pixels)
            left += share * count;
        int step = 1;
        while (step < Steps - 1 && (left -= pixels[step]) > 0)
            step++;
        return Hits(step);
    }
}
