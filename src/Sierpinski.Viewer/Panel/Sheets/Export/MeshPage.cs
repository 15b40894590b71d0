using Sierpinski.Formats;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Exporting;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Viewer.Panel;

/// <summary>Exports the cells as they are, each a shell of its own.</summary>
internal sealed class MeshPage(Workspace work, ExportForm fields) : ExportPage(
    "Mesh",
    new("STL", ".stl", "Each cell as a shell of its own, in millimetres. For one body, choose 3D print."),
    new("3MF", ".3mf", "Each cell as a shell of its own, with colours. For one body, choose 3D print."),
    new("OBJ", ".obj", "A mesh for modelling programs."),
    new("PLY", ".ply", "A mesh with colours; from the chaos scene, its points."),
    new("GLB", ".glb", "A mesh with colours, for the web and game engines."),
    new("SCAD", ".scad", "A recursive OpenSCAD module."))
{
    private readonly Form form = fields.Form;
    private ExportRequest options = new(Settings.Default, "") { Edge = DataRequest.DefaultEdge };

    public override void DrawOptions()
    {
        var request = Request();
        if (!request.IsSolid)
            return;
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
