using System.Numerics;
using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>Receives what cells look like, in view space.</summary>
internal interface IPen
{
    /// <param name="corners">Of a convex polygon.</param>
    /// <param name="places">The corners' <see cref="Vertex.Place"/>, or none.</param>
    void Fill(ReadOnlySpan<Vec3> corners, ReadOnlySpan<Vector2> places, Rgba color, Surface surface);

    /// <param name="corners">A closed polygon, or the two ends of a line.</param>
    void Stroke(ReadOnlySpan<Vec3> corners, Rgba color);
}

/// <summary>A shape made ready to be drawn many times over.</summary>
internal sealed class Stencil
{
    private readonly Vector2[][] places;

    public Stencil(Shape shape)
    {
        (Shape, Vertices, Faces, Edges) = (shape, [.. shape.Vertices], [.. shape.Faces], [.. shape.Edges]);
        (Normals, places) = (new Vec3[Faces.Length], new Vector2[Faces.Length][]);
        for (int face = 0; face < Faces.Length; face++)
        {
            Normals[face] = shape.AreaVector(face).Unit();
            places[face] = IsSolid ? TexturePlaces(face) : Faces[face].Length == 3 ? [Vector2.UnitX, Vector2.UnitY, default] : [];
        }
    }

    public Shape Shape { get; }

    public Vec3[] Vertices { get; }

    public int[][] Faces { get; }

    public (int From, int To)[] Edges { get; }

    public Vec3[] Normals { get; }

    public bool IsSolid => Faces.Length > 1;

    /// <summary>A face's outward normal after a map, which may squash or mirror it.</summary>
    public Vec3 Normal(in Affine map, int face)
    {
        var normal = Normals[face];
        var turned = map.Y.Cross(map.Z) * normal.X + map.Z.Cross(map.X) * normal.Y + map.X.Cross(map.Y) * normal.Z;
        return (map.Determinant < 0 ? -turned : turned).Unit();
    }

    /// <summary>Draws the faces that look toward the eye.</summary>
    /// <param name="color">Null gives each face its own.</param>
    public void Fill(IPen pen, in Affine map, Rgba? color, bool tinted = true)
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
            pen.Fill(corners[..numbers.Length], places[face], color ?? Rgba.OfFace(face), tinted ? Surface.Facing(normal) : default);
        }
    }

    /// <inheritdoc cref="Fill" path="/param"/>
    public void Stroke(IPen pen, in Affine map, Rgba? color)
    {
        Span<Vec3> corners = stackalloc Vec3[Vertices.Length];
        for (int i = 0; i < corners.Length; i++)
            corners[i] = map.Apply(Vertices[i]);
        if (Faces.Length == 1)
        {
            Span<Vec3> around = stackalloc Vec3[corners.Length];
            for (int i = 0; i < around.Length; i++)
                around[i] = corners[Faces[0][i]];
            pen.Stroke(around, color ?? Rgba.White);
        }
        else
        {
            for (int edge = 0; edge < Edges.Length; edge++)
                pen.Stroke([corners[Edges[edge].From], corners[Edges[edge].To]], color ?? EdgeColor(edge));
        }
    }

    /// <summary>The colour of one of the edge's two faces, chosen so that all the faces' colours get a turn.</summary>
    public Rgba EdgeColor(int edge)
    {
        for (int turn = 0; turn < Faces.Length; turn++)
        {
            int face = (edge + turn) % Faces.Length;
            if (Array.IndexOf(Faces[face], Edges[edge].From) >= 0 && Array.IndexOf(Faces[face], Edges[edge].To) >= 0)
                return Rgba.OfFace(face);
        }
        return Rgba.White;
    }

    /// <summary>Lays the image upright over the face's extent.</summary>
    private Vector2[] TexturePlaces(int face)
    {
        var normal = Normals[face];
        var right = (Math.Abs(normal.Y) < 0.99 ? new Vec3(0, 1) : new Vec3(0, 0, -normal.Y)).Cross(normal).Unit();
        var down = right.Cross(normal);
        var flat = Array.ConvertAll(Faces[face], corner => new Vector2((float)right.Dot(Vertices[corner]), (float)down.Dot(Vertices[corner])));
        Vector2 least = flat[0], most = flat[0];
        foreach (var place in flat)
            (least, most) = (Vector2.Min(least, place), Vector2.Max(most, place));
        return Array.ConvertAll(flat, place => (place - least) / (most - least));
    }
}
