using Sierpinski.Scenes;

namespace Sierpinski.Viewer.Host;

internal enum EventKind
{
    /// <summary>Another thread called <see cref="IHost.Wake"/>.</summary>
    Wake,
    Quit,

    /// <summary>The window was uncovered, resized, restored or moved to a display of another scale.</summary>
    Redraw,
    FocusLost,
    KeyDown,
    KeyUp,
    Text,
    PointerMoved,
    PointerLeft,
    ButtonDown,
    ButtonUp,
    Wheel,
    FileDropped,

    /// <summary>A file dialog closed. There is no text where it was cancelled.</summary>
    FileChosen,

    /// <summary>The system has no file dialog to show.</summary>
    DialogFailed,
}

internal enum MouseButton { Left, Right, Middle }

internal readonly record struct HostEvent(EventKind Kind)
{
    public const double ZoomPerNotch = 1.25;

    public Key Key { get; init; }

    public Modifiers Modifiers { get; init; }

    /// <summary>The key is being held down.</summary>
    public bool IsRepeat { get; init; }

    /// <summary>In pixels of the framebuffer.</summary>
    public PixelPoint Pointer { get; init; }

    public MouseButton Button { get; init; }

    /// <summary>2 for a double click.</summary>
    public int Clicks { get; init; }

    /// <summary>Notches away from the user. A pinch on a trackpad arrives as the notches that zoom as much.</summary>
    public float Wheel { get; init; }

    /// <summary>What was typed, or a file's path.</summary>
    public string? Text { get; init; }

    public bool IsOfMouse => Kind is >= EventKind.PointerMoved and <= EventKind.Wheel;
}
