using System.Numerics;
using System.Runtime.CompilerServices;

namespace Sierpinski.Geometry.Printing;

/// <summary>
/// A convex part of a distance field: all that lies within a radius of a cell, a strut or a base. Its distance is the larger
/// of those to a box turned to fit it and to its faces' planes. That is exact for a box or a line, and never too large.
/// </summary>
internal sealed class FieldPart
{
    private readonly Vector3 centre, half;
    private readonly Vector3 axisX, axisY, axisZ;
    private readonly float radius;

    /// <summary>Each face's normal, and in W its distance from the centre.</summary>
    private readonly Vector4[] planes;

    /// <param name="faces">Corner numbers. With none, the part is its box.</param>
    public FieldPart(Vec3[] corners, IReadOnlyList<int[]> faces, double radius)
    {
        Corners = corners;
        this.radius = (float)radius;
        var (x, y) = LongAxes(corners, faces);
        var z = x.Cross(y);
        var turn = new Affine(x, y, z, default);
        var box = Aabb.Around(Array.ConvertAll(corners, turn.TurnBack));
        Vec3 middle = turn.Turn(box.Center), reach = Abs(x) * box.Size.X + Abs(y) * box.Size.Y + Abs(z) * box.Size.Z;
        Box = new Aabb(middle - reach / 2, middle + reach / 2).Grown(radius);
        centre = Single(middle);
        half = Single(box.Size / 2);
        axisX = Single(x);
        axisY = Single(y);
        axisZ = Single(z);

        // A face of the box adds nothing, and on a part much smaller than its radius no face does.
        bool IsSlanted(Vec3 normal) => Abs(turn.TurnBack(normal)) is var n && Math.Max(n.X, Math.Max(n.Y, n.Z)) is > 0 and < 0.9999;
        var mean = Convex.Mean(corners);
        var normals = (box.LongestSide < radius ? [] : faces).Select(face => OutwardNormal(corners, face, mean)).Where(IsSlanted);
        planes = [.. normals.Select(normal => new Vector4(Single(normal), (float)normal.Dot(Convex.Support(corners, normal) - middle)))];
    }

    public Vec3[] Corners { get; }

    /// <summary>Holds every point whose distance is negative.</summary>
    public Aabb Box { get; }

    /// <summary>Negative inside. It changes no faster than the point moves.</summary>
    public float Distance(Vec3 point) => Distance(new((float)point.X), (float)point.Y, (float)point.Z)[0];

    /// <summary>The same for a row of points at once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Vector<float> Distance(Vector<float> xs, float y, float z)
    {
        xs -= new Vector<float>(centre.X);
        y -= centre.Y;
        z -= centre.Z;
        Vector<float> Along(Vector3 axis) => xs * axis.X + new Vector<float>(y * axis.Y + z * axis.Z);
        Vector<float> Beyond(Vector3 axis, float halfSize) => Vector.Abs(Along(axis)) - new Vector<float>(halfSize);
        Vector<float> a = Beyond(axisX, half.X), b = Beyond(axisY, half.Y), c = Beyond(axisZ, half.Z), zero = Vector<float>.Zero;
        var inside = Vector.MinNative(Vector.MaxNative(a, Vector.MaxNative(b, c)), zero);
        a = Vector.MaxNative(a, zero);
        b = Vector.MaxNative(b, zero);
        c = Vector.MaxNative(c, zero);
        var distance = Vector.SquareRoot(a * a + b * b + c * c) + inside;
        foreach (var plane in planes)
            distance = Vector.MaxNative(distance, Along(plane.AsVector3()) - new Vector<float>(plane.W));
        return distance - new Vector<float>(radius);
    }

    /// <summary>Along the longest edge, and along the edge that reaches furthest from that.</summary>
    private static (Vec3 X, Vec3 Y) LongAxes(Vec3[] corners, IReadOnlyList<int[]> faces)
    {
        Vec3 Longest(Vec3 without)
        {
            Vec3 longest = default;
            void Try(Vec3 edge)
            {
                edge -= without * edge.Dot(without);
                if (edge.Dot(edge) > longest.Dot(longest))
                    longest = edge;
            }
            foreach (int[] face in faces)
            {
                for (int i = 0; i < face.Length; i++)
                    Try(corners[face[(i + 1) % face.Length]] - corners[face[i]]);
            }
            if (faces.Count == 0)
                Try(corners[^1] - corners[0]);
            return longest;
        }

        var first = Longest(without: default);
        var x = first.Length > 0 ? first.Unit() : new(1, 0, 0);
        var second = Longest(without: x);
        return (x, second.Length > 1e-6 * first.Length ? second.Unit() : Convex.Across(x));
    }

    private static Vec3 OutwardNormal(Vec3[] corners, int[] face, Vec3 inside)
    {
        var normal = (corners[face[1]] - corners[face[0]]).Cross(corners[face[2]] - corners[face[0]]).Unit();
        return normal.Dot(corners[face[0]] - inside) < 0 ? -normal : normal;
    }

    private static Vec3 Abs(Vec3 v) => Vec3.Max(v, -v);

    private static Vector3 Single(Vec3 v) => new((float)v.X, (float)v.Y, (float)v.Z);
}
