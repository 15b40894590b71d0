using Sierpinski.Scenes;
using Silk.NET.OpenGL;

namespace Sierpinski.Rendering;

/// <summary>Pixels to draw into, off screen. Row 0 is the top one.</summary>
internal sealed class Framebuffer : GlObject
{
    private readonly uint color, depth;
    private readonly int samples;

    public Framebuffer(Graphics graphics, int samples = 0, bool withDepth = false) : base(graphics, graphics.Gl.GenFramebuffer()) =>
        (this.samples, color, depth) = (samples, Gl.GenRenderbuffer(), withDepth ? Gl.GenRenderbuffer() : 0);

    /// <summary>What it has room for.</summary>
    public PixelSize Capacity { get; private set; }

    /// <summary>Makes room, and loses the contents if it has to. It only grows, so a window that is being resized does not churn.</summary>
    /// <returns>False where the driver cannot make such a framebuffer.</returns>
    public bool TryReserve(PixelSize size)
    {
        if (size.Width <= Capacity.Width && size.Height <= Capacity.Height)
            return true;
        Capacity = new(Math.Max(size.Width, Capacity.Width), Math.Max(size.Height, Capacity.Height));
        Bind();
        Attach(color, InternalFormat.Rgba8, FramebufferAttachment.ColorAttachment0);
        if (depth != 0)
            Attach(depth, InternalFormat.DepthComponent24, FramebufferAttachment.DepthAttachment);
        if (Gl.CheckFramebufferStatus(FramebufferTarget.Framebuffer) == GLEnum.FramebufferComplete)
            return true;
        Capacity = default;
        return false;
    }

    /// <exception cref="GraphicsException">The driver cannot make such a framebuffer.</exception>
    public void Reserve(PixelSize size)
    {
        if (!TryReserve(size))
            throw new GraphicsException($"the graphics driver has no room for a picture of {size.Width}x{size.Height}.");
    }

    public void Bind() => Gl.BindFramebuffer(FramebufferTarget.Framebuffer, Handle);

    /// <summary>Copies the top left corner into another framebuffer, stretching or averaging as needed. A negative height flips it.</summary>
    public void CopyTo(uint target, PixelSize size, PixelRect area)
    {
        bool stretches = size.Width != area.Width || size.Height != Math.Abs(area.Height);
        Gl.BindFramebuffer(FramebufferTarget.ReadFramebuffer, Handle);
        Gl.BindFramebuffer(FramebufferTarget.DrawFramebuffer, target);
        Gl.BlitFramebuffer(
            0, 0, size.Width, size.Height, area.Left, area.Top, area.Right, area.Bottom,
            ClearBufferMask.ColorBufferBit, stretches ? BlitFramebufferFilter.Linear : BlitFramebufferFilter.Nearest);
    }

    /// <summary>Repeats the last column and row of the top left corner, which stretching would otherwise blend with what lies beyond.</summary>
    public void Hem(PixelSize size)
    {
        var (width, height) = size;
        Bind();
        if (width < Capacity.Width)
            Gl.BlitFramebuffer(width - 1, 0, width, height, width, 0, width + 1, height, ClearBufferMask.ColorBufferBit, BlitFramebufferFilter.Nearest);
        if (height < Capacity.Height)
            Gl.BlitFramebuffer(0, height - 1, Capacity.Width, height, 0, height, Capacity.Width, height + 1, ClearBufferMask.ColorBufferBit, BlitFramebufferFilter.Nearest);
    }

    /// <summary>Reads the top left corner into rows that are <paramref name="rowLength"/> pixels apart.</summary>
    public unsafe void Read(PixelSize size, Span<byte> pixels, int rowLength)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(pixels.Length, 4 * ((size.Height - 1) * rowLength + size.Width));
        Bind();
        Gl.PixelStore(PixelStoreParameter.PackRowLength, rowLength);
        fixed (byte* first = pixels)
            Gl.ReadPixels(0, 0, (uint)size.Width, (uint)size.Height, PixelFormat.Rgba, PixelType.UnsignedByte, first);
        Gl.PixelStore(PixelStoreParameter.PackRowLength, 0);
    }

    protected override void Delete()
    {
        Gl.DeleteFramebuffer(Handle);
        Gl.DeleteRenderbuffers([color, depth]);
    }

    private void Attach(uint buffer, InternalFormat format, FramebufferAttachment attachment)
    {
        Gl.BindRenderbuffer(RenderbufferTarget.Renderbuffer, buffer);
        Gl.RenderbufferStorageMultisample(RenderbufferTarget.Renderbuffer, (uint)samples, format, (uint)Capacity.Width, (uint)Capacity.Height);
        Gl.FramebufferRenderbuffer(FramebufferTarget.Framebuffer, attachment, RenderbufferTarget.Renderbuffer, buffer);
    }
}
