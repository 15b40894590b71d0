using Sierpinski.Formats;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Exporting;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Viewer.Panel;

/// <summary>Exports the cells as a solid.</summary>
internal sealed class MeshPage(Workspace work, ExportForm fields) : ExportPage(
    "Mesh",
    new("STL", ".stl", "A mesh for any slicer, in millimetres."),
    new("3MF", ".3mf", "A mesh for printing, in millimetres, with colours."),
    new("OBJ", ".obj", "A mesh for modelling programs."),
    new("PLY", ".ply", "A mesh with colours; from the chaos scene, its points."),
    new("GLB", ".glb", "A mesh with colours, for the web and game engines."),
    new("SCAD", ".scad", "A recursive OpenSCAD module."))
{
    private readonly Form form = fields.Form;
    private ExportRequest options = new(Settings.Default, "") { Edge = DataRequest.DefaultEdge };

    public override void DrawOptions()
    {
        if (form.Switch("Printable", options.Printable, "Joins the cells into one closed body that a slicer takes"))
            options = options with { Printable = !options.Printable };
        var request = Request();
        if (!request.IsSolid)
            return;
        if (options.Printable && fields.Number("Overlap", options.Overlap, DataRequest.OverlapRange) is { } overlap)
            options = options with { Overlap = overlap };
        if (fields.Number("Edge, mm", options.Edge ?? DataRequest.DefaultEdge, DataRequest.EdgeRange) is { } edge)
            options = options with { Edge = edge };
        if (!request.Scene.Fractal.Is3D && fields.Number("Height, mm", options.Thickness, DataRequest.ThicknessRange) is { } thickness)
            options = options with { Thickness = thickness };
        form.Note(Captions.Of((request.Scene.Kind, request.Scene.Depth), static of => of.Depth is null
            ? "A file has no pixels for auto depth to follow, so it gets the default depth."
            : $"At depth {of.Depth}, as set in the {Words.Of(of.Kind)} scene."));
    }

    public override ExportRequest Request() => options with { Settings = work.Editor.Settings, Path = Format.Path };
}
