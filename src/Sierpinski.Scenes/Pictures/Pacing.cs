using System.Diagnostics;

namespace Sierpinski.Scenes;

/// <summary>
/// Decides which frame a window builds next. While the settings keep changing it asks for drafts, as coarse as the frame rate
/// needs, and lets each finish. Once they rest it asks for full detail, which any change cancels.
/// </summary>
public sealed class Pacing
{
    /// <summary>For a draft. The rest of a thirtieth of a second is the window's own.</summary>
    private const double DraftSeconds = 0.021;

    /// <summary>A change that is not a drag waits this long for full detail before a draft is worth showing.</summary>
    private const double PatientSeconds = 0.08;

    private const double HopelessSeconds = 0.5;
    private const double LeastEffort = 1 / 64.0;
    private const long DraftDots = 200_000, DraftHits = 3_000_000, MostPointsAtOnce = 1 << 27;

    private Wish? wanted, started, settled;
    private bool interacting, isDraft, isCoarse, isRunning, wasCancelled, wasSlow;
    private long startTime, pointsAtOnce;

    /// <summary>A draft's share of the full work: of the pixels, or of the dots.</summary>
    private double effort = 1;

    public bool IsSettled => wanted == settled;

    /// <param name="largestSide">The driver's limit. A larger canvas is drawn smaller, and stretched.</param>
    /// <returns>Whether the frame under way should be cancelled.</returns>
    public bool Want(SceneSettings scene, PixelSize canvas, double pixelScale, bool isInteracting, int largestSide)
    {
        wanted = new Wish(scene, canvas, pixelScale).Scaled(Math.Min(1, (double)largestSide / Math.Max(canvas.Width, canvas.Height)));
        interacting = isInteracting;
        if (!isRunning || wanted == started)
            return false;
        double age = Stopwatch.GetElapsedTime(startTime).TotalSeconds;
        if (age < (isDraft ? HopelessSeconds : interacting ? DraftSeconds : PatientSeconds) || (isDraft && effort <= LeastEffort))
            return false;
        effort = isDraft ? LeastEffort : effort;
        (isRunning, wasCancelled, wasSlow) = (false, true, true);
        return true;
    }

    public bool TryNext(out FrameRequest request)
    {
        request = default;
        if (wanted is not { } wish || isRunning || IsSettled)
            return false;
        bool isNew = wish != started;
        // A pause in a drag is no reason to wait for its end.
        (isDraft, wasCancelled) = (isNew && (interacting || wasCancelled || wasSlow), false);
        (started, settled, isRunning, startTime) = (wish, null, true, Stopwatch.GetTimestamp());

        bool isDots = wish.Scene is { Kind: SceneKind.Chaos, Style: not Style.Density };
        long draftPoints = isDots ? DraftDots : DraftHits;
        // A game that is playing adds to its last frame, which a change of size would throw away.
        double share = isDraft && !(wish.Scene.Playing && !interacting) ? effort : 1;
        pointsAtOnce = isDraft && share < 1 ? (long)(draftPoints * share) : isDraft && interacting ? draftPoints : isNew ? 8 * draftPoints : Math.Clamp(4 * pointsAtOnce, 8 * draftPoints, MostPointsAtOnce);
        var (scene, canvas, pixelScale) = wish.Scaled(isDots ? 1 : Math.Sqrt(share));
        request = new(scene, canvas, PixelRect.All(canvas), pixelScale) { MostPoints = pointsAtOnce, Effort = share < 1 ? Math.Max(share, 0.2) : 1 };
        isCoarse = !isDots && share < 1;
        return true;
    }

    /// <param name="isComplete">False where chaos points are still missing.</param>
    public void Finished(TimeSpan time, bool isComplete)
    {
        isRunning = false;
        settled = isComplete && !isCoarse ? started : null;
        double fit = DraftSeconds / Math.Max(time.TotalSeconds, 1e-4);
        if (!isCoarse && isComplete)
            wasSlow = time.TotalSeconds > PatientSeconds;
        // Coarser at once, finer by degrees, and no change for a near miss: a picture that keeps changing its grain is worse than a slow one.
        if (isDraft && (fit < 0.85 || fit > 1.25))
            effort = Math.Clamp(effort * Math.Clamp(fit, 0.25, 1.3), LeastEffort, 1);
        else if (!isDraft && isComplete && (fit > 1 || effort == 1))
            effort = Math.Clamp(fit, LeastEffort, 1);
    }

    /// <summary>The frame under way cannot be drawn.</summary>
    public void GiveUp() => (isRunning, settled) = (false, started);

    private readonly record struct Wish(SceneSettings Scene, PixelSize Canvas, double PixelScale)
    {
        public Wish Scaled(double factor) => factor == 1
            ? this
            : new(Scene, new(Math.Max(1, (int)Math.Round(Canvas.Width * factor)), Math.Max(1, (int)Math.Round(Canvas.Height * factor))), Math.Max(PixelScale * factor, 0.6));
    }
}
