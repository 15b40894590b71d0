using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>Which timeline a film shows, and in how many frames.</summary>
internal sealed record FilmPlan(SceneSettings Scene, FilmKind Kind, PixelSize Canvas)
{
    private const int UsualCount = 100;
    private const double DiveFactorPerFrame = 1.06;
    private const double DiveSeconds = 10;

    /// <summary>Null takes as many as the animation needs.</summary>
    public int? Count { get; init; }

    public double FramesPerSecond { get; init; } = 25;

    /// <summary>A video runs at the pace of the window, whatever its kind.</summary>
    public bool IsVideo { get; init; }

    /// <summary>Where a morph ends.</summary>
    public SceneSettings? Target { get; init; }

    /// <summary>Whether a GIF or numbered frames of this kind have a set length, whatever their rate.</summary>
    public static bool GoesByFrames(FilmKind kind) => kind is FilmKind.Rotation or FilmKind.Depth or FilmKind.Chaos or FilmKind.Dive;

    /// <summary>The frames are worked out as they are read, so their number costs no memory.</summary>
    /// <exception cref="InputException">The kind does not fit the scene.</exception>
    public (IEnumerable<SceneSettings> Frames, int Count) Make()
    {
        if (Kind != FilmKind.Morph && Film.WhyNot(Scene, Kind) is { } reason)
            throw new InputException(reason);

        int? count = Count ?? (GoesByFrames(Kind) && !IsVideo ? UsualCount : null);
        int CountIn(double seconds) => count ??= (int)Math.Ceiling(seconds * FramesPerSecond);
        double diveFactor = IsVideo ? Math.Pow(Dive.FactorPerSecond, 1 / FramesPerSecond) : DiveFactorPerFrame;

        var scene = Scene with { Keys = [] };
        var timeline = Kind switch
        {
            FilmKind.Rotation => Timelines.Turntable(scene),
            FilmKind.Depth => Timelines.Growth(scene with { Growth = null }, Canvas),
            FilmKind.Chaos => Timelines.RushedGame(scene, Canvas, CountIn(Timelines.SecondsToRush)),
            FilmKind.Trace => Timelines.Trace(scene with { Traced = null }),
            FilmKind.Keys => Keyframes.Play(Scene.Keys, Canvas),
            FilmKind.Morph => Transition.Morphing(scene, EndOfMorph(), Canvas),
            FilmKind.Loop => LoopSearch.Best(scene, Canvas).Timeline,
            _ => Dive.ToMiddle(scene, Canvas, CountIn(DiveSeconds), diveFactor),
        };
        count ??= timeline.FrameCount(FramesPerSecond);
        return (timeline.Frames(count.Value), count.Value);
    }

    private SceneSettings EndOfMorph() =>
        Motion.Stopped(Target ?? throw new InputException(Film.WhyNot(Scene, Kind)!)) with { Keys = [] };
}
