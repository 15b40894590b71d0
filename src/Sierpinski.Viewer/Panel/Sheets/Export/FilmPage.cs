using Sierpinski.Formats;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Exporting;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Viewer.Panel;

/// <summary>Exports an animation.</summary>
internal sealed class FilmPage(Workspace work, ExportForm fields, PictureOptions picture) : ExportPage(
    "Film",
    new("MP4", ".mp4", "A video that plays nearly anywhere. Your ffmpeg encodes it."),
    new("WebM", ".webm", "A video for the web, which can be transparent. Your ffmpeg encodes it."),
    new("GIF", ".gif", "A looping animation."),
    new("PNGs", ".png", "Numbered frames, for a video editor."))
{
    private const int KindsPerRow = 4;

    // A morph is two keys here.
    private static readonly (FilmKind Kind, string Tip)[] Kinds =
    [
        (FilmKind.Keys, "The keys on the timeline"),
        (FilmKind.Loop, "A zoom that ends where it began, so it can run for ever"),
        (FilmKind.Dive, "A zoom toward the middle of the picture"),
        (FilmKind.Rotation, "One full turn"),
        (FilmKind.Depth, "Each depth grows out of the last"),
        (FilmKind.Chaos, "The game, from single jumps to all the points"),
        (FilmKind.Trace, "The curve, as it is drawn"),
    ];

    private readonly Memo<SceneSettings, string?[]> whyNot = new(scene =>
        Array.ConvertAll(Enum.GetValues<FilmKind>(), kind => Film.WhyNot(scene, kind) is { } why ? Notices.Sentence(why) : null));

    private Lazy<string?> whyNoVideo = new(WhyNoVideo);
    private ExportRequest options = new(Settings.Default, "");

    public override string? WhyNot => Options.IsVideo ? whyNoVideo.Value : null;

    /// <summary>The chosen animation if it fits the scene, and else the scene's own.</summary>
    private FilmKind Kind =>
        options.Film is { } kind && whyNot[work.Editor.Scene][(int)kind] is null ? kind : ExportRequest.FilmOf(work.Editor.Scene);

    /// <summary>Numbers that were typed for one format are cut to what the next can hold.</summary>
    private ExportRequest Options
    {
        get
        {
            if (options.Path == Format.Path)
                return options;
            var moved = options with { Path = Format.Path };
            return options = moved with
            {
                Frames = moved.Frames is { } frames ? (int)moved.FramesRange.Clamp(frames) : null,
                FrameRate = moved.FrameRate is { } rate ? moved.FrameRateRange.Clamp(rate) : null,
            };
        }
    }

    /// <summary>Chooses what the timeline has been showing, and returns the best format that this computer can write.</summary>
    public ExportFormat FollowTimeline()
    {
        options = options with { Film = work.Player.IsLooping ? FilmKind.Loop : null };
        work.Player.Stop();
        return Formats.First(format => format.Extension == (whyNoVideo.Value is null ? ".mp4" : ".gif"));
    }

    public override void DrawOptions()
    {
        picture.IsMp4 = Format.Extension == ".mp4";
        picture.Draw();
        DrawKinds();
        var row = fields.Form.Row("Frames");
        if (fields.Typed(ref row, "Frames", Options.Frames is { } count ? Captions.Count(count) : "auto") is { } typed)
        {
            int Parse(string text) => (int)Values.Count(text, options.FramesRange);
            options = options with { Frames = Values.Is(typed, "auto") ? null : fields.Parsed("Frames", typed, Parse) ?? options.Frames };
        }
        if (fields.Number("Frames/s", options.FramesPerSecond, options.FrameRateRange) is { } rate)
            options = options with { FrameRate = rate };
    }

    public override void DrawPreview(Box room) =>
        picture.DrawPreview(room, Kind == FilmKind.Keys ? picture.Scene.Keys[0].View : picture.Scene);

    public override void Hide()
    {
        picture.Hide();
        picture.IsMp4 = false;
        // The user may have gone to install it.
        whyNoVideo = new(WhyNoVideo);
    }

    public override ExportRequest Request() => Options with { Settings = work.Editor.Settings.With(picture.Scene), Size = picture.Size, Film = Kind };

    private static string? WhyNoVideo() => VideoFile.WhyNot() is { } why ? Notices.Sentence(why) : null;

    private void DrawKinds()
    {
        Box row = default;
        for (int i = 0; i < Kinds.Length; i++)
        {
            row = i % KindsPerRow == 0 ? fields.Form.Row(i == 0 ? "Animation" : "") : row;
            var (kind, tip) = Kinds[i];
            var box = row.Column(i % KindsPerRow, KindsPerRow, fields.Form.Ink[4]);
            if (fields.Form.Controls.Button(box, Captions.Name(kind), tip, kind == Kind, whyNot[work.Editor.Scene][(int)kind], Face.Small))
                options = options with { Film = kind };
        }
    }
}
