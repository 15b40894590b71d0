using SDL;
using Sierpinski.Scenes;
using static SDL.SDL3;

namespace Sierpinski.Viewer.Host;

/// <summary>An SDL window with an OpenGL 3.3 core context.</summary>
internal sealed unsafe class SdlContext : IContext, ISpareContext
{
    // SDL's hints and attributes are global.
    private static readonly Lock Gate = new();

    private SDL_GLContextState* context;

    /// <param name="driver">SDL's name for a video driver, or null to let it choose.</param>
    /// <param name="size">Called once the displays are known.</param>
    /// <exception cref="HostException">There is no display, or no OpenGL 3.3.</exception>
    public SdlContext(string? driver, Func<PixelSize> size, SDL_WindowFlags flags)
    {
        lock (Gate)
        {
            Start(driver);
            SDL_GL_SetAttribute(SDL_GLAttr.SDL_GL_CONTEXT_MAJOR_VERSION, 3);
            SDL_GL_SetAttribute(SDL_GLAttr.SDL_GL_CONTEXT_MINOR_VERSION, 3);
            SDL_GL_SetAttribute(SDL_GLAttr.SDL_GL_CONTEXT_PROFILE_MASK, SDL_GL_CONTEXT_PROFILE_CORE);
            // macOS has no other kind of core context, and asking for it everywhere keeps all systems alike.
            SDL_GL_SetAttribute(SDL_GLAttr.SDL_GL_CONTEXT_FLAGS, SDL_GL_CONTEXT_FORWARD_COMPATIBLE_FLAG);
            // Scenes draw into their own framebuffers, so the window needs neither depth nor multisampling.
            SDL_GL_SetAttribute(SDL_GLAttr.SDL_GL_DEPTH_SIZE, 0);

            var (width, height) = size();
            Window = SDL_CreateWindow((flags & SDL_WindowFlags.SDL_WINDOW_HIDDEN) == 0 ? "Sierpinski" : "",
                width, height, flags | SDL_WindowFlags.SDL_WINDOW_OPENGL);
            context = Window is null ? null : SDL_GL_CreateContext(Window);
            if (context is null)
            {
                string cause = Error();
                Close();
                throw new HostException($"OpenGL 3.3 is not available ({cause}). " + (OperatingSystem.IsLinux()
                    ? "Update the graphics driver, or install Mesa (Debian: libegl1, libgl1, libgl1-mesa-dri)."
                    : "Update the graphics driver."));
            }
        }
    }

    public SDL_Window* Window { get; private set; }

    public nint GetProcAddress(string name) => SDL_GL_GetProcAddress(name);

    /// <summary>Opens a hidden context beside this one, which stays current.</summary>
    public ISpareContext OpenSpare()
    {
        try
        {
            return new SdlContext(SDL_GetCurrentVideoDriver(), () => new(16, 16), SDL_WindowFlags.SDL_WINDOW_HIDDEN);
        }
        finally
        {
            SDL_GL_MakeCurrent(Window, context);
        }
    }

    public IContext Enter() => SDL_GL_MakeCurrent(Window, context)
        ? new Visit()
        : throw new HostException($"OpenGL cannot draw in the background ({Error()}).");

    public void Dispose()
    {
        lock (Gate)
        {
            if (Window is not null)
                Close();
        }
    }

    private static void Start(string? driver)
    {
        try
        {
            SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1"u8);
        }
        catch (DllNotFoundException)
        {
            throw new HostException("the SDL3 library did not load. On Linux it needs glibc 2.34 or later; elsewhere, install sierpinski again.");
        }
        SDL_SetAppMetadata("Sierpinski", (string?)null, "sierpinski");
        SDL_SetHint(SDL_HINT_VIDEO_DRIVER, driver);
        // SDL's defaults suit games.
        SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1"u8);
        SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0"u8);
        SDL_SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1"u8);
        // On macOS a spare context would otherwise wait for the main thread, which may be waiting for it.
        SDL_SetHint(SDL_HINT_MAC_OPENGL_ASYNC_DISPATCH, "1"u8);
        if (!SDL_InitSubSystem(SDL_InitFlags.SDL_INIT_VIDEO))
        {
            throw new HostException(
                $"there is no display to open a window on ({Error()}). Start it from a desktop, or draw to a file: sierpinski render -o picture.png");
        }
    }

    private static string Error() => SDL_GetError()?.TrimEnd('.', ' ', '\r', '\n') ?? "no reason given";

    private void Close()
    {
        if (context is not null)
            SDL_GL_DestroyContext(context);
        if (Window is not null)
            SDL_DestroyWindow(Window);
        SDL_QuitSubSystem(SDL_InitFlags.SDL_INIT_VIDEO);
        context = null;
        Window = null;
    }

    private sealed class Visit : IContext
    {
        public nint GetProcAddress(string name) => SDL_GL_GetProcAddress(name);

        public void Dispose() => SDL_GL_MakeCurrent(null, null);
    }
}
