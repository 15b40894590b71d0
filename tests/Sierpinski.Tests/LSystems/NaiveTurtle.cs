using System.Globalization;
using System.Text.RegularExpressions;
using Sierpinski.Geometry;

namespace Sierpinski.Tests.LSystems;

internal readonly record struct Segment(Vec3 From, Vec3 To, int Pen, int Branches);

/// <summary>Fractint's turtle done the plain way: rewrite the string, then read it letter by letter.</summary>
internal static partial class NaiveTurtle
{
    public static List<Segment> Draw(string axiom, string productions, int turnsInCircle, int order)
    {
        var rules = productions.ToUpperInvariant().Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .GroupBy(rule => rule[..1])
            .ToDictionary(lines => lines.Key, lines => Tokens(string.Concat(lines.Select(line => line[2..]))));
        string[] word = Tokens(axiom.ToUpperInvariant());
        for (int i = 0; i < order; i++)
            word = [.. word.SelectMany(token => rules.GetValueOrDefault(token, [token]))];

        List<Segment> segments = [];
        var saved = new Stack<State>();
        var turtle = new State(default, Turns: 0, Degrees: 0, Left: 1, Step: 1, Pen: 15);
        foreach (string token in word)
        {
            if (token is "F" or "G" or "D" or "M")
            {
                var (sin, cos) = double.SinCosPi(token is "F" or "G" ? 2.0 * turtle.Turns / turnsInCircle : turtle.Degrees / 180);
                var to = turtle.At + new Vec3(cos, sin) * turtle.Step;
                if (token is "F" or "D")
                    segments.Add(new(turtle.At, to, turtle.Pen & 255, saved.Count));
                turtle = turtle with { At = to };
            }
            if (token == "[")
                saved.Push(turtle);
            turtle = token[0] switch
            {
                '+' => turtle with { Turns = turtle.Turns + turtle.Left },
                '-' => turtle with { Turns = turtle.Turns - turtle.Left },
                '|' => turtle with { Turns = turtle.Turns - turnsInCircle / 2 },
                '\\' => turtle with { Degrees = turtle.Degrees + turtle.Left * Number(token) },
                '/' => turtle with { Degrees = turtle.Degrees - turtle.Left * Number(token) },
                '!' => turtle with { Left = -turtle.Left },
                '@' => turtle with { Step = turtle.Step * Number(token) },
                'C' => turtle with { Pen = (int)Number(token) },
                '<' => turtle with { Pen = turtle.Pen + (int)Number(token) },
                '>' => turtle with { Pen = turtle.Pen - (int)Number(token) },
                ']' => saved.Pop(),
                _ => turtle,
            };
        }
        return segments;
    }

    private static string[] Tokens(string word) => [.. Token().Matches(word).Select(match => match.Value)];

    private static double Number(string token)
    {
        if (!double.TryParse(token[1..].TrimStart('Q', 'I'), CultureInfo.InvariantCulture, out double value) || value == 0)
            return 0;
        value = token.Contains('Q') ? Math.Sqrt(value) : value;
        return token.Contains('I') ? 1 / value : value;
    }

    [GeneratedRegex(@"[@C<>/\\][QI]{0,2}[0-9.]*|.")]
    private static partial Regex Token();

    private readonly record struct State(Vec3 At, int Turns, double Degrees, int Left, double Step, int Pen);
}
