using System.Numerics;
using System.Runtime.CompilerServices;

namespace Sierpinski.Scenes;

/// <summary>
/// Turns hits into colours by their logarithm, as fractal flames do (Draves and Reckase, 2003). The curve is fitted so that
/// a typical pixel is mid-palette and the brightest few are at its top. Both renderers look its colours up in <see cref="Table"/>.
/// </summary>
internal sealed class ToneMapper
{
    /// <summary>Enough for any count, in whole rows of a texture.</summary>
    public const int StepsPerRow = 256, Steps = 9 * StepsPerRow;

    /// <summary>
    /// A count's float has its logarithm in its top bits; these keep 64 steps to each doubling. shaders/gpu/tone.glsl has
    /// the same.
    /// </summary>
    private const int DroppedBits = 17, FirstStep = (127 << 6) - 1;

    private readonly long[] pixels = new long[Steps];

    /// <summary>
    /// The premultiplied colour of each step. Where points have colours, it is the highlight that takes the place of some
    /// of theirs.
    /// </summary>
    public Rgba[] Table { get; } = new Rgba[Steps];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int StepOf(uint hits) => Math.Max(0, (BitConverter.SingleToInt32Bits(hits) >> DroppedBits) - FirstStep);

    public static Rgba Colored(Rgba tone, Vector3 color)
    {
        var highlight = tone.ToVector();
        return Rgba.From(highlight + new Vector4(color * (highlight.W - highlight.X), 0));
    }

    public void Clear() => Array.Clear(pixels);

    /// <summary>Takes more of the picture into account.</summary>
    public void Measure(ReadOnlySpan<uint> hits)
    {
        for (int at; (at = hits.IndexOfAnyExcept(0u)) >= 0;)
        {
            for (; at < hits.Length && hits[at] != 0; at++)
                pixels[StepOf(hits[at])]++;
            hits = hits[at..];
        }
    }

    /// <summary>The same, from pixels that are already sorted into steps.</summary>
    public void Measure(int step, long count) => pixels[step] += count;

    public void Fit(ColorScheme scheme, bool hasColors)
    {
        double Steady(double share) => SteadyQuantile.Of(Quantile(share), pixels, HitsAt, share, scheme.Steadiness);
        double typical = Steady(0.5);
        double top = Math.Max(Steady(0.999), 2.2 * typical);
        double knee = typical / 3;
        for (int step = 1; step < Steps; step++)
        {
            double level = Math.Min(1, Math.Log(1 + HitsAt(step) / knee) / Math.Log(1 + top / knee));
            Table[step] = Rgba.From(hasColors ? Highlight((float)level, scheme.IsOnLight) : Plain(level, scheme));
        }
    }

    /// <summary>The faintest pixels fade into the background, whatever colour that is.</summary>
    private static Vector4 Plain(double level, ColorScheme scheme) => scheme.AtDensity(level) * (float)Math.Min(1, 0.25 + 4 * level);

    /// <summary>Density shows as opacity, and on a dark background the densest pixels glow toward white.</summary>
    private static Vector4 Highlight(float level, bool isOnLight)
    {
        float alpha = Math.Min(1, 0.06f + 1.25f * MathF.Pow(level, 0.85f));
        float white = isOnLight ? 0 : 0.9f * Math.Max(0, level - 0.65f);
        return new(new Vector3(white * alpha), alpha);
    }

    private static double HitsAt(int step) => BitConverter.Int32BitsToSingle((step + FirstStep) << DroppedBits);

    /// <summary>The count that this share of the pixels that were hit do not exceed.</summary>
    private double Quantile(double share)
    {
        double left = 0;
        foreach (long count in pixels)
            left += share * count;
        int step = 1;
        while (step < Steps - 1 && (left -= pixels[step]) > 0)
            step++;
        return HitsAt(step);
    }
}
