using System.Runtime.ExceptionServices;

namespace Sierpinski.Compute;

/// <summary>
/// The process's thread pool for parallel loops. Unlike <see cref="Parallel"/>, a job allocates nothing.
/// The caller works too and never waits for a thread to wake. While the pool is busy, other callers work alone.
/// </summary>
internal static class WorkerPool
{
    private static readonly Lock Busy = new();
    private static readonly SemaphoreSlim Wake = new(0);
    private static IJob? job;
    private static CancellationToken cancelled;
    private static ExceptionDispatchInfo? failure;
    private static long taskCount, nextTask;
    private static int threadCount, freeIndices, activeThreads;

    public static void Run(IJob work, long tasks, int threads, CancellationToken cancel)
    {
        int extraThreads = (int)Math.Min(threads, tasks) - 1;
        // A task may start a job of its own. The lock would let its thread in again, and that job would replace the outer one.
        if (extraThreads > 0 && !Busy.IsHeldByCurrentThread && Busy.TryEnter())
        {
            try
            {
                RunInParallel(work, tasks, extraThreads, cancel);
            }
            finally
            {
                Busy.Exit();
            }
        }
        else
        {
            for (long task = 0; task < tasks && !cancel.IsCancellationRequested; task++)
                work.Run(task, 0);
            // Makes stores that bypassed the cache visible, as taking a task does in the pool.
            Interlocked.MemoryBarrier();
        }
        cancel.ThrowIfCancellationRequested();
    }

    private static void RunInParallel(IJob work, long tasks, int extraThreads, CancellationToken cancel)
    {
        for (; threadCount < extraThreads; threadCount++)
            new Thread(WorkerLoop) { IsBackground = true, Name = "Worker" }.UnsafeStart();

        job = work;
        taskCount = tasks;
        nextTask = 0;
        cancelled = cancel;
        failure = null;
        Volatile.Write(ref freeIndices, extraThreads);
        int asleep = extraThreads - Wake.CurrentCount;
        if (asleep > 0)
            Wake.Release(asleep);
        TakeTasks(worker: 0);

        // A thread counts itself active before it takes an index, so none can slip in after this wait.
        Interlocked.Exchange(ref freeIndices, 0);
        var spin = new SpinWait();
        while (Volatile.Read(ref activeThreads) > 0)
            spin.SpinOnce(sleep1Threshold: -1);
        job = null;
        cancelled = default;
        failure?.Throw();
    }

    private static void WorkerLoop()
    {
        while (true)
        {
            Wake.Wait();
            Interlocked.Increment(ref activeThreads);
            int left = Interlocked.Decrement(ref freeIndices);
            if (left >= 0)
                TakeTasks(worker: left + 1);
            Interlocked.Decrement(ref activeThreads);
        }
    }

    private static void TakeTasks(int worker)
    {
        try
        {
            while (true)
            {
                long task = Interlocked.Increment(ref nextTask) - 1;
                if (task >= taskCount || cancelled.IsCancellationRequested)
                    return;
                job!.Run(task, worker);
            }
        }
        catch (Exception error)
        {
            failure = ExceptionDispatchInfo.Capture(error);
        }
    }
}
