using System.Diagnostics;
using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <param name="Problem">Why there is no frame, in words for the user.</param>
public readonly record struct Outcome(bool IsCancelled, string? Problem);

/// <summary>Builds one frame at a time on a thread of its own. All its members are for one other thread.</summary>
internal sealed class FrameThread : IDisposable
{
    private readonly Action<FrameRequest, CancellationToken> build;
    private readonly Action wake;
    private readonly Thread thread;
    private readonly SemaphoreSlim work = new(0);
    private CancellationTokenSource cancel = new();
    private FrameRequest request;
    private string? problem;
    private volatile bool hasFinished, isClosing;

    /// <param name="wake">Called on the worker's thread when there is an outcome to collect.</param>
    public FrameThread(Action<FrameRequest, CancellationToken> build, Action wake)
    {
        this.build = build;
        this.wake = wake;
        thread = new(Serve) { IsBackground = true, Name = "Frames" };
        thread.Start();
    }

    public TimeSpan BuildTime { get; private set; }

    public bool IsFree { get; private set; } = true;

    public bool HasFinished => hasFinished;

    public void Start(in FrameRequest next)
    {
        if (!cancel.TryReset())
        {
            cancel.Dispose();
            cancel = new();
        }
        (request, IsFree) = (next, false);
        work.Release();
    }

    public void Cancel() => cancel.Cancel();

    public bool TryCollect(out Outcome outcome)
    {
        outcome = default;
        if (!hasFinished)
            return false;
        outcome = cancel.IsCancellationRequested ? new(IsCancelled: true, null) : new(IsCancelled: false, problem);
        hasFinished = false;
        IsFree = true;
        return true;
    }

    public void Dispose()
    {
        isClosing = true;
        Cancel();
        work.Release();
        thread.Join();
        cancel.Dispose();
        work.Dispose();
    }

    private void Serve()
    {
        for (work.Wait(); !isClosing; work.Wait())
        {
            long start = Stopwatch.GetTimestamp();
            problem = null;
            try
            {
                build(request, cancel.Token);
            }
            catch (Exception error)
            {
                // Whatever went wrong, the window lives on with its last picture and the user's edits.
                problem = error is InputException ? error.Message : $"This view could not be drawn: {error.Message}";
            }
            (BuildTime, hasFinished) = (Stopwatch.GetElapsedTime(start), true);
            wake();
        }
    }
}
