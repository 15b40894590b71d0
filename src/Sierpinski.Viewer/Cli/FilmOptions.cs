using System.CommandLine;
using Sierpinski.Formats;
using Sierpinski.Geometry;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Exporting;

namespace Sierpinski.Viewer.Cli;

/// <summary>The options of render that make a film.</summary>
internal sealed class FilmOptions
{
    private readonly Option animate = Verb.Valued("--animate", "KIND",
        "rotation, depth, chaos, dive, trace, keys, morph or loop: a .gif, a video, or numbered .png frames. Default: the scene's own.");
    private readonly Option to = Verb.Valued("--to", "NAME|FILE", "The fractal on which a morph ends.");
    private readonly Option toEntry = Verb.Valued("--to-entry", "NAME", "An entry of the --to file. Default the first.");
    private readonly Option frames = Verb.Valued("--frames", "N", "The length of an animation: up to 9,999, or 1,000,000 in a video.");
    private readonly Option rate = Verb.Valued("--fps", "N", "Frames a second: up to 50 in a .gif (default 25), and 120 in a video (default 30).");

    public FilmOptions(Command command)
    {
        foreach (var option in (Option[])[animate, to, toEntry, frames, rate])
            command.Add(option);
    }

    public Purpose PurposeOf(Call call) => KindOf(call) switch
    {
        FilmKind.Depth => Purpose.Cells,
        FilmKind.Loop => Purpose.Loop,
        _ => Purpose.Picture,
    };

    /// <summary>Adds the film, if there is one, to a request for a picture.</summary>
    /// <exception cref="InputException">An option is wrong.</exception>
    public ExportRequest Read(Call call, Request request, ExportRequest export)
    {
        if (call.Text(toEntry) is not null && call.Text(to) is null)
            throw new InputException("--to-entry: it chooses from the file that --to names, and none is given.");
        bool isFilm = export.IsMovie || call.Text(frames) is not null;
        var kind = KindOf(call) ?? (isFilm ? ExportRequest.FilmOf(export.Scene) : null);
        export = export with
        {
            Film = kind,
            Frames = call.Value<int?>(frames, text => (int)Values.Count(text, export.FramesRange), null),
            FrameRate = call.Value<double?>(rate, text => Values.Number(text, export.FrameRateRange), null),
            MorphTarget = kind == FilmKind.Morph ? call.Value(to, name => Target(call, request, name), null) : null,
        };

        bool rateSetsCount = export.Frames is null && kind is { } chosen && !FilmPlan.GoesByFrames(chosen);
        WritingVerb.WarnOfIgnored(call, rate, export.IsMovie || rateSetsCount, "a .gif or a video");
        WritingVerb.WarnOfIgnored(call, to, kind == FilmKind.Morph, "--animate morph");
        return kind == FilmKind.Keys ? export with { Settings = export.Settings.With(WithOptionsInKeys(export.Scene, request)) } : export;
    }

    /// <summary>Why a film takes no notice of a field, or null.</summary>
    public static string? WhyUnused(FilmKind? kind, Field field) => kind switch
    {
        FilmKind.Keys when field.Group is FieldGroup.Fractal or FieldGroup.Camera => "each key has its own",
        FilmKind.Loop when field.Name is "center" or "zoom" or "depth" or "strip" or "growth" => "a loop chooses its own",
        _ => null,
    };

    private static SceneSettings WithOptionsInKeys(SceneSettings scene, Request request)
    {
        var typed = request.TypedIn(FieldGroup.Detail, FieldGroup.Look);
        // A palette or a foreground also chooses the colouring that shows it.
        if (typed.ContainsKey("palette") || typed.ContainsKey("foreground"))
            typed["color"] = Words.Of(scene.Color);
        return Keyframes.WithViews(scene, view => Fields.Apply(view, typed, "--"));
    }

    private FilmKind? KindOf(Call call) =>
        call.Value(animate, text => Values.Choice<FilmKind>("animation", text), call.Text(to) is null ? (FilmKind?)null : FilmKind.Morph);

    /// <summary>What the same command would draw, given this fractal in the place of its own.</summary>
    /// <param name="name">An entry of the command's own collection or of the catalogue, or else a file.</param>
    private SceneSettings? Target(Call call, Request request, string name)
    {
        var (document, entry) = Locate(name, call.Text(toEntry), request.Document?.Collection is null ? null : request.Document);
        var typed = request.TypedIn(FieldGroup.Detail, FieldGroup.Look, FieldGroup.Camera, FieldGroup.Motion);
        var sceneFile = request.Document is { Collection: null } ? request.Document : null;
        var opened = sceneFile is null ? Settings.Default : request.Settings;
        if (document is null)
            opened = opened.Showing(Catalogue.Find(name).Definition);
        else
            opened = document.Collection is null ? document.Show(opened, entry, call.Warn) : document.Show(opened, entry, call.Warn).DeepEnough();

        var start = request.Settings.Current;
        if (Transition.WhyCut(start, opened.Current) is { } reason)
            throw new InputException(reason);
        if (document is null)
            typed["fractal"] = name;
        else if (opened[start.Kind].Definition != opened.Current.Definition)
            opened = opened.Showing(opened.Current.Definition);
        return new Implications(typed, document ?? sceneFile, Purpose.Picture).Apply(opened, start.Kind).Current;
    }

    /// <summary>No document means the catalogue.</summary>
    private static (Document? Document, string? Entry) Locate(string name, string? entry, Document? collection)
    {
        bool IsNamed(string other) => other.Equals(name, StringComparison.OrdinalIgnoreCase);
        if (entry is null && collection?.Collection!.Entries.Any(other => IsNamed(other.Name)) == true)
            return (collection, name);
        bool isPath = entry is not null || Path.HasExtension(name) || Path.GetFileName(name) != name
            || (File.Exists(name) && !Catalogue.Entries.Any(other => IsNamed(other.Name)));
        return (isPath ? Document.Open(name) : null, entry);
    }
}
