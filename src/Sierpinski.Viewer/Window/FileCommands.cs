using Sierpinski.Formats;
using Sierpinski.Geometry;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Exporting;
using Sierpinski.Viewer.Host;

namespace Sierpinski.Viewer.Window;

/// <summary>Opening, saving and exporting, and the asking for a file that goes with them.</summary>
internal sealed class FileCommands(Workspace work)
{
    private const string Images = "png;jpg;jpeg;webp;gif;bmp";

    private (FileQuestion Question, Action<string> Use)? asked;
    private string? lastFolder;
    private bool hasNoDialogs;

    /// <summary>What the window must ask itself, because the system has no file dialog.</summary>
    public FileQuestion? InWindow => hasNoDialogs ? asked?.Question : null;

    private Editor Editor => work.Editor;

    private string Folder => lastFolder ?? Path.GetDirectoryName(Editor.Document.Path ?? work.Library.File) ?? Environment.CurrentDirectory;

    /// <summary>The fractal's name, less what a file's name may not hold on some system.</summary>
    private string Stem =>
        string.Concat(Editor.Scene.Fractal.Name.Take(60).Select(letter => char.IsLetterOrDigit(letter) ? letter : '-'))
            .Trim('-') is { Length: > 0 } stem ? stem : "fractal";

    public void Open() => Ask(new(IsSave: false, "Fractals and scenes", "ifs;l;txt;csv;tsv;json;png",
        Folder + Path.DirectorySeparatorChar), path => work.Library.Open(path));

    public void ChooseTexture() => Ask(new(IsSave: false, "Images", Images, Folder + Path.DirectorySeparatorChar), UseTexture);

    public void ChoosePhoto() => Ask(new(IsSave: false, "Images", Images, Folder + Path.DirectorySeparatorChar), work.Backdrop.Open);

    /// <summary>An image that holds no scene becomes the texture of the solid on show, or the photograph behind a 2D fractal.</summary>
    public void Dropped(string path)
    {
        bool isImage = Images.Split(';').Contains(Path.GetExtension(path).TrimStart('.'), StringComparer.OrdinalIgnoreCase);
        if (isImage && Editor.Scene.Kind == SceneKind.Solid)
            work.Library.Open(path, otherwise: () => UseTexture(path));
        else if (isImage && work.HasOverlay && work.Backdrop.WhyNot is null)
            work.Library.Open(path, otherwise: () => work.Backdrop.Open(path));
        else
            work.Library.Open(path);
    }

    public void Save()
    {
        if (Editor.Document is { IsSceneFile: true, Path: { } path })
            SaveTo(path);
        else
            SaveAs();
    }

    public void SaveAs() => AskWhere("Scene", ".json", SaveTo);

    /// <summary>Asks where to write. The request's path gives the format alone.</summary>
    public void Export(ExportRequest request) =>
        AskWhere($"{request.Extension[1..].ToUpperInvariant()} file", request.Extension, path => Write(request with { Path = path }));

    /// <summary>For a window with no panel: the name that the user types chooses the format.</summary>
    public void ExportByName() => Ask(
        new(IsSave: true,
            "Pictures, solids and data",
            string.Join(';', Exports.PictureExtensions.Union(Exports.DataExtensions).Select(extension => extension[1..])),
            Unused(Folder, Stem, ".png")),
        path => Write(new(Editor.Settings, path) { Size = Editor.Canvas }));

    public void Screenshot()
    {
        string folder = Environment.GetFolderPath(Environment.SpecialFolder.MyPictures) is { Length: > 0 } pictures ? pictures : Folder;
        var scene = Presentation.Resized(Editor.Scene, Editor.Canvas, work.Regions.Scale, Editor.Canvas);
        Write(new(Editor.Settings.With(scene), Unused(folder, $"sierpinski-{Stem}", ".png")) { Size = Editor.Canvas });
    }

    /// <param name="path">Null where the user cancelled.</param>
    public void Answer(string? path)
    {
        var use = asked?.Use;
        asked = null;
        if (path is null || use is null)
            return;
        lastFolder = Path.GetDirectoryName(path);
        work.Dispatcher.Attempt(() => use(path));
    }

    public void AskInWindow()
    {
        hasNoDialogs = work.HasOverlay;
        if (hasNoDialogs || asked is not var (question, _))
            return;
        // With no way to ask, a new file goes where it was going to be suggested.
        if (!question.IsSave)
            work.Notices.Warn("This system has no file dialog. Drop a file on the window, or name it on the command line.");
        Answer(question.IsSave ? question.Suggestion : null);
    }

    private static bool HasExtension(string path, string extension) => path.EndsWith(extension, StringComparison.OrdinalIgnoreCase);

    private static string Unused(string folder, string stem, string extension) => Enumerable.Range(1, int.MaxValue)
        .Select(number => Path.Combine(folder, number == 1 ? stem + extension : $"{stem}-{number}{extension}")).First(path => !Path.Exists(path));

    private void Ask(FileQuestion question, Action<string> use)
    {
        if (asked is not null)
            throw new InputException("a file dialog is open already.");
        asked = (question, use);
        if (!hasNoDialogs)
            work.Host.Ask(question);
    }

    /// <summary>A dialog confirms only the name that was typed, so adding the extension must not replace a file.</summary>
    private void AskWhere(string description, string extension, Action<string> write) => Ask(
        new(IsSave: true, description, extension[1..], Unused(Folder, Stem, extension)),
        path => write(HasExtension(path, extension) ? path : Unused(Path.GetDirectoryName(path) ?? "", Path.GetFileName(path), extension)));

    private void SaveTo(string path)
    {
        var settings = Editor.Settings;
        SceneFile.Write(path, settings);
        Editor.Document.MarkSaved(path, settings, asScene: true);
        work.Library.Saved(path);
        work.Recovery.Saved(settings.Chaos, settings.Subdivision, settings.Solid);
        work.Recovery.SavedKeys();
        work.Notices.Tell($"Saved {path}.");
    }

    private void Write(ExportRequest request)
    {
        var document = Editor.Document;
        work.Exporter.Start(request, () =>
        {
            if (request.Extension is not (".ifs" or ".l" or ".json"))
                return;
            work.Recovery.Saved(request.Scene);
            if (!document.IsSceneFile)
                document.MarkSaved(request.Path, request.Settings, asScene: request.Extension == ".json");
        });
    }

    private void UseTexture(string path) => work.Dispatcher.Run(() =>
    {
        // Reading it first keeps a bad file out of the settings.
        TextureFile.Load(path);
        return () => Editor.Replace(Editor.Settings.With(Editor.Settings.Solid with { Texture = Path.GetFullPath(path) }));
    });
}
