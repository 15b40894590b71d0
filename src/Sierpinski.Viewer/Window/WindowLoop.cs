using Sierpinski.Formats;
using Sierpinski.Rendering;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Host;

namespace Sierpinski.Viewer.Window;

/// <summary>Waits for events, hands them out, and redraws the window when, and only when, it would look different.</summary>
internal sealed class WindowLoop : IDisposable
{
    private const double TickSeconds = 1 / 60.0;

    /// <summary>Wheel notches and repeats of a key come apart, and the gaps between them still count as moving.</summary>
    private const double LingerSeconds = 0.15;

    /// <summary>Events that never stop must not keep the picture from being drawn.</summary>
    private const double LongestListening = 0.03;

    /// <summary>How long the overlay may lag while the picture moves.</summary>
    private const double OverlaySeconds = 0.05;

    private readonly Workspace work;
    private readonly IHost host;
    private readonly LiveView live;
    private readonly Mouse mouse;
    private readonly Keyboard keyboard;
    private readonly Memo<SceneSettings, SceneSettings> presented = new(Presentation.InWindow);
    private readonly BusyTimer busy = new();
    private readonly Memo<(Settings Settings, PixelSize Canvas, OpenDocument Document, int Saves), string> titles =
        new(shown => Words.Title(shown.Settings, shown.Canvas) + shown.Document.TitleSuffix(shown.Settings));

    private readonly List<HostEvent> early = [];
    private IOverlay? overlay;
    private string? title;
    private Regions drawn;
    private double? lastAdvance;
    private double movedUntil, drawnAt, firstPictureDue = Clock.Never;
    private bool isStale, hasPicture;

    public WindowLoop(Workspace work)
    {
        (this.work, host) = (work, work.Host);
        Graphics = new(host.GetProcAddress);
        live = new(Graphics, work.Device, TextureFile.Load, host.Wake, work.Renderer, notice => work.Notices.Warn(notice));
        mouse = new(work);
        keyboard = new(work, mouse);
        host.Resizing += Refresh;
    }

    public Graphics Graphics { get; }

    /// <summary>Whether the picture is all that was asked for.</summary>
    public bool IsSettled => live.IsSettled;

    /// <summary>Fonts and the panel can wait until the fractal is on screen. Returns then, or as soon as the user does something.</summary>
    /// <param name="seconds">How long a slow picture may keep the panel away.</param>
    public void ShowFirstPicture(double seconds)
    {
        firstPictureDue = Clock.Now + seconds;
        for (Refresh(); !(hasPicture || live.IsSettled || work.IsClosing || early.Count > 0) && Clock.Now < firstPictureDue;)
            Turn();
        firstPictureDue = Clock.Never;
    }

    /// <summary>Takes over an overlay, and disposes of it in the end.</summary>
    public void Attach(IOverlay shown)
    {
        overlay = shown;
        Refresh();
        early.ForEach(input => Hand(input));
        early.Clear();
        Refresh();
    }

    public void Turn()
    {
        double stop = Clock.Never;
        for (int wait = Patience(); !work.IsClosing && Clock.Now < stop && host.Next(wait, out var input); wait = 0)
        {
            stop = Math.Min(stop, Clock.Now + LongestListening);
            Hand(input);
        }
        if (!work.IsClosing)
            Refresh();
    }

    public void Dispose()
    {
        host.Resizing -= Refresh;
        overlay?.Dispose();
        live.Dispose();
    }

    /// <summary>How many milliseconds may pass before something is due.</summary>
    private int Patience()
    {
        if (!host.IsVisible)
            return Timeout.Infinite;
        double due = Math.Min(Math.Min(work.Notices.NextExpiry, overlay?.NextDue ?? firstPictureDue), lastAdvance + TickSeconds ?? Clock.Never);
        due = Math.Min(due, busy.NextDue);
        if (movedUntil > 0)
            due = Math.Min(due, movedUntil);
        return live.IsBusy ? 0 : due == Clock.Never ? Timeout.Infinite : (int)Math.Max(0, Math.Ceiling(1000 * (due - Clock.Now)));
    }

    private void Hand(in HostEvent input)
    {
        // Until the overlay is there, nothing can tell whose a click or a key is.
        if (overlay is null && (early.Count > 0 || input.Kind is EventKind.KeyDown or EventKind.ButtonDown or EventKind.Wheel))
        {
            early.Add(input);
            return;
        }
        bool isTaken = !(mouse.IsDown && input.IsOfMouse) && overlay?.Takes(input) == true;
        if (input.IsOfMouse)
            mouse.MoveTo(isTaken || input.Kind == EventKind.PointerLeft ? null : input.Pointer, input.Modifiers);
        switch (isTaken ? EventKind.Wake : input.Kind)
        {
            case EventKind.Quit:
                work.IsClosing = true;
                break;
            case EventKind.Redraw:
                isStale = true;
                break;
            case EventKind.FocusLost:
                mouse.Release();
                break;
            case EventKind.KeyDown:
                Linger(mouse.Flush() | keyboard.Press(input));
                work.Arrange();
                break;
            case EventKind.ButtonDown:
                mouse.Down(input);
                break;
            case EventKind.ButtonUp:
                Linger(mouse.Flush());
                mouse.Up(input.Button);
                break;
            case EventKind.Wheel:
                mouse.Scroll(input.Wheel);
                break;
            case EventKind.FileDropped when input.Text is { } path:
                work.Files.Dropped(path);
                break;
            case EventKind.FileChosen:
                work.Files.Answer(input.Text);
                break;
            case EventKind.DialogFailed:
                work.Files.AskInWindow();
                break;
        }
    }

    private void Linger(bool hasMoved) => movedUntil = hasMoved ? Clock.Now + LingerSeconds : movedUntil;

    private void Refresh()
    {
        work.Dispatcher.Deliver();
        work.Notices.Expire(Clock.Now);
        work.Arrange();
        Linger(mouse.Flush() || (hasPicture && drawn.Window != work.Regions.Window));
        Advance();
        if (host.IsVisible)
            Draw();
        if (titles[(work.Editor.Settings, work.Editor.Canvas, work.Editor.Document, work.Editor.Document.SaveCount)] is var wanted && wanted != title)
            host.SetTitle(title = wanted);
    }

    private void Advance()
    {
        var (editor, now) = (work.Editor, Clock.Now);
        if (work.Player.IsRunning)
        {
            work.Player.Advance(now - lastAdvance ?? 0);
        }
        else if (editor.Scene.IsMoving && lastAdvance is { } last)
        {
            var (size, point) = mouse.Aim;
            editor.Move(Motion.Advance(editor.Scene, now - last, editor.Navigation, size, point));
        }
        lastAdvance = (editor.Scene.IsMoving || work.Player.IsRunning) && host.IsVisible ? now : null;
        movedUntil = movedUntil > now ? movedUntil : 0;
    }

    private void Draw()
    {
        Want();
        bool isNew = live.Update();
        hasPicture |= isNew;
        bool isMoving = work.Editor.Scene.IsMoving || work.Player.IsRunning || movedUntil > 0 || mouse.IsDragging;
        busy.Update(Clock.Now, isWaiting: !live.IsSettled, hasNewFrame: isNew && (live.Progress == 1 || isMoving));
        isStale |= overlay?.Update(new(live.FrameTime, live.Progress, live.Notice, busy.Seconds, live.Renderer)) == true;
        // A control may just have changed the settings.
        Want();
        if (!hasPicture && overlay is null)
            return;
        // On a software renderer, redrawing for the overlay alone takes its time from the picture that is on its way.
        bool canWait = (lastAdvance is not null || movedUntil > 0) && !live.IsSettled && Clock.Now < drawnAt + OverlaySeconds;
        if (!isNew && (!isStale || canWait) && drawn == work.Regions)
            return;
        (drawn, drawnAt, isStale) = (work.Regions, Clock.Now, false);
        Graphics.ClearWindow(Panel.Theme.Surface);
        overlay?.DrawBehind();
        live.Present(drawn.Canvas, drawn.Window);
        overlay?.Draw();
        host.SwapBuffers();
        if (hasPicture)
            work.Device.StartSearch();
    }

    private void Want()
    {
        var scene = work.Player.LoopFrame ?? work.Editor.Scene;
        // A game that plays only adds points to a picture that stands still.
        bool isAnimated = work.Player.IsRunning || scene.Diving || scene.Growth is not null || (scene.Rotating && scene.Fractal.Is3D);
        live.Show(presented[work.Backdrop.Foreground], work.Editor.Canvas, work.Regions.Scale,
            isAnimated || movedUntil > 0 || mouse.IsDragging || overlay?.IsSliding == true);
    }
}
