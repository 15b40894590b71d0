namespace Sierpinski.Geometry.Printing;

/// <summary>A stretch of a long job: where to tell of progress, and whether to stop.</summary>
/// <param name="report">Hears the share done, one call at a time.</param>
internal sealed class Work(Action<double> report, CancellationToken cancel)
{
    private const int Batches = 256;

    public static Work Unwatched { get; } = new(_ => { }, CancellationToken.None);

    public CancellationToken Cancel => cancel;

    /// <summary>The stretch between two shares of this one.</summary>
    public Work Part(double from, double to) => new(share => report(from + (to - from) * share), cancel);

    public void Report(double share)
    {
        cancel.ThrowIfCancellationRequested();
        report(share);
    }

    /// <summary>Runs <paramref name="body"/> for each number below <paramref name="count"/>, on all cores.</summary>
    public void For(int count, Action<int> body) => For(count, () => 0, (index, _) => body(index));

    /// <param name="makeScratch">Makes room that calls on the same thread may share.</param>
    public void For<TScratch>(int count, Func<TScratch> makeScratch, Action<int, TScratch> body)
    {
        int batches = Math.Min(count, Batches), done = 0;
        var gate = new Lock();
        Parallel.For(0, batches, new ParallelOptions { CancellationToken = cancel, MaxDegreeOfParallelism = Environment.ProcessorCount }, batch =>
        {
            var scratch = makeScratch();
            for (long index = (long)count * batch / batches; index < (long)count * (batch + 1) / batches; index++)
            {
                cancel.ThrowIfCancellationRequested();
                body((int)index, scratch);
            }
            lock (gate)
                report((double)++done / batches);
        });
    }
}
