using Silk.NET.OpenGL;

namespace Sierpinski.Rendering;

/// <summary>Something that lives in the driver until it is disposed.</summary>
internal abstract class GlObject : IDisposable
{
    protected GlObject(Graphics graphics, uint handle)
    {
        Graphics = graphics;
        Handle = handle;
        graphics.ObjectCount++;
    }

    public uint Handle { get; private set; }

    /// <summary>The memory that it has asked the driver for.</summary>
    public long Bytes
    {
        get;
        protected set
        {
            Graphics.BufferBytes += value - field;
            field = value;
        }
    }

    protected Graphics Graphics { get; }

    protected GL Gl => Graphics.Gl;

    public void Dispose()
    {
        if (Handle == 0)
            return;
        Delete();
        Handle = 0;
        Bytes = 0;
        Graphics.ObjectCount--;
    }

    protected abstract void Delete();
}
