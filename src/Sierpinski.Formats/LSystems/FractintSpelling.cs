using System.Numerics;
using Sierpinski.Geometry;

namespace Sierpinski.Formats;

/// <summary>
/// Spells any grammar as Fractint reads it, to draw the same segments at every order. There letter case never counts,
/// only F and D draw, and + turns by a whole part of a circle.
/// </summary>
internal sealed class FractintSpelling
{
    /// <summary>Fractint gives these no meaning, and none of them can continue a number.</summary>
    private const string SpareLetters = "ABEHJKLNOPRSTUVWXYZ#$%&*^_~?:'`,()";

    private const int AnglePlaces = 15;

    private readonly Grammar grammar;
    private readonly bool keepsLetters;

    /// <summary>Set where the angle is no whole part of a circle, so that the second heading does the turning.</summary>
    private readonly bool turnsByDegrees;

    /// <summary>Set where several symbols draw, or move. Each is then a step that the next order deletes, and a spare letter.</summary>
    private readonly bool splitsSteps;

    private readonly char[] letters;

    /// <exception cref="InputException">The grammar has more symbols than Fractint has letters.</exception>
    public FractintSpelling(LSystemDefinition definition, Grammar grammar)
    {
        this.grammar = grammar;
        var turns = grammar.UnitTurn.IsZero ? 0 : BigInteger.Abs(grammar.FullTurn / grammar.UnitTurn);
        bool isWhole = turns * grammar.UnitTurn == grammar.FullTurn && turns >= LBody.MinTurns && turns <= LBody.MaxTurns;
        // Fractint's | is a half turn only where that is a whole number of turns.
        bool turnsAroundAlike = definition.Dialect == Dialect.Fractint || turns.IsEven || !grammar.Uses(CommandKind.TurnAround);
        turnsByDegrees = !isWhole || !turnsAroundAlike;
        Turns = isWhole ? (int)turns : 4;
        if (turnsByDegrees && grammar.Symbols.Any(symbol => symbol.UsesSecondHeading && symbol.Step != StepKind.None))
            throw new InputException(
                $"an .l file holds angles of 360/n degrees, for n from {LBody.MinTurns} to {LBody.MaxTurns}. Save a .json scene.");

        keepsLetters = definition is { Dialect: Dialect.Fractint, Draw: null } && !turnsByDegrees;
        splitsSteps = grammar.Symbols.Where(symbol => symbol.Step != StepKind.None).CountBy(StepOf).Any(count => count.Value > 1);
        letters = keepsLetters ? [.. grammar.Symbols.Select(symbol => symbol.Letter)] : ChooseLetters();
    }

    /// <summary>How many turns make a circle.</summary>
    public int Turns { get; }

    /// <summary>Whether any symbol or turn is spelt otherwise than it was typed.</summary>
    public bool IsRespelt => turnsByDegrees || splitsSteps || grammar.Symbols.Where((symbol, i) => symbol.Letter != letters[i]).Any();

    public IEnumerable<string> Axiom => Spelt(grammar.Axiom);

    /// <summary>Each word comes as its commands, so that a long one can be split between lines.</summary>
    public IEnumerable<(char Letter, IEnumerable<string> Word)> Productions()
    {
        foreach (var (i, symbol) in grammar.Symbols.Index())
        {
            if (symbol.Production is { } word)
                yield return (letters[i], Spelt(word));
            else if (splitsSteps && symbol.Step != StepKind.None)
                yield return (letters[i], [Spelt(i)]);
        }
        foreach (char step in grammar.Symbols.Where(symbol => splitsSteps && symbol.Step != StepKind.None).Select(StepOf).Distinct())
            yield return (step, []);
    }

    private char StepOf(Symbol symbol) => (symbol.Step == StepKind.Draw, turnsByDegrees || symbol.UsesSecondHeading) switch
    {
        (true, false) => 'F',
        (false, false) => 'G',
        (true, true) => 'D',
        (false, true) => 'M',
    };

    private char[] ChooseLetters()
    {
        List<char> spare = [.. SpareLetters];
        char[] chosen = [.. grammar.Symbols.Select(symbol =>
            symbol.Step != StepKind.None && !splitsSteps ? StepOf(symbol) : spare.Remove(symbol.Letter) ? symbol.Letter : default)];
        if (chosen.Count(letter => letter == default) > spare.Count)
            throw new InputException($"an .l file has letters for {SpareLetters.Length} symbols of your own, and this has more. Save a .json scene.");
        var left = new Queue<char>(spare);
        return Array.ConvertAll(chosen, letter => letter == default ? left.Dequeue() : letter);
    }

    private IEnumerable<string> Spelt(TurtleCommand[] word)
    {
        bool followsNumber = false;
        foreach (var command in word)
        {
            string text = command.Kind switch
            {
                CommandKind.Symbol => Spelt(command.Number),
                CommandKind.Turn or CommandKind.TurnAround when turnsByDegrees => InDegrees(command.Angle),
                CommandKind.TurnSecond when turnsByDegrees => "",
                _ => command.Text,
            };
            // A symbol that looks like part of a number must be kept from the number before it.
            yield return followsNumber && text is ['Q' or 'I' or '.' or (>= '0' and <= '9')] ? $"!!{text}" : text;
            followsNumber = command.Kind is CommandKind.Scale or CommandKind.TurnSecond or CommandKind.SetPen or CommandKind.AddPen;
        }
    }

    private string Spelt(int symbol) =>
        splitsSteps && grammar.Symbols[symbol].Step != StepKind.None ? $"{StepOf(grammar.Symbols[symbol])}{letters[symbol]}" : $"{letters[symbol]}";

    private string InDegrees(BigInteger angle) =>
        (angle.Sign < 0 ? "/" : @"\") + Real.Fraction(360 * BigInteger.Abs(angle), grammar.FullTurn).ToDecimal(AnglePlaces);
}
