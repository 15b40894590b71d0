using SDL;
using Sierpinski.Scenes;
using static SDL.SDL_Keycode;
using static SDL.SDL_Scancode;

namespace Sierpinski.Viewer.Host;

/// <summary>Finds what a key means on any keyboard layout.</summary>
internal static class SdlKeys
{
    /// <param name="place">Where the key is on the keyboard.</param>
    /// <param name="plain">What it types with no modifier.</param>
    /// <param name="typed">What it types with the modifiers that are held.</param>
    public static Key Meaning(SDL_Scancode place, SDL_Keycode plain, SDL_Keycode typed) => (place, typed) switch
    {
        // What is typed comes first: + is Shift and 1 in Switzerland, and - shares a key with 6 in France.
        (SDL_SCANCODE_KP_PLUS, _) or (_, SDLK_PLUS or SDLK_EQUALS) => Key.Plus,
        (SDL_SCANCODE_KP_MINUS, _) or (_, SDLK_MINUS) => Key.Minus,
        (_, SDLK_COMMA or SDLK_LESS) => Key.Comma,
        (_, SDLK_PERIOD or SDLK_GREATER) => Key.Period,
        // Digits go by place, since a French keyboard types them only with Shift.
        (SDL_SCANCODE_1 or SDL_SCANCODE_KP_1, _) => Key.One,
        (SDL_SCANCODE_2 or SDL_SCANCODE_KP_2, _) => Key.Two,
        (SDL_SCANCODE_3 or SDL_SCANCODE_KP_3, _) => Key.Three,
        _ => Meaning(plain),
    };

    public static Modifiers Held(SDL_Keymod held) =>
        ((held & SDL_Keymod.SDL_KMOD_SHIFT) != 0 ? Modifiers.Shift : 0)
        | ((held & SDL_Keymod.SDL_KMOD_CTRL) != 0 ? Modifiers.Control : 0)
        | ((held & SDL_Keymod.SDL_KMOD_ALT) != 0 ? Modifiers.Alt : 0)
        | ((held & SDL_Keymod.SDL_KMOD_GUI) != 0 ? Modifiers.Super : 0);

    private static Key Meaning(SDL_Keycode plain) => plain switch
    {
        >= SDLK_A and <= SDLK_Z => Key.A + (int)(plain - SDLK_A),
        SDLK_PLUS or SDLK_EQUALS => Key.Plus,
        SDLK_MINUS => Key.Minus,
        SDLK_SPACE => Key.Space,
        SDLK_TAB or SDLK_LEFT_TAB => Key.Tab,
        SDLK_RETURN or SDLK_KP_ENTER => Key.Enter,
        SDLK_ESCAPE => Key.Escape,
        SDLK_BACKSPACE => Key.Backspace,
        SDLK_DELETE => Key.Delete,
        SDLK_LEFT => Key.Left,
        SDLK_RIGHT => Key.Right,
        SDLK_UP => Key.Up,
        SDLK_DOWN => Key.Down,
        SDLK_PAGEUP => Key.PageUp,
        SDLK_PAGEDOWN => Key.PageDown,
        SDLK_HOME => Key.Home,
        SDLK_END => Key.End,
        SDLK_F1 => Key.F1,
        SDLK_F11 => Key.F11,
        SDLK_F12 => Key.F12,
        _ => Key.None,
    };
}
