using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>Degrees about the screen's X axis, applied after degrees about the model's Y axis.</summary>
public readonly record struct Rotation(double X, double Y)
{
    internal Affine ToAffine() => Affine.RotationX(X) * Affine.RotationY(Y);
}

public sealed record Camera
{
    public static Camera Default { get; } = new();

    /// <summary>The point in the middle of the picture. Null follows the middle of the fractal.</summary>
    public ExactPoint? Center { get; init; }

    /// <summary>1 frames the whole fractal.</summary>
    public double Zoom { get; init; } = 1;

    /// <summary>Turns 3D fractals only.</summary>
    public Rotation Rotation { get; init; } = new(10, 128);

    /// <summary>Degrees that the picture turns anticlockwise about the line of sight, after <see cref="Rotation"/>.</summary>
    internal double Roll { get; init; }

    /// <summary>The whole fractal, from the same side.</summary>
    public Camera Home() => this with { Center = null, Zoom = 1, Roll = 0 };
}
