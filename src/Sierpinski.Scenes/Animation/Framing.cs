using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>
/// A steady frame around the fractals of a morph. Fitting each by itself would pump as their tips come and go. This runs
/// evenly from the first fractal's own frame to the last's, with one smooth detour to hold those between.
/// </summary>
internal sealed class Framing
{
    private const int Samples = 16;

    /// <summary>A fractal on the way may take this much more room than a fitted one, which leaves a margin.</summary>
    private const double Leeway = 1.08;

    private readonly Morph morph;
    private readonly PixelSize canvas;
    private readonly (Vec3 Center, double LogScale) first;
    private readonly (Vec3 Center, double LogScale) last;
    private readonly Vec3 shift;
    private readonly double retreat;

    /// <exception cref="InputException">A fractal on the way cannot be drawn.</exception>
    public Framing(Morph morph, SceneSettings scene, PixelSize canvas)
    {
        this.morph = morph;
        this.canvas = canvas;
        double[] shares = [.. Enumerable.Range(0, Samples + 1).Select(i => (double)i / Samples)];
        var scenes = Array.ConvertAll(shares, share => scene with { Definition = morph.At(share) });
        var fits = shares.Select((share, i) => Fitted(scenes[i], share)).ToArray();
        first = fits[0];
        last = fits[^1];

        // The detour that follows the middles best, by least squares.
        Vec3 sum = default;
        for (int i = 1; i < Samples; i++)
            sum += (fits[i].Center - Straight(shares[i]).Center) * Detour(shares[i]);
        shift = sum / shares.Sum(share => Detour(share) * Detour(share));

        for (int i = 1; i < Samples; i++)
        {
            double overflow = Math.Log(RoomTaken(scenes[i], shares[i]) / Leeway);
            retreat = Math.Max(retreat, retreat + overflow / Detour(shares[i]));
        }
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
        var (center, logScale) = Straight(share);
        var frame = morph.FrameAt(share);
        return (frame.Center + (center + shift * Detour(share)) * frame.Radius, logScale - retreat * Detour(share) - Math.Log(frame.Radius));
    }

    private static double Detour(double share) => 4 * share * (1 - share);

    private (Vec3 Center, double LogScale) Straight(double share) =>
        (first.Center + (last.Center - first.Center) * share, double.Lerp(first.LogScale, last.LogScale, share));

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
