using ImGuiNET;
using Sierpinski.Formats;
using Sierpinski.Geometry;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Viewer.Panel;

/// <summary>The entries of the open file, and the catalogue's groups, as tiles. A tile shows what its click gives.</summary>
internal sealed class GalleryPage(Workspace work, Form form, Thumbnails thumbnails)
{
    private const int Columns = 3;
    private const float RowPitch = 104;

    private readonly Ink ink = form.Ink;
    private readonly Memo<(IfsFile? Collection, string? Path, string Query), Section[]> sections = new(of =>
        Search(of.Collection, of.Path, of.Query));
    private readonly Memo<Settings, Settings> backdrops = new(Showcase.Backdrop);
    private IfsFile? listed;
    private string query = "";
    private bool isRewinding;

    /// <summary>Stands above the tiles, and does not scroll with them.</summary>
    public void DrawSearch(Box row)
    {
        if (query.Length > 0 && form.Controls.IconButton(row.CutRight(ink[26], gap: ink[4]), "Clear the search", Icon.Close, "Clear the search"))
            (query, isRewinding) = ("", true);
        var typing = form.Controls.Fields.Draw(row, "Search", query, align: Align.Left);
        if ((typing.IsCancelled ? "" : typing.Changed) is { } typed)
            (query, isRewinding) = (typed, true);
        if (query.Length == 0 && !ImGui.IsItemActive())
            ink.Label(row.Inset(ink[8], 0), "Search the fractals", Theme.Disabled);
    }

    public void Draw()
    {
        var collection = work.Library.Collection;
        if (listed != collection && listed?.Entries.Count != collection?.Entries.Count)
            (query, isRewinding) = ("", true);
        if (isRewinding)
            ImGui.SetScrollY(0);
        (listed, isRewinding) = (collection, false);

        var found = sections[(collection, work.Library.File, query)];
        foreach (var section in found)
        {
            form.Heading(section.Title);
            DrawGrid(section);
        }
        if (found.Length == 0)
            form.Note("No fractal has those words in its name or its description.");
    }

    /// <summary>The entries that hold every word of the query, in sections.</summary>
    private static Section[] Search(IfsFile? collection, string? path, string query)
    {
        string[] words = query.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        bool Matches(string text) => Array.TrueForAll(words, word => text.Contains(word, StringComparison.OrdinalIgnoreCase));

        var ofFile = new Section(Path.GetFileName(path) ?? "", IsOfFile: true, [.. collection?.Entries.Where(entry => Matches(entry.Name)) ?? []]);
        var groups =
            from entry in Catalogue.Entries
            where Matches($"{entry.Name} {entry.Description} {entry.Group}")
            group entry by Catalogue.TitleOf(entry.Group) into entries
            select new Section(entries.Key, IsOfFile: false, [.. entries]);
        return [.. groups.Prepend(ofFile).Where(section => section.Entries.Length > 0)];
    }

    private void DrawGrid(Section section)
    {
        float pitch = ink[RowPitch];
        var (first, from, to) = form.Rows((section.Entries.Length + Columns - 1) / Columns, pitch);
        ImGui.PushID(section.IsOfFile ? "file" : "catalogue");
        for (int i = from * Columns; i < Math.Min(to * Columns, section.Entries.Length); i++)
        {
            float top = first.Top + i / Columns * pitch;
            DrawTile((first with { Top = top, Bottom = top + pitch - ink[6] }).Column(i % Columns, Columns, gap: ink[6]), section.Entries[i]);
        }
        ImGui.PopID();
    }

    private void DrawTile(Box tile, object entry)
    {
        var picture = tile;
        var caption = picture.CutBottom(ink[20]);
        var listing = entry as CatalogueEntry;
        string name = listing?.Name ?? ((IfsEntry)entry).Name;
        var subject = new Tile(entry, backdrops[work.Editor.Settings]);
        var thumbnail = ImGui.IsRectVisible(tile.Min, tile.Max) ? thumbnails.Of(entry, subject, Thumbnails.SizeFor(picture, ink)) : null;
        if (form.Controls.Touch(tile, name, thumbnail?.Error ?? listing?.Description ?? name))
            Show(entry);
        bool isShown = work.Editor.Scene.Fractal.Name == name && (listing is null) == work.Library.ShowsEntry;
        bool isHovered = ImGui.IsItemHovered();

        ink.Fill(tile, Theme.Sunken, rounding: 7);
        if (thumbnail is { Texture: not 0 })
            ink.Picture(picture, thumbnail.Texture, rounding: 7);
        else if (thumbnail is { Error: not null })
            ink.Label(picture, "faulty", Theme.Problem, Face.Small, Align.Middle);
        ink.Label(caption.Inset(ink[2], 0), name, isShown || isHovered ? Theme.Text : Theme.Quiet, Face.Small, Align.Middle);
        ink.Outline(tile, isShown ? Theme.AccentLight : isHovered ? Theme.Disabled : Theme.Line, rounding: 7, width: isShown ? 2 : 1);
    }

    private void Show(object entry)
    {
        if (entry is IfsEntry ofFile)
            work.Library.Show(ofFile);
        else
            work.Library.Show((CatalogueEntry)entry);
    }

    private sealed record Section(string Title, bool IsOfFile, object[] Entries);

    private readonly record struct Tile(object Entry, Settings Backdrop) : ISubject
    {
        public SceneSettings SceneAt(PixelSize size) =>
            Showcase.Pick(Backdrop, Entry is CatalogueEntry listing ? listing.Definition : ((IfsEntry)Entry).OpenAny()).Current;
    }
}
