using System.CommandLine;
using Sierpinski.Formats;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Exporting;

namespace Sierpinski.Viewer.Cli;

internal sealed class ExportVerb : WritingVerb
{
    private readonly SceneOptions scene;
    private readonly Option printable = Switch("--printable", "Joins the cells into one closed body that a slicer takes.");
    private readonly Option overlap = Valued("--overlap", "E", "With --printable, each cell grows by this share. Default 0.1.");
    private readonly Option thickness = Valued("--thickness", "MM", "The height of a 2D fractal's plate. Default 3.");

    public ExportVerb() : base("export", "Writes a solid, points, maps or a scene file.", Exports.DataExtensions,
        "The base shape's edge in millimetres, before any overlap. Default 100.")
    {
        foreach (var option in (Option[])[printable, overlap, thickness])
            Add(option);
        scene = new(this);
    }

    public override string[] Examples =>
    [
        "sierpinski export --depth 4 --printable --edge 120 -o tetrahedron.stl",
        "sierpinski export --fractal carpet --depth 3 --thickness 2 -o coaster.3mf",
        "sierpinski export --fractal fern --points 100k -o fern.csv",
        "sierpinski export --fractal dragon -o dragon.ifs",
        "sierpinski export --fractal gosper -o gosper.l",
        "sierpinski export --vertices 6 --ratio touch -o hexagon.json",
    ];

    public override void Run(Call call)
    {
        var export = Begin(call);
        export = export with
        {
            Printable = call.IsOn(printable),
            Overlap = call.Value(overlap, text => Values.Number(text, DataRequest.OverlapRange), export.Overlap),
            Thickness = call.Value(thickness, text => Values.Number(text, DataRequest.ThicknessRange), export.Thickness),
        };
        var request = scene.Read(call, PurposeOf(export, call));
        export = export with { Settings = request.Settings };

        var written = export.Scene;
        if (export.Extension != ".json")
            (request with { Settings = request.Settings.With(written) with { Active = written.Kind } }).WarnOfIgnored(call, field => WhyUnused(export, field));
        WarnOfIgnored(call, Edge, export.IsSolid, "a solid");
        WarnOfIgnored(call, thickness, export.IsSolid && !written.Fractal.Is3D, "a solid made of a 2D fractal");
        WarnOfIgnored(call, overlap, export.Printable, "--printable");
        WarnOfIgnored(call, printable, export.Extension != ".json", "a solid");
        Write(call, export, request.Device);
    }

    private static string? WhyUnused(ExportRequest export, Field field) =>
        field.Group == FieldGroup.Fractal || (field.Group == FieldGroup.Detail && export.Extension is not (".ifs" or ".l"))
        || (field.Name is "color" or "foreground" or "palette" && export.IsSolid && export.Extension is not (".stl" or ".scad"))
            ? null
            : $"a {export.Extension} file does not hold it";

    /// <summary>CSV holds points unless a depth is asked for, and PLY a solid unless points are.</summary>
    private Purpose PurposeOf(ExportRequest export, Call call) => export.Extension switch
    {
        ".json" or ".ifs" or ".l" => Purpose.Picture,
        ".csv" => scene.IsGiven(call, "depth") ? Purpose.Cells : Purpose.Points,
        ".ply" when scene.IsGiven(call, "points") && !export.Printable => Purpose.Points,
        _ => Purpose.Mesh,
    };
}
