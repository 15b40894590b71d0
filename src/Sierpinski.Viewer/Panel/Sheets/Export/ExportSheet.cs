using ImGuiNET;
using Sierpinski.Rendering;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Viewer.Panel;

/// <summary>The export dialog's frame: the formats at the left, then the chosen one's options, then its preview.</summary>
internal sealed class ExportSheet
{
    private const float Width = 1000, Height = 560, ListWidth = 216, OptionsWidth = 392, MinPreviewWidth = 160;
    private const int FormatsPerRow = 3;

    private readonly Workspace work;
    private readonly Form form;
    private readonly Ink ink;
    private readonly Controls controls;
    private readonly ExportForm fields;
    private readonly ExportPage[] pages;
    private readonly FilmPage film;
    private ExportPage page;

    public ExportSheet(Workspace work, Form form, Thumbnails thumbnails, OverlayRenderer textures)
    {
        this.work = work;
        this.form = form;
        ink = form.Ink;
        controls = form.Controls;
        fields = new(form);
        var picture = new PictureOptions(work, fields, thumbnails);
        film = new(work, fields, picture);
        pages =
        [
            new PicturePage(work, picture),
            film,
            new PrintPage(work, fields, new(work, form, textures)),
            new CutPage(work, fields, new(work, form, textures)),
            new MeshPage(work, fields),
            new DataPage(work, form),
        ];
        page = pages[0];
    }

    public void Draw()
    {
        controls.Screen.IsModal = true;
        if (work.WantsFilmPage)
            Choose(film, film.FollowTimeline());
        work.WantsFilmPage = false;
        bool wasTyping = ImGui.GetIO().WantTextInput;
        var room = Sheet.Open(controls, "Export", Width, Height, out bool isClosed);
        var beside = Sheet.Buttons(controls, ref room, "Export…", out bool isConfirmed, ref isClosed, page.WhyNot);
        DrawFormats(room.CutLeft(ink[ListWidth]));
        ink.Fill(room.CutLeft(ink[1]), Theme.Line);
        DrawPage(room);
        string? whyNot = page.WhyNot;
        if ((fields.Mistake ?? whyNot) is { } problem)
            ink.Paragraph(beside, problem, Theme.Problem, Face.Small);

        isConfirmed = whyNot is null && (isConfirmed || (!wasTyping && ImGui.IsKeyPressed(ImGuiKey.Enter)));
        if (isConfirmed)
            work.Dispatcher.Attempt(() => work.Files.Export(page.Request()));
        if (isConfirmed || isClosed || (!wasTyping && ImGui.IsKeyPressed(ImGuiKey.Escape)))
            Close();
    }

    private void DrawFormats(Box room)
    {
        form.Begin("formats", room, Sheet.Margin);
        foreach (var listed in pages)
        {
            ink.Label(form.Row(height: 18, gap: 3), listed.Title, listed == page ? Theme.Text : Theme.Quiet, Face.Strong);
            ImGui.PushID(listed.Title);
            Box row = default;
            for (int i = 0; i < listed.Formats.Count; i++)
            {
                row = i % FormatsPerRow == 0 ? form.Row(height: 24, gap: 4) : row;
                var format = listed.Formats[i];
                bool isChosen = listed == page && format == page.Format;
                if (controls.Button(row.Column(i % FormatsPerRow, FormatsPerRow, ink[4]),
                    format.Name, isLit: isChosen, whyNot: listed.WhyNotAs(format), face: Face.Small))
                    Choose(listed, format);
            }
            ImGui.PopID();
            form.Row(height: 0, gap: 8);
        }
        form.End();
    }

    private void DrawPage(Box room)
    {
        form.Begin("options", room.CutLeft(Math.Min(room.Width, ink[OptionsWidth])), Sheet.Margin);
        form.Note(page.Format.Description);
        page.DrawOptions();
        form.End();
        room.CutRight(ink[Sheet.Margin]);
        room.CutTop(ink[10]);
        if (room.Width >= ink[MinPreviewWidth])
            page.DrawPreview(room);
    }

    private void Choose(ExportPage chosen, ExportFormat format)
    {
        if (chosen != page)
            page.Hide();
        page = chosen;
        page.Format = format;
        fields.Mistake = null;
    }

    private void Close()
    {
        page.Hide();
        work.IsExportShown = false;
        fields.Mistake = null;
    }
}
