namespace Sierpinski.Scenes;

/// <summary>
/// An animation, as a pure function from seconds to settings. The window reads it by the clock, and a film at even steps.
/// </summary>
/// <param name="Duration">In seconds, at the pace of the window.</param>
internal sealed record Timeline(double Duration, Func<double, SceneSettings> At)
{
    /// <summary>Whether it starts again after its <see cref="Duration"/>, so that a film leaves that moment out.</summary>
    public bool Repeats { get; init; }

    /// <summary>The whole of it in so many frames.</summary>
    public IEnumerable<SceneSettings> Frames(int count)
    {
        double steps = Repeats ? count : Math.Max(1, count - 1);
        return Enumerable.Range(0, count).Select(frame => At(Duration * (frame / steps)));
    }

    /// <summary>How many frames play it at its own pace.</summary>
    public int FrameCount(double framesPerSecond) =>
        (int)Math.Clamp(Math.Round(Duration * framesPerSecond) + (Repeats ? 0 : 1), 2, int.MaxValue);

    /// <summary>Moves off and arrives gently, as a share runs from 0 to 1.</summary>
    public static double Ease(double share) => share * share * (3 - 2 * share);
}
