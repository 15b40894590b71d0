using Sierpinski.Scenes;
using Sierpinski.Viewer.Exporting;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Viewer.Panel;

/// <summary>Exports an animation.</summary>
internal sealed class FilmPage(Workspace work, ExportForm fields, PictureOptions picture) : ExportPage(
    "Film",
    new("GIF", ".gif", "A looping animation."),
    new("PNGs", ".png", "Numbered frames, for a video editor."))
{
    private static readonly string[] Kinds = Enum.GetNames<FilmKind>();

    private readonly Memo<SceneSettings, string?[]> whyNot = new(scene =>
        [.. Enum.GetValues<FilmKind>().Select(kind => Film.WhyNot(scene, kind) is { } why ? Notices.Sentence(why) : null)]);

    private ExportRequest options = new(Settings.Default, "");

    /// <summary>The chosen animation if it fits the scene, and else the scene's own.</summary>
    private FilmKind Kind => options.Film is { } kind && whyNot[work.Editor.Scene][(int)kind] is null ? kind : ExportRequest.FilmOf(work.Editor.Scene);

    public override void DrawOptions()
    {
        picture.Draw();
        if (fields.Form.Segments("Animation", Kinds, (int)Kind, whyNot[work.Editor.Scene]) is >= 0 and var kind)
            options = options with { Film = (FilmKind)kind };
        if (fields.Number("Frames", options.Frames, ExportRequest.FramesRange) is { } frames)
            options = options with { Frames = (int)frames };
        if (Format.Extension == ".gif" && fields.Number("Frames/s", options.FrameRate, ExportRequest.FrameRateRange) is { } rate)
            options = options with { FrameRate = rate };
    }

    public override void DrawPreview(Box room) => picture.DrawPreview(room, picture.Scene);

    public override void Hide() => picture.Hide();

    public override ExportRequest Request() =>
        options with { Settings = work.Editor.Settings.With(picture.Scene), Path = Format.Path, Size = picture.Size, Film = Kind };
}
