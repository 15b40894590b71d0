using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>The scenes between two others. Quantities blend, and choices such as the style change halfway.</summary>
internal sealed class Transition
{
    private const double MorphSeconds = 4;

    /// <summary>A change of maps moves every detail, so it is over before the camera has zoomed in by this factor.</summary>
    private const double MaxZoomWhileMorphing = 1000;

    /// <summary>The share of the time over which the exposure turns from that of a still to that of a film.</summary>
    private const double SteadyingShare = 0.2;

    /// <summary>How many pixels wide the renderers draw a line.</summary>
    private const double LinePixels = 1.3;

    private readonly SceneSettings first;
    private readonly SceneSettings last;
    private readonly PixelSize canvas;
    private readonly bool isCut;
    private readonly Morph? morph;
    private readonly Framing? framing;
    private readonly CameraPath path;

    /// <exception cref="InputException">A fractal on the way cannot be drawn.</exception>
    public Transition(SceneSettings first, SceneSettings last, PixelSize canvas)
    {
        this.first = first;
        this.last = last;
        this.canvas = canvas;
        isCut = WhyCut(first, last) is not null;
        if (!isCut && first.Definition != last.Definition)
        {
            morph = new(first.Definition, last.Definition, forPoints: first.Kind == SceneKind.Chaos);
            framing = FramingOf(morph);
        }
        path = new(ShotOf(first), ShotOf(last), halfView: 1);
    }

    /// <summary>Why the fractal of one scene cannot turn into that of the other, or null.</summary>
    public static string? WhyCut(SceneSettings from, SceneSettings to) =>
        from.Definition == to.Definition ? null : Morph.WhyNot(from.Definition.Build(), to.Definition.Build());

    /// <exception cref="InputException">The one fractal cannot turn into the other.</exception>
    public static Timeline Morphing(SceneSettings from, SceneSettings to, PixelSize canvas)
    {
        if (WhyCut(from, to) is { } reason)
            throw new InputException(reason);
        var transition = new Transition(from, to, canvas);
        return new(MorphSeconds, seconds => transition.At(seconds / MorphSeconds));
    }

    /// <summary>The scene after a share of the time. At 0 and 1 these are the two scenes themselves.</summary>
    public SceneSettings At(double share)
    {
        if (share >= 1)
            return last;
        if (share <= 0 || isCut)
            return first;

        double t = Timeline.Ease(share);
        var scene = (t < 0.5 ? first : last) with
        {
            Definition = morph?.At(Morphed(t), Math.Max(StrokeWidth(first), StrokeWidth(last))) ?? first.Definition,
            Traced = first.Traced is null && last.Traced is null ? null : double.Lerp(first.Traced ?? 1, last.Traced ?? 1, t),
            Palette = PaletteMix.Between(first.Palette, last.Palette, t),
            Foreground = Rgba.Lerp(first.Foreground, last.Foreground, t),
            Background = Rgba.Lerp(first.Background, last.Background, t),
            ColorLevel = (first.ColorLevel ?? last.ColorLevel) is null ? null : double.Lerp(Detail.ColorLevel(first), Detail.ColorLevel(last), t),
            Steadiness = Timeline.Ease(Math.Min(1, Math.Min(share, 1 - share) / SteadyingShare)),
            DotSize = Geometric(first.DotSize, last.DotSize, t),
            LineWidth = Geometric(first.LineWidth, last.LineWidth, t),
            Light = Turned(first.Light, last.Light, t),
        };
        scene = scene.Kind == SceneKind.Chaos ? WithPoints(scene, t) : WithDepth(scene, share);
        return WithColoring(scene with { Camera = CameraAt(scene, share) }, t);
    }

    private static double Geometric(double from, double to, double t) => from * Math.Pow(to / from, t);

    /// <summary>About the mean colour of a scene's fractal.</summary>
    private static Rgba TypicalColor(SceneSettings scene) =>
        scene.Color == ColorMode.Solid && !scene.IsDensity ? scene.Foreground : ColorScheme.Of(scene).At(0.5);

    private static Rotation Turned(Rotation from, Rotation to, double t) => new(Turned(from.X, to.X, t), Turned(from.Y, to.Y, t));

    /// <summary>The short way round. An angle beyond 180 can only have been typed, and means all of its turns.</summary>
    private static double Turned(double from, double to, double t) =>
        from + t * (Math.Max(Math.Abs(from), Math.Abs(to)) > 180 ? to - from : Math.IEEERemainder(to - from, 360));

    /// <summary>How wide the segments of a curve are drawn, as a share of their length. 0 for other cells.</summary>
    private double StrokeWidth(SceneSettings end)
    {
        if (end.Kind == SceneKind.Chaos || end.Fractal.Base.Faces.Count > 0)
            return 0;
        double levelsToSpare = Detail.LevelsTo(radius: 1, end.Fractal, new View(end, canvas)) - Detail.Depth(end, canvas);
        // Segments of about a pixel's radius are not split, whatever the depth.
        double pixelsLong = 2 / Math.Pow(end.Fractal.Shrink.Most, Math.Max(0, levelsToSpare));
        return LinePixels * end.LineWidth / pixelsLong;
    }

    private Framing FramingOf(Morph way)
    {
        try
        {
            return new(way, first, canvas, showsBase: first.Kind != SceneKind.Chaos && (first.Depth ?? last.Depth) is not null);
        }
        catch (InputException error)
        {
            throw new InputException($"on the way from {first.Fractal.Name} to {last.Fractal.Name}, {error.Message}");
        }
    }

    /// <summary>A scene's camera from the middle of a fractal, in units of its radius: of its own, where the fractal changes.</summary>
    private Shot ShotOf(SceneSettings scene)
    {
        var basis = morph is null ? first.Fractal : scene.Fractal;
        var offset = (scene.Camera.Center ?? scene.Fractal.Middle) - basis.Middle;
        return new(offset * (1 / Real.From(basis.Bounds.Ball.Radius)), Math.Log(scene.Camera.Zoom));
    }

    /// <summary>How far the maps have changed. In a deep zoom they change at its wide end.</summary>
    private double Morphed(double t)
    {
        double logZoom = Math.Log(last.Camera.Zoom) - Math.Log(first.Camera.Zoom);
        double haste = Math.Abs(logZoom) / Math.Log(MaxZoomWhileMorphing);
        if (haste <= 1)
            return t;
        return Math.Clamp(logZoom > 0 ? t * haste : 1 - (1 - t) * haste, 0, 1);
    }

    private Camera CameraAt(SceneSettings scene, double share)
    {
        double t = Timeline.Ease(share);
        var turned = scene.Camera with
        {
            Rotation = Turned(first.Camera.Rotation, last.Camera.Rotation, t),
            Roll = Turned(first.Camera.Roll, last.Camera.Roll, t),
        };
        if (morph is null && first.Camera.Center == last.Camera.Center && first.Camera.Zoom == last.Camera.Zoom)
            return turned;

        var shot = path.At(share);
        var basis = morph is null ? first.Fractal : scene.Fractal;
        var middle = basis.Middle;
        double radius = basis.Bounds.Ball.Radius;
        double logZoom = shot.LogScale;
        if (framing is not null && Morphed(t) is > 0 and < 1 and var morphed)
        {
            var (center, logScale) = framing.At(morphed);
            middle = ExactPoint.From(center);
            radius = Geometric(first.Fractal.Bounds.Ball.Radius, last.Fractal.Bounds.Ball.Radius, morphed);
            logZoom += logScale - Framing.LogFit(scene, canvas);
        }
        int places = Math.Max(0, (int)((logZoom - Math.Log(radius)) / Math.Log(10))) + 12;
        return turned with
        {
            Center = (middle + shot.Center * Real.From(radius)).Round(places),
            Zoom = Limits.Zoom.Clamp(Math.Exp(logZoom)),
        };
    }

    /// <summary>One colouring gives way to another by fading to a single colour, in which the two look alike.</summary>
    private SceneSettings WithColoring(SceneSettings scene, double t)
    {
        if (first.Color == last.Color)
            return scene;
        var single = Rgba.Lerp(TypicalColor(first), TypicalColor(last), t);
        double faded = Timeline.Ease(1 - Math.Abs(2 * t - 1));
        return scene with
        {
            Palette = PaletteMix.Between(scene.Palette, PaletteMix.Flat(single), faded),
            Foreground = Rgba.Lerp((t < 0.5 ? first : last).Foreground, single, faded),
        };
    }

    private SceneSettings WithPoints(SceneSettings scene, double t)
    {
        if (first.Played is not null || last.Played is not null)
            scene = scene with { Played = double.Lerp(Detail.PointsShown(first, canvas), Detail.PointsShown(last, canvas), t) };
        // Auto points would be chosen anew for each frame, and the grain would come and go.
        double points = Geometric(Detail.Points(first, canvas), Detail.Points(last, canvas), t);
        return scene with { Points = (long)Math.Round(points), AutoPoints = false };
    }

    /// <summary>Between two depths, each level grows out of the last.</summary>
    private SceneSettings WithDepth(SceneSettings scene, double share)
    {
        static bool IsPinned(SceneSettings end) => end is { Depth: not null, FollowsZoom: false };
        bool isSteady = first.Depth == last.Depth && (first.Depth is null || (IsPinned(first) && IsPinned(last)));
        if (isSteady && first.Growth is null && last.Growth is null)
            return scene;

        // A camera that backs out on its way needs fewer levels meanwhile.
        double t = Timeline.Ease(share);
        double backedOut = double.Lerp(Math.Log(first.Camera.Zoom), Math.Log(last.Camera.Zoom), t) - path.At(share).LogScale;
        double spared = backedOut / -Math.Log(Math.Clamp(first.Fractal.Shrink.Most, 0.01, 0.95));
        double DepthOf(SceneSettings end) => Math.Min(Detail.Depth(end, canvas), end.Growth ?? double.PositiveInfinity);
        double depth = Math.Round(Limits.Depth.Clamp(double.Lerp(DepthOf(first), DepthOf(last), t) - spared), 6);
        return scene with
        {
            Depth = (int)Math.Ceiling(depth),
            FollowsZoom = false,
            Growth = scene.Strip || depth % 1 == 0 ? null : Motion.GrowthShowing(depth),
        };
    }
}
