namespace Sierpinski.Compute;

/// <summary>
/// The maps as one table per coefficient, in the order of <see cref="FloatMap"/>, so that each lane can look up its own
/// pick.
/// </summary>
internal sealed unsafe class MapColumns
{
    private readonly AlignedArray<float> tables;

    public MapColumns(MapSystem system)
    {
        Count = system.Maps.Count;
        Stride = (Count + 15) / 16 * 16;
        tables = new(FloatMap.Floats * Stride);
        for (int i = 0; i < Stride; i++)
        {
            var map = FloatMap.From(system.Maps[i % Count], system.Is3D);
            for (int coefficient = 0; coefficient < FloatMap.Floats; coefficient++)
            {
                float* table = Tables + coefficient * Stride;
                table[i] = ((float*)&map)[coefficient];
                OnlyOriginsDiffer &= coefficient >= 9 || table[i] == table[0];
            }
        }
    }

    public int Count { get; }

    /// <summary>The floats from one table to the next: whole vectors, filled up by repeating the maps.</summary>
    public int Stride { get; }

    public float* Tables => tables.Start;

    /// <summary>True of every polygon game, the carpet and the sponge, and saves most of the look-ups.</summary>
    public bool OnlyOriginsDiffer { get; } = true;
}
