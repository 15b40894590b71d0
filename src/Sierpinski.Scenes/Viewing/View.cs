using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>
/// A camera on a canvas. It maps the model into view space, where ordinary floats will do at any zoom.
/// In 2D that is pixels from the middle of the canvas, Y up. In 3D it is eye space, looking down -Z with the
/// camera's centre <see cref="Distance"/> away.
/// </summary>
public readonly struct View
{
    /// <summary>From here a ball of radius 1 just fits the 60-degree field.</summary>
    internal const double Distance = 2.05;

    internal const double Near = 0.01;

    /// <summary>Things fade into the background on their way here.</summary>
    public const double Far = 40;

    private const double Filled = 0.9;

    /// <summary>Fields of 60 and 30 degrees, as the cotangents of their halves. The wide one stretches near corners.</summary>
    private const double WideLens = 1.7320508075688772, LongLens = 2 + WideLens;

    private readonly Fractal fractal;
    private readonly Camera camera;
    private readonly bool hasLongLens;

    public View(SceneSettings scene, PixelSize size) : this(scene.Fractal, scene.Camera, size, hasLongLens: scene.Look != Look.Classic)
    {
    }

    private View(Fractal fractal, Camera camera, PixelSize size, bool hasLongLens)
    {
        this.hasLongLens = hasLongLens;
        (this.fractal, this.camera, Size) = (fractal, camera, size);
        Center = camera.Center ?? fractal.Middle;
        double fit = FittingScale(fractal, size) * FitRadius;
        // The scale itself can overflow a double, so its power of two is kept apart.
        Exponent = Math.ILogB(camera.Zoom) + Math.ILogB(fit);
        Gain = Math.ScaleB(camera.Zoom, -Exponent) * fit;
        var (sin, cos) = double.SinCosPi(camera.Roll / 180);
        var roll = new Affine(new(cos, sin), new(-sin, cos), new(0, 0, 1), default);
        Turn = fractal.Is3D ? roll * camera.Rotation.ToAffine() : roll;
        FromMagnified = (Turn * Affine.Scaling(Gain)) with { Origin = new(0, 0, fractal.Is3D ? -Distance : 0) };
    }

    public PixelSize Size { get; }

    public bool Is3D => fractal.Is3D;

    /// <summary>Pixels per unit of view space, at a distance of 1.</summary>
    internal double Focal => Is3D ? Math.Min(Size.Width, Size.Height) / 2.0 * (hasLongLens ? LongLens : WideLens) : 1;

    /// <summary>The radius in view space of a solid at zoom 1. Through the long lens it is smaller, so the distance stays the same.</summary>
    internal double FitRadius => Is3D && hasLongLens ? 0.48 : 1;

    /// <summary>Turns the model's directions into view space.</summary>
    public Affine Turn { get; }

    public ExactPoint Center { get; }

    internal int Exponent { get; }

    internal double Gain { get; }

    /// <summary>Into view space from (point - <see cref="Center"/>) · 2^<see cref="Exponent"/>.</summary>
    internal Affine FromMagnified { get; }

    /// <summary>Into view space from the model, in doubles: good only while the zoom is slight.</summary>
    internal Affine FromModel => FromMagnified * Affine.Scaling(Math.ScaleB(1, Exponent)) * Affine.Translation(-Center.ToVec3());

    /// <summary>
    /// The radius around the centre that holds all that can show, with room for the largest dots, before
    /// <see cref="FromMagnified"/>.
    /// </summary>
    internal double Reach
    {
        get
        {
            double corner = double.Hypot(Size.Width, Size.Height) / 2;
            return (Is3D ? Far * double.Hypot(1, corner / Focal) : 1.2 * corner + 8) / Gain;
        }
    }

    /// <summary>Where a point of the model shows, or null where it is behind the camera or out of all reach.</summary>
    public PixelPoint? ToPixel(Vec3 model)
    {
        var point = ToViewSpace(ExactPoint.From(model));
        return (Is3D && point.Z > -Near) || !(point.Length < 1e9) ? null : Project(point);
    }

    /// <summary>The point of the model under a pixel; in 3D, at the distance of the camera's centre.</summary>
    public ExactPoint ToModel(PixelPoint pixel) => Shifted(Unproject(pixel, Distance) - FromMagnified.Origin);

    /// <summary>A camera under which an edited fractal keeps this view's place and scale, although its bounds have changed.</summary>
    public Camera HeldFor(Fractal edited) =>
        camera with { Center = Center, Zoom = Limits.Zoom.Clamp(camera.Zoom * (FittingScale(fractal, Size) / FittingScale(edited, Size))) };

    internal Vec3 ToViewSpace(ExactPoint model) => FromMagnified.Apply((model - Center).ToVec3(Exponent));

    internal Affine ToViewSpace(ExactCell cell) => FromMagnified * cell.Map.Seen(Center, Exponent);

    internal PixelPoint Project(Vec3 point)
    {
        double scale = Is3D ? Focal / -point.Z : 1;
        return new(Size.Width / 2.0 + point.X * scale, Size.Height / 2.0 - point.Y * scale);
    }

    internal Vec3 Unproject(PixelPoint pixel, double distance)
    {
        var flat = new Vec3(pixel.X - Size.Width / 2.0, Size.Height / 2.0 - pixel.Y);
        return Is3D ? (flat / Focal - new Vec3(0, 0, 1)) * distance : flat;
    }

    /// <summary>The centre moved by a step in view space, cut to the digits that can matter at this zoom.</summary>
    internal ExactPoint Shifted(Vec3 step)
    {
        var moved = Center + ExactPoint.From(Turn.TurnBack(step) / Gain) * Real.From(Math.ScaleB(1, -Exponent));
        return moved.Round(Math.Max(0, (int)(Exponent * Math.Log10(2))) + 12);
    }

    private static double FittingScale(Fractal fractal, PixelSize size) => fractal.Is3D
        ? 1 / fractal.Bounds.Ball.Radius
        : Filled * Math.Min(size.Width / fractal.Bounds.Size.X, size.Height / fractal.Bounds.Size.Y);
}
