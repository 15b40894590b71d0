namespace Sierpinski.Geometry;

/// <summary>
/// Turns one map into another. Each is split into a rotation and a stretch (the polar decomposition), which are blended
/// apart: blending the matrices would flatten a copy that has far to turn (Shoemake and Duff, 1992).
/// </summary>
internal sealed class MapBlend
{
    private static readonly Affine Mirror = Affine.Identity with { X = new(-1, 0, 0) };

    private readonly bool is3D;
    private readonly Affine firstRotation;
    private readonly AxisAngle turn;

    // The stretches, with the maps' own translations.
    private readonly Affine firstStretch;
    private readonly Affine lastStretch;

    public MapBlend(Affine from, Affine to, bool is3D)
    {
        this.is3D = is3D;
        bool isMirrored = Handedness(from, is3D) + Handedness(to, is3D) < 0;
        firstRotation = RotationOf(from, isMirrored);
        var lastRotation = RotationOf(to, isMirrored);
        turn = AxisAngle.NearestTo(lastRotation * Matrices.Transpose(firstRotation), is3D);
        firstStretch = (Matrices.Transpose(firstRotation) * from) with { Origin = from.Origin };
        lastStretch = (Matrices.Transpose(lastRotation) * to) with { Origin = to.Origin };
    }

    /// <summary>Whether one map mirrors and the other does not, so that any way between them passes through a flat one.</summary>
    public static bool MustFlatten(in Affine from, in Affine to, bool is3D) =>
        Handedness(from, is3D) * Handedness(to, is3D) < 0;

    public Affine At(double share)
    {
        var stretch = Affine.Lerp(firstStretch, lastStretch, share);
        return Matrices.AsMap(turn.ToMatrix(share) * firstRotation * stretch, is3D) with { Origin = stretch.Origin };
    }

    /// <summary>-1 for a map that mirrors, 0 for one that flattens, and otherwise 1.</summary>
    private static int Handedness(in Affine map, bool is3D)
    {
        double volume = Matrices.Linear(map, is3D).Determinant;
        return Math.Abs(volume) <= 1e-6 * Math.Pow(map.Stretch, is3D ? 3 : 2) ? 0 : Math.Sign(volume);
    }

    private Affine RotationOf(in Affine map, bool isMirrored)
    {
        var flip = isMirrored ? Mirror : Affine.Identity;
        return AxisAngle.NearestTo(map * flip, is3D).ToMatrix() * flip;
    }
}
