using Sierpinski.Scenes;
using Sierpinski.Viewer.Host;

namespace Sierpinski.Viewer.Window;

/// <summary>The mouse on the canvas. Moves and wheel notches are gathered, and applied once a frame.</summary>
internal sealed class Mouse(Workspace work)
{
    private const double DegreesAcrossCanvas = 240;
    private const double ClickSlack = 4;
    private const double HandleReach = 12;

    private readonly Editor editor = work.Editor;
    private PixelPoint? pointer;
    private PixelPoint applied;
    private double notches;
    private bool snaps;
    private Press? press;

    /// <summary>For the help. docs/controls.md is checked against these.</summary>
    public static (string Gesture, string Effect)[] Gestures { get; } =
    [
        ("Drag", "Pan; in 3D, orbit"),
        ("Shift+drag", "Pan, as the right button does"),
        ("Wheel, pinch", "Zoom at the pointer"),
        ("Click", "Set where the chaos game starts"),
        ("Drag a handle", "Move an anchor, or reshape a map"),
        ("Ctrl+drag a handle", "The same, without snapping"),
        ("Double-click", "Add a handle"),
        ("Right-click", "Delete a handle"),
        ("Drop a file", "Open it"),
    ];

    public bool IsDown => press is not null;

    public bool IsDragging => press is { HasMoved: true };

    /// <summary>What zooming and diving aim at: the pointer while it is on the canvas, else the middle.</summary>
    public (PixelSize Size, PixelPoint Point) Aim
    {
        get
        {
            var (width, height) = editor.Canvas;
            var point = pointer is { X: >= 0, Y: >= 0 } on && on.X < width && on.Y < height ? on : new(width / 2.0, height / 2.0);
            int count = Layout.PaneCount(editor.Scene, editor.Canvas);
            if (count == 1)
                return (editor.Canvas, point);
            // The panes of a strip share one camera, so the pointer is measured within the pane it is on.
            var pane = Enumerable.Range(0, count).Select(i => Layout.Pane(editor.Scene, editor.Canvas, i).Area)
                .MinBy(area => double.Hypot(area.Left + area.Width / 2.0 - point.X, area.Top + area.Height / 2.0 - point.Y));
            return (pane.Size, new(point.X - pane.Left, point.Y - pane.Top));
        }
    }

    public void MoveTo(PixelPoint? inWindow, Modifiers held)
    {
        pointer = inWindow is { } at ? work.Regions.OnCanvas(at) : IsDown ? pointer : null;
        snaps = (held & ~Modifiers.Shift) == 0;
    }

    public void Scroll(double by) => notches += by;

    public void Down(in HostEvent button)
    {
        if (IsDown || pointer is not { } at)
            return;
        editor.EndStep();
        var handle = HandleAt(at);
        applied = at;
        press = new(button.Button, at, button.Clicks, handle, Pans: button.Button != MouseButton.Left || (button.Modifiers & Modifiers.Shift) != 0);
        if (handle is { } held && button.Button == MouseButton.Left)
        {
            work.Handles.Hot = held;
            work.HandleEdits.Grab(held, at);
        }
    }

    public void Up(MouseButton button)
    {
        if (press?.Button != button)
            return;
        if (!press.HasMoved)
            Click(press);
        Release();
    }

    public void Release()
    {
        press = null;
        work.HandleEdits.Release();
    }

    /// <summary>Applies what has been gathered. True if the user is moving the picture.</summary>
    public bool Flush()
    {
        bool moves = notches != 0;
        if (moves)
        {
            var (size, point) = Aim;
            double factor = Math.Pow(HostEvent.ZoomPerNotch, Math.Clamp(notches, -20, 20));
            var still = editor.Scene with { Diving = false };
            // A handle may lie in a hole, and must stay under the pointer.
            editor.Move(work.ShowsHandles
                ? editor.Navigation.ZoomAt(still, size, point, factor)
                : editor.Navigation.ZoomNear(still, size, point, factor));
            notches = 0;
        }
        if (press is null || pointer is not { } at)
        {
            work.Handles.Hot = pointer is { } hover ? HandleAt(hover) : null;
            work.Handles.Entered = pointer is { } inside && work.Handles.Hot is null ? FrameAt(inside) : null;
            return moves;
        }
        press.HasMoved |= double.Hypot(at.X - press.At.X, at.Y - press.At.Y) > ClickSlack * work.Regions.Scale;
        if (!press.HasMoved || at == applied)
            return moves;
        work.Handles.Entered = null;
        if (press is { Handle: not null, Button: MouseButton.Left })
            work.HandleEdits.DragTo(at, snaps);
        else
            DragView(at.X - applied.X, at.Y - applied.Y, press.Pans);
        applied = at;
        return true;
    }

    private Handle? HandleAt(PixelPoint at) => work.ShowsHandles ? work.Handles.At(at, HandleReach * work.Regions.Scale) : null;

    private int? FrameAt(PixelPoint at) => work.ShowsHandles ? work.Handles.FrameAt(at) : null;

    private void DragView(double right, double down, bool pans)
    {
        double degrees = DegreesAcrossCanvas / Math.Min(editor.Canvas.Width, editor.Canvas.Height);
        var moved = editor.Scene.Fractal.Is3D && !pans
            ? Navigation.Orbit(editor.Scene, right * degrees, down * degrees)
            : Navigation.Pan(editor.Scene, Aim.Size, right, down);
        // Among handles, a plain drag may have missed one. As a step of its own, it is undone without the edit before it.
        if (work.ShowsHandles && !pans)
            editor.Edit(moved);
        else
            editor.Move(moved);
    }

    private void Click(Press click)
    {
        if (click is { Button: MouseButton.Right, Handle: { Grip: Grip.Move } handle })
            work.HandleEdits.Delete(handle.Index);
        if (click is { Button: MouseButton.Left, Handle: { Grip: Grip.Flip } flip } && flip == HandleAt(click.At))
            work.HandleEdits.Flip(flip.Index);
        if (click is not { Button: MouseButton.Left, Handle: null })
            return;
        if (work.ShowsHandles && click.Clicks == 2)
            work.HandleEdits.Add(click.At);
        else if (work.ShowsHandles && (FrameAt(click.At) ?? work.Handles.Chosen) is not null)
            work.Handles.Chosen = FrameAt(click.At);
        else if (editor.Scene.Kind == SceneKind.Chaos)
            SetStart(click.At);
    }

    private void SetStart(PixelPoint at)
    {
        var scene = editor.Scene;
        var start = new View(scene, editor.Canvas).ToModel(at).ToVec3();
        if (start.Length > Limits.Coordinate.Most)
            return;
        editor.Edit(scene with { Start = start, Played = scene.Played is null ? null : 0 });
        if (scene is { Start: null, Played: null })
            work.Notices.Tell("The game will start here. Space plays it, and N makes one jump.");
    }

    private sealed record Press(MouseButton Button, PixelPoint At, int Clicks, Handle? Handle, bool Pans)
    {
        public bool HasMoved { get; set; }
    }
}
