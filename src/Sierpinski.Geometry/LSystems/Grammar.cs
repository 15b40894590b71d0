using System.Numerics;

namespace Sierpinski.Geometry;

/// <summary>What a symbol does when it is not rewritten.</summary>
internal enum StepKind { None, Move, Draw }

/// <param name="UsesSecondHeading">Set for Fractint's D and M.</param>
/// <param name="Production">Null where the symbol is never rewritten.</param>
internal sealed record Symbol(char Letter, StepKind Step, bool UsesSecondHeading, TurtleCommand[]? Production);

internal enum CommandKind { Symbol, Turn, TurnAround, TurnSecond, Flip, Scale, SetPen, AddPen, Push, Pop }

/// <summary>One letter of a word, with the number that belongs to it.</summary>
/// <param name="Text">As it was written.</param>
internal sealed record TurtleCommand(CommandKind Kind, string Text)
{
    /// <summary>The index of a symbol, or a colour number.</summary>
    public int Number { get; init; }

    /// <summary>How far a turn goes to the left, in parts of <see cref="Grammar.FullTurn"/>.</summary>
    public BigInteger Angle { get; init; }

    public BigComplex Factor { get; init; }
}

/// <summary>A deterministic, context-free L-system, with the meaning of every letter settled.</summary>
/// <param name="Symbols">Those that the axiom leads to.</param>
/// <param name="FullTurn">Every turn is a whole number of these parts of a circle, so headings add up exactly at any order.</param>
/// <param name="UnitTurn">The turn of + and -.</param>
internal sealed record Grammar(TurtleCommand[] Axiom, Symbol[] Symbols, BigInteger FullTurn, BigInteger UnitTurn)
{
    public const int MaxProductions = 128;
    public const int MaxWordLength = 4096;
    public const int MaxTotalLength = 16_384;

    /// <summary>Colour numbers wrap around at this.</summary>
    public const int PenCount = 256;

    public IEnumerable<TurtleCommand> Commands => Axiom.Concat(Symbols.SelectMany(symbol => symbol.Production ?? []));

    public IEnumerable<char> DrawingLetters => Symbols.Where(symbol => symbol.Step == StepKind.Draw).Select(symbol => symbol.Letter).Order();

    /// <summary>For each symbol, whether rewriting makes ever more segments of it.</summary>
    public bool[] FindGrowing()
    {
        // A count that stays bounded has run through its values within a few rounds for each production.
        int rounds = 2 * Symbols.Count(symbol => symbol.Production is not null) + 2;
        double[] counts = [.. Symbols.Select(symbol => symbol.Step == StepKind.Draw ? 1.0 : 0)];
        double[] earlyMax = [.. counts];
        bool[] grows = new bool[Symbols.Length];
        for (int round = 0; round < 2 * rounds; round++)
        {
            double[] below = counts;
            counts = [.. Symbols.Select((symbol, i) =>
                symbol.Production?.Sum(command => command.Kind == CommandKind.Symbol ? below[command.Number] : 0) ?? below[i])];
            for (int i = 0; i < counts.Length; i++)
            {
                earlyMax[i] = round < rounds ? Math.Max(earlyMax[i], counts[i]) : earlyMax[i];
                grows[i] |= counts[i] > earlyMax[i] || double.IsInfinity(counts[i]);
            }
        }
        return grows;
    }

    public bool Uses(CommandKind kind) => Commands.Any(command => command.Kind == kind);
}

/// <summary>A mistake in an L-system, which knows where it stands so that a file or the panel can point at it.</summary>
internal sealed class GrammarException(GrammarField place, string message, int production = -1) : Exception(message)
{
    public GrammarField Field => place;

    /// <summary>Which production, counting from 0 as they are written; -1 for none in particular.</summary>
    public int Production => production;
}

internal enum GrammarField { Axiom, Productions, Angle, Draw }
