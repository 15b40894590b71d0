using Sierpinski.Scenes;
using Silk.NET.OpenGL;

namespace Sierpinski.Rendering;

/// <summary>The driver refused something, or ran out of memory.</summary>
public sealed class GraphicsException(string message) : Exception(message);

/// <summary>An OpenGL 3.3 core context. It and all that is made from it belong to the thread on which the context is current.</summary>
public sealed class Graphics
{
    public Graphics(Func<string, nint> getProcAddress)
    {
        Gl = GL.GetApi(getProcAddress);
        RendererName = Gl.GetStringS(StringName.Renderer);
        LargestSide = Math.Min(Gl.GetInteger(GetPName.MaxTextureSize), Gl.GetInteger(GetPName.MaxRenderbufferSize));
        MostSamples = Gl.GetInteger(GLEnum.MaxSamples);
        IsSoftware = Array.Exists(["llvmpipe", "softpipe", "Software", "Basic Render"], name => RendererName.Contains(name, StringComparison.Ordinal));
    }

    public string RendererName { get; }

    /// <summary>How many textures, buffers and programs are alive.</summary>
    internal int ObjectCount { get; set; }

    internal GL Gl { get; }

    /// <summary>The driver's limit on textures and framebuffers.</summary>
    internal int LargestSide { get; init; }

    internal int MostSamples { get; init; }

    /// <summary>Whether the driver draws on the processor.</summary>
    internal bool IsSoftware { get; init; }

    public void ClearWindow(Rgba color)
    {
        Gl.BindFramebuffer(FramebufferTarget.Framebuffer, 0);
        Gl.Disable(EnableCap.ScissorTest);
        Gl.ClearColor(color.R / 255f, color.G / 255f, color.B / 255f, 1);
        Gl.Clear(ClearBufferMask.ColorBufferBit);
    }

    /// <exception cref="GraphicsException">A call has failed since the last check.</exception>
    public void CheckErrors()
    {
        if (Gl.GetError() is not GLEnum.NoError and var error)
            throw new GraphicsException(error == GLEnum.OutOfMemory ? "the graphics driver ran out of memory." : $"OpenGL reported the error {error}.");
    }
}
