using System.Numerics;
using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>Shows a watched game's latest points, its latest jump as a line, and the way on to the anchor that was chosen.</summary>
internal readonly struct JumpMarks(List<Dot> marks, Affine pixelFromModel, bool is3D, float scale)
{
    /// <summary>Jumps a second. Any quicker, and the marks would only flicker.</summary>
    private const double MaxRate = 60;

    private const int MaxDotsOfLine = 8_000;

    private static readonly Rgba Accent = new(255, 170, 40);

    /// <param name="scale">Widens the marks on a high-DPI screen.</param>
    public static void Add(List<Dot> marks, PlayedGame game, PointLayer layer, float scale)
    {
        var (scene, view) = (layer.Look.Scene, layer.Look.View);
        if (scene.Playing && scene.PlayRate > MaxRate)
            return;
        var ink = ColorScheme.IsLight(scene.Background) ? new Rgba(20, 24, 32) : Rgba.White;
        new JumpMarks(marks, layer.Frustum.PixelFromView * view.FromModel * game.Placement, view.Is3D, scale).Draw(game, scene.Fractal, ink);
    }

    /// <summary>The point that a map leaves where it is.</summary>
    private static Vec3 AnchorOf(Fractal fractal, int map)
    {
        var point = fractal.Reach.Center;
        for (int i = 0; i < 200; i++)
            point = fractal.Maps[map].Apply(point);
        return point;
    }

    private void Draw(PlayedGame game, Fractal fractal, Rgba ink)
    {
        for (int map = 0; fractal.Maps.Count <= PolygonDefinition.MostAnchors && map < fractal.Maps.Count; map++)
            Disc(AnchorOf(fractal, map), 8, ink with { A = 110 });
        if (game.Jumps > 0)
        {
            var anchor = AnchorOf(fractal, game.LastMap);
            Line(game.Before(0), anchor, spacing: 7, Accent);
            Line(game.Before(1), game.Before(0), spacing: 0.6f, ink);
            Disc(anchor, 18, Accent with { A = 90 });
            Disc(anchor, 10, Accent);
        }
        for (int age = Math.Min(game.Jumps, PlayedGame.TrailLength - 1); age >= 0; age--)
            Disc(game.Before(age), age == 0 ? 10 : 6, ink with { A = (byte)(255 - 28 * age) });
    }

    private void Disc(Vec3 point, float size, Rgba ink)
    {
        if (Pixel(point) is { } pixel)
            marks.Add(new(pixel, size * scale, ink));
    }

    private void Line(Vec3 from, Vec3 to, float spacing, Rgba ink)
    {
        if (Pixel(from) is not { } start || Pixel(to) is not { } end)
            return;
        int count = (int)Math.Min(Vector2.Distance(start, end) / (spacing * scale), MaxDotsOfLine);
        for (int i = 0; i < count; i++)
            marks.Add(new(Vector2.Lerp(start, end, (float)i / count), 2.2f * scale, ink));
    }

    private Vector2? Pixel(Vec3 model)
    {
        var point = pixelFromModel.Apply(model);
        double distance = is3D ? point.Z : 1;
        return distance > View.Near && point.Length < 1e9 ? new((float)(point.X / distance), (float)(point.Y / distance)) : null;
    }
}
