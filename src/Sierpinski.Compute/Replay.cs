namespace Sierpinski.Compute;

/// <summary>
/// Plays a root's games again one point at a time, with no vectors, threads or device, to check what a generator
/// plotted.
/// </summary>
public static class Replay
{
    /// <summary>
    /// How many of the points are further than <paramref name="tolerance"/> from where they should be, relative to
    /// their size where that is above 1.
    /// </summary>
    public static long CountWrong(
        MapSystem system, PointRoot root, ReadOnlySpan<float> x, ReadOnlySpan<float> y, ReadOnlySpan<float> z, float tolerance)
    {
        bool Differs(float expected, float actual) =>
            !(expected.Equals(actual) || Math.Abs(expected - actual) <= tolerance * Math.Max(1, Math.Abs(expected)));

        var games = new GameList();
        games.Reset(system, [root]);
        FloatMap[] maps = [.. system.Maps.Select(map => FloatMap.From(map, system.Is3D))];
        var expected = new Float3[Game.Length(system.BurnIn)];
        long wrong = 0;
        for (long index = 0; index < games.Count; index++)
        {
            var game = games[index];
            for (int lane = 0; lane < Game.Lanes; lane++)
                Play(system, maps, game, lane, expected);
            for (int i = 0, at = game.Output; i < game.Count; i++, at++)
            {
                var point = expected[game.Skip + i];
                if (Differs(point.X, x[at]) || Differs(point.Y, y[at]) || (system.Is3D && Differs(point.Z, z[at])))
                    wrong++;
            }
        }
        return wrong;
    }

    private static void Play(MapSystem system, FloatMap[] maps, in Game game, int lane, Float3[] points)
    {
        var picks = system.Picks;
        Span<uint> entries = picks.Entries.Span, admissions = picks.Admissions.Span[game.AdmissionRow..];
        var picking = RandomState.Of(game.Seed, lane);
        var admitting = RandomState.Of(game.Seed, RandomState.FirstForAdmission + lane);
        var point = system.Start;
        int history = picks.Starts[Game.StartOf(game.Seed, lane)];
        for (int number = lane - system.BurnIn * Game.Lanes; number < game.Skip + game.Count; number += Game.Lanes)
        {
            int row = history << picks.PickBits;
            uint entry = entries[row | AliasTable.Column(picking.Value, picks.PickBits)];
            int pick = AliasTable.Choose(picking.Value, picks.PickBits, entry);
            history = (row | pick) & picks.HistoryMask;
            point = maps[pick].Apply(point);
            var placed = game.Placement.Apply(point);
            if (number >= 0)
                points[number] = admitting.Value >> 1 < admissions[history] ? placed : new(float.NaN, placed.Y, placed.Z);
            picking = picking.Next();
            admitting = admitting.Next();
        }
    }
}
