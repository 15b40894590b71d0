namespace Sierpinski.Compute;

/// <summary>The lanes of one <see cref="Game"/>, and a batch of their jumps on its way from dice to points. It all fits the nearest cache.</summary>
internal unsafe struct Players
{
    public const int BatchSteps = 16;
    public const int BatchPoints = BatchSteps * Game.Lanes;

    public fixed uint PickDice[4 * Game.Lanes];
    public fixed uint AdmissionDice[4 * Game.Lanes];
    public fixed int History[Game.Lanes];
    public fixed float X[Game.Lanes], Y[Game.Lanes], Z[Game.Lanes];

    /// <summary>Random numbers, until picks replace them.</summary>
    public fixed uint Picks[BatchPoints];

    /// <summary>Random numbers, until they become 0 for a point that is kept and all ones, a NaN, for one turned away.</summary>
    public fixed uint Vetoes[BatchPoints];

    /// <summary>For points that do not go straight to the output.</summary>
    public fixed float BatchX[BatchPoints], BatchY[BatchPoints], BatchZ[BatchPoints];

    public static void Seat(Players* players, MapSystem system, in Game game)
    {
        int[] starts = system.Picks.Starts;
        var start = system.Start;
        for (int lane = 0; lane < Game.Lanes; lane++)
        {
            Put(Dice.Of(game.Seed, lane), players->PickDice + lane);
            if (game.AdmissionRow != 0)
                Put(Dice.Of(game.Seed, Dice.FirstForAdmission + lane), players->AdmissionDice + lane);
            players->History[lane] = starts[Game.StartOf(game.Seed, lane)];
            (players->X[lane], players->Y[lane], players->Z[lane]) = (start.X, start.Y, start.Z);
        }
    }

    private static void Put(Dice dice, uint* lane) =>
        (lane[0], lane[Game.Lanes], lane[2 * Game.Lanes], lane[3 * Game.Lanes]) = (dice.A, dice.B, dice.C, dice.D);
}

/// <summary>Where points are written, an array for each axis.</summary>
internal readonly unsafe struct PointArrays(float* x, float* y, float* z)
{
    public readonly float* X = x, Y = y, Z = z;

    public static PointArrays operator +(PointArrays arrays, int points) => new(arrays.X + points, arrays.Y + points, arrays.Z + points);
}
