namespace Sierpinski.Compute;

/// <summary>
/// The lanes of one <see cref="Game"/>, and a batch of their steps on its way from random numbers to points. It all
/// fits the nearest cache.
/// </summary>
internal unsafe struct Walkers
{
    public const int BatchSteps = 16;
    public const int BatchPoints = BatchSteps * Game.Lanes;

    public fixed uint PickRandom[4 * Game.Lanes];
    public fixed uint AdmissionRandom[4 * Game.Lanes];
    public fixed int History[Game.Lanes];
    public fixed float X[Game.Lanes], Y[Game.Lanes], Z[Game.Lanes];

    /// <summary>Random numbers, until picks replace them.</summary>
    public fixed uint Picks[BatchPoints];

    /// <summary>
    /// Random numbers, until they become 0 for a point that is kept and all ones, a NaN, for one that is rejected.
    /// </summary>
    public fixed uint RejectionMask[BatchPoints];

    /// <summary>For points that do not go straight to the output.</summary>
    public fixed float BatchX[BatchPoints], BatchY[BatchPoints], BatchZ[BatchPoints];

    public static void Initialize(Walkers* walkers, MapSystem system, in Game game)
    {
        int[] starts = system.Picks.Starts;
        var start = system.Start;
        for (int lane = 0; lane < Game.Lanes; lane++)
        {
            Put(RandomState.Of(game.Seed, lane), walkers->PickRandom + lane);
            if (game.AdmissionRow != 0)
                Put(RandomState.Of(game.Seed, RandomState.FirstForAdmission + lane), walkers->AdmissionRandom + lane);
            walkers->History[lane] = starts[Game.StartOf(game.Seed, lane)];
            walkers->X[lane] = start.X;
            walkers->Y[lane] = start.Y;
            walkers->Z[lane] = start.Z;
        }
    }

    private static void Put(RandomState random, uint* lane)
    {
        lane[0] = random.A;
        lane[Game.Lanes] = random.B;
        lane[2 * Game.Lanes] = random.C;
        lane[3 * Game.Lanes] = random.D;
    }
}

/// <summary>Where points are written, an array for each axis.</summary>
internal readonly unsafe struct PointArrays(float* x, float* y, float* z)
{
    public readonly float* X = x, Y = y, Z = z;

    public static PointArrays operator +(PointArrays arrays, int points) =>
        new(arrays.X + points, arrays.Y + points, arrays.Z + points);
}
