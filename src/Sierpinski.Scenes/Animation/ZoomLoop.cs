using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>
/// A zoom by one period of a <see cref="Repetition"/>, which ends on the picture that it began with. The camera undoes
/// the period's scale and turn. Where the period also stretches unevenly, the fractal is stretched back on the way.
/// </summary>
/// <param name="Scene">Gives the fractal, the colours and the side that it is seen from.</param>
/// <param name="Inset">How many periods further in than it need be the zoom begins.</param>
/// <param name="Offset">From the repeating point to the middle of the first picture, in shares of its width and height.</param>
internal sealed record ZoomLoop(SceneSettings Scene, PixelSize Canvas, Repetition Repetition, double Inset = 0, Vec3 Offset = default)
{
    /// <summary>A distortion below this moves no part of a picture by as much as a tenth of a pixel.</summary>
    public const double Undistorted = 1 + 2e-5;

    private const double FactorPerSecond = 2;
    private const double DegreesPerSecond = 45;
    private const double MinSeconds = 1;

    /// <summary>Depth colours stop changing this many levels from the top.</summary>
    private const double FewestLevels = 6;

    public Timeline Timeline
    {
        get
        {
            double zooming = -Math.Log(Repetition.Ratio, FactorPerSecond);
            double turning = Math.Abs(double.RadiansToDegrees(Repetition.Turn.Radians)) / DegreesPerSecond;
            double seconds = Math.Max(MinSeconds, Math.Max(zooming, turning));
            return new(seconds, time => At(time / seconds)) { Repeats = true };
        }
    }

    /// <summary>The scene after a share of the period.</summary>
    public SceneSettings At(double share)
    {
        var start = Start();
        var view = new View(start, Canvas);
        double scale = Math.Pow(Repetition.Ratio, share);
        var turn = Repetition.Turn.ToMatrix(share);
        var offset = view.ToModel(new(Canvas.Width * (0.5 + Offset.X), Canvas.Height * (0.5 + Offset.Y))).ToVec3() - Repetition.Point;

        var scene = start with { Definition = DefinitionAt(share) };
        var camera = Facing(view.Turn * Matrices.Transpose(turn)) with
        {
            Center = PassingDefinition.Exact(Repetition.Point + turn.Turn(offset) * scale),
            Zoom = start.Camera.Zoom / scale * Math.Exp(Framing.LogFit(start, Canvas) - Framing.LogFit(scene, Canvas)),
        };
        scene = scene with { Camera = camera };
        return scene with { ColorLevel = ColorLevel(scene, start, share) };
    }

    /// <summary>Looks straight at the point, from so near that all in sight repeats.</summary>
    private SceneSettings Start()
    {
        // A set depth and a floor each have a size, so they could not repeat.
        var whole = Scene with
        {
            Camera = Scene.Camera with { Center = ExactPoint.From(Repetition.Point), Zoom = 1 },
            Depth = Scene.Kind == SceneKind.Chaos ? Scene.Depth : null,
            Strip = false,
            Growth = null,
            Floor = false,
            Steadiness = 1,
        };
        var view = new View(whole, Canvas);
        // The offset brings one side of the picture further from the point.
        double sight = 2 * Math.ScaleB(view.Reach, -view.Exponent);
        double fine = Math.Pow(Math.Min(Scene.Fractal.Shrink.Most, 0.95), Detail.LevelsTo(1, Scene.Fractal, view) - FewestLevels);
        double zoom = Math.Max(sight / Repetition.Radius, fine) * Math.Pow(Repetition.Ratio, -Inset);
        return whole with { Camera = whole.Camera with { Zoom = zoom } };
    }

    private Definition DefinitionAt(double share)
    {
        if (Repetition.Distortion < Undistorted || share == 0)
            return Scene.Definition;
        var similarity = Repetition.Turn.ToMatrix() * Affine.Scaling(Repetition.Ratio);
        var stretch = Matrices.Linear(similarity * Matrices.Inverse(Repetition.Matrix), Repetition.Is3D);
        return PassingDefinition.Stretched(Scene.Fractal, Repetition.Point, Affine.Lerp(Affine.Identity, stretch, share));
    }

    /// <summary>The angles of the camera that turns the model's directions as a matrix does.</summary>
    private Camera Facing(in Affine turn)
    {
        var camera = Scene.Camera;
        if (Math.Abs(Repetition.Turn.Radians) < 1e-9)
            return camera;
        var rest = turn;
        if (Repetition.Is3D)
        {
            // Rolling leaves the bottom row alone, so that row gives the other two angles.
            double tilt = Math.Asin(Math.Clamp(turn.Y.Z, -1, 1));
            double heading = Math.Atan2(-turn.X.Z, turn.Z.Z);
            camera = camera with { Rotation = new(double.RadiansToDegrees(tilt), double.RadiansToDegrees(heading)) };
            rest = turn * Matrices.Transpose(camera.Rotation.ToAffine());
        }
        return camera with { Roll = double.RadiansToDegrees(Math.Atan2(rest.X.Y, rest.X.X)) };
    }

    private double ColorLevel(SceneSettings scene, SceneSettings start, double share)
    {
        if (scene.Color == ColorMode.Depth)
        {
            double LevelsIn(SceneSettings shown) => Detail.LevelsTo(1, shown.Fractal, new View(shown, Canvas));
            return scene.Kind == SceneKind.Chaos ? 0 : LevelsIn(scene) - LevelsIn(start with { Camera = start.Camera.Home() });
        }
        // Colours count from the cell that is about as large as the picture.
        double periodsDown = Math.Max(0, -Math.Log(start.Camera.Zoom / 2, Repetition.Ratio));
        return Repetition.LevelsBefore + Math.Floor(Repetition.Levels * periodsDown) + Repetition.Levels * share;
    }
}
