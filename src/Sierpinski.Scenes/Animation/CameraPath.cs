using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>Where a camera looks, and how large it shows things.</summary>
/// <param name="LogScale">The natural logarithm of the magnification, which itself can overflow.</param>
internal readonly record struct Shot(ExactPoint Center, double LogScale);

/// <summary>
/// The way between two shots. The zoom runs evenly in its logarithm. The centre of the closer shot slides evenly across
/// the screen, not across the model, so it stays in view at any zoom. Where neither shot shows the other's centre, the
/// camera first backs out until it shows both.
/// </summary>
internal sealed class CameraPath
{
    private const double MinSeconds = 2;
    private const double FactorPerSecond = 8;

    private readonly Shot first;
    private readonly Shot last;
    private readonly Shot? overview;

    /// <param name="halfView">How far from its centre a shot of magnification 1 shows, in the model.</param>
    public CameraPath(Shot first, Shot last, double halfView)
    {
        this.first = first;
        this.last = last;
        double showingBoth = Math.Log(halfView) - LogLength(last.Center - first.Center);
        // Up to half a view beyond the edge, a plain pan loses sight of nothing.
        if (showingBoth + Math.Log(2) < Math.Min(first.LogScale, last.LogScale))
            overview = new((first.Center + last.Center) * Real.Fraction(1, 2), showingBoth);
    }

    /// <summary>The logarithm of all the zooming on the way, in and out.</summary>
    public double LogTravel => overview is { } top
        ? first.LogScale + last.LogScale - 2 * top.LogScale
        : Math.Abs(last.LogScale - first.LogScale);

    /// <summary>How long the way between two scenes takes at an easy pace.</summary>
    public static double Seconds(SceneSettings from, SceneSettings to)
    {
        static Shot ShotOf(SceneSettings scene) => new(scene.Camera.Center ?? scene.Fractal.Middle, Math.Log(scene.Camera.Zoom));
        double travel = from.Definition == to.Definition
            ? new CameraPath(ShotOf(from), ShotOf(to), from.Fractal.Bounds.Ball.Radius).LogTravel
            : Math.Abs(Math.Log(to.Camera.Zoom / from.Camera.Zoom));
        return Math.Max(MinSeconds, travel / Math.Log(FactorPerSecond));
    }

    /// <summary>The shot after a share of the time.</summary>
    public Shot At(double share)
    {
        if (overview is not { } top)
            return Between(first, last, Timeline.Ease(share));
        double turning = (first.LogScale - top.LogScale) / LogTravel;
        return share < turning
            ? Between(first, top, Timeline.Ease(share / turning))
            : Between(top, last, Timeline.Ease((share - turning) / (1 - turning)));
    }

    private static Shot Between(Shot from, Shot to, double share)
    {
        if (to.LogScale < from.LogScale)
            return Between(to, from, 1 - share);
        double logScale = double.Lerp(from.LogScale, to.LogScale, share);
        double left = (1 - share) * Math.Exp(from.LogScale - logScale);
        return new(to.Center + (from.Center - to.Center) * Real.From(left), logScale);
    }

    private static double LogLength(ExactPoint step)
    {
        // The square of a tiny length would underflow.
        const int magnification = 700;
        double length = step.ToVec3().Length;
        return length > 1e-100 ? Math.Log(length) : Math.Log(step.ToVec3(magnification).Length) - magnification * Math.Log(2);
    }
}
