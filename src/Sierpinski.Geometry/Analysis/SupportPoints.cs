using System.Numerics;

namespace Sierpinski.Geometry;

/// <summary>
/// The support point, the outermost so far, in each of a fixed set of directions: an approximate convex hull, at a
/// fixed cost a point.
/// </summary>
internal sealed class SupportPoints
{
    private static readonly Directions InPlane = new(is3D: false);
    private static readonly Directions InSpace = new(is3D: true);

    private readonly Directions directions;
    private readonly Vec3[] points;
    private readonly double[] heights;
    private readonly bool[] moved;

    public SupportPoints(ReadOnlySpan<Vec3> start, bool is3D)
    {
        directions = is3D ? InSpace : InPlane;
        int count = directions.X.Length;
        points = new Vec3[count];
        heights = new double[count];
        moved = new bool[count];
        Array.Fill(heights, double.NegativeInfinity);
        foreach (var point in start)
            Add(point, 0);
    }

    /// <summary>Takes the point wherever it stands out by more than <paramref name="slack"/>.</summary>
    public void Add(Vec3 point, double slack)
    {
        var (x, y, z) = (directions.X, directions.Y, directions.Z);
        for (int first = 0; first < heights.Length; first += Vector<double>.Count)
        {
            var height = new Vector<double>(x, first) * point.X
                + new Vector<double>(y, first) * point.Y
                + new Vector<double>(z, first) * point.Z;
            if (!Vector.GreaterThanAny(height, new Vector<double>(heights, first) + new Vector<double>(slack)))
                continue;
            for (int lane = 0, i = first; lane < Vector<double>.Count; lane++, i++)
            {
                if (height[lane] > heights[i] + slack)
                {
                    points[i] = point;
                    heights[i] = height[lane];
                    moved[i] = true;
                }
            }
        }
    }

    /// <summary>Each support point once.</summary>
    public Vec3[] All() => Distinct(onlyMoved: false);

    /// <summary>The support points that are new since the last call.</summary>
    public Vec3[] TakeMoved()
    {
        var fresh = Distinct(onlyMoved: true);
        Array.Clear(moved);
        return fresh;
    }

    private Vec3[] Distinct(bool onlyMoved)
    {
        var found = new Vec3[points.Length];
        int count = 0;
        for (int i = 0; i < points.Length; i++)
        {
            int same = count - 1;
            while (same >= 0 && (found[same] - points[i]).Length > 0)
                same--;
            if (same < 0 && (moved[i] || !onlyMoved))
                found[count++] = points[i];
        }
        return found[..count];
    }

    /// <summary>
    /// Evenly around the circle, or toward the surface points of a 5x5x5 grid. Both hold the axes, so boxes are tight.
    /// </summary>
    private sealed class Directions
    {
        // Both fill whole vectors; the 98 in space are padded with repeats.
        private const int CountInPlane = 48, CountInSpace = 104;

        public Directions(bool is3D)
        {
            int count = is3D ? CountInSpace : CountInPlane;
            X = new double[count];
            Y = new double[count];
            Z = new double[count];
            for (int i = 0, found = 0; found < count; i++)
            {
                var toward = is3D
                    ? new Vec3(i % 5 - 2, i / 5 % 5 - 2, i / 25 % 5 - 2)
                    : new Vec3(double.CosPi(2.0 * i / count), double.SinPi(2.0 * i / count)) * 2;
                // Points inside the grid are nearer than 2.
                if (toward.Length < 1.9)
                    continue;
                (X[found], Y[found], Z[found]) = toward.Unit();
                found++;
            }
        }

        public double[] X { get; }

        public double[] Y { get; }

        public double[] Z { get; }
    }
}
