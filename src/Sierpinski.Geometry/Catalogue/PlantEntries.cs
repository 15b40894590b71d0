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
        { Best = new() { Palette = "leaf", Color = "depth" } },
        new(Plants, "fern-cyclosorus", "A fern with narrow leaflets", name => Table(name,
            "0 0 0 .25 0 -.4 .02", ".95 .005 -.005 .93 -.002 .5 .84", ".035 -.2 .16 .04 -.09 .02 .07", "-.04 .2 .16 .04 .083 .12 .07"))
        { Best = new() { Palette = "leaf", Color = "depth" } },
        new(Plants, "fern-culcita", "A broad, upright fern", name => Table(name,
            "0 0 0 .25 0 -.14 .02", ".85 .02 -.02 .83 0 1 .84", ".09 -.28 .3 .11 0 .6 .07", "-.09 .28 .3 .09 0 .7 .07"))
        { Best = new() { Palette = "leaf", Color = "depth" } },
    ];

    /// <summary>A fern's published numbers, each row as "a b c d e f weight".</summary>
    private static Fractal Table(string name, params string[] rows) => new(name, is3D: false, [.. rows.Select(row =>
    {
        var numbers = Array.ConvertAll(row.Split(' '), Real.Parse);
        return new WeightedMap(ExactAffine.FromRow(numbers[..6]), numbers[6].ToDouble());
    })]);
}
