using Sierpinski.Scenes;
using Sierpinski.Viewer.Host;

namespace Sierpinski.Viewer.Window;

/// <summary>Carries out the rows of the <see cref="KeyTable"/>.</summary>
internal sealed class Keyboard(Workspace work, Mouse mouse)
{
    /// <summary>True if the key is one that, held down, keeps the picture moving.</summary>
    public bool Press(HostEvent key)
    {
        var editor = work.Editor;
        if (KeyTable.Find(key.Key, key.Modifiers, editor.Scene) is not { } row || (key.IsRepeat && !row.Repeats))
            return false;
        if (!row.Scope.Holds(editor.Scene))
        {
            work.Notices.Tell($"{row.Label} ({row.Description.ToLowerInvariant()}) works in {row.Scope.Name} only.");
            return false;
        }

        // A key may change the fractal under a drag. A held key is undone in one step.
        mouse.Release();
        if (!key.IsRepeat)
            editor.EndStep();
        work.Dispatcher.Attempt(() =>
        {
            var (size, point) = row.Navigates ? mouse.Aim : (editor.Canvas, default);
            if (row.Change?.Invoke(editor.Settings, new(key.Key, key.Modifiers, size, point, editor.Navigation)) is not { } changed)
                work.Do(row.Action);
            else if (row.Navigates)
                editor.Move(changed.Current);
            else
                editor.Edit(changed);
        });
        return row.Navigates || key.IsRepeat;
    }
}
