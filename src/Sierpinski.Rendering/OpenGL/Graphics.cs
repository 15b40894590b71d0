using Sierpinski.Scenes;
using Silk.NET.OpenGL;

namespace Sierpinski.Rendering;

/// <summary>The driver refused something, or ran out of memory.</summary>
public sealed class GraphicsException(string message) : Exception(message);

/// <summary>What a fragment does to its pixel. Colours are premultiplied.</summary>
internal enum Blending { Replace, Over, Under, Add, ReplaceAndCount }

/// <summary>An OpenGL 3.3 core context. It and all that is made from it belong to the thread on which the context is current.</summary>
public sealed class Graphics
{
    public Graphics(Func<string, nint> getProcAddress)
    {
        Gl = GL.GetApi(getProcAddress);
        RendererName = Gl.GetStringS(StringName.Renderer);
        LargestSide = Math.Min(Gl.GetInteger(GetPName.MaxTextureSize), Gl.GetInteger(GetPName.MaxRenderbufferSize));
        MaxSamples = Gl.GetInteger(GLEnum.MaxSamples);
        IsSoftware = Array.Exists(["llvmpipe", "softpipe", "Software", "Basic Render"],
            name => RendererName.Contains(name, StringComparison.Ordinal));
    }

    public string RendererName { get; }

    /// <summary>How many textures, buffers and programs are alive.</summary>
    internal int ObjectCount { get; set; }

    /// <summary>The memory that they have asked for.</summary>
    internal long BufferBytes { get; set; }

    /// <summary>All that has been sent to buffers and textures so far.</summary>
    internal long UploadedBytes { get; set; }

    internal long DrawCalls { get; set; }

    internal GL Gl { get; }

    /// <summary>The driver's limit on textures and framebuffers.</summary>
    internal int LargestSide { get; init; }

    internal int MaxSamples { get; init; }

    /// <summary>Whether the driver draws on the processor.</summary>
    internal bool IsSoftware { get; init; }

    public void ClearWindow(Rgba color)
    {
        Gl.BindFramebuffer(FramebufferTarget.Framebuffer, 0);
        Gl.Disable(EnableCap.ScissorTest);
        Gl.ClearColor(color.R / 255f, color.G / 255f, color.B / 255f, 1);
        Gl.Clear(ClearBufferMask.ColorBufferBit);
    }

    /// <summary>Sets how the draws that follow meet the pixels that are there.</summary>
    internal void SetState(Blending blending, DepthFunction? depthTest = null)
    {
        Switch(EnableCap.Blend, blending != Blending.Replace);
        Switch(EnableCap.DepthTest, depthTest is not null);
        Gl.DepthFunc(depthTest ?? DepthFunction.Less);
        Gl.Enable(EnableCap.ProgramPointSize);
        Gl.Disable(EnableCap.ScissorTest);
        var (source, color, alpha) = blending switch
        {
            Blending.Under => (BlendingFactor.OneMinusDstAlpha, BlendingFactor.One, BlendingFactor.One),
            Blending.Add => (BlendingFactor.One, BlendingFactor.One, BlendingFactor.One),
            Blending.ReplaceAndCount => (BlendingFactor.One, BlendingFactor.Zero, BlendingFactor.One),
            _ => (BlendingFactor.One, BlendingFactor.OneMinusSrcAlpha, BlendingFactor.OneMinusSrcAlpha),
        };
        Gl.BlendFuncSeparate(source, color, source, alpha);
    }

    /// <summary>Counts the points and triangles that some drawing makes, by asking the driver.</summary>
    internal long CountPrimitives(Action draw)
    {
        uint query = Gl.GenQuery();
        Gl.BeginQuery(QueryTarget.PrimitivesGenerated, query);
        draw();
        Gl.EndQuery(QueryTarget.PrimitivesGenerated);
        Gl.GetQueryObject(query, QueryObjectParameterName.Result, out ulong count);
        Gl.DeleteQuery(query);
        return (long)count;
    }

    /// <summary>A driver keeps one flag for each kind of error, and there are few kinds.</summary>
    internal void ForgetErrors()
    {
        for (int kind = 0; kind < 16 && Gl.GetError() != GLEnum.NoError; kind++)
            continue;
    }

    private void Switch(EnableCap feature, bool isOn)
    {
        if (isOn)
            Gl.Enable(feature);
        else
            Gl.Disable(feature);
    }

    /// <exception cref="GraphicsException">A call has failed since the last check.</exception>
    public void CheckErrors()
    {
        if (Gl.GetError() is not GLEnum.NoError and var error)
            throw new GraphicsException(error == GLEnum.OutOfMemory
                ? "the graphics driver ran out of memory."
                : $"OpenGL reported the error {error}.");
    }
}
