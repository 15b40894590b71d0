using System.Numerics;
using ImGuiNET;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Viewer.Panel;

/// <summary>The looks, and the colours and lights that they set. A row that does not apply keeps its place.</summary>
internal sealed class LookPage(Workspace work, Form form)
{
    private const int PalettesPerRow = 6, PaletteBands = 8;

    private static readonly (SceneSettings Sample, string Tip)[] Cards =
    [
        (Sample(Look.Classic), "Plain colours on black, as render draws by default (V)"),
        (Sample(Look.Studio), "Dark and rich, with shadows (V)"),
        (Sample(Look.Paper), "Dark ink on white, for slides and print (V)"),
    ];

    private readonly Editor editor = work.Editor;
    private readonly Ink ink = form.Ink;
    private readonly Controls controls = form.Controls;
    private readonly FieldRows rows = new(work.Editor, form);
    private readonly Memo<SceneSettings, string[]> colorings = new(scene =>
        [.. Enum.GetValues<ColorMode>().Where(mode => Fit.WhyNot(scene, mode) is null).Select(Captions.Name)]);

    public void Draw()
    {
        var scene = editor.Scene;
        var row = form.Row(height: 66);
        for (int i = 0; i < Cards.Length; i++)
            DrawCard(row.Column(i, Cards.Length, gap: ink[6]), Cards[i].Sample, Cards[i].Tip);
        DrawColors(scene);
        if (scene.Kind == SceneKind.Solid)
            DrawLight(scene);
    }

    private static SceneSettings Sample(Look look) => Looks.Apply(Settings.Default.Chaos, look);

    /// <summary>A small gasket in the look's colours.</summary>
    private void DrawCard(Box card, SceneSettings sample, string tip)
    {
        string name = Captions.Name(sample.Look);
        if (controls.Touch(card, name, tip))
            work.PickLook(sample.Look);
        bool isChosen = editor.Scene.Look == sample.Look, isHovered = ImGui.IsItemHovered();
        var picture = card;
        var caption = picture.CutBottom(ink[20]);
        ink.Fill(card, Theme.Sunken, rounding: 7);
        ink.Fill(picture.Inset(ink[3], ink[3]), sample.Background, rounding: 5);
        var frame = Box.Around(picture.Middle, new(ink[36], ink[30]));
        ReadOnlySpan<Vector2> corners = [new(frame.Middle.X, frame.Top), frame.Max, new(frame.Left, frame.Bottom)];
        for (int i = 0; i < corners.Length; i++)
        {
            var color = sample.Look == Look.Classic ? sample.Foreground : sample.Palette.At((sample.Look == Look.Paper ? 0.15 : 0.45) + 0.2 * i);
            ink.Triangle((corners[i] + corners[0]) / 2, (corners[i] + corners[1]) / 2, (corners[i] + corners[2]) / 2, color);
        }
        ink.Label(caption with { Top = caption.Top - ink[3] }, name, isChosen || isHovered ? Theme.Text : Theme.Quiet, Face.Small, Align.Middle);
        Frame(card, isChosen, isHovered);
    }

    private void DrawColors(SceneSettings scene)
    {
        form.Heading("Colour by");
        string[] modes = colorings[scene];
        if (controls.Segments(form.Row(), "Colour by", modes, Array.IndexOf(modes, Captions.Name(scene.Color))) is >= 0 and var clicked)
            rows.Set("color", modes[clicked]);
        DrawPalettes(scene);
        if (scene is { Color: ColorMode.Solid, IsDensity: false })
            rows.Color("Foreground", "foreground", scene.Foreground);
        else
            rows.Unavailable("Foreground", scene.IsDensity ? "Density takes the palette" : "For the solid colouring");
        rows.Color("Background", "background", scene.Background);
    }

    private void DrawPalettes(SceneSettings scene)
    {
        bool isUsed = Fit.UsesPalette(scene);
        Box row = default;
        for (int i = 0; i < Palette.All.Count; i++)
        {
            row = i % PalettesPerRow == 0 ? form.Row(height: 24, gap: 5) : row;
            var palette = Palette.All[i];
            var box = row.Column(i % PalettesPerRow, PalettesPerRow, gap: ink[4]);
            // A click must show, so it also picks a colouring that uses the palette.
            if (controls.Touch(box, palette.Name, palette.Name))
                editor.Edit(scene with { Palette = palette, Color = isUsed ? scene.Color : ColorMode.Depth });
            for (int band = 0; band < PaletteBands; band++)
                ink.Blend(box.Inset(ink[3], ink[3]).Column(band, PaletteBands),
                    palette.At((double)band / PaletteBands), palette.At((band + 1.0) / PaletteBands));
            Frame(box, isUsed && palette == scene.Palette, ImGui.IsItemHovered());
        }
    }

    private void DrawLight(SceneSettings scene)
    {
        form.Heading("Light and surface");
        if (rows.Slide("Elevation", scene.Light.X, new(-90, 90, Step: 1)) is { } above)
            rows.Set("light", $"{above},{Values.Text(scene.Light.Y)}");
        if (rows.Slide("Azimuth", scene.Light.Y, new(-180, 180, Step: 1)) is { } right)
            rows.Set("light", $"{Values.Text(scene.Light.X)},{right}");

        var row = form.Row();
        rows.Toggle(row.Column(0, 3, ink[6]), "Shadows", "shadows", scene.Shadows, "Soft shadows, cast by the light");
        rows.Toggle(row.Column(1, 3, ink[6]), "Floor", "floor", scene.Floor, "A floor that catches the shadow");
        rows.Toggle(row.Column(2, 3, ink[6]), "Dark hollows", "occlusion", scene.Occlusion, "Ambient occlusion: less light reaches into hollows");

        row = form.Row("Texture");
        if (scene.Texture is not null
            && controls.IconButton(row.CutRight(ink[26], gap: ink[4]), "Remove the texture", Icon.Close, "Remove the texture"))
            rows.Set("texture", "none");
        string image = Captions.Of(scene.Texture, static path => Path.GetFileName(path) ?? "Choose an image…");
        if (controls.Button(row, image, "Or drop an image on the window", face: Face.Small))
            work.Dispatcher.Attempt(work.Files.ChooseTexture);
    }

    private void Frame(Box box, bool isChosen, bool isHovered) =>
        ink.Outline(box, isChosen ? Theme.AccentLight : isHovered ? Theme.Disabled : Theme.Line, rounding: 6, width: isChosen ? 2 : 1);
}
