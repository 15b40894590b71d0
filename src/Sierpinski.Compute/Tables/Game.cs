using System.Numerics;

namespace Sierpinski.Compute;

/// <summary>
/// A stretch of a root's sequence, and the unit of work on every device. <see cref="Lanes"/> walkers, each with its own
/// random stream, burn in and then move together. Point n of the game is step n / Lanes of walker n % Lanes.
/// Nothing in that depends on the hardware.
/// </summary>
internal readonly struct Game(FloatMap placement, ulong seed, int skip, int count, int output, int admissionRow)
{
    public const int Lanes = 32;

    public readonly FloatMap Placement = placement;
    public readonly ulong Seed = seed;

    /// <summary>
    /// The points wanted are <see cref="Count"/> from number <see cref="Skip"/>, and go to the output from
    /// <see cref="Output"/> on.
    /// </summary>
    public readonly int Skip = skip, Count = count, Output = output;

    public readonly int AdmissionRow = admissionRow;

    /// <summary>How many steps its lanes take to reach the last point that is wanted.</summary>
    public int Steps(int burnIn) => burnIn + (Skip + Count + Lanes - 1) / Lanes;

    /// <summary>
    /// The points in a whole game: enough that the burn-in is a small part of the work, and a divisor of 2^18.
    /// </summary>
    public static int Length(int burnIn) =>
        Lanes * (int)BitOperations.RoundUpToPowerOf2((uint)Math.Clamp(8 * burnIn, 512, 8192));

    /// <summary>
    /// A lane's place in <see cref="AliasTable.Starts"/>. The lanes are spread evenly over it, neighbours far apart,
    /// so that even a few points show every part of a rule whose parts never meet.
    /// </summary>
    public static int StartOf(ulong seed, int lane) =>
        ((int)seed + lane * (13 * AliasTable.StartCount / Lanes)) & (AliasTable.StartCount - 1);
}
