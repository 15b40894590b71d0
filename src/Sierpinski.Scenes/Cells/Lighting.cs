using System.Numerics;

namespace Sierpinski.Scenes;

internal static class Lighting
{
    /// <summary>How bright a face is. The twin of <c>lightOn</c> in shaders/shading.glsl, for faces too small to be triangles.</summary>
    public static float On(Vector3 normal, Vector3 light) =>
        Math.Min(1, 0.48f + 0.22f * Math.Max(normal.Z, 0) + 0.5f * Math.Max(Vector3.Dot(normal, light), 0));
}
