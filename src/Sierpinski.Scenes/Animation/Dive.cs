namespace Sierpinski.Scenes;

/// <summary>
/// A zoom toward the part of the fractal nearest a pixel. It steers round walls, so it has no closed form: it is flown in
/// fixed steps from its start. The last step is kept, which makes reading it in order cheap and changes no answer.
/// </summary>
internal sealed class Dive
{
    public const double FactorPerSecond = 2.5;

    private readonly SceneSettings start;
    private readonly PixelSize canvas;
    private readonly double factorPerStep;
    private Navigation navigation = new();
    private SceneSettings reached;
    private int stepsFlown;

    private Dive(SceneSettings scene, PixelSize canvas, double factorPerStep)
    {
        reached = start = scene.Kind == SceneKind.Chaos ? scene : scene with { Depth = null };
        this.canvas = canvas;
        this.factorPerStep = factorPerStep;
    }

    /// <summary>Toward the middle of the canvas, with a step for each frame.</summary>
    public static Timeline ToMiddle(SceneSettings scene, PixelSize canvas, int frames, double factorPerFrame)
    {
        var dive = new Dive(scene, canvas, factorPerFrame);
        double secondsPerStep = Math.Log(factorPerFrame, FactorPerSecond);
        return new((frames - 1) * secondsPerStep, seconds => dive.After((int)Math.Round(seconds / secondsPerStep)));
    }

    /// <summary>The next moment of a dive that the user steers.</summary>
    public static Timeline Steered(SceneSettings scene, Navigation navigation, PixelSize canvas, PixelPoint pointer)
    {
        // A longer step could pass through a wall.
        const double maxSeconds = 0.25;
        return new(maxSeconds, seconds =>
        {
            var dived = navigation.Dive(scene, canvas, pointer, Math.Pow(FactorPerSecond, Math.Min(seconds, maxSeconds)));
            return dived with { Diving = dived.Camera.Zoom < Limits.Zoom.Most };
        });
    }

    private SceneSettings After(int steps)
    {
        if (steps < stepsFlown)
            (navigation, reached, stepsFlown) = (new(), start, 0);
        for (; stepsFlown < steps; stepsFlown++)
            reached = navigation.Dive(reached, canvas, new(canvas.Width / 2.0, canvas.Height / 2.0), factorPerStep);
        return reached;
    }
}
