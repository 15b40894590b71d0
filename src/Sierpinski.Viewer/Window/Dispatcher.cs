using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using Sierpinski.Geometry;
using Sierpinski.Viewer.Host;

namespace Sierpinski.Viewer.Window;

/// <summary>Does slow work on other threads, and brings the results back to the window's thread.</summary>
internal sealed class Dispatcher(Notices notices, Action wake)
{
    private readonly ConcurrentQueue<Action> results = new();
    private readonly Lock gate = new();
    private bool isClosed;

    /// <summary>Whether an error is the user's to read, rather than a fault of ours.</summary>
    public static bool IsExpected(Exception error) => error is InputException or IOException or UnauthorizedAccessException or HostException;

    /// <summary>From any thread.</summary>
    public void Post(Action action)
    {
        results.Enqueue(action);
        lock (gate)
        {
            if (!isClosed)
                wake();
        }
    }

    /// <summary>Work that is still under way will find no window to wake.</summary>
    public void Close()
    {
        lock (gate)
            isClosed = true;
    }

    /// <summary>What <paramref name="work"/> returns runs on the window's thread.</summary>
    public Task Run(Func<Action> work) => Task.Run(() =>
    {
        try
        {
            Post(work());
        }
        catch (Exception error)
        {
            Post(ExceptionDispatchInfo.Capture(error).Throw);
        }
    });

    public void Deliver()
    {
        while (results.TryDequeue(out var result))
            Attempt(result);
    }

    /// <summary>Shows an expected error as a notice.</summary>
    public void Attempt(Action action)
    {
        try
        {
            action();
        }
        catch (Exception error) when (IsExpected(error))
        {
            notices.Warn(error.Message);
        }
    }
}
