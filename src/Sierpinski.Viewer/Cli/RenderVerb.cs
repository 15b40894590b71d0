using System.CommandLine;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Exporting;

namespace Sierpinski.Viewer.Cli;

internal sealed class RenderVerb : WritingVerb
{
    private readonly SceneOptions scene;
    private readonly RendererOption renderer;
    private readonly Option transparent = Switch("--transparent", "Leaves the background out.");
    private readonly FilmOptions film;

    public RenderVerb() : base("render", "Draws a picture or an animation, with no display.", Exports.PictureExtensions,
        "Sizes an .svg for cutting: the base shape's edge in millimetres.")
    {
        Add(transparent);
        film = new(this);
        scene = new(this);
        renderer = new(this);
    }

    public override string[] Examples =>
    [
        "sierpinski render -o gasket.png",
        "sierpinski render --fractal fern --style density --points 50M --size 1080x1080 -o fern.png",
        "sierpinski render --scene subdivision --depth 4 --strip --transparent -o depths.svg",
        "sierpinski render --axiom A --productions \"A=B-A-B; B=A+B+A\" --angle 60 -o arrowhead.svg",
        "sierpinski render --fractal menger --depth 2 --size 480x480 -o turning.gif",
        "sierpinski render --fractal dragon --animate loop --size 480x480 -o endless.gif",
        "sierpinski render --fractal gasket --animate morph --to fern -o morph.mp4",
        "sierpinski render gasket.png --size 7680x4320 --points 2M -o poster.png",
    ];

    public override void Run(Call call)
    {
        var export = Begin(call);
        var request = scene.Read(call, film.PurposeOf(call));
        export = film.Read(call, request, export with { Settings = request.Settings, Size = request.SizeOrDefault, Renderer = renderer.Read(call) });
        if (call.IsOn(transparent))
            export = WithoutBackground(export);
        if (export.Extension == ".svg" && request.Document is not { Collection: null } && !request.Given.Any(name => name is "color" or "palette"))
            export = WithWholeStrokes(export);
        var shown = export.Scene;

        request.WarnOfIgnored(call, field =>
            export.Film is not null && field.Name != "play-rate" ? FilmOptions.WhyUnused(export.Film, field) : OnlyInViewer(field));
        WarnOfIgnored(call, Edge, export.Extension == ".svg", "an .svg");
        WarnOfIgnored(call, renderer.Option, export.Extension != ".svg", "a picture with pixels");
        if (PointBudget.IsNearlyBlank(shown, export.Size))
            call.Warn($"{Words.Count(shown.Points, "point")} will leave a picture of this size nearly blank. Add --points auto.");
        Write(call, export, request.Device);
    }

    /// <summary>A stroke has one colour, so an L-system's usual colourings would cut its runs into pieces.</summary>
    private static ExportRequest WithWholeStrokes(ExportRequest export) =>
        export.Scene is { Definition: Geometry.LSystemDefinition, Color: ColorMode.Position or ColorMode.Branch } scene
            ? export with { Settings = export.Settings.With(scene with { Color = ColorMode.Solid }) }
            : export;

    private static ExportRequest WithoutBackground(ExportRequest export)
    {
        static SceneSettings Clear(SceneSettings view) => view with { Background = view.Background with { A = 0 } };
        return export with
        {
            Settings = export.Settings.With(Keyframes.WithViews(Clear(export.Scene), Clear)),
            MorphTarget = export.MorphTarget is { } target ? Clear(target) : null,
        };
    }

    /// <summary>Why the viewer's own settings change nothing in a file, or null for any other field.</summary>
    private static string? OnlyInViewer(Field field) =>
        field.Name is "playing" or "play-rate" or "rotating" or "diving" or "tracing" ? "it is for the viewer" : null;
}
