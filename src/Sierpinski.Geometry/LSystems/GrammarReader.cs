using System.Globalization;
using System.Numerics;

namespace Sierpinski.Geometry;

/// <summary>Turns the text of an L-system into a <see cref="Grammar"/>.</summary>
internal sealed class GrammarReader
{
    private const int MaxNumberLength = 40;

    /// <summary>An angle in a word is kept to this part of a degree: 30 decimal places, and any fraction such as 1/7 up to 1/16.</summary>
    private static readonly BigInteger PartsOfDegree = BigInteger.Pow(10, 30) * 9009;

    private readonly Dialect dialect;
    private readonly BigInteger fullTurn;
    private readonly BigInteger unitTurn;
    private readonly List<char> letters = [];

    private GrammarReader(Dialect dialect, string angle)
    {
        this.dialect = dialect;
        var (numerator, denominator) = Degrees(angle);
        fullTurn = 360 * denominator * PartsOfDegree;
        unitTurn = numerator * PartsOfDegree;
    }

    /// <exception cref="InputException">The definition has a <see cref="Mistake"/>.</exception>
    public static Grammar Read(LSystemDefinition definition)
    {
        try
        {
            return Parse(definition);
        }
        catch (GrammarException mistake)
        {
            throw new InputException(mistake.Message);
        }
    }

    /// <summary>What is wrong with a definition, and where; null for a sound one.</summary>
    public static GrammarException? Mistake(LSystemDefinition definition)
    {
        try
        {
            Parse(definition);
            return null;
        }
        catch (GrammarException mistake)
        {
            return mistake;
        }
    }

    private static Grammar Parse(LSystemDefinition definition)
    {
        if (definition.Axiom.Length + definition.Productions.Length > Grammar.MaxTotalLength)
            throw new GrammarException(GrammarField.Productions, Invariant($"an L-system may have {Grammar.MaxTotalLength:N0} characters in all."));
        var written = ProductionText.Read(definition.Productions, definition.Dialect).ToLookup(production => production.Letter);
        if (written.Count > Grammar.MaxProductions)
            throw new GrammarException(GrammarField.Productions,
                $"at most {Grammar.MaxProductions} symbols may have productions, and {written.Count} do.");
        string axiom = definition.Axiom.Trim();
        if (axiom.Length == 0)
            axiom = written.FirstOrDefault()?.Key.ToString()
                ?? throw new GrammarException(GrammarField.Axiom, "the axiom is empty. Give the word to start from, as in F.");

        var reader = new GrammarReader(definition.Dialect, definition.Angle);
        var start = reader.Word(axiom, what => new(GrammarField.Axiom, $"the axiom {what}"));
        string drawing = reader.DrawingLetters(definition,
            axiom + string.Concat(written.SelectMany(lines => lines).Select(line => line.Letter + line.Word)));

        // Reading a word lists its letters, so this loop reaches just the symbols that the axiom leads to.
        List<Symbol> symbols = [];
        while (symbols.Count < reader.letters.Count)
        {
            char letter = reader.letters[symbols.Count];
            var production = written.Contains(letter) ? reader.Production([.. written[letter]]) : null;
            bool changesNothing = production is [{ Kind: CommandKind.Symbol } only] && only.Number == symbols.Count;
            bool usesSecondHeading = definition.Dialect == Dialect.Fractint && letter is 'D' or 'M';
            symbols.Add(new(letter, reader.StepOf(letter, drawing), usesSecondHeading, changesNothing ? null : production));
        }
        if (!symbols.Exists(symbol => symbol.Step == StepKind.Draw))
        {
            throw new GrammarException(
                definition.Draw is null ? GrammarField.Productions : GrammarField.Draw,
                "this L-system draws nothing at any order: its axiom never leads to a symbol that draws"
                + (drawing.Length == 0 ? ", such as F." : $" ({string.Join(", ", drawing.ToCharArray())})."));
        }
        return new(start, [.. symbols], reader.fullTurn, reader.unitTurn);
    }

    private string DrawingLetters(LSystemDefinition definition, string allText)
    {
        if (definition.Draw is { } chosen)
            return string.Concat(Normalized(chosen).Where(letter => letter != ',' && !char.IsWhiteSpace(letter)).Distinct());
        if (dialect == Dialect.Fractint)
            return "FD";
        return allText.AsSpan().ContainsAny('F', 'G') ? "FG" : string.Concat(allText.Where(char.IsUpper).Distinct().Order());
    }

    private StepKind StepOf(char letter, string drawing)
    {
        if (drawing.Contains(letter))
            return StepKind.Draw;
        bool moves = dialect == Dialect.Fractint ? letter is 'G' or 'M' : letter == 'f';
        return moves ? StepKind.Move : StepKind.None;
    }

    private string Normalized(string word) => dialect == Dialect.Fractint ? word.ToUpperInvariant() : ProductionText.WithPlainMinus(word);

    private TurtleCommand[] Production(WrittenProduction[] lines) => Word(
        string.Concat(lines.Select(line => line.Word)),
        what => new(GrammarField.Productions, $"the production for {lines[0].Letter} {what}", lines[0].Index));

    private TurtleCommand[] Word(string text, Func<string, GrammarException> mistake)
    {
        if (text.Length > Grammar.MaxWordLength)
            throw mistake(Invariant($"has {text.Length:N0} characters, and the limit is {Grammar.MaxWordLength:N0}."));
        text = Normalized(text);
        List<TurtleCommand> commands = [];
        int open = 0;
        for (int at = 0; at < text.Length;)
        {
            if (char.IsWhiteSpace(text[at]))
            {
                at++;
                continue;
            }
            var command = CommandAt(text, at, mistake);
            open += command.Kind switch { CommandKind.Push => 1, CommandKind.Pop => -1, _ => 0 };
            if (open < 0)
                throw mistake("has a ] with no [ before it. Brackets must pair up within one word.");
            commands.Add(command);
            at += command.Text.Length;
        }
        return open == 0 ? [.. commands] : throw mistake("has a [ that is never closed. Brackets must pair up within one word.");
    }

    private TurtleCommand CommandAt(string text, int at, Func<string, GrammarException> mistake)
    {
        char letter = text[at];
        bool isFractint = dialect == Dialect.Fractint;
        string alone = letter.ToString();
        switch (letter)
        {
            case '(' when !isFractint:
                throw mistake("has parameters. Parametric rules are not supported.");
            case '&' or '^' or '\\' or '/' when !isFractint:
                throw mistake($"has {letter}, which turns a 3D turtle. Only L-systems in the plane are supported.");
            case '+' or '-':
                return new(CommandKind.Turn, alone) { Angle = letter == '+' ? unitTurn : -unitTurn };
            case '|':
                bool inWholeTurns = isFractint && !unitTurn.IsZero;
                return new(CommandKind.TurnAround, alone) { Angle = -(inWholeTurns ? fullTurn / 2 / unitTurn * unitTurn : fullTurn / 2) };
            case '!':
                return new(CommandKind.Flip, alone);
            case '[':
                return new(CommandKind.Push, alone);
            case ']':
                return new(CommandKind.Pop, alone);
            case '@' or '<' or '>' or '\\' or '/':
            case 'C' when isFractint:
                return WithNumber(text, at, mistake);
            default:
                if (!letters.Contains(letter))
                    letters.Add(letter);
                return new(CommandKind.Symbol, alone) { Number = letters.IndexOf(letter) };
        }
    }

    /// <summary>A number is digits and a point, after the optional prefixes Q (square root, taken first) and I (inverse).</summary>
    private TurtleCommand WithNumber(string text, int at, Func<string, GrammarException> mistake)
    {
        int digits = at + 1;
        while (digits < Math.Min(text.Length, at + 3) && text[digits] is 'Q' or 'I')
            digits++;
        int end = digits;
        while (end < text.Length && text[end] is '.' or (>= '0' and <= '9'))
            end++;
        if (end - digits > MaxNumberLength)
            throw mistake($"has a number of more than {MaxNumberLength} digits.");

        string written = text[at..end], prefixes = text[(at + 1)..digits];
        // Like C's atof, which Fractint uses, this stops at a second point.
        var value = Real.TryParse(string.Join('.', text[digits..end].Split('.').Take(2)), out var parsed) ? parsed : default;
        if (prefixes.Contains('Q'))
            value = Real.Sqrt(value);
        if (prefixes.Contains('I') && value.Sign != 0)
            value = 1 / value;

        var angle = value.RoundedTimes(fullTurn / 360);
        int pen = (int)(value.RoundedTimes(PartsOfDegree) / PartsOfDegree % Grammar.PenCount);
        return text[at] switch
        {
            '@' => new(CommandKind.Scale, written) { Factor = BigComplex.Of(value) },
            '\\' => new(CommandKind.TurnSecond, written) { Angle = angle },
            '/' => new(CommandKind.TurnSecond, written) { Angle = -angle },
            '<' => new(CommandKind.AddPen, written) { Number = pen },
            '>' => new(CommandKind.AddPen, written) { Number = Grammar.PenCount - pen },
            _ => new(CommandKind.SetPen, written) { Number = pen },
        };
    }

    private static (BigInteger Numerator, BigInteger Denominator) Degrees(string angle)
    {
        string[] sides = ProductionText.WithPlainMinus(angle).Trim().TrimEnd('°').Split('/');
        if (sides.Length <= 2 && TryDecimal(sides[0], out var above)
            && TryDecimal(sides.Length == 2 ? sides[1] : "1", out var below) && below.Sign > 0)
        {
            var common = BigInteger.GreatestCommonDivisor(above, below);
            return (above / common, below / common);
        }
        throw new GrammarException(GrammarField.Angle,
            $"the angle \"{Names.Shorten(angle)}\" is not a number of degrees, such as 60, 25.7 or 360/7.");
    }

    /// <summary>Reads a decimal as a whole number of its smallest allowed place.</summary>
    private static bool TryDecimal(string text, out BigInteger scaled)
    {
        scaled = default;
        if (text.Length > MaxNumberLength || !Real.TryParse(text, out var value))
            return false;
        scaled = value.RoundedTimes(BigInteger.Pow(10, MaxNumberLength));
        return true;
    }

    private static string Invariant(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);
}
