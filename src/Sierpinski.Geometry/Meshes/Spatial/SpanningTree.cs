namespace Sierpinski.Geometry.Printing;

/// <summary>Finds the shortest links that make many pieces one, by Borůvka's algorithm.</summary>
internal static class SpanningTree
{
    /// <summary>At least the distance between the two boxes. It may give up, with any larger value, once past the limit.</summary>
    public delegate double Gap(int a, int b, double limit);

    /// <param name="pieces">Which of the boxes already hang together. It ends as one set.</param>
    public static List<(int From, int To)> Links(Aabb[] boxes, DisjointSets pieces, Gap gap, CancellationToken cancel)
    {
        List<(int From, int To)> links = [];
        if (pieces.SetCount <= 1)
            return links;
        var tree = new BoxTree(boxes);
        var shortest = new (double Length, int From, int To)[boxes.Length];
        while (pieces.SetCount > 1)
        {
            tree.Regroup(pieces.Find);
            Array.Fill(shortest, (double.MaxValue, -1, -1));

            // The others will find the largest piece, which would cost most to search from.
            int largest = Enumerable.Range(0, boxes.Length).CountBy(pieces.Find).MaxBy(piece => piece.Value).Key;
            int from = 0;
            BoxTree.Distance distance = (to, limit) => gap(from, to, limit);
            for (; from < boxes.Length; from++)
            {
                cancel.ThrowIfCancellationRequested();
                int piece = pieces.Find(from);
                double limit = shortest[piece].Length;
                if (piece != largest && tree.Nearest(boxes[from], piece, distance, ref limit) is >= 0 and var to)
                    shortest[piece] = (limit, from, to);
            }
            foreach (var link in shortest.Where(link => link.From >= 0).OrderBy(link => link.Length))
            {
                if (pieces.Join(link.From, link.To))
                    links.Add((link.From, link.To));
            }
        }
        return links;
    }
}
