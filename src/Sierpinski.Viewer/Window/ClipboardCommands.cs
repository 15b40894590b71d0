using System.Text;
using Sierpinski.Formats;
using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Viewer.Window;

/// <summary>Copies the fractal as text, and opens pasted text as if it were a file.</summary>
internal sealed class ClipboardCommands(Workspace work)
{
    private const string PastedName = "pasted";

    public void Copy()
    {
        var fractal = work.Editor.Scene.Fractal;
        if (work.Editor.Scene.Definition is LSystemDefinition system)
        {
            work.Host.Clipboard = LWriter.WholeEntry(system) + "\n";
            work.Notices.Tell($"Copied {fractal.Name} as an entry of an .l file.");
        }
        else if (IfsWriter.WholeEntry(fractal) is { } entry)
        {
            work.Host.Clipboard = entry + "\n";
            work.Notices.Tell($"Copied the maps of {fractal.Name}.");
        }
        else
        {
            work.Host.Clipboard = SceneFile.Text(work.Editor.Settings, PastedName);
            work.Notices.Tell($"Copied the whole scene, since maps alone would not draw {fractal.Name}.");
        }
    }

    /// <exception cref="InputException">The clipboard holds no text.</exception>
    public void Paste()
    {
        string text = work.Host.Clipboard;
        if (string.IsNullOrWhiteSpace(text))
            throw new InputException("the clipboard holds no text. Copy a table of maps first.");
        work.Dispatcher.Run(() =>
        {
            var document = Document.Parse(PastedName, Encoding.UTF8.GetBytes(text));
            string? entry = document.Collection?.Entries.FirstOrDefault(entry => entry.Error is null)?.Name;
            return () => Show(document, entry);
        });
    }

    private void Show(Document document, string? entry)
    {
        var editor = work.Editor;
        var shown = document.Show(editor.Settings, entry, work.Notices.Warn);
        editor.LoadUnsaved(document.Collection is null ? shown : Showcase.Show(editor.Settings, shown.Current.Definition));
        if (document.Collection is { Entries.Count: > 1 and var count })
            work.Notices.Tell($"The text has {count:N0} entries, and this is {entry}. Save it as a file to see them all.");
    }
}
