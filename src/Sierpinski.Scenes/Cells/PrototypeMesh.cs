using System.Numerics;
using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>What every cell of a node looks like before its map: a shape made ready to be drawn many times over.</summary>
internal sealed class PrototypeMesh
{
    /// <param name="shape">With none, the cells show only as splats.</param>
    /// <param name="cornersOnly">Makes each corner an edge of no length, which is drawn as a dot.</param>
    public PrototypeMesh(Shape? shape, Ball bound, bool cornersOnly = false)
    {
        Bound = bound;
        Measure = shape?.Measure ?? 0;
        Vertices = shape is null ? [] : [.. shape.Vertices];
        Faces = shape is null || cornersOnly ? [] : [.. shape.Faces];
        Edges = shape is null || cornersOnly ? [.. Vertices.Select((_, corner) => (corner, corner))] : [.. shape.Edges];
        Centroid = Vertices.Aggregate(default(Vec3), (sum, corner) => sum + corner / Vertices.Length);
        Normals = new Vec3[Faces.Length];
        Places = new Vector2[Faces.Length][];
        for (int face = 0; face < Faces.Length; face++)
        {
            Normals[face] = shape!.AreaVector(face).Unit();
            Places[face] = PlacesOn(face);
            TriangleCount += Faces[face].Length - 2;
        }
    }

    public Ball Bound { get; }

    /// <summary>The shape's length, area or volume.</summary>
    public double Measure { get; }

    public Vec3[] Vertices { get; }

    /// <summary>The mean of the corners.</summary>
    public Vec3 Centroid { get; }

    public int[][] Faces { get; }

    public (int From, int To)[] Edges { get; }

    public Vec3[] Normals { get; }

    /// <summary>For each face, its corners' <see cref="Vertex.Place"/>, or none.</summary>
    public Vector2[][] Places { get; }

    public int TriangleCount { get; }

    public bool IsSolid => Faces.Length > 1;

    /// <summary>A face's outward normal after a map, which may squash or mirror it.</summary>
    public Vec3 Normal(in Affine map, int face)
    {
        var normal = Normals[face];
        var turned = map.Y.Cross(map.Z) * normal.X + map.Z.Cross(map.X) * normal.Y + map.X.Cross(map.Y) * normal.Z;
        return (map.Determinant < 0 ? -turned : turned).Unit();
    }

    /// <summary>Draws the faces that look toward the eye.</summary>
    public void Fill(IPen pen, in Affine map, in CellPaint paint, bool tinted = true)
    {
        Span<Vec3> corners = stackalloc Vec3[Vertices.Length];
        for (int face = 0; face < Faces.Length; face++)
        {
            int[] numbers = Faces[face];
            var normal = IsSolid ? Normal(map, face) : default;
            if (normal.Dot(map.Apply(Vertices[numbers[0]])) > 0)
                continue;
            for (int i = 0; i < numbers.Length; i++)
                corners[i] = map.Apply(Vertices[numbers[i]]);
            pen.Fill(corners[..numbers.Length], Places[face], paint.OfFace(this, face), tinted ? Surface.Facing(normal) : default);
        }
    }

    public void Stroke(IPen pen, in Affine map, in CellPaint paint)
    {
        if (Faces.Length == 1)
        {
            Span<Vec3> around = stackalloc Vec3[Vertices.Length];
            for (int i = 0; i < around.Length; i++)
                around[i] = map.Apply(Vertices[Faces[0][i]]);
            pen.Stroke(around, paint.OfFace(this, 0));
            return;
        }
        for (int edge = 0; edge < Edges.Length; edge++)
        {
            var (from, to) = Edges[edge];
            pen.Stroke([map.Apply(Vertices[from]), map.Apply(Vertices[to])], paint.Color ?? paint.OfFace(this, FaceBeside(edge)));
        }
    }

    /// <summary>One of an edge's two faces, chosen so that all the faces' colours get a turn.</summary>
    public int FaceBeside(int edge)
    {
        for (int turn = 0; turn < Faces.Length; turn++)
        {
            int face = (edge + turn) % Faces.Length;
            if (Array.IndexOf(Faces[face], Edges[edge].From) >= 0 && Array.IndexOf(Faces[face], Edges[edge].To) >= 0)
                return face;
        }
        return 0;
    }

    /// <summary>A triangle gets barycentric coordinates. On a solid's face, an image lies upright over its extent.</summary>
    private Vector2[] PlacesOn(int face)
    {
        if (!IsSolid)
            return Faces[face].Length == 3 ? [Vector2.UnitX, Vector2.UnitY, default] : [];

        var normal = Normals[face];
        var up = Math.Abs(normal.Y) < 0.99 ? new Vec3(0, 1) : new Vec3(0, 0, -normal.Y);
        var right = up.Cross(normal).Unit();
        var down = right.Cross(normal);
        var flat = Array.ConvertAll(Faces[face], corner => new Vector2((float)right.Dot(Vertices[corner]), (float)down.Dot(Vertices[corner])));
        var min = flat.Aggregate(Vector2.Min);
        var max = flat.Aggregate(Vector2.Max);
        return Array.ConvertAll(flat, place => (place - min) / (max - min));
    }
}
