using System.Numerics;
using Sierpinski.Scenes;

namespace Sierpinski.Viewer.Window;

/// <summary>What a handle does. Width to Flip belong to 2D maps, and the slides and the turns about an axis to 3D maps.</summary>
internal enum Grip { Move, Scale, Width, Height, Shear, Turn, Flip, SlideX, SlideY, SlideZ, TurnX, TurnY, TurnZ }

/// <param name="Index">The number of the anchor or map.</param>
internal readonly record struct Handle(int Index, Grip Grip);

/// <summary>A handle on the canvas.</summary>
/// <param name="Along">The direction on the canvas in which it is meant to be dragged, at length 1.</param>
internal readonly record struct PlacedGrip(Handle Handle, PixelPoint At, Vector2 Along)
{
    /// <summary>Whether it stands in the far half of a 3D fractal.</summary>
    public bool IsBehind { get; init; }
}

internal static class CanvasPoints
{
    public static Vector2 ToVector(this PixelPoint point) => new((float)point.X, (float)point.Y);

    public static PixelPoint Plus(this PixelPoint point, Vector2 step) => new(point.X + step.X, point.Y + step.Y);

    public static Vector2 StepTo(this PixelPoint from, PixelPoint to) => new((float)(to.X - from.X), (float)(to.Y - from.Y));

    /// <summary>The same direction at length 1, or another where the step is too short to have one.</summary>
    public static Vector2 UnitOr(this Vector2 step, Vector2 otherwise) => step.Length() > 1e-3f ? Vector2.Normalize(step) : otherwise;
}
