namespace Sierpinski.Geometry;

/// <summary>
/// Makes a fractal from a seed: it draws maps from a family, grows the copies until they just touch, and tries again
/// unless the <see cref="Judge"/> finds no flaw. A seed means the same fractal in every release, so no number and no
/// order of draws may change here or in the families; new kinds of fractal need a new name.
/// </summary>
internal static class RandomFractal
{
    private const int MaxAttempts = 200;
    private const int Bisections = 7;
    private const int Denominator = 10_000;
    private const double ShareOfGrids = 0.1;

    private static readonly Func<Chance, Family>[] Flat =
    [
        FlatFamilies.Rosette, FlatFamilies.Rosette, FlatFamilies.Rosette, FlatFamilies.Spiral, FlatFamilies.Spiral,
        FlatFamilies.Frond, FlatFamilies.Crest, FlatFamilies.Crest, FlatFamilies.Dragon,
    ];

    private static readonly Func<Chance, Family>[] Solid = [SolidFamilies.Crystal, SolidFamilies.Crystal, SolidFamilies.Tree, SolidFamilies.Spindle];

    public static MapsDefinition Of(ulong seed, bool is3D)
    {
        string name = is3D ? $"random-3d-{seed}" : $"random-{seed}";
        var chance = new Chance(SplitMix.Hash(seed, is3D ? 3ul : 2ul));
        var judge = new Judge(is3D);
        // The kind is drawn once, or the kinds that most often pass would crowd out the others.
        bool isGrid = chance.Happens(ShareOfGrids);
        var kind = chance.OneOf<Func<Chance, Family>>(is3D ? Solid : Flat);
        for (int attempt = 1; ; attempt++)
        {
            var candidate = isGrid ? Tiles(chance, is3D).ToMaps(name) : Touching(kind(chance), judge, name, is3D);
            var traits = judge.Measure([.. candidate.Rows.Select(row => row.Map.ToAffine())], [.. candidate.Rows.Select(row => row.Weight)]);
            if (traits is { Flaws: 0, Joined: >= 0.9 } || attempt == MaxAttempts)
                return candidate;
        }
    }

    private static MapsDefinition Touching(Family family, Judge judge, string name, bool is3D)
    {
        double apart = family.MinSize, touching = family.MaxSize;
        for (int step = 0; step < Bisections; step++)
        {
            double size = (apart + touching) / 2;
            Affine[] trial = [.. family.At(size)];
            if (judge.Measure(trial, Portable.EvenWeights(trial, is3D)).Touches)
                touching = size;
            else
                apart = size;
        }

        Affine[] maps = [.. family.At(touching)];
        double[] weights = Portable.EvenWeights(maps, is3D);
        // The outline of turned 3D copies is a box, whose corners stand far out at the first depths. A rounder shape frames them well.
        bool needsShape = is3D && !Array.TrueForAll(maps, map => map.X.X > 0 && (map.X.X + map.Y.Y + map.Z.Z) / 3 > 0.9999 * map.X.Length);
        if (needsShape)
        {
            judge.Measure(maps, weights);
            maps = InUnitBall(maps, judge.BallOnAxis());
        }
        var rows = maps.Select((map, i) => new WeightedMap(Rounded(map), Math.Ceiling(weights[i] * Denominator) / Denominator));
        return new(name, is3D, [.. rows]) { ShapeOf = needsShape ? "icosahedron" : null };
    }

    /// <summary>The maps of the same attractor, moved and scaled so that its ball becomes the unit one.</summary>
    private static Affine[] InUnitBall(Affine[] maps, Ball ball) =>
        Array.ConvertAll(maps, map => map with { Origin = (map.Apply(ball.Center) - ball.Center) / ball.Radius });

    /// <summary>
    /// Cells equally far from the middle are kept or dropped together, which gives the pattern the grid's symmetry; or
    /// its turns alone.
    /// </summary>
    private static GridPattern Tiles(Chance chance, bool is3D)
    {
        var kind = is3D ? GridKind.Cube : chance.OneOf(GridKind.Square, GridKind.Triangle);
        var grid = new Grid(kind, is3D ? chance.OneOf(4, 5, 5, 6) : chance.OneOf(4, 5, 6, 7));
        bool isPinwheel = !is3D && chance.Happens(0.6);
        var fates = new Dictionary<(long Distance, int Hand), GridCell>();
        var cells = new GridCell[grid.CellCount];
        for (int cell = 0; cell < cells.Length; cell++)
        {
            var center = grid.CenterOf(cell).ToVec3();
            var orbit = ((long)Math.Round(center.Length * Denominator), isPinwheel ? Hand(center, kind) : 0);
            if (!fates.TryGetValue(orbit, out cells[cell]))
                cells[cell] = fates[orbit] = new(IsKept: chance.Happens(is3D ? 0.4 : 0.55));
        }
        return Array.Exists(cells, cell => cell.IsKept) ? new(grid, [.. cells]) : GridPattern.Hollow(grid);
    }

    /// <summary>A sign that the grid's turns keep and its mirrors reverse. It is 0 on a mirror.</summary>
    private static int Hand(Vec3 point, GridKind kind)
    {
        var (x, y, _) = point;
        double value = kind == GridKind.Triangle ? x * (x * x - 3 * y * y) : x * y * (x * x - y * y);
        return Math.Sign(Math.Round(value * Denominator * Denominator));
    }

    private static ExactAffine Rounded(in Affine map) => new(Rounded(map.X), Rounded(map.Y), Rounded(map.Z), Rounded(map.Origin));

    private static ExactPoint Rounded(Vec3 point) => new(Rounded(point.X), Rounded(point.Y), Rounded(point.Z));

    private static Real Rounded(double number) => Real.Fraction((long)Math.Round(number * Denominator), Denominator);
}
