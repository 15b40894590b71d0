using System.CommandLine;
using Sierpinski.Formats;
using Sierpinski.Geometry.Printing;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Exporting;

namespace Sierpinski.Viewer.Cli;

internal sealed class ExportVerb : WritingVerb
{
    private readonly SceneOptions scene;
    private readonly Option printable = Switch("--printable", "Joins the cells into one closed body that a slicer takes, or one piece for a cutter.");
    private readonly Option overlap = Valued("--overlap", "E", "With --printable, each cell grows by this share. Default 0.1.");
    private readonly Option thickness = Valued("--thickness", "MM", "The height of a 2D fractal's plate. Default 3.");
    private readonly Option minWidth = Valued("--min-width", "MM",
        "With --printable, thickens what is thinner, joints too. Default 0.8; 0 thickens nothing.");
    private readonly Option resolution = Valued("--resolution", "MM",
        "The step of the surface around a printable solid such as a 3D fern. Default 0.32.");
    private readonly Option plate = Valued("--base", "MM", "Puts a plate this thick under a printable body, in place of struts.");
    private readonly Option fill = Switch("--fill", "Fills closed curves, in a printable body or a cutter's file.");
    private readonly Option kerf = Valued("--kerf", "MM", "The width that a cutter's beam takes away. Outlines move into the waste by half of it.");
    private readonly Option replace = Switch("--replace",
        "In an .ifs or .l collection, replaces the entry of the same name. By default the entry is added.");

    public ExportVerb() : base("export", "Writes a solid, a cutter's file, points, maps or a scene file.", Exports.DataExtensions,
        "The base shape's edge in millimetres, before any overlap. Default 100.")
    {
        foreach (var option in (Option[])[printable, overlap, thickness, minWidth, resolution, plate, fill, kerf, replace])
            Add(option);
        scene = new(this);
    }

    public override string[] Examples =>
    [
        "sierpinski export --depth 4 --printable --edge 120 -o tetrahedron.stl",
        "sierpinski export --fractal carpet --depth 3 --thickness 2 -o coaster.3mf",
        "sierpinski export --fractal koch-snowflake --depth 4 --printable --fill -o snowflake.stl",
        "sierpinski export --fractal gasket --depth 4 --printable --kerf 0.15 -o gasket.svg",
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
            ReplacesEntry = call.IsOn(replace),
            IsForCutting = true,
            Making = new()
            {
                MinWidth = Length(call, minWidth, Making.MinWidthRange),
                Resolution = Length(call, resolution, Making.ResolutionRange),
                Base = Length(call, plate, Making.BaseRange) ?? 0,
                Fill = call.IsOn(fill),
                Kerf = Length(call, kerf, Making.KerfRange) ?? 0,
            },
        };
        var request = scene.Read(call, PurposeOf(export, call));
        export = export with { Settings = request.Settings };

        var written = export.Scene;
        if (export.Extension != ".json")
            (request with { Settings = request.Settings.With(written) with { Active = written.Kind } }).WarnOfIgnored(call,
                field => WhyUnused(export, field));
        WarnOfIgnored(call, Edge, export.IsSolid || export.IsCut, "a solid or a cutter's file");
        WarnOfIgnored(call, thickness, export.IsSolid && !written.Fractal.Is3D, "a solid made of a 2D fractal");
        WarnOfIgnored(call, overlap, export.Printable, "--printable");
        WarnOfIgnored(call, printable, export.Extension != ".json", "a solid");
        WarnOfIgnored(call, replace, export.Extension is ".ifs" or ".l", "an .ifs or .l file");
        bool isBody = export.Printable && export.IsSolid && export.Extension != ".scad";
        WarnOfUnusedMaking(call, export, isBody);
        if ((isBody || export.IsCut) && request.Document is not { Collection: null })
            export = WithSuitableDefaults(call, export);
        Write(call, export, request.Device);
    }

    private static double? Length(Call call, Option option, Limit limit) => call.Value<double?>(option, text => Values.Number(text, limit), null);

    private static string? WhyUnused(ExportRequest export, Field field) =>
        field.Group == FieldGroup.Fractal || (field.Group == FieldGroup.Detail && export.Extension is not (".ifs" or ".l"))
        || (field.Name is "color" or "foreground" or "palette" && export.IsSolid && export.Extension is not (".stl" or ".scad"))
        || (field.Name == "color" && export.IsCut && !export.Printable)
            ? null
            : $"a {export.Extension} file does not hold it";

    private void WarnOfUnusedMaking(Call call, ExportRequest export, bool isBody)
    {
        var fractal = export.Scene.Fractal;
        bool isPiece = export.Printable && export.IsCut;
        WarnOfIgnored(call, minWidth, isBody || isPiece, "--printable, and a mesh or a cutter's file");
        WarnOfIgnored(call, plate, isBody, "--printable and a mesh");
        WarnOfIgnored(call, fill, (isBody || export.IsCut) && !fractal.Is3D, "a 2D fractal, as a printable mesh or a cutter's file");
        WarnOfIgnored(call, kerf, export.IsCut, "an .svg or a .dxf");
        if (call.Text(resolution) is not null)
            WarnOfIgnored(call, resolution, isBody && Body.KindFor(fractal) == BodyKind.DistanceField,
                "--printable and a solid that has no true union");
        if (call.Text(overlap) is not null && (isBody || isPiece) && !fractal.Is3D)
            WarnOfIgnored(call, overlap, isBody && MeshExport.ClosedForm(Exports.AsData(export)) is not null, "a solid fractal; use --min-width");
    }

    /// <summary>A scene's usual depth and colours are chosen for the screen. What the user has not asked for is chosen for making.</summary>
    private ExportRequest WithSuitableDefaults(Call call, ExportRequest export)
    {
        var (written, data) = (export.Scene, Exports.AsData(export));
        if (!scene.IsGiven(call, "depth") && (export.IsCut || MeshExport.Classic(data) is null))
            written = written with { Depth = Making.SuitableDepth(data) };
        if (!scene.IsGiven(call, "color") && export.IsCut && written.Color != ColorMode.Pen)
            written = written with { Color = ColorMode.Solid };
        return export with { Settings = export.Settings.With(written) with { Active = written.Kind } };
    }

    /// <summary>CSV holds points unless a depth is asked for, and PLY a solid unless points are.</summary>
    private Purpose PurposeOf(ExportRequest export, Call call) => export.Extension switch
    {
        ".json" or ".ifs" or ".l" => Purpose.Picture,
        ".csv" => scene.IsGiven(call, "depth") ? Purpose.Cells : Purpose.Points,
        ".ply" when scene.IsGiven(call, "points") && !export.Printable => Purpose.Points,
        _ => Purpose.Mesh,
    };
}
