using Sierpinski.Formats;
using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Viewer.Window;

/// <summary>The fractals there are to choose from: the catalogue, and the entries of the open file, which follow the file on disk.</summary>
internal sealed class Library(Editor editor, Dispatcher dispatcher, Notices notices) : IDisposable
{
    private FileWatch? watch;
    private DateTime knownVersion;
    private int latestRequest;

    /// <summary>How many times the user has opened a file of several entries.</summary>
    public int CollectionsOpened { get; private set; }

    /// <summary>The full path of the file that is watched: the collection, or else the latest scene.</summary>
    public string? File { get; private set; }

    public IfsFile? Collection { get; private set; }

    /// <summary>Whether the fractal on show came from a file, edited or not, rather than from the catalogue.</summary>
    public bool ShowsEntry => editor.Scene.Definition switch
    {
        MapsDefinition maps => maps.ShapeOf is null,
        LSystemDefinition system => system.Dialect == Dialect.Fractint,
        _ => false,
    };

    /// <summary>Opens a file and shows it.</summary>
    /// <param name="otherwise">Runs, in place of a notice, if the file holds no fractal.</param>
    public void Open(string path, Action? otherwise = null) => Read(path, otherwise, document =>
    {
        if (document.Collection is not { } collection)
            return () => editor.Load(document.Show(editor.Settings, null, notices.Warn), File, isScene: true);
        // One bad entry does not block the others.
        var first = collection.Entries.FirstOrDefault(entry => entry.Error is null) ?? collection.Entries[0];
        return () =>
        {
            Show(first);
            Announce(collection);
        };
    });

    /// <summary>Takes up a file whose content is on show already.</summary>
    public void Adopt(string path)
    {
        // A pipe cannot be read a second time.
        if (new FileInfo(path) is not { Exists: true, Length: > 0 })
            return;
        var (open, shown) = (editor.Document, editor.Settings);
        Read(path, null, document =>
        {
            var saved = document.Collection is null ? document.Show(shown, null, _ => { }) : shown;
            // An option may have put another fractal in the place of the file's.
            bool isSameWork = saved[shown.Active].Fractal.Name == shown.Current.Fractal.Name;
            return () =>
            {
                if (isSameWork && open.Path is null)
                    open.MarkSaved(path, saved, asScene: document.Collection is null);
            };
        });
    }

    /// <summary>Takes up a scene that has just been saved, unless that would close a collection.</summary>
    public void Saved(string path)
    {
        if (Collection is null)
            Follow(Path.GetFullPath(path), null, System.IO.File.GetLastWriteTimeUtc(path));
    }

    public void Show(CatalogueEntry entry) => editor.Load(Showcase.Pick(editor.Settings, entry.Definition));

    public void Show(IfsEntry entry) => dispatcher.Attempt(() =>
    {
        editor.Load(Showcase.Pick(editor.Settings, entry.OpenAny()), File);
        foreach (string warning in entry.Warnings)
            notices.Warn(warning);
    });

    /// <summary>Goes round the file's entries, or the catalogue where no entry is on show.</summary>
    public void ShowNext(int step)
    {
        string name = editor.Scene.Fractal.Name;
        if (Collection is { Entries: var entries } && ShowsEntry && IndexOf(entries, entry => entry.Name == name) is >= 0 and var at)
            Show(Onward(entries, at, step).First(entry => entry.Error is null || entry.Name == name));
        else
            editor.Load(Showcase.Show(editor.Settings,
                Onward(Catalogue.Entries, IndexOf(Catalogue.Entries, entry => entry.Name == name), step).First().Definition));
    }

    public void Dispose() => watch?.Dispose();

    private void Announce(IfsFile collection)
    {
        if (collection.Entries.Count == 1)
            return;
        notices.Tell(
            $"{Path.GetFileName(File)} has {collection.Entries.Count:N0} entries. {KeyTable.KeyFor(WindowAction.NextFractal)} shows the next.");
        CollectionsOpened++;
    }

    private static int IndexOf<T>(IReadOnlyList<T> items, Predicate<T> matches) => items.ToList().FindIndex(matches);

    private static IEnumerable<T> Onward<T>(IReadOnlyList<T> items, int from, int step) =>
        Enumerable.Range(1, items.Count).Select(count => items[(from + count * step + 2 * items.Count) % items.Count]);

    /// <param name="prepare">Runs off the window's thread, and returns what to do on it.</param>
    private void Read(string path, Action? otherwise, Func<Document, Action> prepare)
    {
        int request = ++latestRequest;
        dispatcher.Run(() =>
        {
            try
            {
                var document = Document.Open(path);
                var (version, show) = (System.IO.File.GetLastWriteTimeUtc(path), prepare(document));
                return () =>
                {
                    if (request != latestRequest)
                        return;
                    Follow(Path.GetFullPath(path), document.Collection, version);
                    show();
                };
            }
            catch (InputException) when (otherwise is not null)
            {
                return otherwise;
            }
        });
    }

    private void Follow(string path, IfsFile? collection, DateTime version)
    {
        (Collection, knownVersion) = (collection, version);
        if (path == File)
            return;
        watch?.Dispose();
        (File, watch) = (path, null);
        try
        {
            watch = new(path, () => dispatcher.Post(Reload));
        }
        catch (Exception error) when (error is IOException or ArgumentException or UnauthorizedAccessException)
        {
            notices.Warn($"Changes to {Path.GetFileName(path)} will not show until it is opened again: {error.Message}");
        }
    }

    private void Reload()
    {
        if (File is not { } path || !Path.Exists(path) || System.IO.File.GetLastWriteTimeUtc(path) == knownVersion)
            return;
        // A scene that has been left for other work must not push that aside.
        if (Collection is null && editor.Document.Path != path)
            return;
        var before = Collection;
        Read(path, null, document => () =>
        {
            notices.Withdraw(Path.GetFileName(path));
            if (document.Collection is { } collection)
                Refresh(before, collection);
            else
                editor.Load(document.Show(editor.Settings, null, notices.Warn), path, isScene: true);
            notices.Tell($"Reloaded {Path.GetFileName(path)}.");
        });
    }

    /// <summary>The new version of an L-system that is on show just as it was read, or null.</summary>
    private static Definition? Reread(LSystemDefinition shown, IfsFile? before, IfsFile after)
    {
        IfsEntry? In(IfsFile? file) => file?.Entries.FirstOrDefault(entry => entry.IsLSystem && entry.Name == shown.Name);
        return In(before) is { } old && (old.Error is not null || old.OpenAny() == shown) ? In(after)?.OpenAny() : null;
    }

    /// <summary>Updates each scene that shows an entry just as it was read. A fractal edited here is left alone.</summary>
    private void Refresh(IfsFile? before, IfsFile after)
    {
        var settings = editor.Settings;
        foreach (var kind in Enum.GetValues<SceneKind>())
        {
            if (settings[kind].Definition is LSystemDefinition system && Reread(system, before, after) is { } reread)
                settings = settings.With(settings[kind] with { Definition = reread });
            if (settings[kind].Definition is not MapsDefinition shown
                || after.Entries.FirstOrDefault(entry => entry.Name == shown.Name) is not { IsLSystem: false } entry
                || before?.Entries.FirstOrDefault(old => old.Name == shown.Name) is not { } old
                || (old.Error is null && !old.Open().Rows.Equals(shown.Rows)))
                continue;
            var fresh = entry.Open() with { Rule = shown.Rule };
            settings = fresh.Build().Is3D == shown.Is3D ? settings.With(settings[kind] with { Definition = fresh }) : settings.Showing(fresh);
        }
        bool wasSaved = !editor.Document.IsUnsaved(editor.Settings);
        editor.Replace(settings);
        if (wasSaved && editor.Document.Path is { } path && path == File)
            editor.Document.MarkSaved(path, settings, asScene: false);
    }
}
