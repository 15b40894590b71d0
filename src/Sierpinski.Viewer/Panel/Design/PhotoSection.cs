using Sierpinski.Viewer.Window;

namespace Sierpinski.Viewer.Panel;

/// <summary>The photograph behind the canvas.</summary>
internal sealed class PhotoSection(Workspace work, Form form)
{
    private readonly Backdrop backdrop = work.Backdrop;
    private readonly Ink ink = form.Ink;

    public void Draw()
    {
        form.Note("Lay a photograph of a leaf behind the canvas, and cover the leaf with small copies of itself. "
            + "The better they cover it, the more the fractal looks like it.");
        string? whyNone = backdrop.Photo is null ? "There is no photograph yet." : null;
        var buttons = form.Row();
        if (form.Controls.Button(buttons.Column(0, 3, ink[4]), "Choose…",
            "Or drop an image on the window", whyNot: backdrop.WhyNot, face: Face.Small))
            work.Dispatcher.Attempt(work.Files.ChoosePhoto);
        if (form.Controls.Button(buttons.Column(1, 3, ink[4]), "Fit to view",
            "Pan and zoom first, to set its place and size", whyNot: whyNone ?? backdrop.WhyNot, face: Face.Small))
            work.Dispatcher.Attempt(backdrop.Refit);
        if (form.Controls.Button(buttons.Column(2, 3, ink[4]), "Remove", whyNot: whyNone, face: Face.Small))
            backdrop.Remove();

        ink.Label(form.Row("Photograph"), backdrop.Photo?.Name ?? "None", whyNone is null ? Theme.Text : Theme.Disabled, Face.Small);
        backdrop.Opacity = form.Controls.Slider(form.Row("Opacity"), "Opacity", backdrop.Opacity) ?? backdrop.Opacity;
        if (form.Switch("A copy in each frame", backdrop.ShowsCopies, "Shows each map's copy of the photograph, while the handles show"))
            backdrop.ShowsCopies = !backdrop.ShowsCopies;
        form.Note(backdrop.WhyNot ?? "The photograph is not saved with the scene, and is in no export.");
    }
}
