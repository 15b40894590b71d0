using System.Numerics;
using Sierpinski.Scenes;

namespace Sierpinski.Rendering;

internal static class PointUniforms
{
    /// <summary>A program whose vertex shader includes shaders/gpu/point.glsl, made ready for one call.</summary>
    public static ShaderProgram UseForPoints(this Shading shading, string vertex, string fragment, PointLayer layer, in PointCall call)
    {
        var program = shading.Use(vertex, fragment, layer.Look, layer.Setup.Window);
        program.Set("pixelFromModel", call.PixelFromModel.ToMatrix());
        program.Set("cellColor", new Vector4(call.Color.Offset, call.Color.Scale));
        program.Set("is3D", layer.Frustum.Is3D);
        program.Set("window", layer.Frustum.Size);
        return program;
    }
}
