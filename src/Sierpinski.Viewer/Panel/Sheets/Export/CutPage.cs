using Sierpinski.Formats;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Viewer.Panel;

/// <summary>Exports a flat fractal for a cutter or a plotter.</summary>
internal sealed class CutPage(Workspace work, ExportForm fields, RehearsalView view) : MakingPage(
    work,
    fields,
    view,
    "Cut or plot",
    new("SVG", ".svg", "Hairlines in millimetres for a laser, a vinyl cutter or a pen plotter, with the inner cuts first."),
    new("DXF", ".dxf", "Polylines in millimetres for CAD and cutters' own programs, with the inner cuts first."))
{
    public override string? WhyNotAs(ExportFormat format) => Scene.Fractal.Is3D ? "A cutter takes 2D fractals only. Choose 3D print." : null;

    protected override void DrawOwnOptions()
    {
        if (Fields.Form.Switch("One piece", Options.Printable,
            "Thickens and joins it, so that it holds together once cut. Turn this off to plot a curve"))
            Options = Options with { Printable = !Options.Printable };
        if (Options.Printable)
            DrawMinWidth();
        DrawFill();

        // A bare curve has no waste side for the cut to move into.
        if (Current.HasCurves && !Options.Printable && !Making.Fill)
        {
            if (Making.Kerf > 0)
                Making = Making with { Kerf = 0 };
        }
        else if (Fields.Number("Kerf, mm", Making.Kerf, Making.KerfRange) is { } kerf)
        {
            Making = Making with { Kerf = kerf };
        }
    }
}
