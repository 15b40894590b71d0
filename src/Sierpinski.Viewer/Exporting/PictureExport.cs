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
            throw new InputException("an .svg is a still picture. Write an animation as a .gif, or as .png frames.");
        SvgFile.Check(request.Path, Scene);
        var drawing = Drawing.Of(Presentation.AsVectors(Scene), request.Size, generator, cancel);
        SvgFile.Write(request.Path, Scene, request.Size, request.Edge, drawing.Figures, cancel);
        Warn(drawing.Notice);
        return Done();
    }

    public DataReport WritePixels(Func<IContext> openContext)
    {
        bool isGif = request.Extension == ".gif";
        if (isGif && Math.Max(request.Size.Width, request.Size.Height) > GifFile.LongestSide)
            throw new InputException($"a .gif may be at most {GifFile.LongestSide} pixels each way. For a larger animation, write .png frames.");
        var frames = (request.Film ?? (isGif ? ExportRequest.FilmOf(Scene) : null)) is { } kind
            ? Film.Frames(Scene with { Rotating = false, Playing = false, Diving = false }, kind, request.Frames, request.Size)
            : null;
        SafeFile.EnsureRoom(request.Path, 0);
        // A texture that does not load is the user's to mend, so it must stop the export rather than be left out.
        var texture = Scene is { Kind: SceneKind.Solid, Texture: { } file } ? TextureFile.Load(file) : null;
        cancel.ThrowIfCancellationRequested();

        Image Load(string path) => texture ?? TextureFile.Load(path);
        var begun = Task.Run(() => frames is null ? StillRenderer.Begin(Scene, request.Size, generator, Load, cancel) : null);
        using var context = Open(openContext, begun);
        using var renderer = new StillRenderer(new(context.GetProcAddress), generator, Load, begun.GetAwaiter().GetResult());
        if (frames is null)
            WritePng(renderer, request.Path, Scene, progress.Report);
        else if (isGif)
            GifFile.Write(request.Path, request.Size, frames.Select((frame, number) => GifFrame(renderer, frame, number)), request.FrameRate, cancel);
        else
            WriteFrames(renderer, frames);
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

    private Image GifFrame(StillRenderer renderer, SceneSettings frame, int number)
    {
        progress.Report((double)number / request.Frames);
        var image = renderer.Render(frame, request.Size, cancel);
        Warn(renderer.Notice);
        return image;
    }

    private void WriteFrames(StillRenderer renderer, IEnumerable<SceneSettings> frames)
    {
        foreach (var (done, frame) in frames.Index())
            WritePng(renderer, FramePath(done + 1), frame, share => progress.Report((done + share) / request.Frames));
        notes.Add(request.Frames == 1 ? $"1 frame: {FramePath(1)}." : $"{request.Frames} frames: {FramePath(1)} to {FramePath(request.Frames)}.");
        if (File.Exists(FramePath(request.Frames + 1)))
            Warn($"{FramePath(request.Frames + 1)} is left from an earlier, longer animation.");
    }

    /// <summary>turn.png gives turn-0001.png.</summary>
    private string FramePath(int number) => request.Path.Insert(request.Path.Length - request.Extension.Length, number.ToString("'-'0000", CultureInfo.InvariantCulture));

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
