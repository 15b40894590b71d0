namespace Sierpinski.Geometry;

/// <summary>Maps with one number left free. The larger it is, the nearer their copies come to each other.</summary>
internal sealed record Family(double MinSize, double MaxSize, Func<double, IEnumerable<Affine>> At);

/// <summary>The kinds of 2D fractal that <see cref="RandomFractal"/> draws from. Most are symmetric by construction.</summary>
internal static class FlatFamilies
{
    private static readonly Vec3 Up = new(0, 1);
    private static readonly Affine Mirror = Scale(-1, 1);

    /// <summary>A ring of copies, perhaps with a second ring between them and one in the middle.</summary>
    public static Family Rosette(Chance chance)
    {
        int arms = chance.OneOf(3, 3, 4, 4, 5, 5, 6, 6, 7, 8);
        double between = 180.0 / arms;
        bool hasMirrors = chance.Happens(0.4);
        double Twist() => hasMirrors ? chance.OneOf(0, between) : chance.Angle(5, between);

        var arm = Scale(chance.OneOf(1, 1, 1, 0.75, 0.55), 1) * Turn(Twist()) * Scale(chance.OneOf(1, 1, 1, -1), 1);
        var bud = Turn(between) * Shifted(Turn(Twist()), Up * chance.Between(0.5, 1.3));
        double budSize = chance.Happens(0.3) ? chance.Between(0.35, 0.7) : 0;
        double heartSize = chance.Happens(0.75) ? chance.Between(0.3, 0.7) : 0;
        Affine[] heart = heartSize > 0 ? [Turn(Twist()) * Scale(heartSize)] : [];
        return new(0.1, 0.65, size =>
        [
            .. heart,
            .. Ring(Shifted(arm * Scale(size), Up), arms),
            .. budSize > 0 ? Ring(bud * Scale(size * budSize), arms) : [],
        ]);
    }

    /// <summary>One copy that barely shrinks winds the small ones inward.</summary>
    public static Family Spiral(Chance chance)
    {
        int arms = chance.OneOf(1, 1, 2, 2, 3, 3, 4, 5);
        var winding = Turn(chance.Angle(12, 170.0 / arms)) * Scale(chance.Between(0.72, 0.93));
        var arm = Turn(chance.Angle(0, 180)) * Scale(chance.OneOf(1, 1, -1), 1);
        return new(0.08, 0.6, size => [winding, .. Ring(Shifted(arm * Scale(size), Up), arms)]);
    }

    /// <summary>A leader, a pair of side shoots and a stalk, as in Barnsley's fern.</summary>
    public static Family Frond(Chance chance)
    {
        double leaderSize = chance.Between(0.55, 0.86);
        double bend = chance.Happens(0.5) ? 0 : chance.Between(-9, 9);
        var leader = Shifted(Turn(bend) * Scale(chance.OneOf(1, 1, -1) * leaderSize, leaderSize), Up);
        var stalk = Scale(0, 1 - leaderSize);
        var shoot = Turn(Math.Abs(chance.Angle(30, 85))) * Scale(chance.Between(0.65, 1) * chance.OneOf(1, -1), 1);
        double leftHeight = chance.Between(0.5, 1);
        double rightHeight = bend == 0 ? leftHeight : chance.Between(0.3, 1);
        return new(0.15, 0.7, size =>
            [leader, Shifted(shoot * Scale(size), Up * leftHeight), Shifted(Mirror * shoot * Scale(size), Up * rightHeight), stalk]);
    }

    /// <summary>One or two copies on an axis, and a mirrored pair beside it.</summary>
    public static Family Crest(Chance chance)
    {
        Affine OnAxis(double height) => Shifted(Turn(chance.OneOf(0, 0, 180)) * Scale(chance.Between(0.3, 0.62)), Up * height);
        Affine[] spine = chance.Happens(0.4) ? [OnAxis(1), OnAxis(chance.Between(-1, 0))] : [OnAxis(1)];
        var wing = Turn(chance.Angle(10, 170));
        var place = new Vec3(chance.Between(0.5, 1.1), chance.Between(-0.4, 0.4));
        return new(0.2, 0.68, size => [.. spine, Shifted(wing * Scale(size), place), Mirror * Shifted(wing * Scale(size), place)]);
    }

    /// <summary>Two like copies half a turn apart, with a third between them, as in the terdragon.</summary>
    public static Family Dragon(Chance chance)
    {
        var wing = Turn(chance.Angle(10, 90)) * Scale(chance.OneOf(1, 1, -1), 1);
        var body = Turn(chance.Angle(20, 90)) * Scale(chance.Between(0.35, 0.7));
        return new(0.2, 0.68, size => [body, .. Ring(Shifted(wing * Scale(size), new(1, 0)), 2)]);
    }

    private static IEnumerable<Affine> Ring(Affine map, int count) => Enumerable.Range(0, count).Select(i => Turn(360.0 * i / count) * map);

    private static Affine Turn(double degrees) => Portable.Rotation(new(0, 0, 1), degrees) with { Z = default };

    private static Affine Scale(double size) => Scale(size, size);

    private static Affine Scale(double width, double height) => new(new(width, 0), new(0, height), default, default);

    private static Affine Shifted(Affine map, Vec3 to) => map with { Origin = to };
}
