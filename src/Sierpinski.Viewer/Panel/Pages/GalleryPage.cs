using ImGuiNET;
using Sierpinski.Formats;
using Sierpinski.Geometry;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Viewer.Panel;

/// <summary>The entries of the open file, and the catalogue, as tiles.</summary>
internal sealed class GalleryPage(Workspace work, Form form, Thumbnails thumbnails)
{
    private const int Columns = 3;

    private readonly Ink ink = form.Ink;
    private IfsFile? listed;

    public void Draw()
    {
        if (listed != work.Library.Collection && listed?.Entries.Count != work.Library.Collection?.Entries.Count)
            ImGui.SetScrollY(0);
        listed = work.Library.Collection;
        if (listed is not null)
        {
            form.Heading(Captions.Of(work.Library.File, static path => Path.GetFileName(path!)));
            Grid("file", listed.Entries);
            form.Heading("Catalogue");
        }
        Grid("catalogue", Catalogue.Entries);
    }

    private void Grid(string id, IReadOnlyList<object> entries)
    {
        float pitch = ink[92];
        var (first, from, to) = form.Rows((entries.Count + Columns - 1) / Columns, pitch);
        ImGui.PushID(id);
        for (int i = from * Columns; i < Math.Min(to * Columns, entries.Count); i++)
        {
            float top = first.Top + i / Columns * pitch;
            Tile((first with { Top = top, Bottom = top + pitch - ink[6] }).Column(i % Columns, Columns, gap: ink[6]), entries[i]);
        }
        ImGui.PopID();
    }

    private void Tile(Box tile, object entry)
    {
        var (picture, listing) = (tile, entry as CatalogueEntry);
        var caption = picture.CutBottom(ink[20]);
        string name = listing?.Name ?? ((IfsEntry)entry).Name;
        // On an ordinary screen a tile has too few pixels for thin lines, so four are averaged into one.
        int fineness = ink.Scale < 2 ? 2 : 1;
        var thumbnail = thumbnails.Of(entry, new(fineness * (int)picture.Width, fineness * (int)picture.Height));
        if (form.Controls.Touch(tile, name, thumbnail?.Error ?? listing?.Description ?? name))
            Show(entry);
        bool isShown = work.Editor.Scene.Fractal.Name == name && (listing is null) == work.Library.ShowsEntry, isHovered = ImGui.IsItemHovered();

        ink.Fill(tile, Theme.Sunken, rounding: 7);
        if (thumbnail is { Texture: not 0 })
            ink.Picture(picture, thumbnail.Texture, rounding: 7);
        else if (thumbnail is { Error: not null })
            ink.Label(picture, "faulty", Theme.Problem, Face.Small, Align.Middle);
        ink.Label(caption.Inset(ink[2], 0) with { Top = caption.Top - ink[3] }, name, isShown || isHovered ? Theme.Text : Theme.Quiet, Face.Small, Align.Middle);
        ink.Outline(tile, isShown ? Theme.AccentLight : isHovered ? Theme.Disabled : Theme.Line, rounding: 7, width: isShown ? 2 : 1);
    }

    private void Show(object entry)
    {
        if (entry is IfsEntry ofFile)
            work.Library.Show(ofFile);
        else
            work.Library.Show((CatalogueEntry)entry);
    }
}
