using static Sierpinski.Geometry.Recipes;

namespace Sierpinski.Geometry;

/// <summary>The catalogue's fractals of several parts, or of copies in several sizes.</summary>
internal static class PartEntries
{
    public static CatalogueEntry[] All =>
    [
        new(CatalogueGroup.Plants, "pythagoras-tree", "Each square carries two more, on the legs of a right triangle", PythagorasTree)
        {
            Best = new() { Color = "branch", Palette = "leaf", Depth = 11 },
        },
        new(CatalogueGroup.Tilings, "penrose", "Penrose's thick and thin rhombs, each as two triangles", Penrose)
        {
            Best = new() { Color = "part", Palette = "bronze", Depth = 6 },
        },
        new(CatalogueGroup.Tilings, "pinwheel", "Conway and Radin's tiling, whose triangles point every way", Pinwheel)
        {
            Best = new() { Color = "part", Palette = "dusk", Depth = 5 },
        },
        new(CatalogueGroup.Tilings, "rauzy", "Rauzy's fractal, whose three tiles are each a copy of the whole", Rauzy)
        {
            Best = new() { Color = "part", Palette = "sunset" },
        },
        new(CatalogueGroup.Solids, "jerusalem-cube", "A cube pierced by crosses, which leave cubes of two sizes", JerusalemCube)
        {
            Best = new() { Depth = 3 },
        },
    ];

    private static Fractal PythagorasTree(string name)
    {
        ExactPoint left = new(0, 1), right = new(1, 1), apex = new(OneHalf, 1 + OneHalf);
        var square = Shape.Box(default, right, is3D: false);
        ValueList<WeightedMap> rows =
        [
            Row("tree", "square", ExactAffine.Along(default, new(1, 0)), weight: 0.25),
            Row("tree", "tree", ExactAffine.Along(left, apex)),
            Row("tree", "tree", ExactAffine.Along(apex, right)),
            .. Toward(square.ExactVertices, OneHalf).Select(map => Row("square", "square", map)),
        ];
        Dictionary<string, PartShape> Shapes(bool isSolid) => new()
        {
            ["tree"] = new(square) { IsBranch = true },
            ["square"] = new(square) { IsSolid = isSolid },
        };
        // To follow a zoom into a square, the chaos game must split it.
        return new(name, is3D: false, rows, Shapes(isSolid: true)) { ChaosTwin = new(() => new(name, is3D: false, rows, Shapes(isSolid: false))) };
    }

    /// <summary>Robinson's triangles, apex first: each is half a rhomb. Ten thin ones make the sun that is drawn.</summary>
    private static Fractal Penrose(string name)
    {
        static ExactPoint Ray(int twentieths) => Real.OnUnitCircle(Real.Fraction(twentieths, 20)) is var (cos, sin) ? new(cos, sin) : default;
        static ExactPoint Golden(ExactPoint from, ExactPoint to) => from + (to - from) * (GoldenRatio - 1);
        ExactPoint[] thin = [default, Ray(-1), Ray(1)], thick = [default, Ray(-3), Ray(3)];
        ExactPoint p = Golden(thin[0], thin[1]), q = Golden(thick[1], thick[0]), r = Golden(thick[1], thick[2]);
        // Weights follow the areas.
        const double thickWeight = 1.618;

        ValueList<WeightedMap> rows =
        [
            .. Enumerable.Range(0, 10).Select(i =>
                Row("sun", "thin", Onto(thin, default, Ray(2 * i + (i % 2 == 0 ? -1 : 1)), Ray(2 * i + (i % 2 == 0 ? 1 : -1))))),
            Row("thin", "thin", Onto(thin, thin[2], p, thin[1])),
            Row("thin", "thick", Onto(thick, p, thin[2], thin[0]), thickWeight),
            Row("thick", "thick", Onto(thick, r, thick[2], thick[0]), thickWeight),
            Row("thick", "thick", Onto(thick, q, r, thick[1]), thickWeight),
            Row("thick", "thin", Onto(thin, r, q, thick[0])),
        ];
        return new(name, is3D: false, rows, new Dictionary<string, PartShape>
        {
            ["sun"] = new(Shape.Polygon([.. Enumerable.Range(0, 10).Select(i => Ray(2 * i + 1))])),
            ["thin"] = new(Shape.Polygon(thin)),
            ["thick"] = new(Shape.Polygon(thick)),
        });
    }

    /// <summary>A triangle with legs 2 and 1 is five of its kind, three of them mirrored. Two make the rectangle that is drawn.</summary>
    private static Fractal Pinwheel(string name)
    {
        static ExactPoint Fifths(int x, int y) => new(Real.Fraction(x, 5), Real.Fraction(y, 5));
        ExactPoint a = default, b = new(2, 0), c = new(2, 1), foot = Fifths(8, 4);
        ExactPoint onHypotenuse = Fifths(4, 2), onLeg = new(1, 0), onAltitude = Fifths(9, 2);
        ExactPoint[] tile = [a, b, c];
        ExactAffine[] mirrored = [Onto(tile, a, onHypotenuse, onLeg), Onto(tile, onLeg, onAltitude, b), Onto(tile, b, foot, c)];
        ExactAffine[] turned = [Onto(tile, foot, onHypotenuse, onLeg), Onto(tile, onLeg, onAltitude, foot)];
        IEnumerable<WeightedMap> RowsOf(string hand, string other) =>
            turned.Select(map => Row(hand, hand, map)).Concat(mirrored.Select(map => Row(hand, other, map)));

        ValueList<WeightedMap> rows =
        [
            Row("rectangle", "left", Onto(tile, a, b, c)),
            Row("rectangle", "left", Onto(tile, c, new(0, 1), a)),
            .. RowsOf("left", "right"),
            .. RowsOf("right", "left"),
        ];
        var triangle = new PartShape(Shape.Polygon(tile));
        return new(name, is3D: false, rows, new Dictionary<string, PartShape>
        {
            ["rectangle"] = new(Shape.Box(a, c, is3D: false)),
            ["left"] = triangle,
            ["right"] = triangle,
        });
    }

    /// <summary>
    /// The sums of distinct powers of α, never three in a row, where α is a complex root of x³ = x² + x + 1 (Rauzy, 1982).
    /// The three tiles are the sums that start with none, one and two powers in a row.
    /// </summary>
    private static Fractal Rauzy(string name)
    {
        BigComplex one = BigComplex.One, root = BigComplex.Of(Real.From(-0.4196), Real.From(0.6063));
        // Each Newton step doubles the 13 good bits.
        for (int step = 0; step < 8; step++)
            root -= (((root - one) * root - one) * root - one) * ((BigComplex.Of(3) * root - BigComplex.Of(2)) * root - one).Inverse;

        static WeightedMap Copy(BigComplex factor, BigComplex shift) =>
            new(ExactAffine.Along(shift.ToPoint(), (shift + factor).ToPoint()), Math.Round(double.Exp2(2 * factor.Log2), 4));
        ValueList<WeightedMap> copies = [Copy(root, default), Copy(root * root, one), Copy(root * root * root, one + root)];
        string[] tiles = ["large", "middle", "small"];
        ValueList<WeightedMap> rows =
        [
            .. copies.Zip(tiles, (copy, tile) => copy with { Link = new("whole", tile) }),
            .. tiles.SelectMany(tile => copies.Select(copy => copy with { Link = new(tile, tile) })),
        ];
        // The parts are there to keep the tiles' colours. Points need none, and come quicker without.
        return new Fractal(name, is3D: false, rows, new Dictionary<string, PartShape>(), copiesAreApart: true)
        {
            ChaosTwin = new(() => new(name, is3D: false, copies, copiesAreApart: true)),
        };
    }

    /// <summary>Cubes of the ratio √2 - 1 in the corners, and of its square in the middle of each edge.</summary>
    private static Fractal JerusalemCube(string name)
    {
        Real half = Real.Sqrt(OneThird), ratio = Real.Sqrt(2) - 1;
        int[] steps = [-1, 0, 1];
        var rows =
            from z in steps
            from y in steps
            from x in steps
            let outward = x * x + y * y + z * z
            where outward >= 2
            let map = ExactAffine.Toward(new ExactPoint(x, y, z) * half, outward == 3 ? ratio : ratio * ratio, is3D: true)
            select new WeightedMap(map, outward == 3 ? 9 : 1);
        var corner = new ExactPoint(half, half, half);
        return new(name, is3D: true, [.. rows], Shape.Box(corner * -1, corner, is3D: true));
    }

    private static WeightedMap Row(string owner, string held, ExactAffine map, double weight = 1) => new(map, weight) { Link = new(owner, held) };

    /// <summary>The map that lays a triangle, whose first corner is the origin, on three points.</summary>
    private static ExactAffine Onto(ExactPoint[] triangle, ExactPoint first, ExactPoint second, ExactPoint third)
    {
        ExactPoint u = triangle[1], v = triangle[2], toU = second - first, toV = third - first;
        Real inverseArea = 1 / (u.X * v.Y - u.Y * v.X);
        return new((toU * v.Y - toV * u.Y) * inverseArea, (toV * u.X - toU * v.X) * inverseArea, default, first);
    }
}
