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

/// <summary>A cell's one colour, or with none the scheme that gives each of its faces its own.</summary>
internal readonly record struct CellPaint(Rgba? Color, ColorScheme Scheme)
{
    public Rgba OfFace(PrototypeMesh mesh, int face) => Color ?? (mesh.IsSolid ? Scheme.OfFace(face, mesh.Normals[face]) : Rgba.White);
}
