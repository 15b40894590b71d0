using ILGPU;

namespace Sierpinski.Compute;

/// <summary>
/// Advances a <see cref="RandomState"/> by many steps at once. A step is linear over GF(2), so any number of steps is
/// one 128x128 bit matrix (Haramoto and others, "Efficient jump ahead for F2-linear random number generators", 2008).
/// </summary>
internal static class JumpAhead
{
    /// <summary>There is a matrix for each multiple of this many steps.</summary>
    public const int Stride = 16;

    private const int WordBits = 32;

    /// <summary>
    /// The matrices for 0 to <paramref name="maxSteps"/> steps. Column i is what becomes of the state with only bit i
    /// set.
    /// </summary>
    public static RandomState[] Tabulate(int maxSteps)
    {
        var columns = new RandomState[(maxSteps / Stride + 1) * RandomState.Bits];
        for (int bit = 0; bit < RandomState.Bits; bit++)
        {
            var only = UInt128.One << bit;
            var state = new RandomState((uint)only, (uint)(only >> 32), (uint)(only >> 64), (uint)(only >> 96));
            for (int at = bit; at < columns.Length; at += RandomState.Bits)
            {
                columns[at] = state;
                for (int step = 0; step < Stride; step++)
                    state = state.Next();
            }
        }
        return columns;
    }

    /// <param name="steps">A multiple of <see cref="Stride"/>.</param>
    public static RandomState Advance(RandomState state, int steps, ArrayView<RandomState> matrices)
    {
        if (steps == 0)
            return state;
        int first = steps / Stride * RandomState.Bits;
        var sum = new RandomState(0, 0, 0, 0);
        for (int bit = 0; bit < WordBits; bit++)
        {
            sum = AddIfOdd(sum, matrices[first + bit], state.A >> bit);
            sum = AddIfOdd(sum, matrices[first + WordBits + bit], state.B >> bit);
            sum = AddIfOdd(sum, matrices[first + 2 * WordBits + bit], state.C >> bit);
            sum = AddIfOdd(sum, matrices[first + 3 * WordBits + bit], state.D >> bit);
        }
        return sum;
    }

    /// <summary>By a mask, since a branch would split a GPU's threads.</summary>
    private static RandomState AddIfOdd(RandomState sum, RandomState column, uint bits)
    {
        uint mask = 0 - (bits & 1);
        return new(sum.A ^ (column.A & mask), sum.B ^ (column.B & mask), sum.C ^ (column.C & mask), sum.D ^ (column.D & mask));
    }
}
