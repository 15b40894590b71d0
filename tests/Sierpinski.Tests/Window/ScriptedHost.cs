using System.Collections.Concurrent;
using SDL;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Host;

namespace Sierpinski.Tests.Window;

/// <summary>A host whose events, size and dialogs a test decides. Its OpenGL is real.</summary>
internal sealed class ScriptedHost : IHost
{
    public static readonly PixelSize Largest = new(1280, 720);

    private readonly SdlContext context = new("offscreen", () => Largest, SDL_WindowFlags.SDL_WINDOW_HIDDEN);
    private readonly ConcurrentQueue<HostEvent> events = new();
    private readonly AutoResetEvent arrived = new(false);

    public event Action Resizing;

    public PixelSize Framebuffer { get; set; } = Largest;

    public double Scale { get; set; } = 1;

    public bool IsVisible { get; set; } = true;

    public string Clipboard { get; set; } = "";

    public string Title { get; private set; }

    public bool IsTyping { get; private set; }

    public int Swaps { get; private set; }

    /// <summary>Wakes do not count, since an animation never runs out of them.</summary>
    public bool HasEvents => events.Any(input => input.Kind != EventKind.Wake);

    /// <summary>Whether the window last asked to sleep until something happens.</summary>
    public bool IsAsleep { get; private set; }

    /// <summary>What a file dialog answers.</summary>
    public Func<FileQuestion, HostEvent> Dialog { get; set; } = _ => new(EventKind.DialogFailed);

    public void Post(HostEvent input)
    {
        events.Enqueue(input);
        arrived.Set();
    }

    /// <summary>As on Windows and macOS, where no event gets through while an edge is held.</summary>
    public void DragEdgeTo(PixelSize size)
    {
        Framebuffer = size;
        Resizing?.Invoke();
    }

    public bool Next(int milliseconds, out HostEvent next)
    {
        if (events.IsEmpty && milliseconds != 0)
            arrived.WaitOne(2);
        bool came = events.TryDequeue(out next);
        IsAsleep = !came && milliseconds == Timeout.Infinite;
        return came;
    }

    public nint GetProcAddress(string name) => context.GetProcAddress(name);

    public void Wake() => Post(new(EventKind.Wake));

    public void SwapBuffers() => Swaps++;

    public void SetTitle(string title) => Title = title;

    public void SetCursor(Cursor cursor)
    {
    }

    public void SetTyping(bool typing) => IsTyping = typing;

    public void ToggleFullScreen()
    {
    }

    public void Ask(FileQuestion question) => Post(Dialog(question));

    public ISpareContext OpenSpareContext() => context.OpenSpare();

    public void Dispose()
    {
        context.Dispose();
        arrived.Dispose();
    }
}
