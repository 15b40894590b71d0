using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SDL;
using Sierpinski.Scenes;
using static SDL.SDL3;

namespace Sierpinski.Viewer.Host;

/// <summary>The window, on SDL3. Open it on the main thread: macOS allows no other.</summary>
internal sealed unsafe class SdlHost : IHost
{
    private static readonly PixelSize UsualSize = new(1280, 720);

    private readonly SdlContext context;
    private readonly SdlEvents events;
    private readonly SDL_Cursor*[] cursors = new SDL_Cursor*[3];
    private GCHandle self;
    private Cursor cursorShown;
    private bool isTyping;
    private bool isWaiting;

    private SdlHost(PixelSize? size)
    {
        context = new(DisplayDriver(), () => size ?? DefaultSize(),
            SDL_WindowFlags.SDL_WINDOW_RESIZABLE | SDL_WindowFlags.SDL_WINDOW_HIGH_PIXEL_DENSITY);
        if (size is { } pixels)
            ResizeInPixels(pixels);
        events = new(Window);
        SDL_GL_SetSwapInterval(1);
        self = GCHandle.Alloc(this);
        SDL_AddEventWatch(&Watch, GCHandle.ToIntPtr(self));
    }

    public event Action? Resizing;

    public PixelSize Framebuffer
    {
        get
        {
            int width, height;
            SDL_GetWindowSizeInPixels(Window, &width, &height);
            return new(Math.Max(1, width), Math.Max(1, height));
        }
    }

    public double Scale => SDL_GetWindowDisplayScale(Window) is > 0 and var scale ? scale : 1;

    public bool IsVisible => (SDL_GetWindowFlags(Window) & (SDL_WindowFlags.SDL_WINDOW_MINIMIZED | SDL_WindowFlags.SDL_WINDOW_OCCLUDED)) == 0;

    public string Clipboard
    {
        get => SDL_GetClipboardText() ?? "";
        set => SDL_SetClipboardText(value);
    }

    private SDL_Window* Window => context.Window;

    /// <exception cref="HostException">There is no display, or no OpenGL 3.3.</exception>
    public static IHost Open(PixelSize? size) => new SdlHost(size);

    /// <summary>A context to draw into framebuffers with. On Linux it needs no display.</summary>
    /// <exception cref="HostException">There is no OpenGL 3.3.</exception>
    public static IContext OpenHidden()
    {
        static SdlContext On(string? driver) => new(driver, () => new(16, 16), SDL_WindowFlags.SDL_WINDOW_HIDDEN);

        if (OperatingSystem.IsMacOS())
            SDL_SetHint(SDL_HINT_MAC_BACKGROUND_APP, "1"u8);
        if (!OperatingSystem.IsLinux())
            return On(null);
        try
        {
            return On("offscreen");
        }
        catch (HostException) when (IsSet("DISPLAY") || IsSet("WAYLAND_DISPLAY"))
        {
            // The offscreen driver needs EGL, which a desktop may do without.
            return On(DisplayDriver());
        }
    }

    public nint GetProcAddress(string name) => context.GetProcAddress(name);

    public bool Next(int milliseconds, out HostEvent next)
    {
        isWaiting = true;
        bool came = events.Next(milliseconds, out next);
        isWaiting = false;
        return came;
    }

    public void Wake() => events.Wake();

    public void SwapBuffers() => SDL_GL_SwapWindow(Window);

    public void SetTitle(string title) => SDL_SetWindowTitle(Window, title);

    public void SetCursor(Cursor cursor)
    {
        if (cursor == cursorShown)
            return;
        cursorShown = cursor;
        if (cursors[(int)cursor] is null)
        {
            cursors[(int)cursor] = SDL_CreateSystemCursor(cursor switch
            {
                Cursor.Text => SDL_SystemCursor.SDL_SYSTEM_CURSOR_TEXT,
                Cursor.Move => SDL_SystemCursor.SDL_SYSTEM_CURSOR_MOVE,
                _ => SDL_SystemCursor.SDL_SYSTEM_CURSOR_DEFAULT,
            });
        }
        SDL_SetCursor(cursors[(int)cursor]);
    }

    public void SetTyping(bool typing)
    {
        if (typing != isTyping)
            _ = typing ? SDL_StartTextInput(Window) : SDL_StopTextInput(Window);
        isTyping = typing;
    }

    public void ToggleFullScreen() => SDL_SetWindowFullscreen(Window, (SDL_GetWindowFlags(Window) & SDL_WindowFlags.SDL_WINDOW_FULLSCREEN) == 0);

    public void Ask(FileQuestion question) => SdlDialog.Show(Window, question, events.Post);

    public ISpareContext OpenSpareContext() => context.OpenSpare();

    public void Dispose()
    {
        SDL_RemoveEventWatch(&Watch, GCHandle.ToIntPtr(self));
        self.Free();
        context.Dispose();
    }

    /// <summary>Without its runtime folder Wayland cannot work, and probing it prints an error.</summary>
    private static string? DisplayDriver() =>
        OperatingSystem.IsLinux() && !IsSet("XDG_RUNTIME_DIR") && !Path.IsPathRooted(Environment.GetEnvironmentVariable("WAYLAND_DISPLAY"))
            ? "x11"
            : null;

    private static bool IsSet(string variable) => !string.IsNullOrEmpty(Environment.GetEnvironmentVariable(variable));

    /// <summary>Windows and X11 measure windows in pixels, so there the size follows the display's scale.</summary>
    private static PixelSize DefaultSize()
    {
        var display = SDL_GetPrimaryDisplay();
        float scale = Math.Max(1, SDL_GetDisplayContentScale(display));
        SDL_Rect room;
        if (SDL_GetDisplayUsableBounds(display, &room))
            scale = Math.Min(scale, Math.Min((float)room.w / UsualSize.Width, (float)room.h / UsualSize.Height));
        return new((int)(UsualSize.Width * scale), (int)(UsualSize.Height * scale));
    }

    /// <summary>macOS and Wayland measure windows in points, and tell how many pixels those have only once there is a window.</summary>
    private void ResizeInPixels(PixelSize size)
    {
        float density = SDL_GetWindowPixelDensity(Window);
        if (density is 0 or 1)
            return;
        int ToPoints(int pixels) => Math.Max(1, (int)Math.Round(pixels / density));
        SDL_SetWindowSize(Window, ToPoints(size.Width), ToPoints(size.Height));
        SDL_SyncWindow(Window);
    }

    /// <summary>SDL marks the exposures that come from inside the resize loops of Windows and macOS, and allows drawing in them.</summary>
    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static SDLBool Watch(nint userData, SDL_Event* raw)
    {
        if (raw->Type == SDL_EventType.SDL_EVENT_WINDOW_EXPOSED && raw->window.data1 == 1
            && GCHandle.FromIntPtr(userData).Target is SdlHost { isWaiting: true } host)
        {
            host.isWaiting = false;
            host.Resizing?.Invoke();
            host.isWaiting = true;
        }
        return true;
    }
}
