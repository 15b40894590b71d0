using Sierpinski.Scenes;

namespace Sierpinski.Viewer.Window;

/// <summary>How the window is shared out. The panel and the bar stand beside the canvas, so they never cover the fractal.</summary>
/// <param name="Scale">Pixels for each unit in which the panel is designed.</param>
internal readonly record struct Regions(PixelSize Window, float Scale, int PanelWidth, int BarHeight, int TimelineHeight = 0)
{
    private const int PanelUnits = 352;
    private const int BarUnits = 28;
    private const int TimelineUnits = 98;

    public PixelRect Canvas => new(PanelWidth, 0, Math.Max(1, Window.Width - PanelWidth), Math.Max(1, Window.Height - BarHeight - TimelineHeight));

    public PixelRect Timeline => Canvas with { Top = Canvas.Bottom, Height = TimelineHeight };

    public bool FitsTimeline => Window.Height >= 3 * TimelineUnits * Scale;

    /// <summary>Whether the window is large enough for the panel.</summary>
    public bool FitsPanel => Window.Width >= (PanelUnits + 200) * Scale && Window.Height >= 360 * Scale;

    public static Regions Of(PixelSize window, double displayScale, bool wantsPanel, bool wantsBar, bool wantsTimeline = false)
    {
        // A 4K screen or projector that reports no scale still gets text that can be read.
        double bySize = Math.Floor(2 * Math.Min(window.Width / 1900.0, window.Height / 1000.0)) / 2;
        var bare = new Regions(window, (float)Math.Clamp(Math.Max(displayScale, bySize), 1, 4), 0, 0);
        return bare with
        {
            PanelWidth = wantsPanel && bare.FitsPanel ? (int)(PanelUnits * bare.Scale) : 0,
            BarHeight = wantsBar && window.Height >= 5 * BarUnits * bare.Scale ? (int)(BarUnits * bare.Scale) : 0,
            TimelineHeight = wantsTimeline && bare.FitsTimeline ? (int)(TimelineUnits * bare.Scale) : 0,
        };
    }

    public PixelPoint OnCanvas(PixelPoint inWindow) => inWindow with { X = inWindow.X - PanelWidth };
}
