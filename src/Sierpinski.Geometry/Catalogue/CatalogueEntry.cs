namespace Sierpinski.Geometry;

/// <summary>The gallery's sections, in its order.</summary>
internal enum CatalogueGroup { Polygons, Carpets, Curves, Plants, Tilings, Solids }

/// <summary>How an entry shows best. What is left out is worked out from its maps, as for an entry of a file.</summary>
internal sealed record BestSettings
{
    /// <summary>The name of a palette. The classic look keeps its own.</summary>
    public string? Palette { get; init; }

    /// <summary>How its cells are coloured, as --color spells it.</summary>
    public string? Color { get; init; }

    /// <summary>The depth of its cells.</summary>
    public int? Depth { get; init; }

    /// <summary>The chaos scene's style, as --style spells it.</summary>
    public string? ChaosStyle { get; init; }

    /// <summary>For a solid that fills little of its base shape.</summary>
    public double Zoom { get; init; } = 1;

    /// <summary>The side that a 3D entry is seen from, as --rotate gives it.</summary>
    public (double X, double Y)? Rotation { get; init; }

    /// <summary>Where its light comes from, as --light gives it.</summary>
    public (double X, double Y)? Light { get; init; }
}

public sealed class CatalogueEntry
{
    private readonly Lazy<Fractal> fractal;

    internal CatalogueEntry(CatalogueGroup group, string name, string description, Func<string, Fractal> build)
    {
        Group = group;
        Name = name;
        Description = description;
        Definition = new CatalogueDefinition(name);
        fractal = new(() => build(name));
    }

    internal CatalogueEntry(CatalogueGroup group, string name, string description, Definition definition)
        : this(group, name, description, _ => definition.Build()) => Definition = definition;

    public string Name { get; }

    public string Description { get; }

    public Definition Definition { get; }

    internal CatalogueGroup Group { get; }

    internal BestSettings Best { get; init; } = new();

    internal Fractal Fractal => fractal.Value;
}
