namespace Sierpinski.Compute;

/// <summary>Work for the thread pool, in numbered tasks that may run in any order.</summary>
public interface IJob
{
    /// <param name="seat">The worker's index: 0 on the caller's thread. No two threads of a job have the same one at
    /// once.</param>
    void Run(long task, int seat);
}
