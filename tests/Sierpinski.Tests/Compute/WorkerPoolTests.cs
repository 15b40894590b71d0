using Sierpinski.Compute;

namespace Sierpinski.Tests.Compute;

public sealed class WorkerPoolTests
{
    [Theory, InlineData(1), InlineData(2), InlineData(8)]
    public void Every_task_of_a_nested_job_runs_once(int threads)
    {
        const int Outer = 40, Inner = 25;
        // The pool may be busy with another test, and then this job runs alone, so try more than once.
        for (int round = 0; round < 20; round++)
        {
            int[] runs = new int[Outer * Inner];
            var job = new Job(outer =>
                WorkerPool.Run(new Job(inner => Interlocked.Increment(ref runs[outer * Inner + inner])), Inner, threads, default));
            WorkerPool.Run(job, Outer, threads, default);
            Assert.All(runs, count => Assert.Equal(1, count));
        }
    }

    [Fact]
    public void A_tasks_exception_reaches_the_caller()
    {
        var job = new Job(task => ArgumentOutOfRangeException.ThrowIfEqual(task, 7));
        Assert.Throws<ArgumentOutOfRangeException>(() => WorkerPool.Run(job, tasks: 20, threads: 4, default));
    }

    private sealed class Job(Action<long> run) : IJob
    {
        void IJob.Run(long task, int worker) => run(task);
    }
}
