using Sierpinski.Geometry;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Viewer.Panel;

/// <summary>The export dialog's text fields, which read values as the options do.</summary>
internal sealed class ExportForm(Form form)
{
    private const float FieldWidth = 104;

    public Form Form => form;

    /// <summary>What was wrong with the last value typed. The dialog shows it beside its buttons.</summary>
    public string? Mistake { get; set; }

    /// <summary>A labelled row. Returns a number once it has been typed and is within the limit.</summary>
    public double? Number(string label, double value, Limit limit)
    {
        var row = form.Row(label);
        return Typed(ref row, label, Captions.Number(value)) is { } typed ? Number(label, typed, limit) : null;
    }

    /// <summary>Cuts a field off the right of a row. Returns its text once that has been entered.</summary>
    public string? Typed(ref Box row, string label, string shown) =>
        form.Controls.Fields.Draw(row.CutRight(form.Ink[FieldWidth], gap: form.Ink[6]), label, shown).Entered;

    public T? Parsed<T>(string label, string typed, Func<string, T> parse) where T : struct
    {
        try
        {
            Mistake = null;
            return parse(typed);
        }
        catch (InputException error)
        {
            Mistake = Notices.Sentence($"{label}: {error.Message}");
            return null;
        }
    }

    private double? Number(string label, string typed, Limit limit) => Parsed(label, typed, text => Values.Number(text, limit));
}
