namespace Sierpinski.Geometry;

/// <summary>
/// The burn-in of a chaos game: how soon it forgets where it started. Single maps may stretch, so long as they contract on
/// average (Barnsley and Elton, "A new class of Markov processes for image encoding", 1988).
/// </summary>
internal static class Convergence
{
    private const double SinglePrecision = 1.0 / (1 << 24);
    private const int MaxSteps = 4096;
    private const int Trials = 32;

    /// <summary>Whether every map shrinks enough that no run of picks can fail to converge.</summary>
    public static bool IsCertain(Fractal fractal) => fractal.Shrink.Most <= 0.99;

    /// <exception cref="InputException">The maps do not converge.</exception>
    public static int BurnInSteps(Fractal fractal)
    {
        var (minRatio, maxRatio) = fractal.Shrink;
        if (IsCertain(fractal) && maxRatio - minRatio < 0.01)
            return Math.Max(2, (int)Math.Ceiling(Math.Log(SinglePrecision) / Math.Log(maxRatio)));

        int slowest = 0, quickest = MaxSteps, spent = 0;
        // Long games that all take about as long have nothing more to tell.
        for (ulong trial = 0; trial < Trials && !(spent > MaxSteps && slowest < 1.2 * quickest); trial++)
        {
            int steps = StepsInOneGame(fractal, trial);
            slowest = Math.Max(slowest, steps);
            quickest = Math.Min(quickest, steps);
            spent += steps;
        }
        // Room for games unluckier than any of the trials.
        return slowest * 3 / 2 + 2;
    }

    private static int StepsInOneGame(Fractal fractal, ulong seed)
    {
        var walk = new ChaosWalk(fractal, default, seed);
        var product = Affine.Identity;
        double stretch = 1;
        for (int step = 1; step <= MaxSteps && stretch < 1e30; step++)
        {
            product = fractal.Maps[walk.Jump()] * product;
            stretch = product.Stretch;
            if (stretch < SinglePrecision)
                return step;
        }
        throw new InputException(stretch < 0.5
            ? "the maps do not converge fast enough to draw: on average they must shrink by at least 0.5% a jump."
            : "the maps do not converge: on average they must shrink what they move.");
    }
}
