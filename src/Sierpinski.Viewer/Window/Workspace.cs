using Sierpinski.Compute;
using Sierpinski.Geometry;
using Sierpinski.Rendering;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Host;

namespace Sierpinski.Viewer.Window;

/// <summary>The state of one window, which keys, the mouse and the panel all act on. It knows nothing of drawing.</summary>
internal sealed class Workspace : IDisposable
{
    private readonly string stateFolder;
    private readonly ClipboardCommands clipboard;
    private readonly Memo<Fractal, string?> cellFaults = new(fractal => SceneAdvice.WhyNotCells(fractal) is { } why ? Notices.Sentence(why) : null);
    private readonly Memo<(SceneSettings Scene, PixelSize Canvas), bool> pastDepth = new(view => Detail.IsZoomedPastDepth(view.Scene, view.Canvas));

    /// <param name="stateFolder">Where unsaved edits and the chosen look are kept.</param>
    /// <exception cref="DeviceException">The named device cannot run.</exception>
    public Workspace(IHost host, Settings settings, DeviceChoice device, string stateFolder, RendererChoice renderer = RendererChoice.Auto)
    {
        Host = host;
        Renderer = renderer;
        this.stateFolder = stateFolder;
        Dispatcher = new(Notices, host.Wake);
        Device = ComputeDevice.OpenForWindow(device, notice => Dispatcher.Post(() => Notices.Warn(notice)));
        Editor = new(settings, Notices);
        Library = new(Editor, Dispatcher, Notices);
        Recovery = new(stateFolder, Editor, Dispatcher, Notices);
        Backdrop = new(Editor, Dispatcher);
        Designs = new(Editor, Dispatcher, Notices);
        Explorer = new(Editor, Dispatcher);
        Handles = new(Editor, Backdrop);
        HandleEdits = new(Editor, Handles, Notices);
        Player = new(Editor, Notices);
        Player.KeysEdited += Recovery.KeepKeys;
        Exporter = new(host, Device, renderer, Dispatcher, Notices);
        Files = new(this);
        clipboard = new(this);
    }

    public IHost Host { get; }

    public Notices Notices { get; } = new();

    public Dispatcher Dispatcher { get; }

    public ComputeDevice Device { get; }

    public RendererChoice Renderer { get; }

    public Editor Editor { get; }

    public Library Library { get; }

    public Recovery Recovery { get; }

    public Backdrop Backdrop { get; }

    public Designs Designs { get; }

    public Explorer Explorer { get; }

    public Handles Handles { get; }

    public HandleEdits HandleEdits { get; }

    public Player Player { get; }

    public Exporter Exporter { get; }

    public FileCommands Files { get; }

    public Regions Regions { get; private set; }

    /// <summary>False where nothing but the fractal can be drawn.</summary>
    public bool HasOverlay { get; set; } = true;

    public bool WantsPanel { get; set; } = true;

    public bool ShowsHandles { get => field && Handles.WhyNot is null; set; }

    public bool IsHelpShown { get; set; }

    public bool IsExportShown { get; set; }

    /// <summary>Whether the export dialog is to turn to films when it next shows.</summary>
    public bool WantsFilmPage { get; set; }

    public bool IsClosing { get; set; }

    public bool IsZoomedPastDepth => pastDepth[(Editor.Scene, Editor.Canvas)];

    /// <summary>Why the cells on show are not the attractor, or null.</summary>
    public string? WhyNotCells => Editor.Scene.Kind == SceneKind.Chaos ? null : cellFaults[Editor.Scene.Fractal];

    /// <summary>Shares out the window as it is now.</summary>
    public void Arrange()
    {
        Regions = Regions.Of(Host.Framebuffer, Host.Scale, HasOverlay && WantsPanel, wantsBar: HasOverlay, HasOverlay && Player.IsTimelineShown);
        Editor.Canvas = Regions.Canvas.Size;
        Handles.Scale = Regions.Scale;
    }

    public void Do(WindowAction action) => Dispatcher.Attempt(action switch
    {
        WindowAction.Quit => BackOut,
        WindowAction.Help => () => IsHelpShown = !IsHelpShown,
        WindowAction.FullScreen => Host.ToggleFullScreen,
        WindowAction.Panel or WindowAction.Handles when !HasOverlay => () => Notices.Tell("The panel and the handles need Dear ImGui."),
        WindowAction.Panel => TogglePanel,
        WindowAction.Handles when !ShowsHandles && Handles.WhyNot is { } reason => () => Notices.Tell(reason),
        WindowAction.Handles => () => ShowsHandles = !ShowsHandles,
        WindowAction.DeleteHandle => DeleteHandle,
        WindowAction.NextFractal => () => Library.ShowNext(1),
        WindowAction.PreviousFractal => () => Library.ShowNext(-1),
        WindowAction.NextLook => () => PickLook(Looks.After(Editor.Scene.Look)),
        WindowAction.Undo => Editor.Undo,
        WindowAction.Redo => Editor.Redo,
        WindowAction.New => NewDesign,
        WindowAction.Surprise => Designs.Surprise,
        WindowAction.Open => Files.Open,
        WindowAction.Save => Files.Save,
        WindowAction.SaveAs => Files.SaveAs,
        WindowAction.Export => HasOverlay ? () => IsExportShown = true : Files.ExportByName,
        WindowAction.ExportFilm => () => IsExportShown = WantsFilmPage = true,
        WindowAction.Timeline => ToggleTimeline,
        WindowAction.AddKey => Player.AddKey,
        WindowAction.PlayKeys => Player.TogglePlay,
        WindowAction.Loop => Player.ToggleLoop,
        WindowAction.Screenshot => Files.Screenshot,
        WindowAction.Copy => clipboard.Copy,
        WindowAction.Paste => clipboard.Paste,
        WindowAction.Restore => Recovery.Restore,
        _ => throw new ArgumentOutOfRangeException(nameof(action)),
    });

    /// <summary>Sets the look of all three scenes, and of the next launch.</summary>
    public void PickLook(Look look)
    {
        Editor.Edit(Looks.Apply(Editor.Settings, look));
        RememberedLook.Write(stateFolder, look);
    }

    public void Dispose()
    {
        Recovery.Dispose();
        Exporter.Dispose();
        Library.Dispose();
        Dispatcher.Close();
        Device.Dispose();
    }

    /// <summary>Esc leaves what is in front, and the program last.</summary>
    private void BackOut()
    {
        if (IsHelpShown)
            IsHelpShown = false;
        else if (Player.IsRunning)
            Player.Stop();
        else if (Exporter.Running is { IsLong: true, IsCancelled: false } export)
            export.Cancel();
        else
            IsClosing = true;
    }

    private void ToggleTimeline()
    {
        if (!HasOverlay)
            Notices.Tell("The timeline needs Dear ImGui.");
        else if (!Regions.FitsTimeline)
            Notices.Tell("The window is too small for the timeline.");
        else
            Player.IsTimelineShown = !Player.IsTimelineShown;
    }

    private void TogglePanel()
    {
        if (Regions.FitsPanel)
            WantsPanel = !WantsPanel;
        else
            Notices.Tell("The window is too small for the panel.");
    }

    private void NewDesign()
    {
        Designs.New();
        ShowsHandles = HasOverlay;
        Handles.Chosen = 0;
    }

    private void DeleteHandle()
    {
        if (ShowsHandles && Handles.Chosen is { } chosen)
            HandleEdits.Delete(chosen);
        else
            Notices.Tell($"Click a handle first. {KeyTable.KeyFor(WindowAction.Handles)} shows or hides them.");
    }
}
