namespace Sierpinski.Scenes;

/// <summary>A key by its meaning, wherever the keyboard's layout puts it.</summary>
public enum Key
{
    None,
    A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U, V, W, X, Y, Z,
    One, Two, Three, Plus, Minus,
    Space, Tab, Enter, Escape, Backspace, Delete,
    Left, Right, Up, Down, PageUp, PageDown, Home, End,
    F1, F11, F12,
    Comma, Period,
}

[Flags]
public enum Modifiers
{
    None = 0,
    Shift = 1,
    Control = 2,
    Alt = 4,

    /// <summary>Cmd on macOS, and the logo key elsewhere.</summary>
    Super = 8,
}
