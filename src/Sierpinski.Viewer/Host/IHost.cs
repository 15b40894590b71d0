using Sierpinski.Scenes;

namespace Sierpinski.Viewer.Host;

/// <summary>An OpenGL 3.3 core context, current on the thread that opened it.</summary>
internal interface IContext : IDisposable
{
    nint GetProcAddress(string name);
}

/// <summary>A context for other threads to draw with, one at a time. It is opened and disposed on the window's thread.</summary>
internal interface ISpareContext : IDisposable
{
    /// <summary>Makes it current on the calling thread, until the result is disposed.</summary>
    /// <exception cref="HostException">The driver refuses.</exception>
    IContext Enter();
}

internal enum Cursor { Arrow, Text, Move }

/// <param name="Extensions">Without dots, and divided by semicolons, as in "png;jpg".</param>
/// <param name="Suggestion">The path to start from.</param>
internal sealed record FileQuestion(bool IsSave, string Description, string Extensions, string Suggestion);

/// <summary>A window and its events: all that the viewer asks of the system. Only <see cref="Wake"/> may be called from other threads.</summary>
internal interface IHost : IContext
{
    /// <summary>Raised while the system holds up <see cref="Next"/> for as long as the user drags the window's edge.</summary>
    event Action? Resizing;

    /// <summary>The size in pixels, at least one each way.</summary>
    PixelSize Framebuffer { get; }

    /// <summary>Pixels for each pixel of an ordinary display: 2 on a Retina screen.</summary>
    double Scale { get; }

    /// <summary>False while the window is minimised or wholly covered.</summary>
    bool IsVisible { get; }

    string Clipboard { get; set; }

    /// <summary>Waits for an event. False where the time ran out; <see cref="Timeout.Infinite"/> waits for good.</summary>
    bool Next(int milliseconds, out HostEvent next);

    void Wake();

    void SwapBuffers();

    void SetTitle(string title);

    void SetCursor(Cursor cursor);

    /// <summary>Turns text events on or off. While they are off, no input method takes keys away from the viewer.</summary>
    void SetTyping(bool typing);

    void ToggleFullScreen();

    /// <summary>Shows a file dialog, whose answer comes as an event.</summary>
    void Ask(FileQuestion question);

    /// <exception cref="HostException">The driver has no more contexts to give.</exception>
    ISpareContext OpenSpareContext();
}
