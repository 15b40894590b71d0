using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Sierpinski.Geometry.Printing;

/// <summary>
/// A bounding volume hierarchy over numbered boxes, split along their Morton order (Lauterbach and others, 2009).
/// Searches may run on many threads at once.
/// </summary>
internal sealed class BoxTree
{
    private const int LeafSize = 4;
    private const int BitsPerAxis = 20;
    private const int Mixed = -1;

    private readonly Aabb[] boxes;
    private readonly int[] order;
    private readonly List<Branch> branches = [];
    private readonly int[] groupOfBox;
    private readonly int[] groupOfBranch;
    private int[]? placeOfBox;

    public BoxTree(Aabb[] boxes)
    {
        this.boxes = boxes;
        var all = Aabb.Around(boxes);
        double scale = ((1 << BitsPerAxis) - 1) / Math.Max(all.LongestSide, 1e-100);
        ulong[] codes = Array.ConvertAll(boxes, box => MortonCode((box.Center - all.Min) * scale));
        order = [.. Enumerable.Range(0, boxes.Length)];
        RadixSort.Sort(codes, order);
        if (boxes.Length > 0)
            Build(codes, 0, boxes.Length);
        groupOfBox = new int[boxes.Length];
        groupOfBranch = new int[branches.Count];
    }

    /// <summary>The true distance to a box's content. It may give up, with any larger value, once past the limit.</summary>
    public delegate double Distance(int box, double limit);

    /// <summary>Replaces the list's content with the boxes that meet this one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FindOverlaps(in Aabb box, List<int> found)
    {
        found.Clear();
        var tree = CollectionsMarshal.AsSpan(branches);
        for (int at = 0; at < tree.Length;)
        {
            ref readonly var branch = ref tree[at];
            if (!branch.Box.Overlaps(box))
            {
                at = branch.After;
                continue;
            }
            for (int i = branch.Start; branch.IsLeaf && i < branch.End; i++)
            {
                if (boxes[order[i]].Overlaps(box))
                    found.Add(order[i]);
            }
            at++;
        }
    }

    /// <summary>Puts every box in a group, which <see cref="Nearest"/> can leave out. All start in group 0.</summary>
    public void Regroup(Func<int, int> groupOf)
    {
        for (int box = 0; box < boxes.Length; box++)
            groupOfBox[box] = groupOf(box);
        for (int at = branches.Count - 1; at >= 0; at--)
            UpdateGroup(at);
    }

    public void MoveToGroup(int box, int group)
    {
        if (placeOfBox is null)
        {
            placeOfBox = new int[order.Length];
            for (int place = 0; place < order.Length; place++)
                placeOfBox[order[place]] = place;
        }
        groupOfBox[box] = group;
        UpdatePath(0, placeOfBox[box]);
    }

    /// <summary>The nearest box outside a group, or -1 where none is within the limit. The limit becomes its distance.</summary>
    public int Nearest(in Aabb from, int exceptGroup, Distance distance, ref double limit)
    {
        int nearest = -1;
        if (branches.Count > 0)
            Search(0, from, exceptGroup, distance, ref limit, ref nearest);
        return nearest;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static ulong MortonCode(Vec3 point)
    {
        ulong x = (ulong)point.X, y = (ulong)point.Y, z = (ulong)point.Z, code = 0;
        for (int bit = BitsPerAxis - 1; bit >= 0; bit--)
            code = (code << 3) | (((x >> bit) & 1) << 2) | (((y >> bit) & 1) << 1) | ((z >> bit) & 1);
        return code;
    }

    private static int SplitPlace(ulong[] codes, int start, int end)
    {
        ulong differing = codes[start] ^ codes[end - 1];
        if (differing == 0)
            return (start + end) / 2;
        ulong bit = 1UL << BitOperations.Log2(differing);
        int place = start;
        while ((codes[place] & bit) == 0)
            place++;
        return place;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Aabb Build(ulong[] codes, int start, int end)
    {
        int at = branches.Count;
        branches.Add(default);
        var box = Aabb.Empty;
        if (end - start <= LeafSize)
        {
            for (int i = start; i < end; i++)
                box = box.With(boxes[order[i]]);
        }
        else
        {
            int middle = SplitPlace(codes, start, end);
            box = Build(codes, start, middle).With(Build(codes, middle, end));
        }
        branches[at] = new(box, start, end, branches.Count);
        return box;
    }

    private void Search(int at, in Aabb from, int exceptGroup, Distance distance, ref double limit, ref int nearest)
    {
        var branch = branches[at];
        if (groupOfBranch[at] == exceptGroup || branch.Box.DistanceTo(from) >= limit)
            return;
        if (!branch.IsLeaf)
        {
            int near = at + 1, far = branches[near].After;
            if (branches[far].Box.DistanceTo(from) < branches[near].Box.DistanceTo(from))
                (near, far) = (far, near);
            Search(near, from, exceptGroup, distance, ref limit, ref nearest);
            Search(far, from, exceptGroup, distance, ref limit, ref nearest);
            return;
        }
        foreach (int box in order.AsSpan(branch.Start..branch.End))
        {
            if (groupOfBox[box] == exceptGroup || boxes[box].DistanceTo(from) >= limit)
                continue;
            double found = distance(box, limit);
            if (found < limit)
                (limit, nearest) = (found, box);
        }
    }

    private void UpdatePath(int at, int place)
    {
        if (!branches[at].IsLeaf)
            UpdatePath(place < branches[at + 1].End ? at + 1 : branches[at + 1].After, place);
        UpdateGroup(at);
    }

    private void UpdateGroup(int at)
    {
        var branch = branches[at];
        int group = groupOfBox[order[branch.Start]];
        bool isUniform = branch.IsLeaf || (groupOfBranch[at + 1] == group && groupOfBranch[branches[at + 1].After] == group);
        for (int i = branch.Start; branch.IsLeaf && i < branch.End; i++)
            isUniform &= groupOfBox[order[i]] == group;
        groupOfBranch[at] = isUniform ? group : Mixed;
    }

    /// <summary>Branches are stored depth first, so the first child comes next, and the second after all of the first.</summary>
    private readonly record struct Branch(Aabb Box, int Start, int End, int After)
    {
        public bool IsLeaf => End - Start <= LeafSize;
    }
}
