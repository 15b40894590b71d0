namespace Sierpinski.Geometry;

/// <summary>How fast a chaos game forgets where it started. Single maps may stretch, so long as a run of picks shrinks.</summary>
internal static class Convergence
{
    private const double SinglePrecision = 1.0 / (1 << 24);
    private const int MostSteps = 4096;
    private const int Trials = 32;

    /// <exception cref="InputException">The maps do not converge.</exception>
    public static int StepsToSettle(Fractal fractal)
    {
        var (least, most) = fractal.Shrink;
        if (most <= 0.99 && most - least < 0.01)
            return Math.Max(2, (int)Math.Ceiling(Math.Log(SinglePrecision) / Math.Log(most)));

        int slowest = 0;
        for (ulong trial = 0; trial < Trials; trial++)
            slowest = Math.Max(slowest, StepsInOneGame(fractal, trial));
        // Room for games unluckier than any of the trials.
        return slowest * 3 / 2 + 2;
    }

    private static int StepsInOneGame(Fractal fractal, ulong seed)
    {
        var walk = new ChaosWalk(fractal, default, seed);
        var product = Affine.Identity;
        for (int step = 1; step <= MostSteps && product.Stretch < 1e30; step++)
        {
            product = fractal.Maps[walk.Jump()] * product;
            if (product.Stretch < SinglePrecision)
                return step;
        }
        throw new InputException("the maps do not converge: on average they must shrink what they move.");
    }
}
