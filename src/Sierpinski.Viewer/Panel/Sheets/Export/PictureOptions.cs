using System.Numerics;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Viewer.Panel;

/// <summary>What stills and films share: the size, the depth, the background, and a preview of the scene that they come to.</summary>
internal sealed class PictureOptions(Workspace work, ExportForm fields, Thumbnails thumbnails)
{
    private const float CheckerSide = 8;

    private readonly Form form = fields.Form;
    private readonly Ink ink = fields.Form.Ink;
    private readonly Memo<Choice, SceneSettings> scenes = new(choice => choice.Apply());
    private readonly Memo<(SceneSettings Scene, PixelSize Size), string> summaries = new(of => Summary(of.Scene, of.Size));
    private PixelSize? size;
    private TypedDepth? depth;
    private bool isTransparent;

    /// <summary>An MP4 needs an even width and height, and has no transparency.</summary>
    public bool IsMp4 { get; set; }

    public PixelSize Size => size ?? (IsMp4 ? Even(work.Editor.Canvas) : work.Editor.Canvas);

    /// <summary>The scene on show, as it is to be drawn at <see cref="Size"/>.</summary>
    public SceneSettings Scene => scenes[new(work.Editor.Scene, work.Editor.Canvas, work.Regions.Scale, Size, depth, isTransparent)];

    public void Draw()
    {
        ReadOnlySpan<PixelSize?> presets = [null, new(1920, 1080), new(3840, 2160), new(7680, 4320)];
        if (form.Segments("Size", ["Window", "HD", "4K", "8K"], presets.IndexOf(size)) is >= 0 and var preset)
            size = presets[preset];
        var row = form.Row("Pixels");
        if (fields.Typed(ref row, "Size", Captions.Of(Size, static size => $"{size.Width}x{size.Height}")) is { } typed)
            size = fields.Parsed("size", typed, Values.Size) ?? size;
        if (Scene.Kind != SceneKind.Chaos)
            DrawDepth();
        isTransparent = !IsMp4 && (isTransparent ^ form.Switch("Transparent background", isTransparent));
    }

    /// <summary>A typed depth belongs to the fractal that it was typed for.</summary>
    public void Hide() => depth = null;

    public void DrawPreview(Box room, SceneSettings scene)
    {
        float fit = Math.Min(room.Width / Size.Width, (room.Height - ink[48]) / Size.Height);
        var shape = Vector2.Max(Vector2.Round(new Vector2(Size.Width, Size.Height) * fit), Vector2.One);
        var box = Box.Around(room.CutTop(shape.Y, gap: ink[10]).Middle, shape);
        DrawCheckers(box);
        if (thumbnails.Of(this, new Preview(scene, Size), Thumbnails.SizeFor(box, ink)) is { Texture: not 0 } thumbnail)
            ink.Picture(box, thumbnail.Texture, rounding: 0);
        ink.Outline(box, Theme.Hovered, rounding: 0);
        ink.Label(room.CutTop(ink[18]), summaries[(scene, Size)], Theme.Quiet, Face.Small, Align.Middle);
    }

    private static PixelSize Even(PixelSize size) => new(size.Width + size.Width % 2, size.Height + size.Height % 2);

    private static string Summary(SceneSettings scene, PixelSize size)
    {
        string detail = scene.Kind == SceneKind.Chaos
            ? $"{Captions.Count(Detail.PointsShown(scene, size))} points"
            : $"depth {Detail.DepthShown(scene, size)}";
        return $"{size.Width} × {size.Height} pixels, {detail}";
    }

    private void DrawDepth()
    {
        var row = form.Row("Depth");
        string? typed = fields.Typed(ref row, "Export depth", Scene.Depth is null ? "auto" : Captions.Count(Detail.Depth(Scene, Size)));
        if (form.Controls.Button(row.CutRight(ink[56]), "Auto", "As fine as the picture's pixels", isLit: Scene.Depth is null, face: Face.Small))
            depth = new(Scene.Depth is null ? Detail.Depth(work.Editor.Scene, work.Editor.Canvas) : null);
        if (typed is not null)
            depth = fields.Parsed<TypedDepth>("depth", typed, TypedDepth.Parse) ?? depth;
    }

    /// <summary>What shows through a transparent picture.</summary>
    private void DrawCheckers(Box box)
    {
        ink.Fill(box, isTransparent ? new(150, 150, 156) : Theme.Sunken);
        float side = ink[CheckerSide];
        for (int row = 0; isTransparent && row * side < box.Height; row++)
        {
            float top = box.Top + row * side;
            for (float left = box.Left + row % 2 * side; left < box.Right; left += 2 * side)
                ink.Fill(new(left, top, Math.Min(left + side, box.Right), Math.Min(top + side, box.Bottom)), new(186, 186, 192));
        }
    }

    private readonly record struct Choice(
        SceneSettings Shown, PixelSize Canvas, double DisplayScale, PixelSize Size, TypedDepth? Depth, bool IsTransparent)
    {
        public SceneSettings Apply() => Keyframes.WithViews(ApplyTo(Shown), ApplyTo);

        private SceneSettings ApplyTo(SceneSettings view)
        {
            var scene = Presentation.Resized(view, Canvas, DisplayScale, Size);
            if (Depth is { } typed)
                scene = scene with { Depth = typed.Levels, FollowsZoom = false };
            return IsTransparent ? scene with { Background = scene.Background with { A = 0 } } : scene;
        }
    }

    private readonly record struct Preview(SceneSettings Scene, PixelSize FullSize) : ISubject
    {
        public SceneSettings SceneAt(PixelSize size) => Presentation.Resized(Scene, FullSize, displayScale: 1, size);
    }
}
