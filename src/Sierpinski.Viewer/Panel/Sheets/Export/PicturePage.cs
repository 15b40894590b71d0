using Sierpinski.Scenes;
using Sierpinski.Viewer.Exporting;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Viewer.Panel;

/// <summary>Exports a still picture.</summary>
internal sealed class PicturePage(Workspace work, PictureOptions picture) : ExportPage(
    "Picture",
    new("PNG", ".png", "The picture in the window, at any size. It holds its scene, so opening it brings this view back."),
    new("SVG", ".svg", "The cells, curves or dots of a 2D fractal, for slides and drawing programs."))
{
    private readonly Memo<SceneSettings, SceneSettings> asVectors = new(Presentation.AsVectors);

    public override string? WhyNotAs(ExportFormat format) =>
        format.Extension == ".svg" && work.Editor.Scene.Fractal.Is3D ? "An SVG holds 2D fractals only. Choose PNG." : null;

    private bool IsSvg => Format.Extension == ".svg";

    private SceneSettings Scene => IsSvg ? asVectors[picture.Scene] : picture.Scene;

    public override void DrawOptions() => picture.Draw();

    public override void DrawPreview(Box room) => picture.DrawPreview(room, Scene);

    public override void Hide() => picture.Hide();

    public override ExportRequest Request() =>
        new(work.Editor.Settings.With(Scene), Format.Path) { Size = picture.Size };
}
