using Sierpinski.Geometry;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Viewer.Panel;

/// <summary>Edits an L-system's axiom, productions and angle. The picture follows each key.</summary>
internal sealed class GrammarSection(Editor editor, Form form)
{
    private const string TextbookKey =
        "+ and - turn, | turns back, f moves, and [ ] hold a branch. @0.5 halves the step, and ! swaps left and right.";
    private const string FractintKey = "Read as Fractint does: letter case never counts, F and D draw, G and M move, and C sets the colour.";

    private readonly LiveField field = new(editor, form);
    private readonly FieldRows rows = new(editor, form);
    private readonly Memo<LSystemDefinition, GrammarException?> mistakes = new(GrammarReader.Mistake);

    public void Draw()
    {
        field.BeginFrame();
        if (field.Definition is not LSystemDefinition system)
            return;
        var mistake = editor.Refusal is null ? null : mistakes[system];

        Field(form.Row("Axiom"), "Axiom", system.Axiom, text => system with { Axiom = text }, mistake?.Field == GrammarField.Axiom);
        DrawAngle(system, mistake);
        Field(form.Row("Draws"), "Draws", system.Draw ?? DrawnByDefault(), text => system with { Draw = text.Trim() is "" ? null : text },
            mistake?.Field == GrammarField.Draw);
        form.Controls.Screen.Tip("The symbols that draw a step");
        DrawProductions(system, mistake);
        form.Note(system.Dialect == Dialect.Fractint ? FractintKey : TextbookKey);

        form.Heading("Watch");
        if (rows.Slide("Order", Detail.Depth(editor.Scene, editor.Canvas), new(0, 14, Step: 1)) is { } order)
            rows.Set("depth", order);
        DrawTracing(editor.Scene);
    }

    private void DrawAngle(LSystemDefinition system, GrammarException? mistake)
    {
        var row = form.Row("Angle");
        var box = row.CutRight(form.Ink[64], gap: form.Ink[4]);
        var travel = new Travel(0, 180, Step: 0.5);
        double degrees = Real.TryParse(system.Angle, out var angle) ? angle.ToDouble() : 0;
        if (form.Controls.Slider(row, "Angle slider", travel.PlaceOf(degrees)) is { } place && travel.TextAt(place) != system.Angle)
            editor.Redefine(system with { Angle = travel.TextAt(place) });
        field.Draw(box, "Angle", system.Angle, text => system with { Angle = text }, mistake?.Field == GrammarField.Angle);
    }

    /// <summary>A field for each production, and an empty one for the next. Emptying a field removes its production.</summary>
    private void DrawProductions(LSystemDefinition system, GrammarException? mistake)
    {
        form.Heading("Productions");
        string[] productions = [.. ProductionText.Statements(system.Productions, system.Dialect), ""];
        int blamed = mistake is not { Field: GrammarField.Productions } ? -1 : mistake.Production >= 0 ? mistake.Production : productions.Length - 1;
        foreach (var (index, production) in productions.Index())
        {
            LSystemDefinition With(string text) => system with
            {
                Productions = string.Join("; ", productions.Select((other, i) => i == index ? text.Trim() : other).Where(other => other != "")),
            };
            var box = form.Row(gap: 4);
            Field(box, $"Production {index + 1}", production, With, index == blamed);
            if (production == "" && !ImGuiNET.ImGui.IsItemActive())
                form.Ink.Label(box.Inset(form.Ink[6], 0), "Add one, as in X=F[+X]-X", Theme.Disabled);
        }
    }

    private void DrawTracing(SceneSettings scene)
    {
        var row = form.Row("Drawn");
        if (form.Controls.Button(row.CutRight(form.Ink[64], gap: form.Ink[4]), scene.Tracing ? "Pause" : "Trace",
            "Draws the curve as the turtle does (U)", scene.Tracing, face: Face.Small))
            editor.Edit(Motion.ToggleTrace(scene));
        if (form.Controls.Slider(row, "Drawn slider", scene.Traced ?? 1) is { } share)
            editor.Edit(scene with { Traced = share < 1 ? share : null, Tracing = false });
    }

    /// <summary>An order that suited the old productions may be far too high for the new, so one that the user has not set follows them.</summary>
    private void Field(Box box, string id, string text, Func<string, Definition> redefine, bool holdsRefusal)
    {
        bool hadUsualOrder = editor.Scene.Depth == Orders.SystemOf(editor.Scene)?.SuggestedOrder;
        if (field.Draw(box, id, text, redefine, holdsRefusal) && hadUsualOrder && Orders.SystemOf(editor.Scene) is { } system)
            editor.Edit(editor.Scene with { Depth = system.SuggestedOrder });
    }

    private string DrawnByDefault() => string.Concat(Orders.SystemOf(editor.Scene)?.Grammar.DrawingLetters ?? []);
}
