using System.Numerics;
using ImGuiNET;
using Sierpinski.Rendering;
using Sierpinski.Viewer.Host;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Viewer.Panel;

/// <summary>The panel and all else that Dear ImGui draws, and the share of the events that goes to them.</summary>
internal sealed class Overlay : IOverlay
{
    /// <summary>A little more than Dear ImGui waits before a tooltip.</summary>
    private const double TipSeconds = 0.4;

    private readonly Workspace work;
    private readonly ImGuiSession session;
    private readonly OverlayRenderer renderer;
    private readonly Thumbnails thumbnails;
    private readonly Ink ink;
    private readonly SidePanel panel;
    private readonly KeyBar bar;
    private readonly TimelineBar timeline;
    private readonly CanvasMarks marks;
    private readonly PhotoPainter photo;
    private readonly Cards cards;
    private readonly HelpSheet help;
    private readonly ExportSheet export;
    private readonly FileSheet files;
    private DrawLists shown = new(), next = new();
    private PictureStatus picture;
    private double lastFrame = Clock.Now, tipDue = Clock.Never;
    private bool isSettling;

    public Overlay(Workspace work, Graphics graphics)
    {
        this.work = work;
        (session, renderer) = (new(work.Host), new(graphics));
        thumbnails = new(work.Host, work.Dispatcher, renderer, work.Renderer);
        ink = new(new(renderer, SystemFonts.Find()));
        Screen = new(ink);
        var form = new Form(new(ink, Screen, work.Editor.EndStep));
        (panel, bar, marks, cards) = (new(work, form, thumbnails), new(work, ink), new(work, ink, renderer), new(work, form.Controls));
        photo = new(work, renderer);
        timeline = new(work, form.Controls);
        (help, export, files) = (new(work, form), new(work, form, thumbnails, renderer), new(work.Files, form));
    }

    public Screen Screen { get; }

    public bool IsSliding => Screen.IsSliding;

    public double NextDue => isSettling ? 0 : Math.Min(tipDue, work.Recovery.OfferedUntil > lastFrame ? work.Recovery.OfferedUntil : Clock.Never);

    public bool Takes(in HostEvent input) => input.Kind switch
    {
        _ when input.IsOfMouse => TakesMouse(input),
        EventKind.KeyDown when !IsModalByNow() && !ImGui.GetIO().WantTextInput => false,
        // The system repeats a held key, so to Dear ImGui each press is a whole stroke.
        EventKind.KeyDown => Play(input, input with { Kind = EventKind.KeyUp }),
        EventKind.Text => Play(input),
        EventKind.KeyUp or EventKind.FocusLost => Overhear(input),
        _ => false,
    };

    public bool Update(PictureStatus picture)
    {
        this.picture = picture;
        tipDue = tipDue > Clock.Now ? tipDue : Clock.Never;
        var before = work.Editor.Settings;
        BuildUntilListening();
        next.Take(ImGui.GetDrawData());
        bool isChanged = !next.LooksLike(shown);
        (shown, next) = (next, shown);
        // What a control does shows one frame later.
        isSettling = isChanged || ink.Fonts.IsBehind || !ReferenceEquals(before, work.Editor.Settings);
        return isChanged;
    }

    public void DrawBehind() => photo.Draw();

    public void Draw() => renderer.Draw(shown.Mesh, work.Regions.Window);

    public void Dispose()
    {
        thumbnails.Dispose();
        renderer.Dispose();
        session.Dispose();
    }

    private static bool Overhear(in HostEvent input)
    {
        ImGuiSession.Send(input);
        return false;
    }

    /// <summary>A key can follow the one that opened a dialog before any frame has shown it.</summary>
    private bool IsModalByNow()
    {
        if (!Screen.IsModal && (work.IsExportShown || work.Files.InWindow is not null))
            BuildUntilListening();
        return Screen.IsModal;
    }

    private void BuildUntilListening()
    {
        bool wasModal = Screen.IsModal;
        Build();
        // A dialog takes three frames to hand its field the keyboard, and must not be seen before it listens.
        for (int frame = 0; frame < 3 && Screen.IsModal && !wasModal; frame++)
            Build();
    }

    private bool TakesMouse(in HostEvent input)
    {
        bool isOurs = ImGui.IsAnyMouseDown() || Screen.IsClaimed(new Vector2((float)input.Pointer.X, (float)input.Pointer.Y));
        ImGuiSession.Point(input.Kind == EventKind.PointerLeft ? null : input.Pointer);
        tipDue = isOurs ? Clock.Now + TipSeconds : tipDue;
        if (input.Kind is EventKind.PointerMoved or EventKind.PointerLeft || (!isOurs && input.Kind != EventKind.ButtonDown))
            return isOurs;
        // A control must know where the pointer is before the button changes.
        Build();
        if (isOurs)
            return Play(input);
        // A press on the canvas ends the typing in a field.
        Play(input, input with { Kind = EventKind.ButtonUp });
        return false;
    }

    /// <summary>Gives each event a frame of its own, and one more for its effects, so that quick input is never merged or misrouted.</summary>
    private bool Play(params ReadOnlySpan<HostEvent> events)
    {
        foreach (var input in events)
        {
            ImGuiSession.Send(input);
            Build();
        }
        Build();
        return true;
    }

    private void Build()
    {
        var (regions, now) = (work.Regions, Clock.Now);
        if (ink.Fonts.Prepare(regions.Scale))
            Theme.Apply(ink.Scale = regions.Scale);
        ImGuiSession.BeginFrame(regions.Window, now - lastFrame);
        lastFrame = now;
        Screen.Clear();

        bool hasSheet = work.Files.InWindow is not null || work.IsExportShown || work.IsHelpShown;
        Screen.BeginLayer("window", isBottom: true);
        // A loop has a camera of its own, which the marks would not follow.
        if (!work.Player.IsLooping)
            marks.Draw();
        if (regions.PanelWidth > 0)
            panel.Draw(new(0, 0, regions.PanelWidth, regions.Timeline.Bottom), picture);
        if (regions.TimelineHeight > 0)
            timeline.Draw(Box.Of(regions.Timeline));
        if (regions.BarHeight > 0)
            bar.Draw(Screen.Claim(Screen.Whole with { Top = regions.Timeline.Bottom }));
        if (!hasSheet)
            cards.Draw(Box.Of(regions.Canvas), picture);
        Screen.EndLayer();
        if (hasSheet)
            DrawSheet();
        Screen.DrawTip();

        work.Host.SetCursor(ImGui.GetMouseCursor() == ImGuiMouseCursor.TextInput ? Cursor.Text
            : work.Handles.Hot is null ? Cursor.Arrow
            : Cursor.Move);
        work.Host.SetTyping(ImGui.GetIO().WantTextInput);
        ImGui.Render();
    }

    private void DrawSheet()
    {
        Screen.BeginLayer("sheet", isBottom: false);
        ink.Fill(Screen.Cover(), Theme.Shade);
        if (work.Files.InWindow is { } question)
            files.Draw(question);
        else if (work.IsExportShown)
            export.Draw();
        else
            help.Draw();
        Screen.EndLayer();
    }
}
