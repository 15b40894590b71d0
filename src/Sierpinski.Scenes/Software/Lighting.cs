using System.Numerics;

namespace Sierpinski.Scenes;

/// <summary>The twin of <c>lightOn</c> in shaders/lighting.glsl, for faces too small to be triangles. Shadows and hollows come later.</summary>
internal static class Lighting
{
    private static readonly Vector3 KeyColor = new(1, 0.96f, 0.9f), SkyColor = new(0.92f, 0.97f, 1.1f);

    /// <summary>What multiplies a face's colour.</summary>
    public static Vector3 On(Vector3 normal, PaneLook look)
    {
        float facing = Math.Max(normal.Z, 0);
        float lambert = Math.Max(Vector3.Dot(normal, look.Light), 0);
        if (look.Scene.Look == Look.Classic)
            return new(Math.Min(1, 0.48f + 0.22f * facing + 0.5f * lambert));

        var linear = SkyColor * (0.21f + 0.1f * normal.Y + 0.19f * facing) + KeyColor * (0.8f * lambert);
        return Vector3.Exp(Vector3.Log(linear) / 2.2f);
    }
}
