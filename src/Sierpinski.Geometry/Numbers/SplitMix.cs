namespace Sierpinski.Geometry;

/// <summary>SplitMix64 random numbers. Unlike <see cref="Random"/>, a seed means the same in every version of .NET.</summary>
public struct SplitMix(ulong seed)
{
    private const ulong GoldenRatio = 0x9E3779B97F4A7C15;

    private ulong state = seed;

    /// <summary>Derives an unrelated seed for each pair.</summary>
    public static ulong Hash(ulong seed, ulong item) => Scramble(Scramble(seed) + GoldenRatio * (item + 1));

    /// <summary>Uniform in [0, 1).</summary>
    public double NextDouble() => Math.ScaleB(Scramble(state += GoldenRatio) >> 11, -53);

    private static ulong Scramble(ulong z)
    {
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }
}
