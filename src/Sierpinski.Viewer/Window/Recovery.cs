using System.Globalization;
using System.Runtime.CompilerServices;
using Sierpinski.Formats;
using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Viewer.Window;

/// <summary>Keeps edits to a fractal in the user's state folder until they are saved, and finds those that an earlier run left.</summary>
/// <remarks>
/// Edits that have been restored, and not changed since, stay on disk under another name. They are not offered again, but
/// the key still finds them.
/// </remarks>
internal sealed class Recovery : IDisposable
{
    private const int MaxKept = 50;
    private const int DelayMilliseconds = 300;
    private const double OfferSeconds = 20;
    private const string UnsavedPrefix = "unsaved-";
    private const string RestoredPrefix = "restored-";

    private readonly Lock gate = new();
    private readonly ConditionalWeakTable<Definition, Line> lines = [];
    private readonly HashSet<string> ownIds = [];
    private readonly string folder;
    private readonly Editor editor;
    private readonly Dispatcher dispatcher;
    private readonly Notices notices;
    private Timer? delay;
    private (Line Line, Settings Settings)? unwritten;
    private Leftover? restoredBefore;
    private (Line Line, string? File)? keyed;
    private bool hasFailed;

    public Recovery(string folder, Editor editor, Dispatcher dispatcher, Notices notices)
    {
        (this.folder, this.editor, this.dispatcher, this.notices) = (folder, editor, dispatcher, notices);
        editor.Reshaped += OnReshaped;
        editor.Travelled += OnTravelled;
        editor.Created += OnCreated;
    }

    /// <summary>The newest edits that an earlier run did not save.</summary>
    public Leftover? Offer { get; private set; }

    /// <summary>When the offer leaves the screen. Its key works on.</summary>
    public double OfferedUntil { get; private set; }

    public static string UsualFolder() => Path.Combine(
        Environment.GetEnvironmentVariable("XDG_STATE_HOME") is { } state && Path.IsPathRooted(state) ? state
        : OperatingSystem.IsLinux() ? Path.Combine(
            Environment.GetFolderPath(Environment.SpecialFolder.UserProfile, Environment.SpecialFolderOption.DoNotVerify), ".local", "state")
        : Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData),
        "sierpinski");

    public void LookForOffer()
    {
        string[] taken = [.. ownIds];
        Leftover? Newest(string prefix) =>
            Files(prefix).Where(path => !taken.Contains(IdOf(path))).Select(Leftover.Read).FirstOrDefault(leftover => leftover is not null);
        Leftover? Untaken(Leftover? found) => found is null || ownIds.Contains(IdOf(found.Path)) ? null : found;

        dispatcher.Run(() =>
        {
            var unsaved = Newest(UnsavedPrefix);
            var restored = unsaved is null ? Newest(RestoredPrefix) : null;
            return () =>
            {
                Offer = Untaken(unsaved);
                OfferedUntil = Offer is null ? 0 : Clock.Now + OfferSeconds;
                restoredBefore = Untaken(restored);
            };
        });
    }

    public void Restore()
    {
        if ((Offer ?? restoredBefore) is not { } offer)
        {
            notices.Tell("There are no unsaved edits to restore.");
            return;
        }
        var restored = offer.Settings.Current.Definition;
        lines.AddOrUpdate(restored, new(IdOf(offer.Path), origin: null) { Restored = restored });
        ownIds.Add(IdOf(offer.Path));
        Offer = null;
        restoredBefore = null;
        editor.LoadUnsaved(offer.Settings);
        Write();
        LookForOffer();
    }

    public void Discard()
    {
        if (Offer is { } offer)
            dispatcher.Attempt(() => File.Delete(offer.Path));
        Offer = null;
    }

    /// <summary>Forgets the edits if they are among what has been saved.</summary>
    public void Saved(params ReadOnlySpan<SceneSettings> scenes)
    {
        foreach (var scene in scenes)
        {
            if (LineOf(scene.Definition) is { } line && line.Latest == scene.Definition)
                Forget(line);
        }
    }

    /// <summary>Keys go from one fractal to the next, so they have a line of their own: one for each file that they are added to.</summary>
    public void KeepKeys()
    {
        string? file = editor.Document.Path;
        var line = keyed is var (known, itsFile) && itsFile == file ? known : NewLine(origin: null);
        keyed = (line, file);
        ownIds.Add(line.Id);
        Keep(line);
    }

    /// <summary>Forgets the keys, once they are in a scene file.</summary>
    public void SavedKeys()
    {
        if (keyed is var (line, _))
            Forget(line);
    }

    public void Dispose()
    {
        // The colours and the view may have changed since the last edit.
        if (LineOf(editor.Scene.Definition) is { } line && line.Latest == editor.Scene.Definition)
            Keep(line);
        delay?.Dispose();
        Write();
    }

    private Line? LineOf(Definition definition) => lines.TryGetValue(definition, out var line) ? line : null;

    /// <summary>A file's name after its prefix.</summary>
    private static string IdOf(string path) => Path.GetFileName(path).Split('-', 2)[1];

    private static Line NewLine(Definition? origin) =>
        new(string.Create(CultureInfo.InvariantCulture, $"{DateTime.Now:yyyyMMdd-HHmmss}-{Environment.ProcessId}-{Guid.NewGuid():N}.json"), origin);

    private void OnCreated() => Extend(LineOf(editor.Scene.Definition) ?? NewLine(origin: null));

    private void OnReshaped(Definition before) => Extend(LineOf(before) ?? NewLine(before));

    private void Extend(Line line)
    {
        ownIds.Add(line.Id);
        lines.AddOrUpdate(editor.Scene.Definition, line);
        Keep(line);
    }

    private void OnTravelled(Definition before)
    {
        if (LineOf(editor.Scene.Definition) is { } line)
            Keep(line);
        else if (LineOf(before) is { } undone && ReferenceEquals(undone.Origin, editor.Scene.Definition))
            dispatcher.Attempt(() => Forget(undone));
    }

    private void Keep(Line line)
    {
        line.Latest = editor.Scene.Definition;
        lock (gate)
        {
            if (unwritten?.Line != line)
            {
                Write();
                (delay ??= new(_ => Write())).Change(DelayMilliseconds, Timeout.Infinite);
            }
            unwritten = (line, editor.Settings);
        }
    }

    private void Forget(Line line)
    {
        line.Latest = null;
        lock (gate)
        {
            unwritten = unwritten?.Line == line ? null : unwritten;
            Delete(UnsavedPrefix, line);
            Delete(RestoredPrefix, line);
        }
    }

    private void Delete(string prefix, Line line)
    {
        string path = Path.Combine(folder, prefix + line.Id);
        if (File.Exists(path))
            File.Delete(path);
    }

    /// <summary>Newest first.</summary>
    private IEnumerable<string> Files(string prefix)
    {
        try
        {
            return Directory.GetFiles(folder, $"{prefix}*.json").OrderByDescending(File.GetLastWriteTimeUtc);
        }
        catch (Exception error) when (Dispatcher.IsExpected(error))
        {
            return [];
        }
    }

    private void Write()
    {
        lock (gate)
        {
            if (unwritten is not var (line, settings))
                return;
            unwritten = null;
            try
            {
                Directory.CreateDirectory(folder);
                bool isAsRestored = settings.Current.Definition == line.Restored;
                var (prefix, outdated) = isAsRestored ? (RestoredPrefix, UnsavedPrefix) : (UnsavedPrefix, RestoredPrefix);
                SceneFile.Write(Path.Combine(folder, prefix + line.Id), settings);
                Delete(outdated, line);
                foreach (string old in Files(prefix).Skip(MaxKept))
                    File.Delete(old);
            }
            catch (Exception error) when (Dispatcher.IsExpected(error))
            {
                if (!hasFailed)
                    dispatcher.Post(() =>
                        notices.Warn($"Your edits cannot be kept for the next launch, so save them yourself ({KeyTable.KeyFor(WindowAction.Save)}): {error.Message}"));
                hasFailed = true;
            }
        }
    }

    /// <summary>The edits that began from one fractal. They have a file of their own, so that editing another never replaces them.</summary>
    private sealed class Line(string id, Definition? origin)
    {
        public string Id => id;

        /// <summary>The fractal as it was restored from an earlier run, if it was.</summary>
        public Definition? Restored { get; init; }

        public Definition? Origin => origin;

        /// <summary>What the file holds, or null once that has been saved or undone.</summary>
        public Definition? Latest { get; set; }
    }

    internal sealed record Leftover(string Path, Settings Settings)
    {
        public string Text { get; } = $"Your edits to {Settings.Current.Fractal.Name} were not saved last time.";

        /// <summary>Null for a file that cannot be read, which is no reason to trouble a launch.</summary>
        public static Leftover? Read(string path)
        {
            try
            {
                return new(path, Document.Open(path).Show(Settings.Default, null, _ => { }));
            }
            catch (Exception error) when (Dispatcher.IsExpected(error))
            {
                return null;
            }
        }
    }
}
