using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>The fields that say which fractal. Each refines the definition that the ones above it left.</summary>
internal static class FractalFields
{
    public const int MaxNameLength = 200;

    public static Field Fractal { get; } = new(FieldGroup.Fractal, "fractal", "NAME",
        "A name from `sierpinski list`, or random, which --seed picks. Default gasket; in solid, tetrahedron.",
        (scene, text) => scene with { Definition = Find(text, scene) },
        scene => scene.Definition switch { CatalogueDefinition entry => entry.Name, PolygonDefinition => "polygon", _ => null });

    public static Field Maps { get; } = new(FieldGroup.Fractal, "maps", "\"ROW; ROW\"",
        "Your own maps, each as in an .ifs file: a b c d e f [weight], or 12 numbers [weight] in 3D.",
        (scene, text) => scene with { Definition = DefinitionText.Maps(text) },
        scene => scene.Definition is MapsDefinition maps && GridPattern.Spelling(maps) is null ? DefinitionText.Text(maps) : null);

    public static Field Grid { get; } = new(FieldGroup.Fractal, "grid", "\"##./#.#/###\"",
        "The kept cells of a grid, top row first. Rows of 1, 3, 5 make a triangle, and | parts a cube's layers.",
        (scene, text) => scene with { Definition = GridText.Parse(text).ToMaps("grid") },
        scene => scene.Definition is MapsDefinition maps && GridPattern.Spelling(maps) is { } pattern ? GridText.Write(pattern) : null);

    /// <summary>The fields that each say by themselves what to draw.</summary>
    public static Field[] Sources { get; } = [Fractal, Maps, Grid];

    public static Field Rule { get; } = new(FieldGroup.Fractal, "rule", "NAME",
        string.Concat(Geometry.Rule.All.Select(rule => rule.Name + ", ")) + "or the picks to forbid, as in p,p+1,q-1.",
        (scene, text) => scene with { Definition = WithRule(scene.Definition, Geometry.Rule.Parse(text.Trim())) },
        scene => scene.Definition switch { PolygonDefinition polygon => polygon.Rule.Name, MapsDefinition maps => maps.Rule.Name, _ => null });

    /// <summary>The fields that only the polygon game has.</summary>
    public static Field[] Polygon { get; } =
    [
        OfPolygon("vertices", "N", "The polygon game on a regular polygon of 3 to 32 corners. Default 5.",
            (polygon, text, _) => polygon with { Anchors = null, Vertices = (int)Values.Count(text, new(PolygonDefinition.LeastAnchors, PolygonDefinition.MostAnchors)) },
            polygon => Values.Text(polygon.Vertices)),
        OfPolygon("turn", "DEGREES", "Turns the regular polygon clockwise.",
            (polygon, text, _) => polygon with { Turn = Values.Number(text, Limits.Angle) },
            polygon => Values.Text(polygon.Turn),
            scene => scene.Definition is PolygonDefinition { Anchors: not null } ? "a regular polygon, not placed anchors" : null),
        OfPolygon("anchors", "\"x,y x,y ...\"", "The polygon game on these anchors; random scatters --vertices of them by --seed.",
            (polygon, text, seed) => polygon with { Anchors = Values.Is(text, "random") ? PolygonDefinition.RandomAnchors(polygon.Vertices, seed) : DefinitionText.Anchors(text) },
            polygon => polygon.Anchors is { } anchors ? DefinitionText.Text(anchors) : null),
        OfPolygon("ratio", "R", "The size of each copy: 0.4, 1/3, or touch for copies that just touch. Default 0.5.",
            (polygon, text, _) => polygon with { Ratio = Values.Is(text, "touch") ? null : Values.Exact(text) },
            polygon => polygon.Ratio?.ToString() ?? "touch"),
    ];

    public static Field[] All { get; } =
    [
        .. Sources,
        .. LSystemFields.All,
        new(FieldGroup.Fractal, "name", "TEXT", "What to call your own fractal.",
            (scene, text) => scene with { Definition = Named(scene.Definition is CatalogueDefinition ? OwnMaps(scene) : scene.Definition, text) },
            scene => scene.Definition switch { MapsDefinition maps => maps.Name, PolygonDefinition polygon => polygon.Name, LSystemDefinition system => system.Name, _ => null }),
        new(FieldGroup.Fractal, "shape", "NAME", "The catalogue entry that lends your own maps its base shape. Default: their outline.",
            (scene, text) => scene with { Definition = OwnMaps(scene) with { ShapeOf = Catalogue.Find(text.Trim()).Name } },
            scene => (scene.Definition as MapsDefinition)?.ShapeOf),
        .. Polygon,
        Rule,
    ];

    /// <summary>Whether a fractal's name asks for a random one. Plain "random" is 3D in the solid scene alone.</summary>
    public static bool IsRandom(string? name) => name is not null && (Values.Is(name, "random") || Values.Is(name, "random-3d"));

    /// <summary>The same fractal under a name of the user's.</summary>
    /// <exception cref="InputException">The name is too long.</exception>
    public static Definition Named(Definition definition, string name) => (Reshape.AsPolygon(definition) ?? definition) switch
    {
        PolygonDefinition polygon => polygon with { Name = Printable(name) },
        LSystemDefinition system => system with { Name = Printable(name) },
        _ => Reshape.AsMaps(definition) with { Name = Printable(name) },
    };

    private static Definition Find(string name, SceneSettings scene) => IsRandom(name)
        ? RandomFractal.Of(scene.Seed, is3D: scene.Kind == SceneKind.Solid || !Values.Is(name, "random"))
        : Catalogue.Find(name.Trim()).Definition;

    private static Field OfPolygon(
        string name, string hint, string help, Func<PolygonDefinition, string, ulong, PolygonDefinition> read, Func<PolygonDefinition, string?> write,
        Func<SceneSettings, string?>? lacks = null) =>
        new(FieldGroup.Fractal, name, hint, help,
            (scene, text) => scene with { Definition = read(AsPolygon(scene.Definition), text, scene.Seed) },
            scene => scene.Definition is PolygonDefinition polygon ? write(polygon) : null)
        { Lacks = lacks };

    private static PolygonDefinition AsPolygon(Definition definition) => definition switch
    {
        PolygonDefinition polygon => polygon,
        CatalogueDefinition { Name: "gasket" } => new() { Vertices = 3 },
        _ => throw new InputException($"this belongs to the polygon game, and the fractal is {definition.Build().Name}."),
    };

    private static MapsDefinition OwnMaps(SceneSettings scene) =>
        scene.Definition as MapsDefinition ?? throw new InputException("this belongs to your own maps, and none are given.");

    private static Definition WithRule(Definition definition, Rule rule) => definition switch
    {
        PolygonDefinition polygon => polygon with { Rule = rule },
        MapsDefinition maps => maps with { Rule = rule },
        _ => rule == Geometry.Rule.Vanilla ? definition : definition.AsMaps() with { Rule = rule },
    };

    /// <summary>A name goes into titles and terminals, where control characters would act rather than show.</summary>
    private static string Printable(string name) => name.Length <= MaxNameLength
        ? string.Concat(name.Select(letter => char.IsControl(letter) ? ' ' : letter))
        : throw new InputException($"a name has at most {MaxNameLength} characters.");
}
