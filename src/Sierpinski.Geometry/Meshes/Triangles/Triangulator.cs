namespace Sierpinski.Geometry.Printing;

/// <summary>A point with whole coordinates within ±2^29, so that the side of a line on which it lies is exact.</summary>
internal readonly record struct GridPoint(long X, long Y)
{
    public const long Max = 1L << 29;

    /// <summary>Twice the triangle's area, positive where it runs anticlockwise.</summary>
    public static long Cross(GridPoint a, GridPoint b, GridPoint c) => (b.X - a.X) * (c.Y - a.Y) - (b.Y - a.Y) * (c.X - a.X);

    public static long Dot(GridPoint a, GridPoint b, GridPoint c) => (b.X - a.X) * (c.X - a.X) + (b.Y - a.Y) * (c.Y - a.Y);
}

/// <summary>
/// Triangulates polygons with holes in one upward sweep, which cuts them into monotone pieces (de Berg and others,
/// Computational Geometry, chapter 3). Clipper2's own triangulation can loop for ever, and could not be cancelled.
/// </summary>
internal sealed class Triangulator
{
    private readonly GridPoint[] points;
    private readonly int[] next;
    private readonly int[] previous;
    private readonly List<int> triangles;

    /// <summary>The stretches of the sweep line that are inside, from left to right.</summary>
    private readonly List<Stretch> stretches = [];
    private readonly Stretch?[] leftEdgeEndsAt;
    private readonly Stretch?[] rightEdgeEndsAt;
    private bool isSound = true;

    private Triangulator(GridPoint[] points, int[] next)
    {
        this.points = points;
        this.next = next;
        previous = new int[next.Length];
        for (int i = 0; i < next.Length; i++)
            previous[next[i]] = i;
        triangles = new(4 * points.Length);
        leftEdgeEndsAt = new Stretch?[points.Length];
        rightEdgeEndsAt = new Stretch?[points.Length];
    }

    /// <summary>The constrained Delaunay triangles, three corners each and anticlockwise. Null where outlines touch or cross.</summary>
    /// <param name="next">The corner that follows each one, with the inside on the left.</param>
    public static int[]? Triangulate(GridPoint[] points, int[] next)
    {
        var sweep = new Triangulator(points, next);
        if (!sweep.Run())
            return null;
        int[] corners = [.. sweep.triangles];
        DelaunayFlips.Apply(points, corners);
        return corners;
    }

    private static long SweepKey(GridPoint point) => (point.Y << 32) + point.X;

    private bool Run()
    {
        long[] keys = Array.ConvertAll(points, SweepKey);
        int[] order = [.. Enumerable.Range(0, points.Length)];
        Array.Sort(keys, order);
        for (int i = 0; i < order.Length && isSound; i++)
        {
            if (i > 0 && keys[i] == keys[i - 1])
                return false;
            Visit(order[i]);
        }
        return isSound && stretches.Count == 0;
    }

    private void Visit(int corner)
    {
        Stretch? toTheRight = leftEdgeEndsAt[corner], toTheLeft = rightEdgeEndsAt[corner];
        if (toTheLeft is not null && toTheLeft == toTheRight)
        {
            Close(toTheLeft.Funnel, corner);
            Close(toTheLeft.MergedFunnel, corner);
            stretches.Remove(toTheLeft);
            return;
        }
        if (toTheLeft is not null)
            Advance(toTheLeft, corner, isLeft: false);
        if (toTheRight is not null)
            Advance(toTheRight, corner, isLeft: true);

        if (toTheLeft is not null && toTheRight is not null)
            Merge(toTheLeft, toTheRight);
        else if (toTheLeft is not null)
            SetRightEdge(toTheLeft, corner);
        else if (toTheRight is not null)
            SetLeftEdge(toTheRight, corner);
        else
            Begin(corner);
    }

    /// <summary>Both edges leave upwards: the corner starts a stretch, or splits the one that it lies in.</summary>
    private void Begin(int corner)
    {
        int place = StretchesLeftOf(corner);
        Stretch added;
        if (Cross(previous[corner], corner, next[corner]) > 0)
        {
            added = new(new(corner));
            SetRightEdge(added, corner);
        }
        else if (place > 0)
        {
            var split = stretches[place - 1];
            added = new(SplitFunnel(split, corner));
            SetRightEdge(added, split.RightBottom);
            SetRightEdge(split, corner);
        }
        else
        {
            isSound = false;
            return;
        }
        SetLeftEdge(added, corner);
        stretches.Insert(place, added);
    }

    /// <summary>Joins the corner to the last one met in the stretch. Returns the funnel right of that diagonal.</summary>
    private Funnel SplitFunnel(Stretch stretch, int corner)
    {
        var right = stretch.MergedFunnel ?? new(stretch.Funnel.Chain[^1]);
        if (stretch.MergedFunnel is null && stretch.Funnel.IsLeft)
            (stretch.Funnel, right) = (right, stretch.Funnel);
        stretch.MergedFunnel = null;
        Add(stretch.Funnel, corner, isLeft: false);
        Add(right, corner, isLeft: true);
        return right;
    }

    private void Merge(Stretch left, Stretch right)
    {
        left.MergedFunnel = right.Funnel;
        SetRightEdge(left, right.RightBottom);
        stretches.Remove(right);
    }

    private void Advance(Stretch stretch, int corner, bool isLeft)
    {
        if (stretch.MergedFunnel is { } merged)
        {
            Close(isLeft ? stretch.Funnel : merged, corner);
            stretch.Funnel = isLeft ? merged : stretch.Funnel;
            stretch.MergedFunnel = null;
        }
        Add(stretch.Funnel, corner, isLeft);
    }

    private void Add(Funnel funnel, int corner, bool isLeft)
    {
        var chain = funnel.Chain;
        if (isLeft != funnel.IsLeft)
        {
            Close(funnel, corner);
            chain.RemoveRange(0, chain.Count - 1);
        }
        while (chain.Count >= 2 && Math.Sign(Cross(chain[^2], chain[^1], corner)) == (isLeft ? -1 : 1))
        {
            Emit(chain[^2], chain[^1], corner, isLeft);
            chain.RemoveAt(chain.Count - 1);
        }
        chain.Add(corner);
        funnel.IsLeft = isLeft;
    }

    private void Close(Funnel? funnel, int corner)
    {
        for (int i = 1; i < funnel?.Chain.Count; i++)
            Emit(funnel.Chain[i - 1], funnel.Chain[i], corner, funnel.IsLeft);
    }

    private void Emit(int lower, int upper, int corner, bool isLeft)
    {
        var (a, b) = isLeft ? (upper, lower) : (lower, upper);
        isSound &= Cross(a, b, corner) > 0;
        triangles.AddRange([a, b, corner]);
    }

    private void SetLeftEdge(Stretch stretch, int bottom)
    {
        stretch.LeftBottom = bottom;
        leftEdgeEndsAt[previous[bottom]] = stretch;
        isSound &= SweepKey(points[previous[bottom]]) > SweepKey(points[bottom]);
    }

    private void SetRightEdge(Stretch stretch, int bottom)
    {
        stretch.RightBottom = bottom;
        rightEdgeEndsAt[next[bottom]] = stretch;
        isSound &= SweepKey(points[next[bottom]]) > SweepKey(points[bottom]);
    }

    private int StretchesLeftOf(int corner)
    {
        int low = 0, high = stretches.Count;
        while (low < high)
        {
            int middle = (low + high) / 2, bottom = stretches[middle].LeftBottom;
            if (Cross(bottom, previous[bottom], corner) < 0)
                low = middle + 1;
            else
                high = middle;
        }
        return low;
    }

    private long Cross(int a, int b, int c) => GridPoint.Cross(points[a], points[b], points[c]);

    /// <summary>The part of a monotone piece below the sweep line that has no triangles yet: a reflex chain on one side.</summary>
    private sealed class Funnel(int bottom)
    {
        public List<int> Chain { get; } = [bottom];

        public bool IsLeft { get; set; }
    }

    private sealed class Stretch(Funnel funnel)
    {
        public Funnel Funnel { get; set; } = funnel;

        /// <summary>After two stretches merge, the right one's funnel waits here for the next corner.</summary>
        public Funnel? MergedFunnel { get; set; }

        public int LeftBottom { get; set; }

        public int RightBottom { get; set; }
    }
}
