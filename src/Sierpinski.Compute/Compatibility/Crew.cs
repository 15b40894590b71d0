namespace Sierpinski.Compute;

/// <summary>The thread pool, under its first name.</summary>
public static class Crew
{
    public static void Run(IJob work, long tasks, int threads, CancellationToken cancel) =>
        WorkerPool.Run(work, tasks, threads, cancel);
}
