using Sierpinski.Scenes;
using Silk.NET.OpenGL;

namespace Sierpinski.Rendering;

/// <summary>Pixels to draw into, off screen. Row 0 is the top one.</summary>
internal sealed class Framebuffer : GlObject
{
    private readonly Texel texel;
    private readonly int samples;
    private readonly uint colorSamples, depthSamples;

    /// <summary>One whose colours and depths shaders can read afterwards.</summary>
    public Framebuffer(Graphics graphics, Texel texel, bool withDepth = false) : base(graphics, graphics.Gl.GenFramebuffer())
    {
        this.texel = texel;
        Color = new(graphics, texel);
        Depth = withDepth ? new(graphics, Texel.Depth) : null;
    }

    /// <summary>A multisampled one with a depth buffer, which can only be copied.</summary>
    public Framebuffer(Graphics graphics, int samples) : base(graphics, graphics.Gl.GenFramebuffer())
    {
        this.samples = samples;
        texel = Texel.Rgba8;
        colorSamples = Gl.GenRenderbuffer();
        depthSamples = Gl.GenRenderbuffer();
    }

    public Texture? Color { get; }

    public Texture? Depth { get; }

    /// <summary>What it has room for.</summary>
    public PixelSize Capacity { get; private set; }

    /// <summary>Makes room, and loses the contents if it has to. It only grows, so a window that is being resized does not churn.</summary>
    /// <returns>False where the driver cannot make such a framebuffer.</returns>
    public bool TryReserve(PixelSize size) => TryResize(new(Math.Max(size.Width, Capacity.Width), Math.Max(size.Height, Capacity.Height)));

    /// <exception cref="GraphicsException">The driver cannot make such a framebuffer.</exception>
    public void Reserve(PixelSize size) => Require(TryReserve(size), size);

    /// <summary>Gives it exactly this size, for a texture that is read with filtering.</summary>
    /// <exception cref="GraphicsException">The driver cannot make such a framebuffer.</exception>
    public void Resize(PixelSize size) => Require(TryResize(size), size);

    public void Bind() => Gl.BindFramebuffer(FramebufferTarget.Framebuffer, Handle);

    /// <summary>Binds it, with the viewport on some of its pixels.</summary>
    public void Bind(PixelRect area)
    {
        Bind();
        Gl.Viewport(area.Left, area.Top, (uint)area.Width, (uint)area.Height);
    }

    /// <summary>Sets some of its pixels to a colour, and as far away as can be.</summary>
    public void Clear(PixelRect area, System.Numerics.Vector4 color = default, bool withDepth = true)
    {
        Bind();
        // Drivers clear a whole framebuffer faster than a part.
        if (area.Size != Capacity)
            Gl.Enable(EnableCap.ScissorTest);
        Gl.Scissor(area.Left, area.Top, (uint)area.Width, (uint)area.Height);
        Gl.ClearColor(color.X, color.Y, color.Z, color.W);
        Gl.Clear(ClearBufferMask.ColorBufferBit | (withDepth ? ClearBufferMask.DepthBufferBit : 0));
        Gl.Disable(EnableCap.ScissorTest);
    }

    /// <summary>Copies some of its pixels into another framebuffer, stretching or averaging as needed. A negative height flips it.</summary>
    public void CopyTo(uint target, PixelRect source, PixelRect area)
    {
        bool stretches = source.Width != area.Width || source.Height != Math.Abs(area.Height);
        Gl.BindFramebuffer(FramebufferTarget.ReadFramebuffer, Handle);
        Gl.BindFramebuffer(FramebufferTarget.DrawFramebuffer, target);
        Blit(source, area, stretches ? BlitFramebufferFilter.Linear : BlitFramebufferFilter.Nearest);
    }

    /// <summary>Repeats the last column and row of the top left corner, which stretching would otherwise blend with what lies beyond.</summary>
    public void Pad(PixelSize size)
    {
        var (width, height) = size;
        Bind();
        if (width < Capacity.Width)
            Blit(new(width - 1, 0, 1, height), new(width, 0, 1, height), BlitFramebufferFilter.Nearest);
        if (height < Capacity.Height)
            Blit(new(0, height - 1, Capacity.Width, 1), new(0, height, Capacity.Width, 1), BlitFramebufferFilter.Nearest);
    }

    /// <summary>Reads the top left corner into rows that are <paramref name="rowLength"/> pixels apart.</summary>
    public unsafe void Read<T>(PixelSize size, Span<T> pixels, int rowLength) where T : unmanaged
    {
        ArgumentOutOfRangeException.ThrowIfLessThan((long)pixels.Length * sizeof(T),
            (long)texel.Bytes * ((size.Height - 1) * rowLength + size.Width));
        Bind();
        Gl.PixelStore(PixelStoreParameter.PackRowLength, rowLength);
        fixed (T* first = pixels)
            Gl.ReadPixels(0, 0, (uint)size.Width, (uint)size.Height, texel.Channels, texel.Type, first);
        Gl.PixelStore(PixelStoreParameter.PackRowLength, 0);
    }

    protected override void Delete()
    {
        Gl.DeleteFramebuffer(Handle);
        Gl.DeleteRenderbuffers([colorSamples, depthSamples]);
        Color?.Dispose();
        Depth?.Dispose();
    }

    private static void Require(bool isMade, PixelSize size)
    {
        if (!isMade)
            throw new GraphicsException($"the graphics driver has no room for a picture of {size.Width}x{size.Height}.");
    }

    private void Blit(PixelRect from, PixelRect to, BlitFramebufferFilter filter) =>
        Gl.BlitFramebuffer(from.Left, from.Top, from.Right, from.Bottom, to.Left,
            to.Top, to.Right, to.Bottom, ClearBufferMask.ColorBufferBit, filter);

    private bool TryResize(PixelSize size)
    {
        if (size == Capacity)
            return true;
        Capacity = size;
        Bind();
        if (samples > 0)
        {
            Attach(colorSamples, texel, FramebufferAttachment.ColorAttachment0);
            Attach(depthSamples, Texel.Depth, FramebufferAttachment.DepthAttachment);
            Bytes = (long)size.Width * size.Height * samples * (texel.Bytes + Texel.Depth.Bytes);
        }
        Attach(Color, FramebufferAttachment.ColorAttachment0);
        Attach(Depth, FramebufferAttachment.DepthAttachment);
        if (Gl.CheckFramebufferStatus(FramebufferTarget.Framebuffer) == GLEnum.FramebufferComplete)
            return true;
        Capacity = default;
        return false;
    }

    private void Attach(Texture? texture, FramebufferAttachment attachment)
    {
        if (texture is null)
            return;
        texture.Upload<byte>(Capacity.Width, Capacity.Height, []);
        Gl.FramebufferTexture2D(FramebufferTarget.Framebuffer, attachment, TextureTarget.Texture2D, texture.Handle, 0);
    }

    private void Attach(uint buffer, Texel format, FramebufferAttachment attachment)
    {
        Gl.BindRenderbuffer(RenderbufferTarget.Renderbuffer, buffer);
        Gl.RenderbufferStorageMultisample(RenderbufferTarget.Renderbuffer, (uint)samples, format.Stored, (uint)Capacity.Width, (uint)Capacity.Height);
        Gl.FramebufferRenderbuffer(FramebufferTarget.Framebuffer, attachment, RenderbufferTarget.Renderbuffer, buffer);
    }
}
