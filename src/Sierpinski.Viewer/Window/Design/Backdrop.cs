using Sierpinski.Formats;
using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Viewer.Window;

/// <param name="Place">Where it lies in the model, so that it pans and zooms with the fractal.</param>
internal sealed record Photo(string Name, Image Image, MapFrame Place);

/// <summary>A photograph behind the canvas, to cover with copies of itself. It is an aid of the window's, and no part of the scene.</summary>
internal sealed class Backdrop(Editor editor, Dispatcher dispatcher)
{
    /// <summary>The share of the canvas that a new photograph fills.</summary>
    private const double Filled = 0.9;

    private readonly Memo<SceneSettings, SceneSettings> clearScenes = new(scene => scene with { Background = scene.Background with { A = 0 } });

    public Photo? Photo { get; private set; }

    public double Opacity { get; set; } = 0.6;

    /// <summary>Whether each map's frame holds a copy of the photograph.</summary>
    public bool ShowsCopies { get; set; } = true;

    /// <summary>Why no photograph can lie behind the scene on show, or null.</summary>
    public string? WhyNot => editor.Scene.Fractal.Is3D ? "A photograph can lie behind a 2D fractal only."
        : !editor.Scene.Definition.Build().IsPlain ? "A photograph can lie behind plain maps only."
        : Layout.PaneCount(editor.Scene, editor.Canvas) > 1 ? "A photograph cannot lie behind depths side by side."
        : null;

    public Photo? Shown => Photo is not null && WhyNot is null ? Photo : null;

    /// <summary>The scene to draw: over a photograph, it has no background.</summary>
    public SceneSettings Foreground => Shown is null ? editor.Scene : clearScenes[editor.Scene];

    public void Open(string path) => dispatcher.Run(() =>
    {
        var image = TextureFile.Load(path);
        return () => Photo = new(Path.GetFileName(path), image, PlaceFor(image));
    });

    /// <summary>Lays the photograph in the middle of the view as it is now.</summary>
    public void Refit() => Photo = Photo is null ? null : Photo with { Place = PlaceFor(Photo.Image) };

    public void Remove() => Photo = null;

    private MapFrame PlaceFor(Image image)
    {
        if (WhyNot is { } reason)
            throw new InputException(reason);
        var view = new View(editor.Scene, editor.Canvas);
        double pixel = (view.ToModel(new(1, 0)) - view.ToModel(default)).ToVec3().Length;
        double scale = Filled * pixel * Math.Min((double)editor.Canvas.Width / image.Width, (double)editor.Canvas.Height / image.Height);
        var middle = view.Center.ToVec3() with { Z = 0 };
        var half = new Vec3(image.Width, image.Height) * (scale / 2);
        return pixel > 1e-9 * Math.Max(1, middle.Length)
            ? new(middle - half, middle + half, middle)
            : throw new InputException("The view is zoomed in too far to place a photograph. Zoom out first.");
    }
}
