using Sierpinski.Scenes;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Viewer.Panel;

/// <summary>The detail, motion and view of the scene on show. A row that does not apply keeps its place.</summary>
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
        if (scene.Kind == SceneKind.Chaos)
            DrawGame(scene);
        DrawView(scene);
    }

    private void DrawPoints(SceneSettings scene, Offered offer)
    {
        if (form.Segments("Style", ["Dots", "Density"], scene.Style - Style.Dots) is >= 0 and var style)
            editor.Edit(Steps.WithStyle(scene, Style.Dots + style, editor.Canvas));
        rows.Slider("Points", "points", offer.Points, new(1, scene.IsDensity ? Limits.Points.Most : 1e7));
        if (form.Switch("Auto points", scene.AutoPoints, "As many as the picture needs, at any size"))
            editor.Edit(scene.AutoPoints ? Steps.WithFixedPoints(scene, editor.Canvas) : Steps.WithAutoPoints(scene));
        if (scene.IsDensity)
        {
            rows.Unavailable("Dot size", "For the dots style");
            rows.Unavailable("Dot shape", "For the dots style");
        }
        else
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
            rows.Choice("Style",
                "style",
                ["Cells", "Holes", "Shader"],
                offer.WhyNotStyle.ElementAtOrDefault(scene.Style - Style.Cells) is null ? scene.Style - Style.Cells : 0,
                offer.WhyNotStyle);
        if (rows.Slide("Depth", offer.Depth, new(0, 14, Step: 1)) is { } depth)
            SetDepth(depth);
        if (form.Switch("Auto depth", scene.Depth is null, "As fine as the pixels, at any zoom (A)"))
            editor.Edit(Steps.ToggleAutoDepth(scene, editor.Canvas));
        if (form.Switch("Pin the depth", scene is { FollowsZoom: false, Depth: not null },
            "Otherwise zooming in adds levels, and zooming out takes them away (F)"))
            editor.Edit(Steps.TogglePinnedDepth(scene, editor.Canvas));
        rows.Switch("Wireframe", "wireframe", scene.Wireframe, "The cells' edges alone (W)");
        if (Fit.DrawsLines(scene))
            rows.Slider("Line width", "line-width", scene.LineWidth, new(0.25, 8, Step: 0.25));
        else
            rows.Unavailable("Line width", "For curves and wireframes");
        if (form.Switch("Depths side by side", scene.Strip, "A strip from depth 0 up (L)"))
            editor.Edit(Steps.ToggleStrip(scene));
        if (form.Switch("Grow from depth to depth", scene.Growth is not null, "Animates each step of the subdivision (G)"))
            editor.Edit(Steps.ToggleGrowth(scene));
    }

    private void SetDepth(string text)
    {
        rows.Set("depth", text);
        if (editor.Scene.Depth is { } depth)
            editor.Edit(Steps.WithDepth(editor.Scene, depth));
    }

    private void DrawGame(SceneSettings scene)
    {
        form.Heading("Play the game");
        var row = form.Row(height: 28);
        if (controls.Button(row.Column(0, 3, ink[6]), scene.Playing ? "Pause" : "Play",
            "Plots the points one after another (Space)", isLit: scene.Playing))
            editor.Edit(Motion.TogglePlay(scene));
        if (controls.Button(row.Column(1, 3, ink[6]), "One jump", "Shows the chosen anchor and the jump (N)"))
            editor.Edit(Motion.Step(scene));
        if (controls.Button(row.Column(2, 3, ink[6]), "Show all", "Skips to the end",
            whyNot: scene.Played is null ? "All the points are on show." : null))
            editor.Edit(scene with { Playing = false, Played = null });
        rows.Slider("Jumps/s", "play-rate", scene.PlayRate, new(Limits.PlayRate.Least, Limits.PlayRate.Most));
        row = form.Row("Start");
        if (scene.Start is not null && controls.IconButton(row.CutRight(ink[26], gap: ink[4]), "Forget the start", Icon.Close, "Forget the start"))
            rows.Set("start", "auto");
        ink.Label(row, scene.Start is null ? "Click the canvas to choose" : "At the ring on the canvas", Theme.Quiet, Face.Small);
    }

    private void DrawView(SceneSettings scene)
    {
        form.Heading("View");
        var row = form.Row("Zoom");
        if (controls.Button(row.CutRight(ink[52], gap: ink[6]), "Fit", "Frame the whole fractal (Home)", face: Face.Small))
            editor.Edit(Steps.Home(scene));
        if (controls.Button(row.CutRight(ink[52], gap: ink[6]), "Dive",
            "Zooms on and on toward the pointer (D)", isLit: scene.Diving, face: Face.Small))
            editor.Edit(scene with { Diving = !scene.Diving });
        rows.Set("zoom", controls.Fields.Draw(row, "Zoom", Captions.Number(scene.Camera.Zoom)).Entered);
        if (scene.Fractal.Is3D)
            rows.Switch("Rotate by itself", "rotating", scene.Rotating, "Turns by the clock (T)");
    }

    /// <summary>What a scene allows, worked out once for each change.</summary>
    private sealed class Offered(SceneSettings scene, PixelSize canvas)
    {
        public int Depth { get; } = Detail.Depth(scene, canvas);

        public long Points { get; } = Detail.Points(scene, canvas);

        public string?[] WhyNotStyle { get; } = [.. Fit.Styles(scene.Kind)
            .Select(style => Fit.WhyNot(scene, style) is { } why ? Notices.Sentence(why) : null)];
    }
}
