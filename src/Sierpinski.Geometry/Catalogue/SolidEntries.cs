using static Sierpinski.Geometry.CatalogueGroup;
using static Sierpinski.Geometry.Recipes;

namespace Sierpinski.Geometry;

/// <summary>Solids, each of circumradius 1.</summary>
internal static class SolidEntries
{
    public static CatalogueEntry[] All { get; } =
    [
        // From above the floor, three of its faces show only at a steep angle.
        new(Solids, "tetrahedron", "Sierpinski's tetrahedron: a half-size copy in each of four corners",
            name => Corners(name, Tetrahedron(), OneHalf))
        { Best = new() { Depth = 4, Rotation = (76, 50), Light = (-4, -34) } },
        new(Solids, "tetrahedron-five", "The tetrahedron with a fifth copy hanging in its hollow",
            name => WithHangingCopy(name, Tetrahedron()))
        { Best = new() { Depth = 4, Palette = "dusk", Rotation = (16, 140) } },
        new(Solids, "pyramid", "Sierpinski's pyramid, on a square base", name => Corners(name, Pyramid(), OneHalf))
        { Best = new() { Depth = 4, Palette = "ember", Rotation = (20, -24) } },
        new(Solids, "octahedron", "Sierpinski's octahedron, each of whose faces is a gasket",
            name => Corners(name, [.. Pyramid(), new(0, -1, 0)], OneHalf))
        { Best = new() { Depth = 4, Palette = "lagoon", Rotation = (16, -24) } },
        new(Solids, "octahedron-half", "The upper half of the octahedron: the pyramid that prints in vase mode",
            name => WithHangingCopy(name, Pyramid()))
        { Best = new() { Depth = 4, Palette = "bronze", Rotation = (20, -24) } },
        new(Solids, "menger", "Menger's sponge: a cube drilled through the middle of every face",
            name => Cube(name, keep: middles => middles < 2))
        { Best = new() { Depth = 3, Palette = "ember" } },
        new(Solids, "vicsek-3d", "Vicsek's cross in space: the seven cubes that the sponge leaves out",
            name => Cube(name, keep: middles => middles >= 2))
        { Best = new() { Depth = 3, Zoom = 1.45, Rotation = (16, -22) } },
        new(Solids, "mosely", "Mosely's snowflake: a cube without its corners and its centre",
            name => Cube(name, keep: middles => middles is 1 or 2))
        { Best = new() { Depth = 3, Palette = "ice", Zoom = 1.1, Rotation = (14, -18) } },
        new(Solids, "dodecahedron", "Twenty dodecahedra that just touch, one in each corner",
            name => Corners(name, Dodecahedron(), 1 / (2 + GoldenRatio)))
        { Best = new() { Depth = 3, Palette = "dusk", Rotation = (22, 4) } },
        new(Solids, "icosahedron", "Twelve icosahedra that just touch, one in each corner",
            name => Corners(name, Icosahedron(), 1 / (1 + GoldenRatio)))
        { Best = new() { Depth = 3, Palette = "lagoon", Rotation = (22, 4) } },
    ];

    /// <param name="keep">Is told along how many axes a part lies in the middle: 0 for a corner, up to 3 for the centre.</param>
    private static Fractal Cube(string name, Func<int, bool> keep) =>
        Grid(name, is3D: true, side: 3, (x, y, z) => keep(x % 2 + y % 2 + z % 2));

    /// <summary>A half-size copy in each corner, and the top one again, mirrored in its own base.</summary>
    /// <param name="corners">The apex, and then a level base.</param>
    private static Fractal WithHangingCopy(string name, ExactPoint[] corners)
    {
        var copies = Toward(corners, OneHalf);
        var mirror = new ExactAffine(new(1, 0, 0), new(0, -1, 0), new(0, 0, 1), new(0, corners[0].Y + corners[1].Y, 0));
        return new(name, is3D: true, Evenly([.. copies, mirror * copies[0]]), Shape.Solid(corners));
    }

    private static ExactPoint[] Tetrahedron() => [new(0, 1, 0), .. Ring(3, height: -OneThird, radius: Real.Sqrt(8) / 3)];

    /// <summary>Half an octahedron, so all eight edges are equal.</summary>
    private static ExactPoint[] Pyramid() => [new(0, 1, 0), .. Ring(4, height: 0, radius: 1, turn: 45)];

    private static ExactPoint[] Icosahedron()
    {
        var height = 1 / Real.Sqrt(5);
        return WithOpposites([new(0, 1, 0), .. Ring(5, height, radius: 2 * height)]);
    }

    /// <summary>Standing on a face.</summary>
    private static ExactPoint[] Dodecahedron()
    {
        static ExactPoint[] Pentagon(Real heightSquared) => Ring(5, Real.Sqrt(heightSquared), Real.Sqrt(1 - heightSquared));
        var spread = 2 * Real.Sqrt(5);
        return WithOpposites([.. Pentagon((5 + spread) / 15), .. Pentagon((5 - spread) / 15)]);
    }

    /// <summary>A level regular polygon around the Y axis.</summary>
    private static ExactPoint[] Ring(int count, Real height, Real radius, double turn = 0) =>
        [.. PolygonDefinition.Regular(count, turn).Select(corner => new ExactPoint(corner.X * radius, height, corner.Y * radius))];

    private static ExactPoint[] WithOpposites(ExactPoint[] points) => [.. points, .. points.Select(point => point * -1)];
}
