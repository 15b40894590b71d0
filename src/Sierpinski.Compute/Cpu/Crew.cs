using System.Runtime.ExceptionServices;

namespace Sierpinski.Compute;

/// <summary>Work in numbered tasks that may run in any order.</summary>
public interface IJob
{
    /// <param name="seat">0 on the caller's thread. No two threads have the same seat at once.</param>
    void Run(long task, int seat);
}

/// <summary>
/// The threads that help every <see cref="CpuGenerator"/> in the process. Unlike <see cref="Parallel"/>, a job allocates nothing.
/// The caller works too and never waits for a helper to turn up; while the crew is taken, other callers work alone.
/// </summary>
public static class Crew
{
    private static readonly Lock Taken = new();
    private static readonly SemaphoreSlim Wake = new(0);
    private static IJob? job;
    private static CancellationToken cancelled;
    private static ExceptionDispatchInfo? failure;
    private static long taskCount, nextTask;
    private static int hired, freeSeats, present;

    public static void Run(IJob work, long tasks, int threads, CancellationToken cancel)
    {
        int helpers = (int)Math.Min(threads, tasks) - 1;
        // A task may start a job of its own. The lock would let its thread in again, and that job would replace the outer one.
        if (helpers > 0 && !Taken.IsHeldByCurrentThread && Taken.TryEnter())
        {
            try
            {
                Share(work, tasks, helpers, cancel);
            }
            finally
            {
                Taken.Exit();
            }
        }
        else
        {
            for (long task = 0; task < tasks && !cancel.IsCancellationRequested; task++)
                work.Run(task, seat: 0);
            // Makes stores that bypassed the cache visible, as taking a task does for the crew.
            Interlocked.MemoryBarrier();
        }
        cancel.ThrowIfCancellationRequested();
    }

    private static void Share(IJob work, long tasks, int helpers, CancellationToken cancel)
    {
        for (; hired < helpers; hired++)
            new Thread(Serve) { IsBackground = true, Name = "Generator" }.UnsafeStart();

        (job, taskCount, nextTask, cancelled, failure) = (work, tasks, 0, cancel, null);
        Volatile.Write(ref freeSeats, helpers);
        if (helpers - Wake.CurrentCount is > 0 and var asleep)
            Wake.Release(asleep);
        TakeTasks(seat: 0);

        // A helper counts itself present before it takes a seat, so none can slip in after this wait.
        Interlocked.Exchange(ref freeSeats, 0);
        for (var spin = new SpinWait(); Volatile.Read(ref present) > 0;)
            spin.SpinOnce(sleep1Threshold: -1);
        (job, cancelled) = (null, default);
        failure?.Throw();
    }

    private static void Serve()
    {
        while (true)
        {
            Wake.Wait();
            Interlocked.Increment(ref present);
            if (Interlocked.Decrement(ref freeSeats) is >= 0 and var left)
                TakeTasks(seat: left + 1);
            Interlocked.Decrement(ref present);
        }
    }

    private static void TakeTasks(int seat)
    {
        try
        {
            for (long task; (task = Interlocked.Increment(ref nextTask) - 1) < taskCount && !cancelled.IsCancellationRequested;)
                job!.Run(task, seat);
        }
        catch (Exception error)
        {
            failure = ExceptionDispatchInfo.Capture(error);
        }
    }
}
