using ImGuiNET;
using Sierpinski.Viewer.Host;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Viewer.Panel;

/// <summary>A plain file dialog, for a system that has none of its own.</summary>
internal sealed class FileSheet(FileCommands files, Form form)
{
    private const int MaxListed = 10_000;

    private readonly Ink ink = form.Ink;
    private readonly Controls controls = form.Controls;
    private (string Name, bool IsFolder)[] entries = [];
    private FileQuestion? asked;
    private string folder = "", name = "";
    private string? problem, toReplace;
    private bool wantsKeyboard;

    public void Draw(FileQuestion question)
    {
        if (!ReferenceEquals(asked, question))
        {
            (asked, name) = (question, Path.GetFileName(question.Suggestion));
            Enter(Path.GetDirectoryName(question.Suggestion) ?? question.Suggestion);
        }
        controls.Screen.IsModal = true;
        string title = Captions.Of(question, static question => $"{(question.IsSave ? "Save" : "Open")}: {question.Description}");
        var room = Sheet.Open(controls, title, 620, 520, out bool isClosed);
        var beside = Sheet.Buttons(controls, ref room,
            toReplace is not null ? "Replace" : question.IsSave ? "Save" : "Open", out bool isConfirmed, ref isClosed);
        if (problem is not null)
            ink.Paragraph(beside, problem, Theme.Problem, Face.Small);

        room = room.Inset(ink[Sheet.Margin], 0);
        var top = room.CutTop(ink[28], gap: ink[6]);
        string? parent = Captions.Of(folder, static folder => Path.GetDirectoryName(folder) ?? "") is { Length: > 0 } above ? above : null;
        if (controls.IconButton(top.CutLeft(ink[28], gap: ink[6]), "Up", Icon.Up, "The folder above", isEnabled: parent is not null))
            Enter(parent!);
        ink.Label(top, folder, Theme.Quiet);
        DrawName(room.CutBottom(ink[30], gap: ink[10]));
        isConfirmed |= DrawEntries(room);

        if (isClosed || ImGui.IsKeyPressed(ImGuiKey.Escape))
            files.Answer(null);
        else if (isConfirmed || ImGui.IsKeyPressed(ImGuiKey.Enter))
            Confirm(question);
    }

    private void DrawName(Box row)
    {
        ink.Label(row.CutLeft(ink[56]), "Name", Theme.Quiet);
        if (wantsKeyboard && !ImGui.IsAnyMouseDown())
        {
            ImGui.SetKeyboardFocusHere();
            wantsKeyboard = false;
        }
        if (controls.Fields.Draw(row, "Name", name, align: Align.Left).Changed is { } typed)
            (name, problem, toReplace) = (typed, null, null);
    }

    /// <summary>True where the file already chosen was clicked again.</summary>
    private bool DrawEntries(Box room)
    {
        ink.Fill(room, Theme.Sunken, rounding: 8);
        form.Begin("entries", room, margin: 12);
        var (first, from, to) = form.Rows(entries.Length, ink[26]);
        (string Name, bool IsFolder)? clicked = null;
        for (int i = from; i < to; i++)
        {
            var row = first with { Top = first.Top + i * first.Height, Bottom = first.Bottom + i * first.Height };
            if (controls.Touch(row, entries[i].Name))
                clicked = entries[i];
            if (entries[i].Name == name || ImGui.IsItemHovered())
                ink.Fill(row, entries[i].Name == name ? Theme.Hovered : Theme.Raised, rounding: 5);
            ink.Draw(entries[i].IsFolder ? Icon.Folder : Icon.Page, row.CutLeft(ink[32]).Middle,
                entries[i].IsFolder ? Theme.AccentLight : Theme.Quiet);
            ink.Label(row, entries[i].Name, Theme.Text);
        }
        form.End();

        bool isAgain = clicked is { IsFolder: false } && clicked.Value.Name == name && toReplace is null;
        if (clicked is { IsFolder: true } inner)
            Enter(Path.Combine(folder, inner.Name));
        else if (clicked is { } file)
            (name, problem, toReplace) = (file.Name, null, null);
        return isAgain;
    }

    private void Confirm(FileQuestion question)
    {
        wantsKeyboard = true;
        if (name.Length == 0)
            return;
        string expanded = name is ['~', '/', ..] ? Environment.GetFolderPath(Environment.SpecialFolder.UserProfile) + name[1..] : name;
        string path = Path.GetFullPath(expanded, folder);
        if (Directory.Exists(path))
        {
            name = Path.GetFileName(question.Suggestion);
            Enter(Path.TrimEndingDirectorySeparator(path));
        }
        else if (!(question.IsSave ? Directory.Exists(Path.GetDirectoryName(path)) : File.Exists(path)))
        {
            problem = question.IsSave ? "There is no such folder." : "There is no such file.";
        }
        else if (question.IsSave && File.Exists(path) && toReplace != path && !IsAddedTo(question, path))
        {
            (problem, toReplace) = ("A file of that name is there already.", path);
        }
        else
        {
            files.Answer(path);
        }
    }

    /// <summary>An entry goes into a collection and does not replace it, so there is nothing to confirm.</summary>
    private static bool IsAddedTo(FileQuestion question, string path) =>
        question.Extensions is "ifs" or "l" && path.EndsWith($".{question.Extensions}", StringComparison.OrdinalIgnoreCase);

    private void Enter(string path)
    {
        (folder, problem, toReplace, entries, wantsKeyboard) = (path, null, null, [], true);
        string[] extensions = asked!.Extensions.Split(';');
        try
        {
            entries = [.. new DirectoryInfo(path).EnumerateFileSystemInfos("*", new EnumerationOptions { IgnoreInaccessible = false })
                .Where(entry => entry is DirectoryInfo || extensions.Contains(entry.Extension.TrimStart('.'), StringComparer.OrdinalIgnoreCase))
                .Take(MaxListed).Select(entry => (entry.Name, IsFolder: entry is DirectoryInfo))
                .OrderByDescending(entry => entry.IsFolder).ThenBy(entry => entry.Name, StringComparer.OrdinalIgnoreCase)];
        }
        catch (Exception error) when (Dispatcher.IsExpected(error))
        {
            problem = "This folder cannot be read.";
        }
    }
}
