using System.Globalization;
using Sierpinski.Formats;
using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Viewer.Window;

/// <summary>Keeps edits to a fractal in the user's state folder until they are saved, and finds those that an earlier run left.</summary>
internal sealed class Recovery : IDisposable
{
    private const int MostKept = 10;
    private const int DelayMilliseconds = 300;
    private const double OfferSeconds = 20;

    private readonly Lock gate = new();
    private readonly string folder;
    private readonly Editor editor;
    private readonly Errands errands;
    private readonly Notices notices;
    private Timer? delay;
    private string? file;
    private Definition? edited;
    private Settings? unwritten;
    private bool hasFailed;

    public Recovery(string folder, Editor editor, Errands errands, Notices notices)
    {
        (this.folder, this.editor, this.errands, this.notices) = (folder, editor, errands, notices);
        editor.Reshaped += Keep;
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

    public void LookForOffer() => errands.Run(() =>
    {
        var found = Files().Select(Leftover.Read).FirstOrDefault(leftover => leftover is not null);
        return () => (Offer, OfferedUntil) = found is null || found.Path == file ? (null, 0) : (found, Clock.Now + OfferSeconds);
    });

    public void Restore()
    {
        if (Offer is not { } offer)
        {
            notices.Tell("There are no unsaved edits to restore.");
            return;
        }
        // The edits of this run keep their own file, and the restored ones go on in theirs.
        Write();
        lock (gate)
            (file, edited, Offer) = (offer.Path, offer.Settings.Current.Definition, null);
        editor.Load(offer.Settings);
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
            if (scene.Definition != edited)
                continue;
            lock (gate)
            {
                (edited, unwritten) = (null, null);
                if (File.Exists(file))
                    File.Delete(file);
            }
        }
    }

    public void Dispose()
    {
        delay?.Dispose();
        // The colours and the view may have changed since the last edit.
        if (edited is not null && editor.Scene.Definition == edited)
            unwritten = editor.Settings;
        Write();
    }

    private void Keep(Definition definition)
    {
        edited = definition;
        if (Interlocked.Exchange(ref unwritten, editor.Settings) is null)
            (delay ??= new(_ => Write())).Change(DelayMilliseconds, Timeout.Infinite);
    }

    /// <summary>Newest first. Each run has a file of its own, so that new edits never replace ones not yet restored.</summary>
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
            if (Interlocked.Exchange(ref unwritten, null) is not { } settings)
                return;
            try
            {
                file ??= Path.Combine(folder, string.Create(CultureInfo.InvariantCulture, $"unsaved-{DateTime.Now:yyyyMMdd-HHmmss-fff}-{Environment.ProcessId}.json"));
                Directory.CreateDirectory(folder);
                SceneFile.Write(file, settings);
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
