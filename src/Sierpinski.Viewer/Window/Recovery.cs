using System.Globalization;
using System.Runtime.CompilerServices;
using Sierpinski.Formats;
using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Viewer.Window;

/// <summary>Keeps edits to a fractal in the user's state folder until they are saved, and finds those that an earlier run left.</summary>
internal sealed class Recovery : IDisposable
{
    private const int MostKept = 50;
    private const int DelayMilliseconds = 300;
    private const double OfferSeconds = 20;

    private readonly Lock gate = new();
    private readonly ConditionalWeakTable<Definition, Line> lines = [];
    private readonly HashSet<string> ownFiles = [];
    private readonly string folder;
    private readonly Editor editor;
    private readonly Errands errands;
    private readonly Notices notices;
    private Timer? delay;
    private (Line Line, Settings Settings)? unwritten;
    private bool hasFailed;

    public Recovery(string folder, Editor editor, Errands errands, Notices notices)
    {
        (this.folder, this.editor, this.errands, this.notices) = (folder, editor, errands, notices);
        editor.Reshaped += OnReshaped;
        editor.Travelled += OnTravelled;
    }

    /// <summary>The newest edits that an earlier run did not save.</summary>
    public Leftover? Offer { get; private set; }

    /// <summary>When the offer leaves the screen. Its key works on.</summary>
    public double OfferedUntil { get; private set; }

    public static string UsualFolder() => Path.Combine(
        Environment.GetEnvironmentVariable("XDG_STATE_HOME") is { } state && Path.IsPathRooted(state) ? state
        : OperatingSystem.IsLinux() ? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile, Environment.SpecialFolderOption.DoNotVerify), ".local", "state")
        : Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData),
        "sierpinski");

    public void LookForOffer()
    {
        string[] taken = [.. ownFiles];
        errands.Run(() =>
        {
            var found = Files().Except(taken).Select(Leftover.Read).FirstOrDefault(leftover => leftover is not null);
            return () => (Offer, OfferedUntil) = found is null || ownFiles.Contains(found.Path) ? (null, 0) : (found, Clock.Now + OfferSeconds);
        });
    }

    public void Restore()
    {
        if (Offer is not { } offer)
        {
            notices.Tell("There are no unsaved edits to restore.");
            return;
        }
        var restored = offer.Settings.Current.Definition;
        lines.AddOrUpdate(restored, new(offer.Path, origin: null) { Latest = restored });
        ownFiles.Add(offer.Path);
        Offer = null;
        editor.Load(offer.Settings);
        LookForOffer();
    }

    public void Discard()
    {
        if (Offer is { } offer)
            errands.Attempt(() => File.Delete(offer.Path));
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

    public void Dispose()
    {
        // The colours and the view may have changed since the last edit.
        if (LineOf(editor.Scene.Definition) is { } line && line.Latest == editor.Scene.Definition)
            Keep(line);
        delay?.Dispose();
        Write();
    }

    private Line? LineOf(Definition definition) => lines.TryGetValue(definition, out var line) ? line : null;

    private void OnReshaped(Definition before)
    {
        var line = LineOf(before) ?? new(
            Path.Combine(folder, string.Create(CultureInfo.InvariantCulture, $"unsaved-{DateTime.Now:yyyyMMdd-HHmmss}-{Environment.ProcessId}-{Guid.NewGuid():N}.json")), before);
        ownFiles.Add(line.Path);
        lines.AddOrUpdate(editor.Scene.Definition, line);
        Keep(line);
    }

    private void OnTravelled(Definition before)
    {
        if (LineOf(editor.Scene.Definition) is { } line)
            Keep(line);
        else if (LineOf(before) is { } undone && ReferenceEquals(undone.Origin, editor.Scene.Definition))
            errands.Attempt(() => Forget(undone));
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
            if (File.Exists(line.Path))
                File.Delete(line.Path);
        }
    }

    /// <summary>Newest first.</summary>
    private IEnumerable<string> Files()
    {
        try
        {
            return Directory.GetFiles(folder, "unsaved-*.json").OrderByDescending(File.GetLastWriteTimeUtc);
        }
        catch (Exception error) when (Errands.IsExpected(error))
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
                SceneFile.Write(line.Path, settings);
                foreach (string old in Files().Skip(MostKept))
                    File.Delete(old);
            }
            catch (Exception error) when (Errands.IsExpected(error))
            {
                if (!hasFailed)
                    errands.Post(() => notices.Warn($"Your edits cannot be kept for the next launch, so save them yourself ({KeyTable.KeyFor(WindowAction.Save)}): {error.Message}"));
                hasFailed = true;
            }
        }
    }

    /// <summary>The edits that began from one fractal. They have a file of their own, so that editing another never replaces them.</summary>
    private sealed class Line(string path, Definition? origin)
    {
        public string Path => path;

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
            catch (Exception error) when (Errands.IsExpected(error))
            {
                return null;
            }
        }
    }
}
