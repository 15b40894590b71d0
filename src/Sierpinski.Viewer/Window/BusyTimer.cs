namespace Sierpinski.Viewer.Window;

/// <summary>Times the wait for a finished picture, so that a long one can be shown as work in progress.</summary>
internal sealed class BusyTimer
{
    /// <summary>A sign that came sooner would flicker with every ordinary frame.</summary>
    private const double QuietSeconds = 0.7;

    private double? start;

    /// <summary>The whole seconds waited so far, or null while there is nothing to tell.</summary>
    public int? Seconds { get; private set; }

    /// <summary>When <see cref="Seconds"/> next changes, if the picture is still not there.</summary>
    public double NextDue => start + QuietSeconds + (Seconds ?? 0) ?? Clock.Never;

    /// <param name="isWaiting">Whether a picture is still being made.</param>
    /// <param name="hasNewFrame">Whether a whole frame has just arrived, as they keep doing in an animation.</param>
    public void Update(double now, bool isWaiting, bool hasNewFrame)
    {
        if (!isWaiting)
            start = null;
        else if (start is null || hasNewFrame)
            start = now;
        Seconds = now - start - QuietSeconds is >= 0 and var late ? 1 + (int)late : null;
    }
}
