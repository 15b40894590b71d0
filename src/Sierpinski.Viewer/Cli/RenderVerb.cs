using System.CommandLine;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Exporting;

namespace Sierpinski.Viewer.Cli;

internal sealed class RenderVerb : WritingVerb
{
    private readonly SceneOptions scene;
    private readonly Option transparent = Switch("--transparent", "Leaves the background out.");
    private readonly Option animate = Valued("--animate", "KIND", "rotation, depth, chaos or dive: a looping .gif, or numbered .png frames. A .gif takes the scene's own by default.");
    private readonly Option frames = Valued("--frames", "N", "The length of an animation, up to 9,999. Default 100.");
    private readonly Option rate = Valued("--fps", "N", "Frames a second in a .gif, up to 50. Default 25.");

    public RenderVerb() : base("render", "Draws a picture or an animation, with no display.", Exports.PictureExtensions,
        "Sizes an .svg for cutting: the base shape's edge in millimetres.")
    {
        foreach (var option in (Option[])[transparent, animate, frames, rate])
            Add(option);
        scene = new(this);
    }

    public override string[] Examples =>
    [
        "sierpinski render -o gasket.png",
        "sierpinski render --fractal fern --style density --points 50M --size 1080x1080 -o fern.png",
        "sierpinski render --scene subdivision --depth 4 --strip --transparent -o depths.svg",
        "sierpinski render --fractal menger --depth 2 --size 480x480 -o turning.gif",
        "sierpinski render gasket.png --size 7680x4320 --points 2M -o poster.png",
    ];

    public override void Run(Call call)
    {
        var export = Begin(call);
        var film = call.Value<FilmKind?>(animate, text => Values.Choice<FilmKind>("animation", text), null);
        var request = scene.Read(call, film == FilmKind.Depth ? Purpose.Cells : Purpose.Picture);
        var shown = request.Settings.Current;
        if (call.IsOn(transparent))
            shown = shown with { Background = shown.Background with { A = 0 } };
        bool isFilm = export.Extension == ".gif" || film is not null || call.Text(frames) is not null;
        export = export with
        {
            Settings = request.Settings.With(shown),
            Size = request.SizeOrDefault,
            Film = isFilm ? film ?? ExportRequest.FilmOf(shown) : null,
            Frames = call.Value(frames, text => (int)Values.Count(text, ExportRequest.FramesRange), export.Frames),
            FrameRate = call.Value(rate, text => Values.Number(text, ExportRequest.FrameRateRange), export.FrameRate),
        };

        request.WarnOfIgnored(call, field => isFilm && field.Name != "play-rate" ? null : OnlyInViewer(field));
        WarnOfIgnored(call, rate, export.Extension == ".gif", "a .gif");
        WarnOfIgnored(call, Edge, export.Extension == ".svg", "an .svg");
        if (PointBudget.IsNearlyBlank(shown, export.Size))
            call.Warn($"{Words.Count(shown.Points, "point")} will leave a picture of this size nearly blank. Add --points auto.");
        Write(call, export, request.Device);
    }

    /// <summary>Why the viewer's own settings change nothing in a file, or null for any other field.</summary>
    private static string? OnlyInViewer(Field field) => field.Name is "playing" or "play-rate" or "rotating" or "diving" ? "it is for the viewer" : null;
}
