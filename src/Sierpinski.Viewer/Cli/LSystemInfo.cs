using System.Globalization;
using System.Text.Json;
using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Viewer.Cli;

/// <summary>What `info` tells of an L-system, in the place of a table of maps.</summary>
internal static class LSystemInfo
{
    public static void WriteText(Action<string, string> line, LSystemDefinition definition, LSystemOrder shown)
    {
        var system = shown.System;
        line("axiom", definition.Axiom.Length > 0 ? definition.Axiom : $"{system.Grammar.Symbols[0].Letter}");
        foreach (var (index, production) in Productions(definition).Index())
            line(index == 0 ? "rules" : "", production);
        line("angle", $"{definition.Angle} degrees");
        line("draws", string.Join(", ", system.Grammar.DrawingLetters));
        line("cells", $"{shown.CellCount(shown.Order).ToString("N0", CultureInfo.InvariantCulture)} at depth {shown.Order}");
        if (shown.Measure(shown.Order) is { } length)
            line("length", string.Create(CultureInfo.InvariantCulture, $"{length:g6} steps"));
        line("zoom", system switch
        {
            { BitsPerOrder: 0 } => "higher orders add little or no finer detail",
            { Period: 1 } => $"each order is {Refinement(system)} times finer, and lies on the last",
            { Period: { } period } => $"each order is {Refinement(system)} times finer; the picture repeats every {period}",
            _ => $"each order is {Refinement(system)} times finer, but the picture shifts, so auto keeps to one high order",
        });
    }

    public static void WriteJson(Utf8JsonWriter json, LSystemDefinition definition, LSystemOrder shown)
    {
        json.WriteString("axiom", definition.Axiom);
        json.WriteStartArray("productions");
        foreach (string production in Productions(definition))
            json.WriteStringValue(production);
        json.WriteEndArray();
        json.WriteNumber("angle", Real.Fraction(360 * shown.System.Grammar.UnitTurn, shown.System.Grammar.FullTurn).ToDouble());
        json.WriteString("draw", string.Concat(shown.System.Grammar.DrawingLetters));
        if (shown.System.Period is { } period)
            json.WriteNumber("period", period);
    }

    private static string[] Productions(LSystemDefinition definition) => ProductionText.Statements(definition.Productions, definition.Dialect);

    private static string Refinement(LSystem system) => Values.Text(Math.Round(double.Exp2(system.BitsPerOrder), 2));
}
