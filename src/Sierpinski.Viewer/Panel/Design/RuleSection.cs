using ImGuiNET;
using Sierpinski.Geometry;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Viewer.Panel;

/// <summary>The rule of the chaos game: the named ones, and ticks for the user's own.</summary>
internal sealed class RuleSection(Workspace work, Form form)
{
    private const int RulesInRow = 3;
    private const int MinTicksInRow = 5;
    private const int MaxTicksInRow = 8;

    private readonly Editor editor = work.Editor;
    private readonly Ink ink = form.Ink;
    private readonly Memo<(Rule Rule, int Count), Ticks> ticks = new(of => new(of.Rule, of.Count));

    public void Draw()
    {
        var rule = Reshape.AsPolygon(editor.Definition)?.Rule ?? (editor.Definition as MapsDefinition)?.Rule ?? editor.Scene.Fractal.Rule;
        int count = work.Handles.Count;
        form.Heading("Rule");
        Box row = default;
        for (int i = 0; i < Rule.All.Count; i++)
        {
            row = i % RulesInRow == 0 ? form.Row(height: 24, gap: 4) : row;
            var named = Rule.All[i];
            string tip = RuleWords.Describe(named);
            string? whyNot = Captions.Of((i, count), static of => RuleWords.WhyNot(Rule.All[of.i], of.count) ?? "") is [_, ..] reason ? reason : null;
            if (form.Controls.Button(row.Column(i % RulesInRow, RulesInRow, ink[4]), named.Name, tip, named.Name == rule.Name, whyNot, Face.Small))
                SetRule(named);
        }
        if (count > PolygonDefinition.MostAnchors)
            return;
        ink.Label(form.Row(height: 20, gap: 4), "Or forbid picks: p is the last, q the one before.", Theme.Quiet, Face.Small);
        var ticked = ticks[(rule, count)];
        DrawTicks(ticked, 'p', ticked.FromP);
        DrawTicks(ticked, 'q', ticked.FromQ);
    }

    private void SetRule(Rule rule) =>
        editor.Redefine(Reshape.AsPolygon(editor.Definition) is { } polygon
            ? polygon with { Rule = rule }
            : Reshape.AsMaps(editor.Definition) with { Rule = rule });

    private void DrawTicks(Ticks ticked, char pick, bool[] forbidden)
    {
        int columns = Math.Clamp(forbidden.Length, MinTicksInRow, MaxTicksInRow);
        Box row = default;
        ImGui.PushID(pick);
        for (int i = 0; i < forbidden.Length; i++)
        {
            row = i % columns == 0 ? form.Row(height: 24, gap: 4) : row;
            var term = (pick, offset: ticked.OffsetAt(i));
            string label = Captions.Of(term, static term => $"{term.pick}{term.offset:+0;-0;''}");
            string tip = Captions.Of(term, static term => RuleWords.Describe(term.pick, term.offset));
            if (form.Controls.Button(row.Column(i % columns, columns, ink[4]), label, tip, isLit: forbidden[i], face: Face.Small))
                SetRule(ticked.Toggled(forbidden, i));
        }
        ImGui.PopID();
    }

    /// <summary>A rule as a tick for each offset, from the furthest anticlockwise to the furthest clockwise.</summary>
    private sealed class Ticks
    {
        private readonly int[] offsets;

        public Ticks(Rule rule, int count)
        {
            offsets = [.. Enumerable.Range(-(count - 1) / 2, count)];
            FromP = Array.ConvertAll(offsets, offset => rule.ForbidsFromP(offset, count));
            FromQ = Array.ConvertAll(offsets, offset => rule.ForbidsFromQ(offset, count));
        }

        public bool[] FromP { get; }

        public bool[] FromQ { get; }

        public int OffsetAt(int index) => offsets[index];

        public Rule Toggled(bool[] side, int index)
        {
            IEnumerable<int> Of(bool[] forbidden) => offsets.Where((_, i) => forbidden[i] != (forbidden == side && i == index));
            return Rule.Forbidding(Of(FromP), Of(FromQ));
        }
    }
}
