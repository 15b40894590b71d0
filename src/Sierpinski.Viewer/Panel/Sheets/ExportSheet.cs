using ImGuiNET;
using Sierpinski.Formats;
using Sierpinski.Geometry;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Exporting;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Viewer.Panel;

/// <summary>Chooses a format and its options. They are kept for the next export.</summary>
internal sealed class ExportSheet(Workspace work, Form form)
{
    private static readonly (string Title, Format[] Formats)[] Groups =
    [
        ("Picture",
        [
            new("PNG", "A picture, or numbered frames. It holds its scene, so opening it brings this view back."),
            new("GIF", "A looping animation."),
            new("SVG", "Cells, curves or dots of a 2D fractal, for slides and cutting machines."),
        ]),
        ("Solid",
        [
            new("STL", "A mesh for any slicer, in millimetres."),
            new("3MF", "A mesh for printing, in millimetres, with colours."),
            new("OBJ", "A mesh for modelling programs."),
            new("PLY", "A mesh with colours; from the chaos scene, its points."),
            new("GLB", "A mesh with colours, for the web and game engines."),
            new("SCAD", "A recursive OpenSCAD module."),
        ]),
        ("Data",
        [
            new("CSV", "The points of the chaos scene, or the cells of the others."),
            new("IFS", "The maps and weights, as Fractint reads them."),
            new("JSON", "All three scenes, with their cameras and seeds."),
        ]),
    ];

    private readonly Ink ink = form.Ink;
    private readonly Controls controls = form.Controls;
    private readonly Memo<(Format Format, Settings Settings), ExportRequest> blank = new(of => new(of.Settings, $"export.{of.Format.Name}"));
    private readonly Memo<SceneSettings, string?[]> whyNotFilm = new(scene =>
        [null, .. Enum.GetValues<FilmKind>().Select(kind => Film.WhyNot(scene, kind) is { } why ? Notices.Sentence(why) : null)]);

    private Format format = Groups[0].Formats[0];
    private ExportRequest options = new(Settings.Default, "");
    private PixelSize? size;
    private bool isTransparent, isForCutting;
    private string? mistake;

    private PixelSize Size => size ?? work.Editor.Canvas;

    private double Edge => options.Edge ?? DataRequest.DefaultEdge;

    /// <summary>The chosen animation if it fits the scene. A GIF always has one.</summary>
    private FilmKind? ChosenFilm => options.Film is { } kind && whyNotFilm[work.Editor.Scene][(int)kind + 1] is null && format.Name != "SVG" ? kind
        : format.Name == "GIF" ? ExportRequest.FilmOf(work.Editor.Scene) : null;

    public void Draw()
    {
        controls.Screen.IsModal = true;
        bool wasTyping = ImGui.GetIO().WantTextInput;
        var room = Sheet.Open(controls, "Export", 540, 450, out bool isClosed);
        var beside = Sheet.Buttons(controls, ref room, "Export…", out bool isConfirmed, ref isClosed);
        if (mistake is not null)
            ink.Paragraph(beside, mistake, Theme.Problem, Face.Small);
        form.Begin("options", room, Sheet.Margin);
        DrawFormats();
        var request = blank[(format, work.Editor.Settings)] with { Printable = options.Printable };
        if (format.Name is "PNG" or "GIF" or "SVG")
            DrawPicture();
        else if (DataExport.IsSolid(request.Path))
            DrawSolid(request);
        form.End();

        isConfirmed |= !wasTyping && ImGui.IsKeyPressed(ImGuiKey.Enter);
        if (isConfirmed || isClosed || (!wasTyping && ImGui.IsKeyPressed(ImGuiKey.Escape)))
            (work.IsExportShown, mistake) = (false, null);
        if (isConfirmed)
            Export(request);
    }

    private void DrawFormats()
    {
        foreach (var (title, formats) in Groups)
        {
            var row = form.Row(title);
            for (int i = 0; i < formats.Length; i++)
            {
                if (controls.Button(row.Column(i, 6, ink[5]), formats[i].Name, isLit: formats[i] == format, face: Face.Small))
                    (format, mistake) = (formats[i], null);
            }
        }
        ink.Paragraph(form.Row(height: 36).Inset(0, ink[4]), format.Description, Theme.Quiet, Face.Small);
        ink.Fill(form.Row(height: 1, gap: 12), Theme.Line);
    }

    private void DrawPicture()
    {
        ReadOnlySpan<PixelSize?> presets = [null, new(1920, 1080), new(3840, 2160), new(7680, 4320)];
        var row = form.Row("Size");
        if (controls.Fields.Draw(row.CutRight(ink[120], gap: ink[6]), "Size", Captions.Of(Size, static size => $"{size.Width}x{size.Height}")).Entered is { } typed)
            size = Parsed("size", typed, Values.Size) ?? size;
        if (controls.Segments(row, "presets", ["Window", "HD", "4K", "8K"], presets.IndexOf(size)) is >= 0 and var preset)
            size = presets[preset];
        isTransparent ^= form.Switch("Transparent background", isTransparent);
        if (format.Name == "SVG")
        {
            if (isForCutting ^= form.Switch("Sized for cutting", isForCutting, "In millimetres, not pixels"))
                DrawEdge();
            return;
        }

        int first = format.Name == "GIF" ? 1 : 0;
        ReadOnlySpan<string> films = ["None", "Rotation", "Depth", "Chaos", "Dive"];
        if (form.Segments("Animation", films[first..], ((int?)ChosenFilm + 1 ?? 0) - first, whyNotFilm[work.Editor.Scene].AsSpan(first)) + first is var film && film >= first)
            options = options with { Film = film == 0 ? null : (FilmKind)(film - 1) };
        if (ChosenFilm is not null && Number("Frames", options.Frames, ExportRequest.FramesRange) is { } frames)
            options = options with { Frames = (int)frames };
        if (format.Name == "GIF" && Number("Frames/s", options.FrameRate, ExportRequest.FrameRateRange) is { } rate)
            options = options with { FrameRate = rate };
    }

    private void DrawSolid(ExportRequest request)
    {
        if (form.Switch("Printable", options.Printable, "Joins the cells into one closed body that a slicer takes"))
            options = options with { Printable = !options.Printable };
        if (!request.IsSolid)
            return;
        if (options.Printable && Number("Overlap", options.Overlap, DataRequest.OverlapRange) is { } overlap)
            options = options with { Overlap = overlap };
        DrawEdge();
        if (!request.Scene.Fractal.Is3D && Number("Height, mm", options.Thickness, DataRequest.ThicknessRange) is { } thickness)
            options = options with { Thickness = thickness };
        form.Note(Captions.Of((request.Scene.Kind, request.Scene.Depth), static of => of.Depth is null
            ? "A file has no pixels for auto depth to follow, so it gets the default depth."
            : $"At depth {of.Depth}, as set in the {Words.Of(of.Kind)} scene."));
    }

    private void DrawEdge()
    {
        if (Number("Edge, mm", Edge, DataRequest.EdgeRange) is { } edge)
            options = options with { Edge = edge };
    }

    private double? Number(string label, double value, Limit limit) =>
        controls.Fields.Draw(form.Row(label).CutRight(ink[120]), label, Captions.Number(value)).Entered is { } typed ? Number(label, typed, limit) : null;

    private double? Number(string label, string typed, Limit limit) => Parsed(label, typed, text => Values.Number(text, limit));

    private T? Parsed<T>(string label, string typed, Func<string, T> parse) where T : struct
    {
        try
        {
            mistake = null;
            return parse(typed);
        }
        catch (InputException error)
        {
            mistake = Notices.Sentence($"{label}: {error.Message}");
            return null;
        }
    }

    private void Export(ExportRequest chosen)
    {
        var (scene, isPicture) = (work.Editor.Scene, Exports.PictureExtensions.Contains(chosen.Extension));
        var request = options with
        {
            Settings = isPicture && isTransparent ? chosen.Settings.With(scene with { Background = scene.Background with { A = 0 } }) : chosen.Settings,
            Path = chosen.Path,
            Size = Size,
            Film = ChosenFilm,
            Edge = isPicture && !isForCutting ? null : Edge,
            Printable = options.Printable && DataExport.IsSolid(chosen.Path),
        };
        work.Errands.Attempt(() => work.Files.Export(request));
    }

    private sealed record Format(string Name, string Description);
}
