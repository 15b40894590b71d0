namespace Sierpinski.Compute;

/// <summary>The thread pool, under its first name.</summary>
[Obsolete("The pool is now internal to Sierpinski. Use System.Threading.Tasks.Parallel for work of your own.")]
public static class Crew
{
    public static void Run(IJob work, long tasks, int threads, CancellationToken cancel) =>
        WorkerPool.Run(work, tasks, threads, cancel);
}
