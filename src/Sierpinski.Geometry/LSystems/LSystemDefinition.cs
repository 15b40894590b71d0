namespace Sierpinski.Geometry;

/// <summary>How the words of an L-system are read.</summary>
internal enum Dialect
{
    /// <summary>As in Prusinkiewicz and Lindenmayer's "The Algorithmic Beauty of Plants": letter case counts, and f moves.</summary>
    Textbook,

    /// <summary>As in an .l file: letter case never counts, G moves, and there are colours and a second heading.</summary>
    Fractint,
}

/// <summary>An L-system as it was typed or read. It builds into the fractal of an order that looks good.</summary>
/// <param name="Axiom">Where this is empty, the first production's symbol stands in.</param>
/// <param name="Productions">Apart by semicolons or line breaks.</param>
/// <param name="Angle">In degrees, as a decimal or a fraction such as 360/7, so that it stays exact.</param>
internal sealed record LSystemDefinition(string Name, string Axiom, string Productions, string Angle) : Definition
{
    public Dialect Dialect { get; init; }

    /// <summary>The symbols that draw. Null leaves that to the dialect.</summary>
    public string? Draw { get; init; }

    private protected override Fractal Create() => new(Name, new LSystemOrder(new LSystem(Name, GrammarReader.Read(this))));
}
