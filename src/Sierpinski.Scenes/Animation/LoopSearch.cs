using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>Chooses among the places where a fractal repeats. It wants a picture full of detail, and a short period.</summary>
internal static class LoopSearch
{
    private const int CandidatesInPlane = 48;
    private const int CandidatesInSpace = 32;

    /// <summary>A loop is judged at so many moments, and by the emptiest of them.</summary>
    private const int MomentsJudged = 3;

    private const int Starts = 12;

    /// <summary>The repeating point stays within this share of the picture's size from its middle.</summary>
    private const double MaxOffset = 0.3;

    /// <summary>In 3D, nothing comes nearer to the camera than this share of its distance from the point.</summary>
    private const double Headroom = 0.25;

    /// <summary>The camera closes in by at most this factor between two tests, so that it cannot step over a wall.</summary>
    private const double StepBetweenTests = 1.4;

    /// <summary>What rules a loop out at a glance, or null. The search itself may still find none.</summary>
    public static string? WhyNot(Fractal fractal) => fractal.Graph.Height is null
        ? null
        : $"a loop needs maps that repeat without end, and {fractal.Name} is an L-system, which is drawn to one order.";

    /// <exception cref="InputException">The fractal does not repeat in a way that can be filmed.</exception>
    public static ZoomLoop Best(SceneSettings scene, PixelSize canvas)
    {
        var fractal = scene.Fractal;
        if (WhyNot(fractal) is { } reason)
            throw new InputException(reason);
        bool canStretch = fractal.IsPlain && fractal.Placements.Count == 1;
        var loops = Repetition.In(fractal)
            .Where(repetition => canStretch || repetition.Distortion < ZoomLoop.Undistorted)
            .Select(repetition => new ZoomLoop(scene, canvas, repetition));
        var best = fractal.Is3D
            ? loops.Where(HasClearWay).Take(CandidatesInSpace).MaxBy(Score)
            : loops.Take(CandidatesInPlane).MaxBy(Score);
        if (best is not null)
        {
            var centered = Centered(best);
            return Quietest(!fractal.Is3D || HasClearWay(centered) ? centered : best);
        }
        throw new InputException(fractal.Is3D && loops.Any()
            ? $"from this side, every zoom that repeats would fly through {fractal.Name}. Turn it, and try again."
            : $"no point of {fractal.Name} repeats by itself: its copies overlap there, or its maps squash them too much.");
    }

    private static IEnumerable<List<Vec3>> Outlines(ZoomLoop loop, int moments) =>
        Enumerable.Range(0, moments).Select(i => new Silhouette(loop.At((double)i / moments), loop.Canvas).Outline());

    private static double Score(ZoomLoop loop)
    {
        var repetition = loop.Repetition;
        double detail = Outlines(loop, MomentsJudged).Min(outline => outline.Count);
        double brevity = Math.Pow(repetition.Ratio, 0.2);
        double rigidity = repetition.Distortion < ZoomLoop.Undistorted ? 1 : 0.5 / Math.Pow(repetition.Distortion, 4);
        return detail * brevity * rigidity;
    }

    private static bool HasClearWay(ZoomLoop loop)
    {
        double tests = Math.Ceiling(-Math.Log(loop.Repetition.Ratio, StepBetweenTests)) + Math.Ceiling(loop.Repetition.Turn.Radians / Headroom);
        for (int i = 0; i < tests; i++)
        {
            var scene = loop.At(i / tests);
            var fromModel = new View(scene, loop.Canvas).FromModel;
            var eye = Matrices.Inverse(fromModel).Turn(-fromModel.Origin);
            if (Clearance.Of(scene.Fractal.Graph, eye, Headroom * (eye - loop.Repetition.Point).Length) == 0)
                return false;
        }
        return true;
    }

    /// <summary>Around a tip, the fractal lies to one side. This moves the picture toward it.</summary>
    private static ZoomLoop Centered(ZoomLoop loop)
    {
        Vec3[] outline = [.. Outlines(loop, Starts).SelectMany(pixels => pixels)];
        if (outline.Length == 0)
            return loop;
        double Toward(Func<Vec3, double> axis) => Math.Clamp(outline.Average(axis), -MaxOffset, MaxOffset);
        return loop with { Offset = new(Toward(pixel => pixel.X), Toward(pixel => pixel.Y)) };
    }

    /// <summary>Begins where the least is moving, since a player may hesitate as it starts a film again.</summary>
    private static ZoomLoop Quietest(ZoomLoop loop)
    {
        double Speed(Vec3 pixel) => double.Hypot((pixel.X + loop.Offset.X) * loop.Canvas.Width, (pixel.Y + loop.Offset.Y) * loop.Canvas.Height);
        return Enumerable.Range(0, Starts)
            .Select(i => loop with { Inset = (double)i / Starts })
            .MinBy(start => Outlines(start, moments: 1).Single().Sum(Speed))!;
    }
}
