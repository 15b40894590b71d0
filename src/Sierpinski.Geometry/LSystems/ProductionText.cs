using System.Text.RegularExpressions;

namespace Sierpinski.Geometry;

/// <summary>One production as it is written, and its place among them.</summary>
internal readonly record struct WrittenProduction(char Letter, string Word, int Index);

/// <summary>Splits the text of productions into symbols and words, and refuses the kinds of rule that have no graph.</summary>
internal static partial class ProductionText
{
    private const string TextbookCommands = "+-|![]@<>";
    private const string FractintCommands = TextbookCommands + @"/\C";

    /// <exception cref="GrammarException">A production is malformed, or of a kind that is not supported.</exception>
    public static List<WrittenProduction> Read(string text, Dialect dialect)
    {
        List<WrittenProduction> productions = [];
        foreach (string statement in Statements(text, dialect))
        {
            int index = productions.Count;
            var (letter, word) = dialect == Dialect.Fractint ? SplitFractint(statement, index) : SplitTextbook(statement, index);
            if ((dialect == Dialect.Fractint ? FractintCommands : TextbookCommands).Contains(letter))
                throw Mistake(statement, index, $"rewrites {letter}, which is a command and cannot have a production.");
            if (dialect == Dialect.Textbook && productions.Exists(other => other.Letter == letter))
                throw Mistake(statement, index, $"is a second one for {letter}. Stochastic rules are not supported: keep one.");
            productions.Add(new(letter, word, index));
        }
        return productions;
    }

    /// <summary>The productions one by one, as they are written.</summary>
    public static string[] Statements(string text, Dialect dialect)
    {
        if (dialect == Dialect.Textbook)
            text = CommaBeforeProduction().Replace(text, ";");
        return text.Split([';', '\n', '\r'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
    }

    /// <summary>Books and web pages print a minus in several ways.</summary>
    public static string WithPlainMinus(string text) => TypographicMinus().Replace(text, "-");

    private static (char Letter, string Word) SplitFractint(string statement, int index)
    {
        string rest = statement[1..].TrimStart();
        return rest.StartsWith('=')
            ? (char.ToUpperInvariant(statement[0]), rest[1..].Trim())
            : throw Mistake(statement, index, "is not one symbol, then =, then a word.");
    }

    private static (char Letter, string Word) SplitTextbook(string statement, int index)
    {
        string plain = WithPlainMinus(statement);
        // Encyclopedias put each production in parentheses.
        if (plain is ['(', .., ')'] && plain.IndexOf(')') == plain.Length - 1)
            plain = plain[1..^1];
        var arrow = Arrow().Match(plain);
        if (!arrow.Success)
            throw Mistake(statement, index, "has no = or ->. Write it as in F=F+F--F+F.");

        string left = plain[..arrow.Index].Trim(), word = plain[(arrow.Index + arrow.Length)..].Trim();
        if (ChanceOnLeft().IsMatch(left) || ChanceOnRight().IsMatch(word))
            throw Mistake(statement, index, "has a probability. Stochastic rules are not supported.");
        if (plain.Contains('('))
            throw Mistake(statement, index, "has parameters. Parametric rules are not supported.");
        if (left.Length > 1 && left.AsSpan().ContainsAny('<', '>'))
            throw Mistake(statement, index, "looks at its neighbours. Context-sensitive rules are not supported.");
        if (left.Length != 1)
            throw Mistake(statement, index, "must have one symbol on its left. Put a semicolon between productions.");
        if (Arrow().IsMatch(word.Replace("->", "", StringComparison.Ordinal)) || ArrowWithoutNumber().IsMatch(word))
            throw Mistake(statement, index, "holds a second production. Put a semicolon between them.");
        return (left[0], word);
    }

    private static GrammarException Mistake(string statement, int index, string what) =>
        new(GrammarField.Productions, $"the production \"{Names.Shorten(statement)}\" {what}", index);

    [GeneratedRegex("-{1,2}>|=>|=|→|⟶")]
    private static partial Regex Arrow();

    // In a word, "->2" is a turn and a change of colour.
    [GeneratedRegex(@"->(?!\d)")]
    private static partial Regex ArrowWithoutNumber();

    [GeneratedRegex(@",(?=\s*\(?\s*[^\s,]\s*(->|−>|=|→|⟶))")]
    private static partial Regex CommaBeforeProduction();

    [GeneratedRegex("[‐‑‒–—−﹣－]")]
    private static partial Regex TypographicMinus();

    [GeneratedRegex(@"(\d?\.\d+|\d/\d+|\d%)\s*\)?\s*$|^\(?\d?\.\d")]
    private static partial Regex ChanceOnLeft();

    [GeneratedRegex(@"^\(?\s*0?\.\d|(:|\s\(?)\s*(0?\.\d+|\d/\d+|\d+%)\s*\)?$")]
    private static partial Regex ChanceOnRight();
}
