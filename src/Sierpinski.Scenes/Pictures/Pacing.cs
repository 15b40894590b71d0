using System.Diagnostics;

namespace Sierpinski.Scenes;

/// <summary>
/// The frame scheduler, which decides the level of detail of the frame that a window builds next.
/// While the settings keep changing it asks for drafts, as coarse as the frame rate
/// needs, and lets each finish. Once they rest it asks for full detail, which any change cancels.
/// </summary>
public sealed class Pacing
{
    /// <summary>A change that is not a drag waits this long for full detail before a draft is worth showing.</summary>
    private const double PatientSeconds = 0.08;

    private const double HopelessSeconds = 0.5;
    private const double MinEffort = 1 / 64.0;
    private const long MaxPointsAtOnce = 1 << 27;

    private Request? wanted, started, settled;
    private bool interacting, isDraft, isCoarse, isRunning, wasCancelled, wasSlow;
    private long startTime, pointsAtOnce;

    /// <summary>A draft's share of the full work: of the pixels, or of the dots.</summary>
    private double effort = 1;

    /// <summary>What the renderer in use can be asked for.</summary>
    internal DraftBudget Budget { get; set; } = DraftBudget.Software;

    public bool IsSettled => wanted == settled;

    /// <param name="largestSide">The driver's limit. A larger canvas is drawn smaller, and stretched.</param>
    /// <returns>Whether the frame under way should be cancelled.</returns>
    public bool Want(SceneSettings scene, PixelSize canvas, double pixelScale, bool isInteracting, int largestSide)
    {
        wanted = new Request(scene, canvas, pixelScale).Scaled(Math.Min(1, (double)largestSide / Math.Max(canvas.Width, canvas.Height)));
        interacting = isInteracting;
        if (!isRunning || wanted == started)
            return false;
        double age = Stopwatch.GetElapsedTime(startTime).TotalSeconds;
        if (age < (isDraft ? HopelessSeconds : interacting ? Budget.Seconds : PatientSeconds) || (isDraft && effort <= MinEffort))
            return false;
        effort = isDraft ? MinEffort : effort;
        (isRunning, wasCancelled, wasSlow) = (false, true, true);
        return true;
    }

    public bool TryNext(out FrameRequest request)
    {
        request = default;
        if (wanted is not { } next || isRunning || IsSettled)
            return false;
        bool isNew = next != started;
        // A pause in a drag is no reason to wait for its end.
        (isDraft, wasCancelled) = (isNew && (interacting || wasCancelled || wasSlow), false);
        (started, settled, isRunning, startTime) = (next, null, true, Stopwatch.GetTimestamp());

        bool isDots = next.Scene is { Kind: SceneKind.Chaos, Style: not Style.Density };
        long draftPoints = isDots ? Budget.Dots : Budget.Hits;
        // A game that is playing adds to its last frame, which a change of size would throw away.
        double share = isDraft && !(next.Scene.Playing && !interacting) ? effort : 1;
        pointsAtOnce = PointsAtOnce(draftPoints, share, isNew);
        var (scene, canvas, pixelScale) = next.Scaled(isDots ? 1 : Math.Sqrt(share));
        request = new(scene, canvas, PixelRect.All(canvas), pixelScale) { MostPoints = pointsAtOnce, Effort = share < 1 ? Math.Max(share, 0.2) : 1 };
        isCoarse = !isDots && share < 1;
        return true;
    }

    /// <param name="isComplete">False where chaos points are still missing.</param>
    public void Finished(TimeSpan time, bool isComplete)
    {
        isRunning = false;
        settled = isComplete && !isCoarse ? started : null;
        double fit = Budget.Seconds / Math.Max(time.TotalSeconds, 1e-4);
        if (!isCoarse && isComplete)
            wasSlow = time.TotalSeconds > PatientSeconds;
        // Coarser at once, finer by degrees, and no change for a near miss: a picture that keeps changing its grain is worse than a slow one.
        if (isDraft && (fit < 0.85 || fit > 1.25))
            effort = Math.Clamp(effort * Math.Clamp(fit, 0.25, 1.3), MinEffort, 1);
        else if (!isDraft && isComplete && (fit > 1 || effort == 1))
            effort = Math.Clamp(fit, MinEffort, 1);
    }

    /// <summary>The frame under way cannot be drawn.</summary>
    public void GiveUp() => (isRunning, settled) = (false, started);

    /// <summary>The frame under way must be built again.</summary>
    internal void Retry() => isRunning = false;

    /// <summary>At rest, points come in ever larger steps.</summary>
    private long PointsAtOnce(long draftPoints, double share, bool isNew)
    {
        if (isDraft && (share < 1 || interacting))
            return (long)(draftPoints * share);
        long first = Math.Min(8 * draftPoints, LevelOfDetail.MaxResidentPoints);
        return isNew ? first : Math.Clamp(4 * pointsAtOnce, first, MaxPointsAtOnce);
    }

    private readonly record struct Request(SceneSettings Scene, PixelSize Canvas, double PixelScale)
    {
        public Request Scaled(double factor) => factor == 1
            ? this
            : new(Scene,
                new(Math.Max(1, (int)Math.Round(Canvas.Width * factor)), Math.Max(1, (int)Math.Round(Canvas.Height * factor))),
                Math.Max(PixelScale * factor, 0.6));
    }
}

/// <summary>How long a draft may take, and how many chaos points it has at most.</summary>
internal readonly record struct DraftBudget(double Seconds, long Dots, long Hits)
{
    /// <summary>Thirty frames a second; the rest of each is the window's own.</summary>
    public static DraftBudget Software => new(0.021, 200_000, 3_000_000);

    /// <summary>Sixty frames a second.</summary>
    public static DraftBudget Gpu => new(0.012, 16_000_000, 16_000_000);
}
