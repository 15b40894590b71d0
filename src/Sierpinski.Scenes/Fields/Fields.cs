using Sierpinski.Geometry;
using static Sierpinski.Scenes.Values;

namespace Sierpinski.Scenes;

/// <summary>Every setting of a scene, as a table. A new row gives an option, its help and a key of scene files.</summary>
public static class Fields
{
    private static readonly SceneKind[] InChaos = [SceneKind.Chaos];
    private static readonly SceneKind[] InCells = [SceneKind.Subdivision, SceneKind.Solid];
    private static readonly SceneKind[] InSolid = [SceneKind.Solid];
    private static readonly SceneKind[] InSpace = [SceneKind.Chaos, SceneKind.Solid];

    /// <summary>In the order in which they are applied. The seed is first because random anchors and fractals use it.</summary>
    public static IReadOnlyList<Field> All { get; } =
    [
        new(FieldGroup.Detail, "seed", "N", "Names the random sequence, and the random fractal. Default 1.",
            (s, text) => s with { Seed = Seed(text) }, s => $"{s.Seed}") { Scenes = InChaos },
        .. FractalFields.All,
        new(FieldGroup.Detail, "points", "N|auto", "How many points, as in 50,000 (the default), 2e8 or 200M; auto is as many as the picture needs.",
            (s, text) => Is(text, "auto") ? Steps.WithAutoPoints(s) : s with { Points = Count(text, Limits.Points), AutoPoints = false },
            s => s.AutoPoints ? "auto" : Text(s.Points)) { Scenes = InChaos },
        new(FieldGroup.Detail, "depth", "N|auto",
            "Levels of subdivision, or an L-system's order; auto is as fine as the pixels. Default 5; in solid, 4.",
            (s, text) => s with { Depth = Is(text, "auto") ? null : (int)Count(text, Limits.Depth) },
            s => s.Depth is { } depth ? Text(depth) : "auto") { Scenes = InCells },
        new(FieldGroup.Detail, "follow-zoom", null, "Zooming past --depth adds levels. On in the viewer, where false pins the depth.",
            (s, text) => s with { FollowsZoom = Switch(text) }, s => Text(s.FollowsZoom)) { Scenes = InCells },

        // The look comes before the colours and lights that override it.
        new(FieldGroup.Look, "look", "NAME", "classic, studio or paper: the colours, background and lighting of all three scenes.",
            (s, text) => Looks.Apply(s, Choice<Look>("look", text)), s => Words.Of(s.Look)),
        new(FieldGroup.Look, "style", "NAME", "In chaos: dots or density. In subdivision: cells, holes or shader.",
            (s, text) => s with { Style = Choice<Style>("style", text) }, s => Words.Of(s.Style)),
        new(FieldGroup.Look, "wireframe", null, "Draws the cells' edges alone.",
            (s, text) => s with { Wireframe = Switch(text) }, s => Text(s.Wireframe)) { Scenes = InCells },
        new(FieldGroup.Look, "strip", null, "Shows depths 0 to --depth side by side.",
            (s, text) => s with { Strip = Switch(text) }, s => Text(s.Strip)) { Scenes = InCells },
        new(FieldGroup.Look, "color", "MODE", "solid, depth, address, face or part; for an L-system also position, branch or pen.",
            (s, text) => s with { Color = Choice<ColorMode>("colouring", text) }, s => Words.Of(s.Color)),
        new(FieldGroup.Look, "color-level", "LEVEL|auto",
            "The level from which address and depth colours count. Default auto: addresses follow the zoom, except in classic.",
            (s, text) => s with { ColorLevel = Is(text, "auto") ? null : Number(text, Limits.Depth) },
            s => s.ColorLevel is { } level ? Text(level) : null)
        { Lacks = s => s.Color is ColorMode.Address or ColorMode.Depth ? null : "--color address or depth" },
        new(FieldGroup.Look, "palette", "NAME", $"The colours to draw from: {string.Join(", ", Palette.All.Select(palette => palette.Name))}.",
            (s, text) => s with { Palette = Palette.Find(text.Trim()) }, s => s.Palette.Name)
        { Lacks = s => Fit.UsesPalette(s) ? null : s.Look == Look.Classic ? "--style density or --color depth" : "a --color other than solid" },
        new(FieldGroup.Look, "foreground", "C", "The solid colour: #rrggbb, #rrggbbaa or a name.",
            (s, text) => s with { Foreground = Rgba.Parse(text.Trim()) }, s => s.Foreground.ToString())
        { Lacks = s => s.Style == Style.Density ? "a style other than density" : s.Color == ColorMode.Solid ? null : "--color solid" },
        new(FieldGroup.Look, "background", "C", "The colour behind. Default black.",
            (s, text) => s with { Background = Rgba.Parse(text.Trim()) }, s => s.Background.ToString()),
        new(FieldGroup.Look, "dot-size", "PIXELS", "From 0.5 to 64. Default 1.5.",
            (s, text) => s with { DotSize = Number(text, Limits.DotSize) }, s => Text(s.DotSize)) { Scenes = InChaos, Lacks = Dots },
        new(FieldGroup.Look, "dot-shape", "NAME", "disc, square or triangle.",
            (s, text) => s with { DotShape = Choice<DotShape>("dot shape", text) }, s => Words.Of(s.DotShape)) { Scenes = InChaos, Lacks = Dots },
        new(FieldGroup.Look, "line-width", "TIMES", "Widens curves and wireframes, from 0.25 to 32 times. Default 1.",
            (s, text) => s with { LineWidth = Number(text, Limits.LineWidth) }, s => Text(s.LineWidth)) { Scenes = InCells, Lacks = Lines },
        new(FieldGroup.Look, "light", "X,Y", "The light's degrees above you and to your right. Default 40,-30.",
            (s, text) => s with { Light = Angles(text) }, s => Text(s.Light)) { Scenes = InSolid },
        new(FieldGroup.Look, "occlusion", null, "Darkens hollows and far parts. On unless you add false.",
            (s, text) => s with { Occlusion = Switch(text) }, s => Text(s.Occlusion)) { Scenes = InSolid },
        new(FieldGroup.Look, "shadows", null, "Casts soft shadows. On in the studio and paper looks.",
            (s, text) => s with { Shadows = Switch(text) }, s => Text(s.Shadows)) { Scenes = InSolid },
        new(FieldGroup.Look, "floor", null, "Stands the solid on a floor that catches its shadow. On in the studio and paper looks.",
            (s, text) => s with { Floor = Switch(text) }, s => Text(s.Floor)) { Scenes = InSolid },
        new(FieldGroup.Look, "texture", "IMAGE|none", "Lays an image on the faces.",
            (s, text) => s with { Texture = text.Length == 0 || Is(text, "none") ? null : text }, s => s.Texture ?? "none") { Scenes = InSolid },

        new(FieldGroup.Camera, "center", "X,Y[,Z]", "The point in the middle, to any number of digits. Default auto: the fractal's middle.",
            (s, text) => s with { Camera = s.Camera with { Center = Is(text, "auto") ? null : Point(text) } },
            s => s.Camera.Center is { } center ? Text(center) : "auto"),
        new(FieldGroup.Camera, "zoom", "Z", "From 0.01 to 1e300; 1 frames the whole fractal.",
            (s, text) => s with { Camera = s.Camera with { Zoom = Number(text, Limits.Zoom) } }, s => Text(s.Camera.Zoom)),
        new(FieldGroup.Camera, "rotate", "X,Y", "Turns a 3D fractal by degrees about X and Y. Default 10,128.",
            (s, text) => s with { Camera = s.Camera with { Rotation = Angles(text) } }, s => Text(s.Camera.Rotation))
                { Scenes = InSpace, Lacks = Space },
        new(FieldGroup.Camera, "roll", "DEGREES", "Turns the picture anticlockwise. Default 0.",
            (s, text) => s with { Camera = s.Camera with { Roll = Number(text, Limits.Angle) } },
            s => s.Camera.Roll == 0 ? null : Text(s.Camera.Roll)),

        new(FieldGroup.Motion, "start", "X,Y[,Z]", "Where a played game begins. Default auto.",
            (s, text) => s with { Start = Is(text, "auto") ? null : Position(text) },
            s => s.Start is { } start ? Text(start) : "auto") { Scenes = InChaos },
        new(FieldGroup.Motion, "played", "N|all", "Shows the game after this many jumps.",
            (s, text) => s with { Played = Is(text, "all") ? null : Jumps(text) },
            s => s.Played is { } played ? Text(played) : "all") { Scenes = InChaos },
        new(FieldGroup.Motion, "playing", null, "Plays the game in the viewer.",
            (s, text) => s with { Playing = Switch(text) }, s => Text(s.Playing)) { Scenes = InChaos },
        new(FieldGroup.Motion, "play-rate", "N", "Jumps a second while playing. Default 5000.",
            (s, text) => s with { PlayRate = Number(text, Limits.PlayRate) }, s => Text(s.PlayRate)) { Scenes = InChaos },
        new(FieldGroup.Motion, "growth", "DEPTH|none", "Shows the depth animation at this fractional depth; the viewer runs on from there.",
            (s, text) => s with { Growth = Is(text, "none") ? null : Number(text, new(0, Limits.Depth.Most + 1)) },
            s => s.Growth is { } growth ? Text(growth) : "none") { Scenes = InCells },
        new(FieldGroup.Motion, "traced", "SHARE|all", "Shows an L-system when this share of it is drawn, from 0 to 1.",
            (s, text) => s with { Traced = Is(text, "all") ? null : Number(text, new(0, 1)) }, s => s.Traced is { } traced ? Text(traced) : "all")
        { Scenes = [SceneKind.Subdivision], Lacks = Turtle },
        new(FieldGroup.Motion, "tracing", null, "Draws an L-system segment by segment in the viewer.",
            (s, text) => s with { Tracing = Switch(text) }, s => Text(s.Tracing)) { Scenes = [SceneKind.Subdivision], Lacks = Turtle },
        new(FieldGroup.Motion, "rotating", null, "Turns a 3D fractal by itself in the viewer.",
            (s, text) => s with { Rotating = Switch(text) }, s => Text(s.Rotating)) { Scenes = InSpace, Lacks = Space },
        new(FieldGroup.Motion, "diving", null, "Zooms on and on in the viewer.",
            (s, text) => s with { Diving = Switch(text) }, s => Text(s.Diving)),
    ];

    /// <summary>Sets the fields that <paramref name="values"/> names. The resulting definition is not yet built, so not yet checked.</summary>
    /// <param name="prefix">Goes before a field's name in a message, as in "--".</param>
    /// <exception cref="InputException">A value is wrong.</exception>
    public static SceneSettings Apply(SceneSettings scene, IReadOnlyDictionary<string, string> values, string prefix)
    {
        if (Array.FindAll(FractalFields.Sources, field => values.ContainsKey(field.Name)) is [var first, var second, ..])
            throw new InputException($"{prefix}{first.Name} and {prefix}{second.Name} each say what to draw; keep one.");
        LSystemFields.CheckAlone(values, prefix);
        foreach (var field in All)
        {
            try
            {
                scene = values.TryGetValue(field.Name, out string? text) ? field.Read(scene, text) : scene;
            }
            catch (InputException error)
            {
                throw new InputException($"{prefix}{field.Name}: {error.Message}");
            }
        }
        return scene;
    }

    /// <summary>Whether the values speak of the polygon game without naming a fractal.</summary>
    /// <param name="ruleAlone">Whether a rule is enough; it is not where a file has maps to apply it to.</param>
    public static bool ImplyPolygon(IReadOnlyDictionary<string, string> values, bool ruleAlone) =>
        !Array.Exists(FractalFields.Sources, field => values.ContainsKey(field.Name))
        && (Array.Exists(FractalFields.Polygon, field => values.ContainsKey(field.Name))
            || (ruleAlone && values.ContainsKey(FractalFields.Rule.Name)));

    private static string? Dots(SceneSettings scene) => scene.Style == Style.Density ? "--style dots" : null;

    private static string? Lines(SceneSettings scene) => Fit.DrawsLines(scene) ? null : "a curve or --wireframe";

    private static string? Turtle(SceneSettings scene) => scene.Definition is LSystemDefinition ? null : "an L-system";

    private static string? Space(SceneSettings scene) => scene.Fractal.Is3D ? null : "a 3D fractal";

    /// <summary>A game paused in the viewer may stand between two jumps.</summary>
    private static double Jumps(string text)
    {
        var limit = Limits.Points with { Least = 0 };
        return Real.TryParse(text, out _) ? Number(text, limit) : Count(text, limit);
    }
}
