namespace Sierpinski.Geometry;

public sealed class CatalogueEntry
{
    private readonly Lazy<Fractal> fractal;

    internal CatalogueEntry(string name, string description, Func<string, Fractal> build)
    {
        (Name, Description, Definition) = (name, description, new CatalogueDefinition(name));
        fractal = new(() => build(name));
    }

    internal CatalogueEntry(string name, string description, Definition definition)
        : this(name, description, _ => definition.Build()) => Definition = definition;

    public string Name { get; }

    public string Description { get; }

    public Definition Definition { get; }

    internal Fractal Fractal => fractal.Value;
}

/// <summary>The built-in fractals. Each is built when first shown.</summary>
public static class Catalogue
{
    public static IReadOnlyList<CatalogueEntry> Entries { get; } =
    [
        new("gasket", "Sierpinski's triangle", name => Recipes.Corners(name, PolygonDefinition.Regular(3))),
        new("polygon", "The chaos game on any anchors, with a rule", new PolygonDefinition()),
        new("carpet", "Sierpinski's carpet", name => Recipes.Grid(name, is3D: false, side: 3, keep: (x, y, _) => (x, y) != (1, 1))),
        new("vicsek", "Vicsek's cross", name => Recipes.Grid(name, is3D: false, side: 3, keep: (x, y, _) => x == 1 || y == 1)),
        new("koch-snowflake", "Three Koch curves around a triangle", Recipes.KochSnowflake),
        new("dragon", "Heighway's dragon curve", Recipes.Dragon),
        new("fern", "Barnsley's fern", name => Recipes.Table(name,
            "0 0 0 .16 0 0 .01", ".85 .04 -.04 .85 0 1.6 .85", ".2 -.26 .23 .22 0 1.6 .07", "-.15 .28 .26 .24 0 .44 .07")),
        new("fern-cyclosorus", "A fern with narrow leaflets", name => Recipes.Table(name,
            "0 0 0 .25 0 -.4 .02", ".95 .005 -.005 .93 -.002 .5 .84", ".035 -.2 .16 .04 -.09 .02 .07", "-.04 .2 .16 .04 .083 .12 .07")),
        new("fern-culcita", "A broad, upright fern", name => Recipes.Table(name,
            "0 0 0 .25 0 -.14 .02", ".85 .02 -.02 .83 0 1 .84", ".09 -.28 .3 .11 0 .6 .07", "-.09 .28 .3 .09 0 .7 .07")),
        new("tetrahedron", "Sierpinski's tetrahedron", name => Recipes.Corners(name, Recipes.Tetrahedron())),
        new("tetrahedron-five", "The tetrahedron with a fifth copy hanging in its hollow", Recipes.TetrahedronFive),
        new("pyramid", "Sierpinski's pyramid, on a square base", name => Recipes.Corners(name, Recipes.Pyramid())),
        new("menger", "Menger's sponge", name => Recipes.Grid(name, is3D: true, side: 3, keep: (x, y, z) => x % 2 + y % 2 + z % 2 < 2)),
    ];

    /// <exception cref="InputException">There is no such entry.</exception>
    public static CatalogueEntry Find(string name) =>
        Entries.FirstOrDefault(entry => entry.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw Names.Unknown("fractal", name, Entries.Select(entry => entry.Name));
}
