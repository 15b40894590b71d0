using System.Collections.Concurrent;
using SDL;
using Sierpinski.Scenes;
using static SDL.SDL_EventType;
using static SDL.SDL3;

namespace Sierpinski.Viewer.Host;

/// <summary>Turns SDL's events, and those that other threads post, into the viewer's.</summary>
internal sealed unsafe class SdlEvents(SDL_Window* window)
{
    private readonly ConcurrentQueue<HostEvent> posted = new();
    private int isWaking;

    public void Post(HostEvent news)
    {
        posted.Enqueue(news);
        Wake();
    }

    public void Wake()
    {
        // One pending wake is enough, and SDL's queue is finite.
        if (Interlocked.Exchange(ref isWaking, 1) == 1)
            return;
        var wake = new SDL_Event { type = (uint)SDL_EVENT_USER };
        if (!SDL_PushEvent(&wake))
            isWaking = 0;
    }

    public bool Next(int milliseconds, out HostEvent next)
    {
        if (posted.TryDequeue(out next))
            return true;
        SDL_Event raw;
        if (!SDL_WaitEventTimeout(&raw, milliseconds))
            return false;
        next = Translate(raw);
        return true;
    }

    private static HostEvent OfKey(EventKind kind, in SDL_KeyboardEvent key) => new(kind)
    {
        Key = SdlKeys.Meaning(key.scancode, key.key, SDL_GetKeyFromScancode(key.scancode, key.mod, false)),
        Modifiers = SdlKeys.Held(key.mod),
        IsRepeat = key.repeat,
    };

    internal HostEvent Translate(in SDL_Event raw)
    {
        if (raw.Type == SDL_EVENT_USER)
            Interlocked.Exchange(ref isWaking, 0);
        return raw.Type switch
        {
            SDL_EVENT_QUIT or SDL_EVENT_WINDOW_CLOSE_REQUESTED => new(EventKind.Quit),
            SDL_EVENT_WINDOW_EXPOSED or SDL_EVENT_WINDOW_PIXEL_SIZE_CHANGED or SDL_EVENT_WINDOW_RESTORED
                or SDL_EVENT_WINDOW_DISPLAY_SCALE_CHANGED => new(EventKind.Redraw),
            SDL_EVENT_WINDOW_FOCUS_LOST => new(EventKind.FocusLost),
            SDL_EVENT_WINDOW_MOUSE_LEAVE => new(EventKind.PointerLeft),
            SDL_EVENT_KEY_DOWN => OfKey(EventKind.KeyDown, raw.key),
            SDL_EVENT_KEY_UP => OfKey(EventKind.KeyUp, raw.key),
            SDL_EVENT_TEXT_INPUT => new(EventKind.Text) { Text = raw.text.GetText() },
            SDL_EVENT_MOUSE_MOTION => At(EventKind.PointerMoved, raw.motion.x, raw.motion.y),
            SDL_EVENT_MOUSE_BUTTON_DOWN or SDL_EVENT_MOUSE_BUTTON_UP when raw.button.Button <= SDLButton.SDL_BUTTON_RIGHT => OfButton(raw.button),
            SDL_EVENT_MOUSE_WHEEL => At(EventKind.Wheel, raw.wheel.mouse_x, raw.wheel.mouse_y) with { Wheel = raw.wheel.y },
            SDL_EVENT_PINCH_UPDATE when raw.pinch.scale > 0 => OfPinch(raw.pinch.scale),
            SDL_EVENT_DROP_FILE => new(EventKind.FileDropped) { Text = raw.drop.GetData() },
            _ => new(EventKind.Wake),
        };
    }

    private HostEvent OfButton(in SDL_MouseButtonEvent press) => At(press.down ? EventKind.ButtonDown : EventKind.ButtonUp, press.x, press.y) with
    {
        Button = press.Button switch
        {
            SDLButton.SDL_BUTTON_LEFT => MouseButton.Left,
            SDLButton.SDL_BUTTON_RIGHT => MouseButton.Right,
            _ => MouseButton.Middle,
        },
        Clicks = press.clicks,
    };

    /// <param name="scale">The change since the gesture's last update.</param>
    private HostEvent OfPinch(float scale)
    {
        float x, y;
        SDL_GetMouseState(&x, &y);
        return At(EventKind.Wheel, x, y) with { Wheel = (float)Math.Log(scale, HostEvent.ZoomPerNotch) };
    }

    private HostEvent At(EventKind kind, float x, float y)
    {
        // macOS and Wayland report the pointer in points, not pixels.
        float density = SDL_GetWindowPixelDensity(window);
        return new(kind) { Pointer = new PixelPoint(x * density, y * density), Modifiers = SdlKeys.Held(SDL_GetModState()) };
    }
}
