using Sierpinski.Compute;
using Sierpinski.Formats;
using Sierpinski.Rendering;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Host;
using Sierpinski.Viewer.Panel;

namespace Sierpinski.Viewer.Window;

/// <summary>Opens the viewer.</summary>
internal static class ViewerWindow
{
    /// <summary>Returns when the user closes the window. Call it on the main thread.</summary>
    /// <param name="file">The file that the settings came from, whose entries the gallery shows.</param>
    /// <exception cref="HostException">There is no display, or no OpenGL 3.3.</exception>
    /// <exception cref="DeviceException">The named device cannot run.</exception>
    public static void Run(Settings settings, PixelSize? size, DeviceChoice device, RendererChoice renderer, string? file)
    {
        Task.Run(() => Rehearse(settings));
        using var host = SdlHost.Open(size);
        using var work = new Workspace(host, settings, device, Recovery.UsualFolder(), renderer);
        using var loop = new WindowLoop(work);
        bool isTimed = Environment.GetEnvironmentVariable("SIERPINSKI_EXIT_AFTER_FIRST_FRAME") == "1";
        loop.ShowFirstPicture(isTimed ? Clock.Never : 0.5);
        if (isTimed || work.IsClosing)
            return;

        loop.Attach(ImGuiSession.IsAvailable ? new Overlay(work, loop.Graphics) : new TerminalOverlay(work, Console.Error));
        work.Recovery.LookForOffer();
        if (file is not null)
            work.Library.Adopt(file);
        while (!work.IsClosing)
            loop.Turn();
    }

    /// <summary>
    /// Builds a tiny picture while the driver starts, so that the code for the real one is loaded by then. A failure will
    /// come again, and be told, there.
    /// </summary>
    private static void Rehearse(Settings settings)
    {
        var size = new PixelSize(32, 32);
        using var cpu = ComputeDevice.Open(DeviceChoice.Cpu, _ => { });
        var scene = settings.Current with { Points = 2000, Depth = 1, Camera = Camera.Default, Texture = null };
        new FrameBuilder(cpu, TextureFile.Load, dotsAsDust: true).Build(new(scene, size, PixelRect.All(size)));
        Words.Title(settings, size);
    }
}
