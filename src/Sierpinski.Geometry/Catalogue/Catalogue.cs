namespace Sierpinski.Geometry;

/// <summary>The built-in fractals. Each is built when first shown.</summary>
public static class Catalogue
{
    /// <summary>Group by group.</summary>
    public static IReadOnlyList<CatalogueEntry> Entries { get; } = InGroups(
    [
        .. PolygonEntries.All,
        .. CarpetEntries.All,
        .. CurveEntries.All,
        .. PlantEntries.All,
        .. SolidEntries.All,
        .. LSystemEntries.All,
        .. PartEntries.All,
    ]);

    /// <exception cref="InputException">There is no such entry.</exception>
    public static CatalogueEntry Find(string name) =>
        Entries.FirstOrDefault(entry => entry.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw Names.Unknown("fractal", name, Entries.Select(entry => entry.Name));

    /// <summary>The entry that a definition is, or was edited from. Null for any other.</summary>
    internal static CatalogueEntry? SourceOf(Definition definition) => Entries.FirstOrDefault(entry =>
        entry.Definition == definition || entry.Name == (definition as MapsDefinition)?.ShapeOf);

    internal static string TitleOf(CatalogueGroup group) => group switch
    {
        CatalogueGroup.Polygons => "Triangles and polygons",
        CatalogueGroup.Curves => "Curves and dragons",
        _ => group.ToString(),
    };

    private static CatalogueEntry[] InGroups(CatalogueEntry[] entries) => [.. entries.OrderBy(entry => (int)entry.Group)];
}
