using System.Globalization;
using Sierpinski.Compute;
using Sierpinski.Formats;
using Sierpinski.Geometry;
using Sierpinski.Rendering;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Host;

namespace Sierpinski.Viewer.Exporting;

/// <summary>Writes one picture or animation.</summary>
internal sealed class PictureExport(ExportRequest request, IGenerator generator, IProgress<double> progress, CancellationToken cancel)
{
    private readonly List<string> notes = [], warnings = [];

    private SceneSettings Scene => request.Scene;

    public DataReport WriteSvg()
    {
        if (request.Film is not null)
            throw new InputException("an .svg is a still picture. Write an animation as a .gif, an .mp4, a .webm or .png frames.");
        SvgFile.Check(request.Path, Scene);
        var drawing = Drawing.Of(Presentation.AsVectors(Scene), request.Size, generator, cancel);
        SvgFile.Write(request.Path, Scene, request.Size, request.Edge, drawing.Figures, cancel);
        Warn(drawing.Notice);
        return Done();
    }

    public DataReport WritePixels(Func<IContext> openContext)
    {
        var plan = request.FilmPlan;
        var (frames, count) = plan is null ? default : Prepare(plan);
        SafeFile.EnsureRoom(request.Path, 0);
        // A texture that does not load is the user's to mend, so it must stop the export rather than be left out.
        var texture = Scene is { Kind: SceneKind.Solid, Texture: { } file } ? TextureFile.Load(file) : null;
        cancel.ThrowIfCancellationRequested();
        if (plan is { IsVideo: true })
            Video(plan).Check();

        Image Load(string path) => path == Scene.Texture && texture is not null ? texture : TextureFile.Load(path);
        var begun = Task.Run(() => plan is null ? StillRenderer.Begin(Scene, request.Size, generator, Load, cancel) : null);
        using var context = Open(openContext, begun);
        using var renderer = new StillRenderer(new(context.GetProcAddress), generator, Load, request.Renderer, begun.GetAwaiter().GetResult());
        IEnumerable<Image> Images() => frames.Select((frame, number) => Render(renderer, frame, (double)number / count));
        if (plan is null)
            WritePng(renderer, request.Path, Scene, progress.Report);
        else if (request.IsVideo)
            Video(plan).Write(Images(), cancel);
        else if (request.IsMovie)
            GifFile.Write(request.Path, request.Size, Images(), plan.FramesPerSecond, cancel);
        else
            WriteFrames(renderer, frames, count);
        return Done();
    }

    /// <summary>Even a failure waits for the work beside it, since the caller will dispose of the generator.</summary>
    private static IContext Open(Func<IContext> openContext, Task beside)
    {
        try
        {
            return openContext();
        }
        finally
        {
            Task.WaitAny(beside);
        }
    }

    private void WritePng(StillRenderer renderer, string path, SceneSettings scene, Action<double> report)
    {
        PngFile.Write(path, request.Settings.With(scene), request.Size, renderer.Bands(scene, request.Size, report, cancel), cancel);
        Warn(renderer.Notice);
    }

    /// <summary>Checks a film against its format, and gives its frames.</summary>
    private (IEnumerable<SceneSettings> Frames, int Count) Prepare(FilmPlan plan)
    {
        if (request.Extension == ".gif" && Math.Max(request.Size.Width, request.Size.Height) > GifFile.LongestSide)
            throw new InputException($"a .gif may be at most {GifFile.LongestSide} pixels each way. For a larger animation, write .png frames.");
        if (request.IsVideo)
            warnings.AddRange(Video(plan).Warnings);
        if (plan.Kind == FilmKind.Keys)
            warnings.AddRange(Keyframes.Cuts(Scene.Keys));

        var film = plan.Make();
        return film.Count <= request.FramesRange.Most ? film : throw new InputException(string.Create(
            CultureInfo.InvariantCulture,
            $"this film takes {film.Count:N0} frames, and the format holds {request.FramesRange.Most:N0}. Ask for fewer frames, or fewer a second."));
    }

    private VideoFile Video(FilmPlan plan)
    {
        var views = plan.Kind == FilmKind.Keys ? Scene.Keys.Select(key => key.View) : [Scene, plan.Target ?? Scene];
        return new(request.Path, request.Size, plan.FramesPerSecond, HasAlpha: views.Any(view => view.Background.A < 255));
    }

    private Image Render(StillRenderer renderer, SceneSettings frame, double shareDone)
    {
        progress.Report(shareDone);
        var image = renderer.Render(frame, request.Size, cancel);
        Warn(renderer.Notice);
        return image;
    }

    private void WriteFrames(StillRenderer renderer, IEnumerable<SceneSettings> frames, int count)
    {
        foreach (var (done, frame) in frames.Index())
            WritePng(renderer, FramePath(done + 1), frame, share => progress.Report((done + share) / count));
        notes.Add(count == 1 ? $"1 frame: {FramePath(1)}." : $"{count} frames: {FramePath(1)} to {FramePath(count)}.");
        if (File.Exists(FramePath(count + 1)))
            Warn($"{FramePath(count + 1)} is left from an earlier, longer animation.");
    }

    /// <summary>turn.png gives turn-0001.png.</summary>
    private string FramePath(int number) =>
        request.Path.Insert(request.Path.Length - request.Extension.Length, number.ToString("'-'0000", CultureInfo.InvariantCulture));

    private void Warn(string? warning)
    {
        if (warning is not null && !warnings.Contains(warning))
            warnings.Add(warning);
    }

    private DataReport Done()
    {
        progress.Report(1);
        return new(notes, warnings);
    }
}
