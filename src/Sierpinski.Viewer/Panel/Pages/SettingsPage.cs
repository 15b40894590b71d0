using ImGuiNET;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Viewer.Panel;

/// <summary>The settings that apply to the scene on show, and no others.</summary>
internal sealed class SettingsPage(Workspace work, Form form)
{
    private readonly Editor editor = work.Editor;
    private readonly Ink ink = form.Ink;
    private readonly Controls controls = form.Controls;
    private readonly FieldRows rows = new(work.Editor, form);
    private readonly Memo<(SceneSettings Scene, PixelSize Canvas), Offered> offered = new(of => new(of.Scene, of.Canvas));

    public void Draw()
    {
        var scene = editor.Scene;
        var offer = offered[(scene, editor.Canvas)];
        if (scene.Kind == SceneKind.Chaos)
            DrawPoints(scene, offer);
        else
            DrawCells(scene, offer);
        DrawColors(scene, offer);
        if (scene.Kind == SceneKind.Chaos)
            DrawGame(scene);
        if (scene.Kind == SceneKind.Solid)
            DrawLight(scene);
        DrawView(scene);
    }

    private void DrawPoints(SceneSettings scene, Offered offer)
    {
        rows.Choice("Style", "style", ["Dots", "Density"], scene.Style - Style.Dots);
        rows.Slider("Points", "points", scene.Points, new(1, scene.Style == Style.Density ? Limits.Points.Most : 1e7));
        if (offer.Applies("dot-size"))
        {
            rows.Slider("Dot size", "dot-size", scene.DotSize, new(Limits.DotSize.Least, Limits.DotSize.Most));
            rows.Choice("Dot shape", "dot-shape", ["Disc", "Square", "Triangle"], (int)scene.DotShape);
        }
        var row = form.Row("Seed");
        if (controls.Button(row.CutRight(ink[64], gap: ink[6]), "Next", "New random sequence (R)", face: Face.Small))
            editor.Edit(Steps.Reseed(scene));
        rows.Set("seed", controls.Fields.Draw(row, "Seed", Captions.Of(scene.Seed, static seed => $"{seed}")).Entered);
    }

    private void DrawCells(SceneSettings scene, Offered offer)
    {
        if (scene.Kind == SceneKind.Subdivision)
            rows.Choice("Style", "style", ["Cells", "Holes", "Shader"], offer.WhyNotStyle.ElementAtOrDefault(scene.Style - Style.Cells) is null ? scene.Style - Style.Cells : 0, offer.WhyNotStyle);
        rows.Slider("Depth", "depth", offer.Depth, new(0, 14, Step: 1));
        if (form.Switch("Auto depth", scene.Depth is null, "As fine as the pixels, at any zoom (A)"))
            editor.Edit(Steps.ToggleAutoDepth(scene, editor.Canvas));
        rows.Switch("Wireframe", "wireframe", scene.Wireframe, "The cells' edges alone (W)");
        if (form.Switch("Depths side by side", scene.Strip, "A strip from depth 0 up (L)"))
            editor.Edit(Steps.ToggleStrip(scene));
        if (form.Switch("Grow from depth to depth", scene.Growth is not null, "Animates each step of the subdivision (G)"))
            editor.Edit(Steps.ToggleGrowth(scene));
    }

    private void DrawColors(SceneSettings scene, Offered offer)
    {
        form.Heading("Colour");
        ReadOnlySpan<string> modes = ["Solid", "Depth", "Address", "Face"];
        if (scene.Style != Style.Density)
            rows.Choice("Colour by", "color", scene.Kind == SceneKind.Solid ? modes : modes[..^1], (int)scene.Color);
        if (offer.Applies("palette"))
            DrawPalettes(form.Row("Palette"), scene);
        if (offer.Applies("foreground"))
            rows.Color("Foreground", "foreground", scene.Foreground);
        rows.Color("Background", "background", scene.Background);
    }

    private void DrawPalettes(Box row, SceneSettings scene)
    {
        const int Bands = 8;
        for (int i = 0; i < Palette.All.Count; i++)
        {
            var (palette, box) = (Palette.All[i], row.Column(i, Palette.All.Count, gap: ink[4]));
            if (controls.Touch(box, palette.Name, palette.Name))
                rows.Set("palette", palette.Name);
            for (int band = 0; band < Bands; band++)
                ink.Blend(box.Inset(ink[4], ink[4]).Column(band, Bands), palette.At((double)band / Bands), palette.At((band + 1.0) / Bands));
            ink.Outline(box, palette == scene.Palette ? Theme.AccentLight : ImGui.IsItemHovered() ? Theme.Disabled : Theme.Line, rounding: 6, width: palette == scene.Palette ? 2 : 1);
        }
    }

    private void DrawGame(SceneSettings scene)
    {
        form.Heading("Play the game");
        var row = form.Row(height: 28);
        if (controls.Button(row.Column(0, 3, ink[6]), scene.Playing ? "Pause" : "Play", "Plots the points one after another (Space)", isLit: scene.Playing))
            editor.Edit(Motion.TogglePlay(scene));
        if (controls.Button(row.Column(1, 3, ink[6]), "One jump", "Shows the chosen anchor and the jump (N)"))
            editor.Edit(Motion.Step(scene));
        if (controls.Button(row.Column(2, 3, ink[6]), "Show all", "Skips to the end", whyNot: scene.Played is null ? "All the points are on show." : null))
            editor.Edit(scene with { Playing = false, Played = null });
        rows.Slider("Jumps/s", "play-rate", scene.PlayRate, new(Limits.PlayRate.Least, Limits.PlayRate.Most));
        row = form.Row("Start");
        if (scene.Start is not null && controls.IconButton(row.CutRight(ink[26], gap: ink[4]), "Forget the start", Icon.Close, "Forget the start"))
            rows.Set("start", "auto");
        ink.Label(row, scene.Start is null ? "Click the canvas to choose" : "At the ring on the canvas", Theme.Quiet, Face.Small);
    }

    private void DrawLight(SceneSettings scene)
    {
        form.Heading("Light and surface");
        if (rows.Slide("Elevation", scene.Light.X, new(-90, 90, Step: 1)) is { } above)
            rows.Set("light", $"{above},{Values.Text(scene.Light.Y)}");
        if (rows.Slide("Azimuth", scene.Light.Y, new(-180, 180, Step: 1)) is { } right)
            rows.Set("light", $"{Values.Text(scene.Light.X)},{right}");
        rows.Switch("Darken the hollows", "occlusion", scene.Occlusion);
        var row = form.Row("Texture");
        if (scene.Texture is not null && controls.IconButton(row.CutRight(ink[26], gap: ink[4]), "Remove the texture", Icon.Close, "Remove the texture"))
            rows.Set("texture", "none");
        if (controls.Button(row, Captions.Of(scene.Texture, static path => Path.GetFileName(path) ?? "Choose an image…"), "Or drop an image on the window", face: Face.Small))
            work.Errands.Attempt(work.Files.ChooseTexture);
    }

    private void DrawView(SceneSettings scene)
    {
        form.Heading("View");
        var row = form.Row("Zoom");
        if (controls.Button(row.CutRight(ink[52], gap: ink[6]), "Fit", "Frame the whole fractal (Home)", face: Face.Small))
            editor.Edit(Steps.Home(scene));
        if (controls.Button(row.CutRight(ink[52], gap: ink[6]), "Dive", "Zooms on and on toward the pointer (D)", isLit: scene.Diving, face: Face.Small))
            editor.Edit(scene with { Diving = !scene.Diving });
        rows.Set("zoom", controls.Fields.Draw(row, "Zoom", Captions.Number(scene.Camera.Zoom)).Entered);
        if (scene.Fractal.Is3D)
            rows.Switch("Rotate by itself", "rotating", scene.Rotating, "Turns by the clock (T)");
    }

    /// <summary>What a scene allows, worked out once for each change.</summary>
    private sealed class Offered(SceneSettings scene, PixelSize canvas)
    {
        private readonly Dictionary<string, bool> applies = [];

        public int Depth { get; } = Detail.Depth(scene, canvas);

        public string?[] WhyNotStyle { get; } = [.. Fit.Styles(scene.Kind).Select(style => Fit.WhyNot(scene, style) is { } why ? Notices.Sentence(why) : null)];

        public bool Applies(string name) => applies.TryGetValue(name, out bool known) ? known : applies[name] = Named(name).WhyIgnored(scene) is null;

        private static Field Named(string name) => Fields.All.First(field => field.Name == name);
    }
}
