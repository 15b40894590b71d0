using System.Numerics;

namespace Sierpinski.Geometry;

/// <summary>
/// The turtle's state, relative to where a word began. At the end of a word it is also the word's net effect, which can
/// be applied to any other state.
/// </summary>
internal sealed record Turtle
{
    public static Turtle Start { get; } = new();

    /// <summary>The sum of the steps along the first heading. The two sums stay apart, since the headings turn apart.</summary>
    public BigComplex AlongFirst { get; init; }

    public BigComplex AlongSecond { get; init; }

    /// <summary>In parts of <see cref="Grammar.FullTurn"/>.</summary>
    public BigInteger FirstHeading { get; init; }

    public BigInteger SecondHeading { get; init; }

    /// <summary>Whether left and right are swapped.</summary>
    public bool Flipped { get; init; }

    public BigComplex Step { get; init; } = BigComplex.One;

    /// <summary>What has been added to the colour number, or with <see cref="SetsPen"/> the number itself.</summary>
    public int Pen { get; init; }

    public bool SetsPen { get; init; }

    public BigComplex Position => AlongFirst + AlongSecond;
}

/// <summary>Which headings a word steps along.</summary>
[Flags]
internal enum Headings { None = 0, First = 1, Second = 2, Both = First | Second }

/// <summary>All that a symbol does after some rewritings, short of the picture.</summary>
/// <param name="End">The turtle afterwards, having started at <see cref="Turtle.Start"/>.</param>
/// <param name="Segments">How many segments it draws.</param>
/// <param name="LogLength">The binary logarithm of their summed length.</param>
/// <param name="LogDetail">That of the longest step among the symbols that higher orders will refine.</param>
internal sealed record Effect(Turtle End, Headings Headings, BigInteger Segments, double LogLength, double LogDetail);

/// <summary>A symbol within a word, and the turtle as it gets there.</summary>
/// <param name="Branches">How many brackets are open.</param>
internal readonly record struct Occurrence(int Symbol, Turtle Turtle, Effect Effect, int Branches);
