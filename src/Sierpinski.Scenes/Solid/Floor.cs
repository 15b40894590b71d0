using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>The plane that a solid stands on. It shows as a pool of light, and by the shadow that it catches.</summary>
/// <param name="Up">Its normal in view space.</param>
/// <param name="EyeHeight">How far above it the eye is.</param>
/// <param name="PoolFromView">To coordinates whose origin is under the solid's middle, and whose unit is the solid's radius.</param>
internal readonly record struct Floor(Vec3 Up, double EyeHeight, Affine PoolFromView)
{
    /// <returns>Null where it is out of sight, or would hide the solid from below.</returns>
    public static Floor? Under(Fractal fractal, in View view)
    {
        var up = view.Turn.Y;
        double centerHeight = HeightOfCenter(fractal, view) * view.Gain;
        double eyeHeight = centerHeight - up.Dot(view.FromMagnified.Origin);
        if (!(eyeHeight > 0 && eyeHeight < View.Far))
            return null;

        var ball = fractal.Bounds.Ball;
        var foot = ball.Center with { Y = fractal.Bounds.Min.Y };
        double scale = Math.ScaleB(1 / (view.Gain * ball.Radius), -view.Exponent);
        var fromFoot = view.Turn.Turn(view.Center.ToVec3() - foot) / ball.Radius;
        return new(up, eyeHeight, Affine.Scaling(scale) with { Origin = fromFoot - view.FromMagnified.Origin * scale });
    }

    /// <summary>In magnified coordinates. Where the base shape rests on the floor, its exact corner keeps the two together at any zoom.</summary>
    private static double HeightOfCenter(Fractal fractal, in View view)
    {
        double lowest = fractal.Bounds.Min.Y;
        if (view.Exponent < 20)
            return Math.ScaleB(view.Center.Y.ToDouble() - lowest, view.Exponent);

        var floor = Real.From(lowest);
        foreach (var corner in fractal.Base.ExactVertices)
        {
            if (Math.Abs(corner.Y.ToDouble() - lowest) < 1e-12 * fractal.Bounds.Ball.Radius)
                floor = corner.Y;
        }
        return (view.Center.Y - floor).ToDouble(view.Exponent);
    }
}
