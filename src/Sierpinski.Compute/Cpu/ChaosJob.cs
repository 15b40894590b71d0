using System.Runtime.CompilerServices;

namespace Sierpinski.Compute;

/// <summary>The chaos game on the processor. A task plays one <see cref="Game"/>, a batch of steps at a time.</summary>
internal abstract unsafe class ChaosJob(Loops loops) : IJob
{
    /// <summary>Fewer points are done before another thread has woken.</summary>
    private const int PointsPerThread = 32 * 1024;

    protected Loops Loops => loops;

    protected GameList Games { get; } = new();

    [SkipLocalsInit]
    void IJob.Run(long task, int worker)
    {
        // A line before, to align with, and one after, for vectors read past the end of a batch.
        byte* memory = stackalloc byte[sizeof(Walkers) + 2 * CacheLine.Bytes];
        var walkers = (Walkers*)(memory + CacheLine.BytesToNext(memory));
        var batch = new PointArrays(walkers->BatchX, walkers->BatchY, walkers->BatchZ);
        var (system, game) = (Games.System, Games[task]);
        Walkers.Initialize(walkers, system, game);

        for (int unwanted = system.BurnIn + game.Skip / Game.Lanes; unwanted > 0; unwanted -= Walkers.BatchSteps)
            loops.Play(system, new(walkers, Math.Min(unwanted, Walkers.BatchSteps) * Game.Lanes, in game, batch, bypassCache: false));

        // The wanted points may begin and end in the middle of a step.
        for (int at = -(game.Skip % Game.Lanes); at < game.Count; at += Walkers.BatchPoints)
        {
            int points = Math.Min(Walkers.BatchPoints, (game.Count - at + Game.Lanes - 1) / Game.Lanes * Game.Lanes);
            int from = Math.Max(at, 0), to = Math.Min(at + points, game.Count);
            if (to - from == points && TryPlayIntoOutput(walkers, points, game, game.Output + at))
                continue;
            loops.Play(system, new(walkers, points, in game, batch, bypassCache: false));
            Take(batch + (from - at), to - from, game.Output + from, worker);
        }
    }

    protected int ThreadsWorthWaking(int threads) =>
        (int)Math.Clamp((Games.Points + Games.Count * Games.System.BurnIn * Game.Lanes) / PointsPerThread, 1, threads);

    protected virtual bool TryPlayIntoOutput(Walkers* walkers, int points, in Game game, int position) => false;

    protected abstract void Take(PointArrays points, int count, int position, int worker);
}
