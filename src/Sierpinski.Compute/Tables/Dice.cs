using Sierpinski.Geometry;

namespace Sierpinski.Compute;

/// <summary>One player's random numbers: Blackman and Vigna's xoshiro128+, which needs only the 32-bit operations that every vector unit has.</summary>
internal readonly struct Dice(uint a, uint b, uint c, uint d)
{
    /// <summary>A game's first dice make the picks, one a lane, and those from this number on decide admission.</summary>
    public const int FirstForAdmission = Game.Lanes;

    public readonly uint A = a, B = b, C = c, D = d;

    public uint Value => A + D;

    public static Dice Of(ulong gameSeed, int number)
    {
        ulong low = SplitMix.Hash(gameSeed, (ulong)(2 * number)), high = SplitMix.Hash(gameSeed, (ulong)(2 * number + 1));
        return new((uint)low, (uint)(low >> 32), (uint)high, (uint)(high >> 32));
    }

    public Dice Next()
    {
        uint ac = A ^ C, bd = B ^ D;
        return new(A ^ bd, B ^ ac, ac ^ (B << 9), (bd << 11) | (bd >> 21));
    }
}
