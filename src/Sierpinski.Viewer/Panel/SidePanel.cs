using System.Numerics;
using ImGuiNET;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Viewer.Panel;

/// <summary>The panel: a toolbar, the scenes, one of the pages, and the figures.</summary>
internal sealed class SidePanel(Workspace work, Form form, Thumbnails thumbnails)
{
    private static readonly Page[] Tabs = Enum.GetValues<Page>();

    private readonly Ink ink = form.Ink;
    private readonly Controls controls = form.Controls;
    private readonly GalleryPage gallery = new(work, form, thumbnails);
    private readonly SettingsPage settings = new(work, form);
    private readonly LookPage look = new(work, form);
    private readonly ShapePage shape = new(work, form);
    private readonly ExplorePage explore = new(work, form, thumbnails);
    private readonly Figures figures = new(work, form.Ink);
    private Page page;
    private int collectionsSeen;

    private enum Page { Gallery, Settings, Look, Shape, Explore }

    public void Draw(Box room, PictureStatus picture)
    {
        ShowNewCollection();
        controls.Screen.Claim(room);
        ink.Fill(room.CutRight(ink[1]), Theme.Line);
        DrawToolbar(room.CutTop(ink[50]).Inset(ink[16], ink[11]));
        int scene = controls.Segments(room.CutTop(ink[34], gap: ink[4]).Inset(ink[16], 0), "scene",
            ["Chaos", "Subdivision", "Solid"], (int)work.Editor.Settings.Active, isMain: true);
        if (scene >= 0)
            work.Editor.Edit(work.Editor.Settings with { Active = (SceneKind)scene });
        DrawTabs(room.CutTop(ink[34]).Inset(ink[16], 0));
        ink.Fill(room.CutTop(ink[1]), Theme.Line);
        figures.Draw(room.CutBottom(ink[Figures.Height]), picture);
        ink.Fill(room.CutBottom(ink[1]), Theme.Line);

        if (page == Page.Gallery)
            gallery.DrawSearch(room.CutTop(ink[40]).Inset(ink[16], 0).CutBottom(ink[28]));
        form.Begin(Captions.Name(page), room);
        if (page == Page.Gallery)
            gallery.Draw();
        else if (page == Page.Settings)
            settings.Draw();
        else if (page == Page.Look)
            look.Draw();
        else if (page == Page.Explore)
            explore.Draw();
        else
            shape.Draw();
        form.End();
    }

    /// <summary>A collection's entries are on the gallery page, where they would otherwise go unseen.</summary>
    private void ShowNewCollection()
    {
        if (collectionsSeen == work.Library.CollectionsOpened)
            return;
        collectionsSeen = work.Library.CollectionsOpened;
        work.ShowsHandles &= page != Page.Shape;
        page = Page.Gallery;
    }

    private void DrawToolbar(Box row)
    {
        Tool(ref row, Icon.Export, "Export a picture, a solid or data", WindowAction.Export);
        Tool(ref row, Icon.Film, "Animate with keyframes, or in a loop", WindowAction.Timeline);
        Tool(ref row, Icon.Save, "Save the scene", WindowAction.Save);
        Tool(ref row, Icon.Folder, "Open an .ifs file, a scene or a picture", WindowAction.Open);
        row.CutRight(ink[6]);
        Tool(ref row, Icon.Redo, "Redo", WindowAction.Redo, work.Editor.CanRedo);
        Tool(ref row, Icon.Undo, "Undo", WindowAction.Undo, work.Editor.CanUndo);

        var logo = Box.Around(row.CutLeft(ink[22], gap: ink[8]).Middle, new(ink[22], ink[19]));
        Vector2 top = new(logo.Middle.X, logo.Top), right = logo.Max, left = new(logo.Left, logo.Bottom);
        foreach (var corner in (ReadOnlySpan<Vector2>)[top, right, left])
            ink.Triangle((corner + top) / 2, (corner + right) / 2, (corner + left) / 2, corner == top ? Theme.AccentLight : Theme.Accent);
        ink.Label(row, "Sierpinski", Theme.Text, Face.Title);
    }

    private void Tool(ref Box row, Icon icon, string tip, WindowAction action, bool isEnabled = true)
    {
        if (controls.IconButton(row.CutRight(ink[28], gap: ink[1]), Captions.Name(action), icon, Captions.WithKey(tip, action), isEnabled))
            work.Do(action);
    }

    /// <summary>The handles come and go with the Shape page.</summary>
    private void TurnTo(Page tab)
    {
        work.ShowsHandles = tab == Page.Shape || (work.ShowsHandles && page != Page.Shape);
        page = tab;
        if (page == Page.Shape)
            shape.Open();
    }

    private void DrawTabs(Box row)
    {
        foreach (var tab in Tabs)
        {
            var box = row.Column((int)tab, Tabs.Length);
            ImGui.PushID("tabs");
            if (controls.Touch(box, Captions.Name(tab)) && tab != page)
                TurnTo(tab);
            ImGui.PopID();
            ink.Label(box, Captions.Name(tab), tab == page || ImGui.IsItemHovered() ? Theme.Text : Theme.Quiet, align: Align.Middle);
            if (tab == page)
                ink.Fill(box.Inset(ink[8], 0).CutBottom(ink[2]), Theme.AccentLight);
        }
    }
}
