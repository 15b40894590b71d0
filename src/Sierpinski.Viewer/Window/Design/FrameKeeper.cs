using Sierpinski.Geometry;

namespace Sierpinski.Viewer.Window;

/// <summary>
/// Keeps the frame around a fractal that is being edited. Every edit changes the fractal's bounds, so a frame that
/// followed them exactly would slide the handles from under the pointer, and leave nothing steady to snap to.
/// </summary>
internal sealed class FrameKeeper(Editor editor, Backdrop backdrop)
{
    /// <summary>How far the fractal may stray from the guide or the pivot, as a share of its size, before they follow it.</summary>
    private const double Slack = 0.25;

    private (Fractal? Fractal, Photo? Photo) framed;
    private MapFrame frame, guide;

    /// <summary>Set during a drag, when the frame does not change at all.</summary>
    public bool IsHeld { get; set; }

    /// <summary>Holds the whole fractal, and the guide too.</summary>
    public MapFrame Frame => Refreshed().frame;

    /// <summary>The box that the design began in, or the photograph's.</summary>
    public MapFrame Guide => Refreshed().guide;

    private FrameKeeper Refreshed()
    {
        var (fractal, photo) = (editor.Scene.Fractal, backdrop.Shown);
        if (framed == (fractal, photo) || (IsHeld && IsSameDesign(fractal)))
            return this;
        var tight = MapFrame.Around(fractal);
        bool isSame = IsSameDesign(fractal) && framed.Photo == photo;
        if (photo is not null && fractal.Placements.Count == 1)
            guide = photo.Place;
        else if (!isSame || !tight.IsNear(guide, Slack))
            guide = tight;
        var pivot = isSame && guide.AreNear(guide.Pivot, frame.Pivot, Slack) ? frame.Pivot : guide.Pivot;
        frame = guide.Holding(tight) with { Pivot = pivot };
        framed = (fractal, photo);
        return this;
    }

    /// <summary>The gasket becomes the polygon game as an anchor moves, so the name does not tell.</summary>
    private bool IsSameDesign(Fractal fractal) => framed.Fractal is { } last && last.Is3D == fractal.Is3D && (IsHeld || last.Name == fractal.Name);
}
