using System.Globalization;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Viewer.Panel;

/// <summary>The values that a slider reaches.</summary>
/// <param name="Step">What they are multiples of. 0 makes the scale logarithmic, with values of two figures.</param>
internal readonly record struct Travel(double Least, double Most, double Step = 0)
{
    public double PlaceOf(double value) => Step > 0 ? (value - Least) / (Most - Least) : Math.Log(value / Least) / Math.Log(Most / Least);

    public string TextAt(double place) => Step > 0
        ? (Math.Round((Least + place * (Most - Least)) / Step) * Step + 0.0).ToString("0.####", CultureInfo.InvariantCulture)
        : (Least * Math.Pow(Most / Least, place))
            .ToString(Least * Math.Pow(Most / Least, place) < 10 && Least >= 1 ? "0" : "0.#e0", CultureInfo.InvariantCulture);
}

/// <summary>Rows that set one of the <see cref="Fields"/>, so that the panel reads and refuses values just as the options do.</summary>
internal sealed class FieldRows(Editor editor, Form form)
{
    /// <summary>Returns the value that was slid to or typed, as text.</summary>
    public string? Slide(string label, double value, Travel travel, string? shown = null)
    {
        var (slid, typed) = form.Slider(label, travel.PlaceOf(value), shown ?? Captions.Short(value));
        return slid is { } place ? travel.TextAt(place) : typed;
    }

    public void Slider(string label, string field, double value, Travel travel, string? shown = null) =>
        Set(field, Slide(label, value, travel, shown));

    public void Switch(string label, string field, bool isOn, string? tip = null) =>
        Set(field, !form.Switch(label, isOn, tip) ? null : isOn ? "false" : "true");

    /// <summary>A switch in the form of a button, where several share a row.</summary>
    public void Toggle(Box box, string label, string field, bool isOn, string tip)
    {
        if (form.Controls.Button(box, label, tip, isLit: isOn, face: Face.Small))
            Set(field, Values.Text(!isOn));
    }

    /// <summary>Holds the place of a row that does not apply, so that the rows below stay where they are.</summary>
    public void Unavailable(string label, string reason) => form.Ink.Label(form.Row(label, Theme.Disabled), reason, Theme.Disabled, Face.Small);

    public void Choice(string label, string field, ReadOnlySpan<string> choices, int chosen, ReadOnlySpan<string?> whyNot = default) =>
        Set(field, form.Segments(label, choices, chosen, whyNot) is >= 0 and var clicked ? choices[clicked] : null);

    public void Color(string label, string field, Rgba color)
    {
        var room = form.Row(label);
        Set(field, form.Controls.Swatch(room.CutLeft(form.Ink[56], gap: form.Ink[6]), field, color)?.ToString());
        Set(field, form.Controls.Fields.Draw(room, label, Captions.Of(color, static color => color.ToString())).Entered);
    }

    /// <param name="text">Null changes nothing.</param>
    public void Set(string field, string? text)
    {
        if (text is not null)
            editor.Set(field, text);
    }
}
