using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>The fields that type an L-system, or change the one that the fields above them left.</summary>
internal static class LSystemFields
{
    private static readonly LSystemDefinition Blank = new("custom", Axiom: "", Productions: "", Angle: "90");

    public static Field Axiom { get; } = Of("axiom", "WORD", "The word that an L-system starts from. Default: the first production's symbol.",
        (definition, text) => (definition as LSystemDefinition ?? Blank) with { Axiom = text.Trim() },
        system => system.Axiom);

    public static Field Productions { get; } = Of("productions", "\"A=WORD; B=WORD\"",
        "An L-system's rules. + and - turn, [ and ] branch, and f moves.",
        (definition, text) => (definition as LSystemDefinition ?? Blank) with { Productions = text.Trim() },
        system => system.Productions);

    public static Field[] All { get; } =
    [
        Axiom,
        Productions,
        Of("angle", "DEGREES", "How far + and - turn, as in 60 or 360/7. Default 90.",
            (definition, text) => Given(definition) with { Angle = text.Trim() },
            system => system.Angle),
        Of("draw", "LETTERS", "The symbols that draw. Default F and G, or every capital if there is neither.",
            (definition, text) => Given(definition) with { Draw = text.Trim() is { Length: > 0 } letters ? letters : null },
            system => system.Draw),
        Of("dialect", "NAME", "How an L-system is read: textbook (the default), or fractint, as in an .l file.",
            (definition, text) => Given(definition) with { Dialect = Values.Choice<Dialect>("dialect", text) },
            system => Words.Of(system.Dialect)),
    ];

    /// <summary>Refuses values that type an L-system and also name a fractal of another kind.</summary>
    /// <exception cref="InputException">They do.</exception>
    public static void CheckAlone(IReadOnlyDictionary<string, string> values, string prefix)
    {
        if (Array.Find([Axiom, Productions], field => values.ContainsKey(field.Name)) is not { } typed)
            return;
        bool NamesLSystem(string name) => Catalogue.Entries.Any(entry => entry.Definition is LSystemDefinition && Values.Is(name, entry.Name));
        if (Array.Find(FractalFields.Sources, field => values.TryGetValue(field.Name, out string? text) && !NamesLSystem(text)) is { } other)
            throw new InputException($"{prefix}{typed.Name} and {prefix}{other.Name} each say what to draw; keep one.");
    }

    private static Field Of(
        string name, string hint, string help, Func<Definition, string, LSystemDefinition> read, Func<LSystemDefinition, string?> write) =>
        new(FieldGroup.Fractal, name, hint, help,
            (scene, text) => scene with { Definition = read(scene.Definition, text) },
            scene => scene.Definition is LSystemDefinition system ? write(system) : null);

    private static LSystemDefinition Given(Definition definition) =>
        definition as LSystemDefinition ?? throw new InputException("this belongs to an L-system, and none is given. Add an axiom and productions.");
}
