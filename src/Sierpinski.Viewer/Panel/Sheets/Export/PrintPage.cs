using Sierpinski.Formats;
using Sierpinski.Geometry.Printing;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Viewer.Panel;

/// <summary>Exports any fractal as one body.</summary>
internal sealed class PrintPage(Workspace work, ExportForm fields, RehearsalView view) : MakingPage(
    work,
    fields,
    view,
    "3D print",
    new("STL", ".stl", "One closed body for any slicer. Thin places are thickened, and loose pieces joined by struts."),
    new("3MF", ".3mf", "One closed body, in a smaller file that knows its units. Thin places are thickened, and loose pieces joined by struts."))
{
    private const double UsualBase = 1.5;

    protected override void DrawOwnOptions()
    {
        var kind = Current.Kind;
        if (kind == BodyKind.Plate && Fields.Number("Height, mm", Options.Thickness, DataRequest.ThicknessRange) is { } thickness)
            Options = Options with { Thickness = thickness };
        DrawMinWidth();
        if (Current.UsesOverlap && Fields.Number("Overlap", Options.Overlap, DataRequest.OverlapRange) is { } overlap)
            Options = Options with { Overlap = overlap };
        if (kind == BodyKind.DistanceField)
            DrawResolution();
        DrawFill();
        if (Fields.Form.Switch("Stand on a base", Making.Base > 0, "A plate under the body, which holds its pieces in place of struts"))
            Making = Making with { Base = Making.Base > 0 ? 0 : UsualBase };
        if (Making.Base > 0 && Fields.Number("Base, mm", Making.Base, Making.BaseRange) is { } height)
            Making = Making with { Base = height };
    }

    private void DrawResolution()
    {
        var row = Fields.Form.Row("Resolution, mm");
        if (Fields.Typed(ref row, "Resolution, mm", Making.Resolution is { } step ? Captions.Number(step) : "auto") is not { } typed)
            return;
        if (Values.Is(typed, "auto"))
            Making = Making with { Resolution = null };
        else if (Fields.Parsed("resolution", typed, text => Values.Number(text, Making.ResolutionRange)) is { } parsed)
            Making = Making with { Resolution = parsed };
    }
}
