namespace Sierpinski.Viewer.Window;

/// <summary>Tells, on another thread, when a file has changed and then been left alone for a moment.</summary>
internal sealed class FileWatch : IDisposable
{
    // Editors save in several steps, and the file is not whole until the last.
    private const int QuietMilliseconds = 150;

    private readonly FileSystemWatcher watcher;
    private readonly Timer quiet;

    /// <exception cref="IOException">The system has no more watches to give.</exception>
    public FileWatch(string path, Action changed)
    {
        string target = new FileInfo(path).ResolveLinkTarget(returnFinalTarget: true)?.FullName ?? Path.GetFullPath(path);
        quiet = new(_ => changed());
        // Watching the folder also catches a new file renamed over the old one.
        watcher = new(Path.GetDirectoryName(target)!, Path.GetFileName(target))
        {
            NotifyFilter = NotifyFilters.LastWrite | NotifyFilters.FileName | NotifyFilters.Size,
        };
        watcher.Changed += Touched;
        watcher.Created += Touched;
        watcher.Renamed += Touched;
        watcher.EnableRaisingEvents = true;
    }

    public void Dispose()
    {
        watcher.Dispose();
        quiet.Dispose();
    }

    private void Touched(object sender, FileSystemEventArgs change) => quiet.Change(QuietMilliseconds, Timeout.Infinite);
}
