using System.Numerics;
using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>A corner of a triangle in view space, laid out as the vertex shader reads it.</summary>
/// <param name="Place">Where it lies on its face: texture coordinates, or two of a gasket's barycentric ones.</param>
public readonly record struct Vertex(Vector3 Position, Rgba Color, Surface Surface, Vector2 Place);

/// <summary>An outward normal, or none for what is not lit, and whether the pane's tint applies. 127 stands for 1.</summary>
public readonly record struct Surface(sbyte X, sbyte Y, sbyte Z, sbyte Tinted)
{
    internal static Surface Unlit => new(0, 0, 0, 127);

    internal static Surface Facing(Vec3 normal) => new((sbyte)(127 * normal.X), (sbyte)(127 * normal.Y), (sbyte)(127 * normal.Z), 127);
}

/// <summary>A point of the chaos game, laid out as the vertex shader reads it.</summary>
/// <param name="Position">In pixels from the top left of the frame's window.</param>
public readonly record struct Dot(Vector2 Position, float Size, Rgba Color);
