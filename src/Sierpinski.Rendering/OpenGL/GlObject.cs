using Silk.NET.OpenGL;

namespace Sierpinski.Rendering;

/// <summary>Something that lives in the driver until it is disposed.</summary>
internal abstract class GlObject : IDisposable
{
    private readonly Graphics graphics;

    protected GlObject(Graphics graphics, uint handle)
    {
        (this.graphics, Handle) = (graphics, handle);
        graphics.ObjectCount++;
    }

    public uint Handle { get; private set; }

    protected GL Gl => graphics.Gl;

    public void Dispose()
    {
        if (Handle == 0)
            return;
        Delete();
        Handle = 0;
        graphics.ObjectCount--;
    }

    protected abstract void Delete();
}
