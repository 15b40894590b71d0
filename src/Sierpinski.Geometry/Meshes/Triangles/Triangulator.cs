using System.Runtime.InteropServices;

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
    private const int None = -1;

    private readonly GridPoint[] points;
    private readonly int[] next;
    private readonly int[] previous;
    private readonly List<int> triangles;

    // A face may have thousands of holes, so stretches and chains are numbered structs and not objects.
    private readonly Stretch[] stretches;
    private readonly List<Link> links;
    private int stretchCount;

    /// <summary>The stretches of the sweep line that are inside, from left to right.</summary>
    private readonly List<int> sweepLine = [];
    private readonly int[] leftEdgeEndsAt;
    private readonly int[] rightEdgeEndsAt;
    private bool isSound = true;

    private Triangulator(GridPoint[] points, int[] next, int cornerCount, List<int> triangles)
    {
        this.points = points;
        this.next = next;
        this.triangles = triangles;
        previous = new int[next.Length];
        for (int i = 0; i < next.Length; i++)
            previous[next[i]] = i;
        stretches = new Stretch[cornerCount];
        links = new(2 * cornerCount);
        leftEdgeEndsAt = new int[points.Length];
        rightEdgeEndsAt = new int[points.Length];
        Array.Fill(leftEdgeEndsAt, None);
        Array.Fill(rightEdgeEndsAt, None);
    }

    /// <summary>The constrained Delaunay triangles, three corners each and anticlockwise. Null where outlines touch or cross.</summary>
    /// <param name="next">The corner that follows each one, with the inside on the left.</param>
    public static int[]? Triangulate(GridPoint[] points, int[] next)
    {
        List<int> triangles = new(3 * points.Length);
        int[] unfilled = ConvexOutlines.Fill(points, next, triangles);
        if (unfilled.Length > 0 && !new Triangulator(points, next, unfilled.Length, triangles).Sweep(unfilled))
            return null;
        int[] corners = [.. triangles];
        DelaunayFlips.Apply(points, corners);
        return corners;
    }

    private static long SweepKey(GridPoint point) => (point.Y << 32) + point.X;

    private bool Sweep(int[] corners)
    {
        ulong[] keys = new ulong[corners.Length];
        for (int i = 0; i < keys.Length; i++)
            keys[i] = RadixSort.KeyOf(SweepKey(points[corners[i]]));
        RadixSort.Sort(keys, corners);
        for (int i = 0; i < keys.Length && isSound; i++)
        {
            if (i > 0 && keys[i] == keys[i - 1])
                return false;
            Visit(corners[i]);
        }
        return isSound && sweepLine.Count == 0;
    }

    private void Visit(int corner)
    {
        int toTheRight = leftEdgeEndsAt[corner], toTheLeft = rightEdgeEndsAt[corner];
        if (toTheLeft != None && toTheLeft == toTheRight)
        {
            Close(stretches[toTheLeft].Funnel, corner);
            if (stretches[toTheLeft].MergedFunnel is { } merged)
                Close(merged, corner);
            Leave(toTheLeft);
            return;
        }
        if (toTheLeft != None)
            Advance(ref stretches[toTheLeft], corner, isLeft: false);
        if (toTheRight != None)
            Advance(ref stretches[toTheRight], corner, isLeft: true);

        if (toTheLeft != None && toTheRight != None)
            Merge(toTheLeft, toTheRight);
        else if (toTheLeft != None)
            SetRightEdge(toTheLeft, corner);
        else if (toTheRight != None)
            SetLeftEdge(toTheRight, corner);
        else
            Begin(corner);
    }

    /// <summary>Both edges leave upwards: the corner starts a stretch, or splits the one that it lies in.</summary>
    private void Begin(int corner)
    {
        int place = StretchesLeftOf(corner), added = stretchCount++;
        if (Cross(previous[corner], corner, next[corner]) > 0)
        {
            stretches[added].Funnel = FunnelAt(corner);
            SetRightEdge(added, corner);
        }
        else if (place > 0)
        {
            int split = sweepLine[place - 1];
            stretches[added].Funnel = SplitFunnel(ref stretches[split], corner);
            SetRightEdge(added, stretches[split].RightBottom);
            SetRightEdge(split, corner);
        }
        else
        {
            isSound = false;
            return;
        }
        SetLeftEdge(added, corner);
        sweepLine.Insert(place, added);
    }

    /// <summary>Joins the corner to the last one met in the stretch. Returns the funnel right of that diagonal.</summary>
    private Funnel SplitFunnel(ref Stretch stretch, int corner)
    {
        var left = stretch.Funnel;
        var right = stretch.MergedFunnel ?? FunnelAt(links[left.Top].Corner);
        if (stretch.MergedFunnel is null && left.IsLeft)
            (left, right) = (right, left);
        stretch.MergedFunnel = null;
        stretch.Funnel = Add(left, corner, isLeft: false);
        return Add(right, corner, isLeft: true);
    }

    private void Merge(int left, int right)
    {
        stretches[left].MergedFunnel = stretches[right].Funnel;
        SetRightEdge(left, stretches[right].RightBottom);
        Leave(right);
    }

    private void Leave(int stretch) => sweepLine.RemoveAt(CollectionsMarshal.AsSpan(sweepLine).IndexOf(stretch));

    private void Advance(ref Stretch stretch, int corner, bool isLeft)
    {
        if (stretch.MergedFunnel is { } merged)
        {
            Close(isLeft ? stretch.Funnel : merged, corner);
            stretch.Funnel = isLeft ? merged : stretch.Funnel;
            stretch.MergedFunnel = null;
        }
        stretch.Funnel = Add(stretch.Funnel, corner, isLeft);
    }

    private Funnel FunnelAt(int bottom) => Pushed(bottom, None, isLeft: false);

    private Funnel Pushed(int corner, int below, bool isLeft)
    {
        links.Add(new(corner, below));
        return new(links.Count - 1, isLeft);
    }

    private Funnel Add(Funnel funnel, int corner, bool isLeft)
    {
        int top = funnel.Top;
        if (isLeft != funnel.IsLeft)
        {
            Close(funnel, corner);
            links[top] = links[top] with { Below = None };
        }
        for (var link = links[top]; link.Below != None; link = links[top])
        {
            int lower = links[link.Below].Corner;
            if (Math.Sign(Cross(lower, link.Corner, corner)) != (isLeft ? -1 : 1))
                break;
            Emit(lower, link.Corner, corner, isLeft);
            top = link.Below;
        }
        return Pushed(corner, top, isLeft);
    }

    private void Close(Funnel funnel, int corner)
    {
        for (var link = links[funnel.Top]; link.Below != None; link = links[link.Below])
            Emit(links[link.Below].Corner, link.Corner, corner, funnel.IsLeft);
    }

    private void Emit(int lower, int upper, int corner, bool isLeft)
    {
        var (a, b) = isLeft ? (upper, lower) : (lower, upper);
        isSound &= Cross(a, b, corner) > 0;
        triangles.Add(a);
        triangles.Add(b);
        triangles.Add(corner);
    }

    private void SetLeftEdge(int stretch, int bottom)
    {
        stretches[stretch].LeftBottom = bottom;
        leftEdgeEndsAt[previous[bottom]] = stretch;
        isSound &= SweepKey(points[previous[bottom]]) > SweepKey(points[bottom]);
    }

    private void SetRightEdge(int stretch, int bottom)
    {
        stretches[stretch].RightBottom = bottom;
        rightEdgeEndsAt[next[bottom]] = stretch;
        isSound &= SweepKey(points[next[bottom]]) > SweepKey(points[bottom]);
    }

    private int StretchesLeftOf(int corner)
    {
        int low = 0, high = sweepLine.Count;
        while (low < high)
        {
            int middle = (low + high) / 2, bottom = stretches[sweepLine[middle]].LeftBottom;
            if (Cross(bottom, previous[bottom], corner) < 0)
                low = middle + 1;
            else
                high = middle;
        }
        return low;
    }

    private long Cross(int a, int b, int c) => GridPoint.Cross(points[a], points[b], points[c]);

    /// <summary>A corner of a funnel's chain, and the link below it.</summary>
    private readonly record struct Link(int Corner, int Below);

    /// <summary>The part of a monotone piece below the sweep line that has no triangles yet: a reflex chain on one side.</summary>
    private readonly record struct Funnel(int Top, bool IsLeft);

    private struct Stretch
    {
        public Funnel Funnel;

        /// <summary>After two stretches merge, the right one's funnel waits here for the next corner.</summary>
        public Funnel? MergedFunnel;

        public int LeftBottom;
        public int RightBottom;
    }
}
