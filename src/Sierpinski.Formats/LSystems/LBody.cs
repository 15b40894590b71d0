using System.Globalization;
using System.Text.RegularExpressions;
using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Formats;

/// <summary>Reads the statements of one entry of an .l file.</summary>
internal static partial class LBody
{
    /// <summary>Fractint's limits on how many turns make a circle.</summary>
    public const int MinTurns = 3, MaxTurns = 50;

    /// <exception cref="TableException">The entry is faulty.</exception>
    public static LSystemDefinition Read(IfsBlock block, string name)
    {
        if (block.Fault is { } fault)
            throw new TableException(block.Line, fault);

        int? turns = null;
        (string Word, int Line)? axiom = null;
        List<(string Text, int Line)> productions = [];
        int number = block.BodyLine - 1;
        foreach (var line in block.Body.Span.EnumerateLines())
        {
            number++;
            string statement = LScanner.WithoutComment(line).Trim().ToString();
            if (Keyword().Match(statement) is not { Success: true } keyword)
            {
                if (statement.Length > 0)
                    productions.Add((statement, number));
            }
            else if (keyword.Groups["angle"].Success)
            {
                turns = Turns(statement[keyword.Length..], number);
            }
            else
            {
                axiom = (statement[keyword.Length..], number);
            }
        }
        if (axiom is not var (word, axiomLine) || word.Length == 0)
            throw new TableException(axiom?.Line ?? block.Line, "has no axiom. Add a line such as \"Axiom F\".");
        if (turns is not { } count)
            throw new TableException(block.Line, "has no angle. Add a line such as \"Angle 6\", for turns of 360/6 degrees.");

        string angle = 360 % count == 0 ? $"{360 / count}" : $"360/{count}";
        var definition = new LSystemDefinition(name, word, string.Join("; ", productions.Select(production => production.Text)), angle)
        {
            Dialect = Dialect.Fractint,
        };
        if (GrammarReader.Mistake(definition) is not { } mistake)
            return definition;
        int place = mistake.Production >= 0 ? productions[mistake.Production].Line : mistake.Field == GrammarField.Axiom ? axiomLine : block.Line;
        throw new TableException(place, $"cannot be drawn: {mistake.Message}");
    }

    private static int Turns(string text, int line) =>
        int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out int turns) && turns is >= MinTurns and <= MaxTurns
            ? turns
            : throw new TableException(line,
                $"has the angle \"{Names.Shorten(text)}\". It must be a whole number n from {MinTurns} to {MaxTurns}, for turns of 360/n degrees.");

    [GeneratedRegex(@"^((?<angle>angle)|axiom)([\s=]+|$)", RegexOptions.IgnoreCase)]
    private static partial Regex Keyword();
}
