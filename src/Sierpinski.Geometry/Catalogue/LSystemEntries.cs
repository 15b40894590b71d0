namespace Sierpinski.Geometry;

/// <summary>
/// The catalogue's L-systems. The plants are figures 1.24 c, d and f of Prusinkiewicz and Lindenmayer's "The Algorithmic
/// Beauty of Plants" (1990), stood upright. The weed has 18 degrees for their 20, so that five turns make a right angle.
/// </summary>
internal static class LSystemEntries
{
    public static CatalogueEntry[] All =>
    [
        Curve("arrowhead", "Sierpinski's arrowhead: one line that traces the gasket",
            "A", "A=B-A-B; B=A+B+A", "60", "sunset"),
        Curve("sierpinski-curve", "Sierpinski's closed curve, which fills a square",
            "+F--XF--F--XF", "X=XF+G+XF--F--XF+G+X", "45", "dusk"),
        Curve("hilbert", "Hilbert's curve, which fills a square one quarter at a time",
            "A", "A=+BF-AFA-FB+; B=-AF+BFB+FA-", "90", "lagoon"),
        Curve("peano", "Peano's curve, the first that was found to fill a square",
            "X", "X=XFYFX+F+YFXFY-F-XFYFX; Y=YFXFY-F-XFYFX+F+YFXFY", "90", "ember"),
        Curve("gosper", "Gosper's flowsnake, which fills an island of seven smaller ones",
            "A", "A=A-B--B+A++AA+B-; B=+A-BB--B-A++A+B", "60", "dusk"),
        Plant("plant", "A plant whose every shoot grows four more",
            "++++X", "X=F-[[X]+X]+F[+FX]-X; F=FF", "22.5"),
        Plant("plant-bush", "A bush whose every twig grows into the whole",
            "++++F", "F=FF-[-F+F+F]+[+F-F-F]", "22.5"),
        Plant("plant-weed", "A weed with shoots on alternate sides",
            "+++++X", "X=F[+X]F[-X]+X; F=FF", "18"),
    ];

    private static CatalogueEntry Curve(string name, string description, string axiom, string productions, string angle, string palette) =>
        new(CatalogueGroup.Curves, name, description, new LSystemDefinition(name, axiom, productions, angle))
        {
            Best = new() { Color = "position", Palette = palette },
        };

    private static CatalogueEntry Plant(string name, string description, string axiom, string productions, string angle) =>
        new(CatalogueGroup.Plants, name, description, new LSystemDefinition(name, axiom, productions, angle))
        {
            Best = new() { Color = "branch", Palette = "leaf" },
        };
}
