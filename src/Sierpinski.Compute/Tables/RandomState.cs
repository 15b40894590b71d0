using Sierpinski.Geometry;

namespace Sierpinski.Compute;

/// <summary>
/// One walker's random generator: xoshiro128+ (Blackman and Vigna, "Scrambled linear pseudorandom number generators", 2021).
/// It needs only the 32-bit operations that every vector unit has.
/// </summary>
internal readonly struct RandomState(uint a, uint b, uint c, uint d)
{
    public const int Bits = 128;

    /// <summary>A game's first streams make the picks, one a lane. Those from this number on decide admission.</summary>
    public const int FirstForAdmission = Game.Lanes;

    public readonly uint A = a, B = b, C = c, D = d;

    public uint Value => A + D;

    public static RandomState Of(ulong gameSeed, int stream)
    {
        ulong low = SplitMix.Hash(gameSeed, (ulong)(2 * stream));
        ulong high = SplitMix.Hash(gameSeed, (ulong)(2 * stream + 1));
        return new((uint)low, (uint)(low >> 32), (uint)high, (uint)(high >> 32));
    }

    public RandomState Next()
    {
        uint ac = A ^ C, bd = B ^ D;
        return new(A ^ bd, B ^ ac, ac ^ (B << 9), (bd << 11) | (bd >> 21));
    }
}
