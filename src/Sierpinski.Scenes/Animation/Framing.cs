using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>
/// A steady frame around the fractals of a morph. Fitting each by itself would pump as their tips come and go. So a few
/// are fitted, and their frames are the control points of a Bézier curve, which is smooth and never swings more than they do.
/// </summary>
internal sealed class Framing
{
    private const int Samples = 16;

    /// <summary>A fractal on the way may take this much more room than a fitted one, which leaves a margin.</summary>
    private const double Leeway = 1.08;

    private readonly Morph morph;
    private readonly PixelSize canvas;
    private readonly (Vec3 Center, double LogScale)[] fits;
    private readonly double retreat;

    /// <param name="showsBase">Whether cells are large enough for the base shape to reach beyond the fractal itself.</param>
    /// <exception cref="InputException">A fractal on the way cannot be drawn.</exception>
    public Framing(Morph morph, SceneSettings scene, PixelSize canvas, bool showsBase)
    {
        this.morph = morph;
        this.canvas = canvas;
        Definition Shown(Definition definition) =>
            !showsBase && definition is PassingDefinition { Placements: null } passing ? passing.Maps : definition;
        double[] shares = [.. Enumerable.Range(0, Samples + 1).Select(i => (double)i / Samples)];
        var scenes = Array.ConvertAll(shares, share => scene with { Definition = Shown(morph.At(share)) });
        fits = [.. scenes.Zip(shares, Fitted)];

        // The curve cuts corners, so it backs off in the middle until every fractal fits.
        double needed = Enumerable.Range(1, Samples - 1).Max(i => Math.Log(RoomTaken(scenes[i], shares[i]) / Leeway) / Hump(shares[i]));
        retreat = Math.Max(0, needed);
    }

    /// <summary>The logarithm of the scale at which zoom 1 shows a scene's fractal.</summary>
    public static double LogFit(SceneSettings scene, PixelSize canvas)
    {
        var view = new View(scene with { Camera = scene.Camera.Home() }, canvas);
        return Math.Log(Math.ScaleB(view.Gain, view.Exponent));
    }

    /// <summary>What stands for the middle and for zoom 1 at a share of the morph.</summary>
    public (Vec3 Center, double LogScale) At(double share)
    {
        // De Casteljau's algorithm.
        var points = fits.ToArray();
        for (int count = points.Length - 1; count > 0; count--)
        {
            for (int i = 0; i < count; i++)
            {
                var (from, to) = (points[i], points[i + 1]);
                points[i] = (from.Center + (to.Center - from.Center) * share, double.Lerp(from.LogScale, to.LogScale, share));
            }
        }
        var frame = morph.FrameAt(share);
        return (frame.Center + points[0].Center * frame.Radius, points[0].LogScale - retreat * Hump(share) - Math.Log(frame.Radius));
    }

    private static double Hump(double share) => 4 * share * (1 - share);

    /// <summary>A fractal's own framing, for the fractal scaled as the morph scales it.</summary>
    private (Vec3 Center, double LogScale) Fitted(SceneSettings scene, double share)
    {
        var frame = morph.FrameAt(share);
        return ((scene.Fractal.Middle.ToVec3() - frame.Center) / frame.Radius, LogFit(scene, canvas) + Math.Log(frame.Radius));
    }

    /// <summary>1 for a fractal that reaches as far from the middle of the picture as a fitted one does.</summary>
    private double RoomTaken(SceneSettings scene, double share)
    {
        var (center, logScale) = At(share);
        var bounds = scene.Fractal.Bounds;
        var offset = scene.Fractal.Middle.ToVec3() - center;
        double Across(Vec3 size) => Math.Max(size.X / canvas.Width, size.Y / canvas.Height);
        double offCenter = scene.Fractal.Is3D
            ? 1 + offset.Length / bounds.Ball.Radius
            : Across(bounds.Size + new Vec3(Math.Abs(offset.X), Math.Abs(offset.Y)) * 2) / Across(bounds.Size);
        return offCenter * Math.Exp(logScale - LogFit(scene, canvas));
    }
}
