using System.Runtime.CompilerServices;

namespace Sierpinski.Geometry.Printing;

/// <summary>
/// Which blocks may touch each block. Self-similarity repeats the same few surroundings over and over, so blocks are
/// sorted into kinds by a hash of their surroundings, and all hard work is done once for each kind.
/// </summary>
internal sealed class Neighbourhoods
{
    /// <summary>With more neighbours than this on average, the cells are a heap with no faces worth keeping.</summary>
    private const int MaxMeanNeighbours = 250;

    private readonly Dictionary<Polytope, ulong> formHashes = [];
    private readonly ulong[] formHashOfBlock;
    private readonly double stepsPerMillimetre;

    public Neighbourhoods(Block[] blocks, Work work)
    {
        Blocks = blocks;
        stepsPerMillimetre = 1 / blocks[0].Form.Tolerance;
        formHashOfBlock = Array.ConvertAll(blocks, block => HashOf(block.Form));
        Boxes = Array.ConvertAll(blocks, block => block.Box);
        Near = new int[blocks.Length][];
        KindOf = new int[blocks.Length];

        var tree = new BoxTree(Boxes);
        ulong[] hashes = new ulong[blocks.Length];
        long room = (long)MaxMeanNeighbours * blocks.Length;
        work.For(blocks.Length, () => new List<int>(), (block, found) =>
        {
            if (Volatile.Read(ref room) < 0)
                return;
            tree.FindOverlaps(Boxes[block].Grown(blocks[block].Form.Tolerance), found);
            found.Remove(block);
            Near[block] = [.. found];
            Interlocked.Add(ref room, -found.Count);
            hashes[block] = formHashOfBlock[block];
            foreach (int other in found)
                hashes[block] += PairHash(block, other);
        });
        IsCrowded = room < 0;

        Dictionary<ulong, int> kinds = [];
        for (int block = 0; block < blocks.Length; block++)
        {
            if (kinds.TryAdd(hashes[block], kinds.Count))
                FirstOfKind.Add(block);
            KindOf[block] = kinds[hashes[block]];
        }
    }

    public Block[] Blocks { get; }

    public Aabb[] Boxes { get; }

    /// <summary>For each block, the others whose boxes meet its own.</summary>
    public int[][] Near { get; }

    public int[] KindOf { get; }

    public List<int> FirstOfKind { get; } = [];

    /// <summary>Whether the search was given up. Nothing else here may be used then.</summary>
    public bool IsCrowded { get; }

    /// <summary>The same for pairs that are shifted copies of each other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ulong PairHash(int block, int other)
    {
        var steps = (Blocks[other].Centre - Blocks[block].Centre) * stepsPerMillimetre;
        ulong forms = formHashOfBlock[block] + 3 * formHashOfBlock[other];
        return SplitMix.Hash(SplitMix.Hash(forms + Whole(steps.X), Whole(steps.Y)), Whole(steps.Z));
    }

    private static ulong Whole(double steps) => (ulong)(long)Math.Round(steps);

    private ulong HashOf(Polytope form)
    {
        if (!formHashes.TryGetValue(form, out ulong hash))
            formHashes[form] = hash = SplitMix.Hash(1, (ulong)formHashes.Count);
        return hash;
    }
}
