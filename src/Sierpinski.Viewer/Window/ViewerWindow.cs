using Sierpinski.Compute;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Host;

namespace Sierpinski.Viewer.Window;

/// <summary>Opens the viewer.</summary>
internal static class ViewerWindow
{
    /// <summary>Returns when the user closes the window. Call it on the main thread.</summary>
    /// <param name="file">The file that the settings came from, whose entries the gallery shows.</param>
    /// <exception cref="HostException">There is no display, or no OpenGL 3.3.</exception>
    /// <exception cref="DeviceException">The named device cannot run.</exception>
    public static void Run(Settings settings, PixelSize? size, DeviceChoice device, string? file)
    {
        using var generator = ComputeDevice.Open(device, Console.Error.WriteLine);
        using var host = SdlHost.Open(size);
        host.SetTitle(Words.Title(settings, host.Framebuffer));
        while (host.Next(Timeout.Infinite, out var next) && next is not ({ Kind: EventKind.Quit } or { Key: Key.Escape }))
            host.SwapBuffers();
    }
}
