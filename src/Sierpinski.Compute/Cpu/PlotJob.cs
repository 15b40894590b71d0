namespace Sierpinski.Compute;

internal sealed unsafe class PlotJob(Loops loops) : ChaosJob(loops)
{
    private PointArrays output;
    private bool isLarge;

    public void Plot(
        MapSystem system, ReadOnlySpan<PointRoot> roots, Span<float> x, Span<float> y, Span<float> z, int threads, CancellationToken cancel)
    {
        Games.Reset(system, roots);
        isLarge = Games.Points * system.Axes * sizeof(float) >= CacheLine.BypassBytes;
        fixed (float* pinnedX = x, pinnedY = y, pinnedZ = system.Is3D ? z : y)
        {
            output = new(pinnedX, pinnedY, pinnedZ);
            WorkerPool.Run(this, Games.Count, ThreadsWorthWaking(threads), cancel);
        }
    }

    protected override bool TryPlayIntoOutput(Walkers* walkers, int points, in Game game, int position)
    {
        var target = output + position;
        bool isAligned = CacheLine.BytesToNext((void*)((nint)target.X | (nint)target.Y | (nint)target.Z)) == 0;
        Loops.Play(Games.System, new(walkers, points, in game, target, bypassCache: isLarge && isAligned));
        return true;
    }

    protected override void Take(PointArrays points, int count, int position, int worker)
    {
        new Span<float>(points.X, count).CopyTo(new(output.X + position, count));
        new Span<float>(points.Y, count).CopyTo(new(output.Y + position, count));
        if (Games.System.Is3D)
            new Span<float>(points.Z, count).CopyTo(new(output.Z + position, count));
    }
}
