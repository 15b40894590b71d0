namespace Sierpinski.Scenes;

/// <summary>What a key asks of the window, where it does not simply change the settings.</summary>
public enum WindowAction
{
    None, Quit, Help, FullScreen, Panel, Handles, DeleteHandle, NextFractal, PreviousFractal,
    Undo, Redo, Open, Save, SaveAs, Export, Screenshot, Restore, NextLook, New, Surprise,
    Timeline, AddKey, PlayKeys, Loop, ExportFilm, Copy, Paste,
}

/// <param name="Command">Held with Ctrl, or with Cmd on macOS.</param>
/// <param name="Shift">Needs Shift. A chord that does not need it allows it, since some layouts type + and the digits with it.</param>
public readonly record struct Chord(Key Key, bool Command = false, bool Shift = false)
{
    public static implicit operator Chord(Key key) => new(key);

    public override string ToString() => (Command ? OperatingSystem.IsMacOS() ? "Cmd+" : "Ctrl+" : "") + (Shift ? "Shift+" : "") + Key switch
    {
        >= Key.One and <= Key.Three => $"{Key - Key.One + 1}",
        Key.Plus => "+",
        Key.Minus => "-",
        Key.Comma => ",",
        Key.Period => ".",
        Key.Escape => "Esc",
        _ => Key.ToString(),
    };
}

/// <summary>A pressed key, with what a command may need to know of the window.</summary>
public readonly record struct KeyPress(Key Key, Modifiers Modifiers, PixelSize Canvas, PixelPoint Pointer, Navigation Navigation)
{
    internal bool Shift => (Modifiers & Modifiers.Shift) != 0;
}

/// <summary>One row of the <see cref="KeyTable"/>.</summary>
public sealed class Shortcut
{
    internal Shortcut(Chord[] chords, string description, WindowAction action) =>
        (Chords, Description, Action, Label) = (chords, description, action, chords is [{ Key: Key.Left }, ..] ? "Arrows" : string.Join(' ', chords));

    internal Shortcut(Chord[] chords, string description, Func<Settings, KeyPress, Settings> change)
        : this(chords, description, WindowAction.None) => Change = change;

    internal Shortcut(Chord[] chords, string description, Func<SceneSettings, KeyPress, SceneSettings> change)
        : this(chords, description, (Settings settings, KeyPress press) => settings.With(change(settings.Current, press)))
    {
    }

    public IReadOnlyList<Chord> Chords { get; }

    /// <summary>The keys as they are printed.</summary>
    public string Label { get; }

    public string Description { get; }

    /// <summary>A word or two for the line of hints. Null keeps the row out of that line.</summary>
    public string? Hint { get; internal init; }

    public WindowAction Action { get; }

    /// <summary>Null for a <see cref="WindowAction"/>. It throws InputException to say why it can do nothing here.</summary>
    public Func<Settings, KeyPress, Settings>? Change { get; }

    /// <summary>Whether holding the key repeats it. A toggle would only flicker.</summary>
    public bool Repeats { get; internal init; }

    /// <summary>Whether it only moves the camera, which undo passes over.</summary>
    public bool Navigates { get; internal init; }

    public Scope Scope { get; internal init; } = Scope.Everywhere;
}

/// <summary>The scenes in which a key works.</summary>
public sealed record Scope(string Name, Func<SceneSettings, bool> Holds)
{
    internal static Scope Everywhere { get; } = new("all", _ => true);

    internal static Scope Chaos { get; } = new("chaos", scene => scene.Kind == SceneKind.Chaos);

    internal static Scope Subdivision { get; } = new("subdivision", scene => scene.Kind == SceneKind.Subdivision);

    internal static Scope Solid { get; } = new("solid", scene => scene.Kind == SceneKind.Solid);

    internal static Scope Cells { get; } = new("subdivision and solid", scene => scene.Kind != SceneKind.Chaos);

    internal static Scope Flat { get; } = new("2D", scene => !scene.Fractal.Is3D);

    internal static Scope Space { get; } = new("3D", scene => scene.Fractal.Is3D);
}
