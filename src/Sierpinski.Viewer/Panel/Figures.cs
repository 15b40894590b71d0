using System.Globalization;
using Sierpinski.Geometry;
using Sierpinski.Rendering;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Viewer.Panel;

/// <summary>The live counts at the foot of the panel.</summary>
internal sealed class Figures(Workspace work, Ink ink)
{
    public const float Height = 92;

    private readonly Memo<(Fractal Fractal, int Depth), string> cells = new(of => $"{Words.CellCount(of.Fractal, of.Depth)} at depth {of.Depth}");
    private readonly Memo<(long In, long All), string> points = new(of => string.Create(CultureInfo.InvariantCulture, $"{of.In:N0} of {of.All:N0}"));
    private readonly Memo<(SceneSettings Scene, PixelSize Canvas), int> depth = new(of => Detail.DepthShown(of.Scene, of.Canvas));
    private readonly Memo<(RendererChoice Kind, int Milliseconds), string> renderer =
        new(of => $"{(of.Kind == RendererChoice.Gpu ? "GPU" : "software")}, {of.Milliseconds} ms a frame");

    private (Fractal? Of, string Text) dimension = (null, "");
    private bool isMeasuring;

    public void Draw(Box room, PictureStatus picture)
    {
        var scene = work.Editor.Scene;
        if (!isMeasuring && dimension.Of != scene.Fractal)
            Measure(scene.Fractal);
        room = room.Inset(ink[16], ink[8]);
        if (scene.Kind == SceneKind.Chaos)
            Line(ref room, "Points", PointsText(scene, picture));
        else
            Line(ref room, "Cells", cells[(scene.Fractal, depth[(scene, work.Editor.Canvas)])]);
        Line(ref room, "Dimension", dimension.Text, isCurrent: dimension.Of == scene.Fractal);
        Line(ref room, "Device", work.Device.DeviceName);
        Line(ref room, "Renderer", renderer[(picture.Renderer, (int)Math.Ceiling(picture.FrameTime.TotalMilliseconds))]);
    }

    private string PointsText(SceneSettings scene, PictureStatus picture)
    {
        long all = Detail.Points(scene, work.Editor.Canvas);
        long plotted = (long)((scene.Played ?? all) * picture.Progress);
        return plotted < all ? points[(plotted, all)] : Captions.Count(all);
    }

    private void Line(ref Box room, string label, string value, bool isCurrent = true)
    {
        var row = room.CutTop(ink[19]);
        ink.Label(row.CutLeft(ink[80]), label, Theme.Quiet, Face.Small);
        ink.Label(row, value, isCurrent ? Theme.Text : Theme.Quiet, Face.Small, Align.Right);
    }

    /// <summary>The dimension of many maps takes longer than a frame.</summary>
    private void Measure(Fractal fractal)
    {
        isMeasuring = true;
        work.Dispatcher.Run(() =>
        {
            // The reason in brackets has no room here.
            string text = fractal.Dimension.ToString().Split(" (")[0] + fractal.Dimension.Kind switch
            {
                DimensionKind.UpperBound => " (may overlap)",
                DimensionKind.Estimate => " (an estimate)",
                _ => "",
            };
            return () => (dimension, isMeasuring) = ((fractal, text), false);
        });
    }
}
