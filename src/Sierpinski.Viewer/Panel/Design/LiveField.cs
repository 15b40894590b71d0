using Sierpinski.Geometry;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Viewer.Panel;

/// <summary>Text fields that redefine the fractal at every key, and show a mistake under the field that holds it.</summary>
internal sealed class LiveField(Editor editor, Form form)
{
    /// <summary>The field that has the keyboard, the definition from before it did, and why its text cannot be read.</summary>
    private (string Id, Definition Basis, string? Mistake)? typing;

    /// <summary>What to lay the fields out from. It stays put while one is typed in, so that no row comes or goes meanwhile.</summary>
    public Definition Definition => typing?.Basis ?? editor.Definition;

    /// <param name="redefine">Makes the definition that a text means, from <see cref="Definition"/>. It may throw
    /// <see cref="InputException"/>.</param>
    /// <param name="holdsRefusal">Whether this field is to blame, if the editor refuses its definition while no field is typed in.</param>
    /// <returns>Whether a key changed the text.</returns>
    public bool Draw(Box box, string id, string text, Func<string, Definition> redefine, bool holdsRefusal = false, Face face = Face.Body)
    {
        var typed = form.Controls.Fields.Draw(box, id, text, face, Align.Left);
        bool isActive = ImGuiNET.ImGui.IsItemActive();
        if (typed.Began)
            typing = (id, editor.Definition, null);
        bool isMine = typing?.Id == id;
        if (isMine && typed.Changed is { } changed)
            Retype(id, () => redefine(changed));
        if (isMine && typed.IsCancelled)
            Retype(id, () => Definition);

        if ((isMine ? typing?.Mistake ?? editor.Refusal : typing is null && holdsRefusal ? editor.Refusal : null) is { } mistake)
            ShowMistake(box, mistake);
        if (isMine && !isActive)
            typing = null;
        return typed.Changed is not null;
    }

    /// <summary>Forgets a field that went out of sight while it had the keyboard.</summary>
    public void BeginFrame()
    {
        if (!ImGuiNET.ImGui.IsAnyItemActive())
            typing = null;
    }

    private void Retype(string id, Func<Definition> redefine)
    {
        var basis = Definition;
        try
        {
            editor.Retype(redefine());
            typing = (id, basis, null);
        }
        catch (InputException error)
        {
            typing = (id, basis, Notices.Sentence(error.Message));
        }
    }

    private void ShowMistake(Box field, string mistake)
    {
        var ink = form.Ink;
        ink.Outline(field, Theme.Problem, rounding: 6);
        float width = form.Row(height: 0, gap: 0).Width;
        ink.Paragraph(form.Row(ink.Measure(mistake, Face.Small, width).Y / ink.Scale), mistake, Theme.Problem, Face.Small);
    }
}
