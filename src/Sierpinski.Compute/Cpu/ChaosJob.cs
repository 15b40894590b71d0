using System.Runtime.CompilerServices;

namespace Sierpinski.Compute;

/// <summary>The chaos game on the processor. A task plays one <see cref="Game"/>, a batch of jumps at a time.</summary>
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
        byte* memory = stackalloc byte[sizeof(Players) + 2 * CacheLine.Bytes];
        var players = (Players*)(memory + CacheLine.BytesToNext(memory));
        var batch = new PointArrays(players->BatchX, players->BatchY, players->BatchZ);
        var (system, game) = (Games.System, Games[task]);
        Players.Seat(players, system, game);

        for (int unwanted = system.SettleSteps + game.Skip / Game.Lanes; unwanted > 0; unwanted -= Players.BatchSteps)
            loops.Play(system, new(players, Math.Min(unwanted, Players.BatchSteps) * Game.Lanes, in game, batch, bypassCache: false));

        // The wanted points may begin and end in the middle of a step.
        for (int at = -(game.Skip % Game.Lanes); at < game.Count; at += Players.BatchPoints)
        {
            int points = Math.Min(Players.BatchPoints, (game.Count - at + Game.Lanes - 1) / Game.Lanes * Game.Lanes);
            int from = Math.Max(at, 0), to = Math.Min(at + points, game.Count);
            if (to - from == points && TryPlayIntoOutput(players, points, game, game.Output + at))
                continue;
            loops.Play(system, new(players, points, in game, batch, bypassCache: false));
            Take(batch + (from - at), to - from, game.Output + from, worker);
        }
    }

    protected int ThreadsWorthWaking(int threads) =>
        (int)Math.Clamp((Games.Points + Games.Count * Games.System.SettleSteps * Game.Lanes) / PointsPerThread, 1, threads);

    protected virtual bool TryPlayIntoOutput(Players* players, int points, in Game game, int position) => false;

    protected abstract void Take(PointArrays points, int count, int position, int worker);
}
