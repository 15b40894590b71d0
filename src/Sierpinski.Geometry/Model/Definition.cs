using System.Runtime.CompilerServices;

namespace Sierpinski.Geometry;

/// <summary>What the user chose or typed, from which a <see cref="Fractal"/> is built. Settings and scene files hold these.</summary>
public abstract record Definition
{
    // Kept outside the record, so that `with` and equality see the definition alone.
    private static readonly ConditionalWeakTable<Definition, Fractal> Built = [];

    private protected Definition()
    {
    }

    /// <summary>The fractal, built once.</summary>
    /// <exception cref="InputException">The definition cannot be drawn.</exception>
    public Fractal Build() => Built.GetValue(this, static definition => definition.Create());

    /// <summary>The same fractal as a table of maps, ready to edit.</summary>
    /// <exception cref="InputException">It is an L-system.</exception>
    public MapsDefinition AsMaps()
    {
        var fractal = Build();
        if (fractal.LSystem is not null)
            throw new InputException($"{fractal.Name} is an L-system, which has productions and no maps.");
        return this as MapsDefinition
            ?? new(fractal.Name, fractal.Is3D, fractal.Rows) { Rule = fractal.Rule, ShapeOf = (this as CatalogueDefinition)?.Name };
    }

    private protected abstract Fractal Create();
}

/// <summary>An entry of the <see cref="Catalogue"/>.</summary>
public sealed record CatalogueDefinition(string Name) : Definition
{
    private protected override Fractal Create() => Catalogue.Find(Name).Fractal;
}

/// <summary>Any maps at all: an entry of an .ifs file, or an edited fractal.</summary>
public sealed record MapsDefinition(string Name, bool Is3D, ValueList<WeightedMap> Rows) : Definition
{
    public Rule Rule { get; init; } = Rule.Vanilla;

    /// <summary>The catalogue entry that lends its base shape and placements. With none, the base is the attractor's outline.</summary>
    public string? ShapeOf { get; init; }

    private protected override Fractal Create()
    {
        var lender = ShapeOf is null ? null : Catalogue.Find(ShapeOf).Fractal;
        if (lender is not null && lender.Is3D != Is3D)
            throw new InputException($"the shape of {ShapeOf} does not fit {(Is3D ? "3D" : "2D")} maps.");
        if (Rows.All(row => row.Link is null))
            return new(Name, Is3D, Rows, lender?.Base, Rule, lender?.ExactPlacements);
        return Rule == Rule.Vanilla
            ? new(Name, Is3D, Rows, lender?.Parts?.KnownShapes ?? new Dictionary<string, PartShape>())
            : throw new InputException("a rule works on plain maps. Among parts, the rows already say which map may follow which.");
    }
}
