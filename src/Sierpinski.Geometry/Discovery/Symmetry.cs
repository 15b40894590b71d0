namespace Sierpinski.Geometry;

/// <summary>A turn or reflection about a fractal's centre that takes each copy to the place of another of its size.</summary>
/// <param name="Images">For each copy, the one whose place it takes.</param>
internal sealed record Symmetry(Affine Motion, int[] Images)
{
    private const int MaxOrder = 12;
    private const double Tolerance = 0.01;

    public bool Reflects => Motion.Determinant < 0;

    /// <summary>A reflection in a plane has the trace 1. Those that also turn have less.</summary>
    public bool IsMirror => Reflects && Motion.X.X + Motion.Y.Y + Motion.Z.Z > 1 - Tolerance;

    /// <summary>The largest group found among the turns and mirrors of one axis and, in 3D, those of a cube. It holds the identity.</summary>
    /// <param name="places">Where each copy's centre lies, from the centre of the whole.</param>
    public static Symmetry[] GroupOf(Vec3[] places, double[] sizes, bool is3D)
    {
        var axis = is3D ? new Vec3(0, 1, 0) : new Vec3(0, 0, 1);
        // A mirror may pass through the outermost copy, or stand upright between two.
        var outermost = places.Select(place => place - axis * axis.Dot(place)).MaxBy(place => place.Length);
        Vec3[] normals = [new(1, 0, 0), axis.Cross(outermost).Unit()];
        var candidates = from order in Enumerable.Range(1, MaxOrder) from normal in normals select Dihedral(axis, order, normal);
        double slack = Tolerance * places.Max(place => place.Length);
        return candidates.Concat(is3D ? [Octahedral()] : [])
            .Select(group => group.Select(motion => Matching(motion, places, sizes, slack)).OfType<Symmetry>().ToArray())
            .MaxBy(group => group.Length)!;
    }

    private static Symmetry? Matching(Affine motion, Vec3[] places, double[] sizes, double slack)
    {
        int[] images = new int[places.Length];
        for (int copy = 0; copy < places.Length; copy++)
        {
            var place = motion.Turn(places[copy]);
            bool Fits(int other) => (places[other] - place).Length <= slack && Math.Abs(sizes[other] - sizes[copy]) <= Tolerance;
            images[copy] = Fits(copy) ? copy : Enumerable.Range(0, places.Length).FirstOrDefault(Fits, -1);
            if (images[copy] < 0)
                return null;
        }
        return new(motion, images);
    }

    private static IEnumerable<Affine> Dihedral(Vec3 axis, int order, Vec3 normal)
    {
        Vec3 Reflected(Vec3 v) => v - normal * (2 * normal.Dot(v));
        var mirror = new Affine(Reflected(new(1, 0, 0)), Reflected(new(0, 1, 0)), Reflected(new(0, 0, 1)), default);
        var turns = Enumerable.Range(0, order).Select(i => Portable.Rotation(axis, 360.0 * i / order));
        return normal == default ? turns : turns.SelectMany(turn => (Affine[])[turn, turn * mirror]);
    }

    private static IEnumerable<Affine> Octahedral()
    {
        Vec3[] axes = [new(1, 0, 0), new(0, 1, 0), new(0, 0, 1), new(-1, 0, 0), new(0, -1, 0), new(0, 0, -1)];
        return
            from x in axes
            from y in axes
            where x.Dot(y) == 0
            from z in (Vec3[])[x.Cross(y), y.Cross(x)]
            select new Affine(x, y, z, default);
    }
}
