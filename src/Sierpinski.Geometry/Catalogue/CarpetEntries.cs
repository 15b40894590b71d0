using static Sierpinski.Geometry.CatalogueGroup;
using static Sierpinski.Geometry.Recipes;

namespace Sierpinski.Geometry;

/// <summary>Squares cut into a grid, of which some parts stay.</summary>
internal static class CarpetEntries
{
    public static CatalogueEntry[] All { get; } =
    [
        new(Carpets, "carpet", "Sierpinski's carpet: a square with the middle ninth taken out, again and again",
            name => Square(name, side: 3, keep: (x, y) => (x, y) != (1, 1)))
        { Best = new() { Depth = 4, Palette = "ember" } },
        new(Carpets, "vicsek", "Vicsek's cross: five ninths of a square, in the form of a plus sign",
            name => Square(name, side: 3, keep: (x, y) => x == 1 || y == 1))
        { Best = new() { Depth = 4, Palette = "lagoon" } },
        new(Carpets, "saltire", "The box fractal: the middle and the four corners of a square",
            name => Square(name, side: 3, keep: (x, y) => (x + y) % 2 == 0))
        { Best = new() { Depth = 4, Palette = "dusk" } },
        new(Carpets, "cantor-dust", "The four corners of a square: Cantor's set, both across and down",
            name => Square(name, side: 3, keep: (x, y) => x != 1 && y != 1))
        { Best = new() { Depth = 3, ChaosStyle = "dots" } },
        new(Carpets, "lattice", "A square of five by five with four windows",
            name => Square(name, side: 5, keep: (x, y) => x % 2 == 0 || y % 2 == 0))
        { Best = new() { Depth = 3, Palette = "bronze" } },
        new(Carpets, "kilim", "A diamond of twelve squares around an empty middle, as on a woven rug",
            name => Square(name, side: 5, keep: (x, y) => Math.Abs(x - 2) + Math.Abs(y - 2) is 1 or 2))
        { Best = new() { Depth = 3 } },
    ];

    private static Fractal Square(string name, int side, Func<int, int, bool> keep) =>
        Grid(name, is3D: false, side, (x, y, _) => keep(x, y));
}
