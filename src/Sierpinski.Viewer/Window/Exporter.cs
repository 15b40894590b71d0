using Sierpinski.Compute;
using Sierpinski.Geometry;
using Sierpinski.Rendering;
using Sierpinski.Viewer.Exporting;
using Sierpinski.Viewer.Host;

namespace Sierpinski.Viewer.Window;

/// <summary>Writes one file at a time on another thread, while the window carries on.</summary>
internal sealed class Exporter(IHost host, IGenerator generator, RendererChoice renderer, Dispatcher dispatcher, Notices notices) : IDisposable
{
    /// <summary>A screenshot taken just before quitting is still wanted.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(3);

    private ISpareContext? context;
    private Task writing = Task.CompletedTask;

    public RunningExport? Running { get; private set; }

    /// <param name="written">Runs on the window's thread once the file is whole.</param>
    /// <exception cref="InputException">Another export is under way.</exception>
    public void Start(ExportRequest request, Action written)
    {
        if (Running is not null)
            throw new InputException($"{Running.Name} is still being written. Wait for it, or cancel it.");
        if (Exports.NeedsContext(request))
            context ??= host.OpenSpareContext();
        var export = Running = new(Path.GetFileName(request.Path), host.Wake);
        writing = dispatcher.Run(() =>
        {
            try
            {
                var report = Exports.Write(request with { Renderer = renderer }, generator, () => context!.Enter(), export, export.Token);
                return () =>
                {
                    bool isFrames = request is { Extension: ".png", Film: not null };
                    notices.Tell(string.Join(' ', isFrames ? report.Notes : report.Notes.Prepend($"Wrote {request.Path}.")));
                    foreach (string warning in report.Warnings)
                        notices.Warn(warning);
                    written();
                };
            }
            catch (Exception error)
            {
                // Whatever stopped the export, the window and the user's edits live on.
                return export.IsCancelled ? () => notices.Tell($"Cancelled {export.Name}.") : () => notices.Warn(error.GetBaseException().Message);
            }
            finally
            {
                dispatcher.Post(Finish);
            }
        });
    }

    public void Dispose()
    {
        if (Running is { } export && (export.IsLong || !writing.Wait(Grace)))
            export.Cancel();
        writing.Wait();
        Finish();
        context?.Dispose();
    }

    private void Finish()
    {
        Running?.Dispose();
        Running = null;
    }
}

/// <param name="wake">Called when there is more progress to show.</param>
internal sealed class RunningExport(string name, Action wake) : IProgress<double>, IDisposable
{
    private readonly CancellationTokenSource cancel = new();
    private readonly double start = Clock.Now;
    private volatile int percent;

    public string Name => name;

    public string Text { get; } = $"Writing {name}.";

    public double Share => percent / 100.0;

    /// <summary>Whether it has run for long enough that the user has seen it.</summary>
    public bool IsLong => Clock.Now - start > 1.5;

    public bool IsCancelled => cancel.IsCancellationRequested;

    public CancellationToken Token => cancel.Token;

    public void Report(double value)
    {
        if (Interlocked.Exchange(ref percent, (int)(100 * value)) != percent)
            wake();
    }

    public void Cancel() => cancel.Cancel();

    public void Dispose() => cancel.Dispose();
}
