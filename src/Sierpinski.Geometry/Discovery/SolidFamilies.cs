namespace Sierpinski.Geometry;

/// <summary>The kinds of 3D fractal that <see cref="RandomFractal"/> draws from. Each has an axis of symmetry at least.</summary>
internal static class SolidFamilies
{
    private static readonly Vec3 Up = new(0, 1, 0);
    private static readonly double Golden = (1 + Math.Sqrt(5)) / 2;

    private static readonly Vec3[] Tetrahedron = [new(1, 1, 1), new(1, -1, -1), new(-1, 1, -1), new(-1, -1, 1)];
    private static readonly Vec3[] OtherTetrahedron = [.. Tetrahedron.Select(corner => -corner)];
    private static readonly Vec3[] Cube = [.. Tetrahedron, .. OtherTetrahedron];
    private static readonly Vec3[] Octahedron = Cycled(new(1, 0), new(-1, 0));
    private static readonly Vec3[] Cuboctahedron = Cycled(new(1, 1), new(1, -1), new(-1, 1), new(-1, -1));
    private static readonly Vec3[] Icosahedron = Cycled(new(1, Golden), new(1, -Golden), new(-1, Golden), new(-1, -Golden));

    /// <summary>Stands the tetrahedron on a face, by turning its first corner upward.</summary>
    private static readonly Affine OntoFace = Portable.Rotation(Tetrahedron[0].Cross(Up), 54.7356103);

    /// <summary>A copy at each corner of a polyhedron, twisted about its own axis; perhaps more over the faces and in the middle.</summary>
    public static Family Crystal(Chance chance)
    {
        var (corners, faces) = chance.OneOf<(Vec3[], Vec3[])>(
            (Tetrahedron, OtherTetrahedron), (Tetrahedron, Octahedron), (Octahedron, Cube), (Octahedron, Cuboctahedron),
            (Cube, Octahedron), (Cuboctahedron, Octahedron), (Icosahedron, []));
        double twist = chance.Happens(0.35) ? 0 : chance.Angle(10, 90);
        double budSize = chance.Happens(0.5) ? chance.Between(0.4, 0.85) : 0;
        double budDistance = chance.Between(0.6, 1.25);
        Affine[] heart = chance.Happens(0.75) ? [Affine.Scaling(chance.Between(0.3, 0.65) * chance.OneOf(1, -1))] : [];

        Affine At(Vec3 corner, double distance, double size)
        {
            var direction = corners == Tetrahedron ? OntoFace.Turn(corner) : corner;
            return (Portable.Rotation(direction, twist) * Affine.Scaling(size)) with { Origin = direction.Unit() * distance };
        }

        return new(0.15, 0.6, size =>
        [
            .. heart,
            .. corners.Select(corner => At(corner, 1, size)),
            .. budSize > 0 ? faces.Select(face => At(face, budDistance, size * budSize)) : [],
        ]);
    }

    /// <summary>A leader above a whorl of copies that lean outward, as in a fir or a cauliflower.</summary>
    public static Family Tree(Chance chance)
    {
        int arms = chance.OneOf(3, 3, 4, 5, 5, 6);
        var leader = Spun(chance.OneOf(0, 180.0 / arms, 137.5), chance.Between(0.5, 0.78)) with { Origin = Up * chance.Between(0.4, 1.2) };
        var branch = Portable.Rotation(new(1, 0, 0), chance.Between(20, 100)) * Spun(chance.OneOf(0, 180), 1);
        Affine[] heart = chance.Happens(0.6) ? [Spun(180.0 / arms, chance.Between(0.25, 0.5))] : [];
        return new(0.15, 0.6, size => [leader, .. heart, .. Whorl(branch, size, arms)]);
    }

    /// <summary>A whorl of copies around the waist, with one above and one below.</summary>
    public static Family Spindle(Chance chance)
    {
        int arms = chance.OneOf(3, 4, 5, 6);
        var pole = Spun(chance.OneOf(0, 180.0 / arms), chance.Between(0.25, 0.5)) with { Origin = Up * chance.Between(0.7, 1.3) };
        var otherPole = Portable.Rotation(new(0, 0, 1), 180) * pole;
        var arm = Portable.Rotation(new(0, 0, 1), chance.OneOf(0, 0, 30, 45, 90)) * Portable.Rotation(new(1, 0, 0), chance.OneOf(0, 90));
        Affine[] heart = chance.Happens(0.7) ? [Spun(chance.OneOf(0, 180.0 / arms), chance.Between(0.3, 0.6))] : [];
        return new(0.15, 0.6, size => [pole, otherPole, .. heart, .. Whorl(arm, size, arms)]);
    }

    private static IEnumerable<Affine> Whorl(Affine arm, double size, int count) =>
        Enumerable.Range(0, count).Select(i => Spun(360.0 * i / count, 1) * ((arm * Affine.Scaling(size)) with { Origin = new(0, 0, 1) }));

    private static Affine Spun(double degrees, double size) => Portable.Rotation(Up, degrees) * Affine.Scaling(size);

    /// <summary>Points of the XY plane, and the same in the other two planes.</summary>
    private static Vec3[] Cycled(params Vec3[] points) =>
        [.. points.SelectMany(point => (Vec3[])[point, new(0, point.X, point.Y), new(point.Y, 0, point.X)])];
}
