using static Sierpinski.Geometry.CatalogueGroup;
using static Sierpinski.Geometry.Recipes;

namespace Sierpinski.Geometry;

/// <summary>Ferns, trees and leaves. A stem is the whole plant squeezed thin.</summary>
internal static class PlantEntries
{
    public static CatalogueEntry[] All { get; } =
    [
        new(Plants, "fern", "Barnsley's fern: a stem, two leaflets, and the rest of the frond", name => Table(name,
            "0 0 0 .16 0 0 .01", ".85 .04 -.04 .85 0 1.6 .85", ".2 -.26 .23 .22 0 1.6 .07", "-.15 .28 .26 .24 0 .44 .07"))
        { Best = new() { Palette = "leaf" } },
        new(Plants, "fern-cyclosorus", "A fern with narrow leaflets", name => Table(name,
            "0 0 0 .25 0 -.4 .02", ".95 .005 -.005 .93 -.002 .5 .84", ".035 -.2 .16 .04 -.09 .02 .07", "-.04 .2 .16 .04 .083 .12 .07"))
        { Best = new() { Palette = "leaf" } },
        new(Plants, "fern-culcita", "A broad, upright fern", name => Table(name,
            "0 0 0 .25 0 -.14 .02", ".85 .02 -.02 .83 0 1 .84", ".09 -.28 .3 .11 0 .6 .07", "-.09 .28 .3 .09 0 .7 .07"))
        { Best = new() { Palette = "leaf" } },
        new(Plants, "fiddlehead", "A young frond, still rolled up, whose leaflets are rolled up too", name => Sketch(name,
            Copy(0.94, turn: -11, x: 0, y: 0.1),
            Copy(0.2, turn: 72, x: 0, y: 0.04, width: -0.2),
            Copy(0.17, turn: -64, x: 0, y: 0.08),
            Copy(0.14, turn: 0, x: 0, y: 0, width: 0)))
        { Best = new() { Palette = "leaf" } },
        new(Plants, "maple", "A leaf whose three lobes are leaves, on a stalk that is one more, squeezed thin", name => Sketch(name,
            Copy(0.7, turn: 0, x: 0, y: 0.3, width: 0.62),
            Copy(0.55, turn: 52, x: 0, y: 0.14, width: 0.48),
            Copy(0.55, turn: -52, x: 0, y: 0.14, width: 0.48),
            Copy(0.3, turn: 0, x: 0, y: 0, width: 0.02)))
        { Best = new() { Palette = "ember" } },
        new(Plants, "oak", "A tree whose three boughs are trees, on a trunk of two more that are squeezed thin", name => Sketch(name,
            Copy(0.4, turn: 0, x: 0, y: 0, width: 0.045),
            Copy(0.4, turn: 180, x: 0, y: 1, width: 0.045),
            Copy(0.56, turn: 42, x: 0, y: 0.7),
            Copy(0.55, turn: -46, x: 0, y: 0.85, width: -0.55),
            Copy(0.58, turn: -4, x: 0, y: 1)))
        { Best = new() { Palette = "leaf" } },
        new(Plants, "elm", "A tree that forks under a broad crown", name => Sketch(name,
            Copy(0.37, turn: 0, x: 0, y: 0, width: 0.04),
            Copy(0.37, turn: 180, x: 0, y: 1, width: 0.04),
            Copy(0.63, turn: 30, x: 0, y: 0.9, width: -0.63),
            Copy(0.66, turn: -22, x: 0, y: 1),
            Copy(0.38, turn: -64, x: 0, y: 0.6)))
        { Best = new() { Palette = "ember" } },
        new(Plants, "spruce", "A tree with two drooping branches at its foot, and its own mirror image above them", name => Sketch(name,
            Copy(0.2, turn: 180, x: 0, y: 0.2, width: 0.025),
            Copy(0.85, turn: 0, x: 0, y: 0.15, width: -0.85),
            Copy(0.36, turn: 104, x: 0, y: 0.16, width: 0.24),
            Copy(0.36, turn: -104, x: 0, y: 0.2, width: 0.24)))
        { Best = new() { Palette = "lagoon" } },
        new(Plants, "romanesco", "A head of florets, each a golden angle from the last, and each a head of florets", name => Sketch(name,
            Copy(0.97, turn: 137.508, x: 0, y: 0),
            Copy(0.2, turn: 0, x: 1, y: 0)))
        { Best = new() { Palette = "leaf" } },
    ];

    /// <summary>A fern's published numbers, each row as "a b c d e f weight".</summary>
    private static Fractal Table(string name, params string[] rows) => new(name, is3D: false, [.. rows.Select(row =>
    {
        var numbers = Array.ConvertAll(row.Split(' '), Real.Parse);
        return new WeightedMap(ExactAffine.FromRow(numbers[..6]), numbers[6].ToDouble());
    })]);
}
