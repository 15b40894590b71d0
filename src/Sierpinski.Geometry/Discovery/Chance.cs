namespace Sierpinski.Geometry;

/// <summary>Random choices from a seed.</summary>
internal sealed class Chance(ulong seed)
{
    private SplitMix random = new(seed);

    public bool Happens(double probability) => random.NextDouble() < probability;

    public double Between(double min, double max) => min + (max - min) * random.NextDouble();

    /// <summary>A whole number from 0 to one less than the count.</summary>
    public int Below(int count) => (int)(count * random.NextDouble());

    public T OneOf<T>(params ReadOnlySpan<T> choices) => choices[Below(choices.Length)];

    /// <summary>A multiple of five degrees, either way round.</summary>
    public double Angle(double min, double max) => 5 * Math.Round(Between(min, max) / 5) * OneOf(-1, 1);
}
