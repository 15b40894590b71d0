using System.Numerics;
using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>The start of a game that is being watched: one player, jump by jump, with marks that show what happened.</summary>
internal sealed class PlayedGame
{
    /// <summary>After this many jumps nobody follows single ones, and the generators take over.</summary>
    public const long MostJumps = 1 << 17;

    private const int TrailLength = 8;
    private const double FastestShown = 60;

    private readonly Vec3[] trail = new Vec3[TrailLength];
    private Fractal fractal = null!;
    private ChaosWalk walk;
    private Affine fromModel;
    private Vec3 color;
    private int lastMap, dropped;

    public long Jumps { get; private set; }

    /// <summary>The latest point, in the form that <see cref="DotSieve.Admits"/> takes.</summary>
    public Vector3 Point => (fromModel * fractal.Placements[Placement]).Apply(walk.Point).ToSingle();

    public Vector3 Color => color.ToSingle();

    /// <summary>The first few points lie off the fractal, and are not plotted.</summary>
    public bool HasSettled => Jumps >= dropped;

    /// <summary>Where the fractal is one curve placed several times, the player visits each in turn.</summary>
    private int Placement => (int)(Jumps / 64 % fractal.Placements.Count);

    public void Reset(SceneSettings scene, in View view, in Lens lens)
    {
        (fractal, fromModel, Jumps, color) = (scene.Fractal, lens.PixelFromView * view.FromModel, 0, default);
        var start = scene.Start ?? fractal.Reach.Center + new Vec3(0.62, 0.5) * fractal.Reach.Radius;
        (walk, trail[0]) = (new(fractal, start, scene.Seed), start);
        double pixelsOff = (1 + (start - fractal.Reach.Center).Length / fractal.Reach.Radius) * Math.Max(view.Size.Width, view.Size.Height) / 8;
        dropped = (int)Math.Min(Math.Log(pixelsOff) / -Math.Log(Math.Min(fractal.Shrink.Most, 0.9)), fractal.SettleSteps);
    }

    public void Jump()
    {
        lastMap = walk.Jump();
        color = (color + AddressColors.OfMap(lastMap)) / 2;
        trail[++Jumps % TrailLength] = walk.Point;
    }

    /// <summary>Shows the latest points, the latest jump as a line, and the way on to the anchor that was chosen.</summary>
    public void Mark(List<Dot> marks, SceneSettings scene, float scale)
    {
        if (scene.Playing && scene.PlayRate > FastestShown)
            return;
        var background = scene.Background.ToVector();
        var ink = background.X + background.Y + background.Z > 1.5f ? new Rgba(20, 24, 32) : Rgba.White;
        var accent = new Rgba(255, 170, 40);

        for (int map = 0; fractal.Maps.Count <= PolygonDefinition.MostAnchors && map < fractal.Maps.Count; map++)
            Disc(marks, AnchorOf(map), 8 * scale, ink with { A = 110 });
        if (Jumps > 0)
        {
            Vec3 from = trail[(Jumps - 1) % TrailLength], anchor = AnchorOf(lastMap);
            Line(marks, walk.Point, anchor, spacing: 7 * scale, 2.2f * scale, accent);
            Line(marks, from, walk.Point, spacing: 0.6f * scale, 2.2f * scale, ink);
            Disc(marks, anchor, 18 * scale, accent with { A = 90 });
            Disc(marks, anchor, 10 * scale, accent);
        }
        for (long age = Math.Min(Jumps, TrailLength - 1); age >= 0; age--)
            Disc(marks, trail[(Jumps - age) % TrailLength], (age == 0 ? 10 : 6) * scale, ink with { A = (byte)(255 - 28 * age) });
    }

    /// <summary>The point that a map leaves where it is.</summary>
    private Vec3 AnchorOf(int map)
    {
        var point = fractal.Reach.Center;
        for (int i = 0; i < 200; i++)
            point = fractal.Maps[map].Apply(point);
        return point;
    }

    private void Disc(List<Dot> marks, Vec3 point, float size, Rgba ink)
    {
        if (Pixel(point) is { } pixel)
            marks.Add(new(pixel, size, ink));
    }

    private void Line(List<Dot> marks, Vec3 from, Vec3 to, float spacing, float size, Rgba ink)
    {
        if (Pixel(from) is not { } start || Pixel(to) is not { } end)
            return;
        int count = (int)Math.Min(Vector2.Distance(start, end) / spacing, 8_000);
        for (int i = 0; i < count; i++)
            marks.Add(new(Vector2.Lerp(start, end, (float)i / count), size, ink));
    }

    private Vector2? Pixel(Vec3 point)
    {
        point = fromModel.Apply(fractal.Placements[Placement].Apply(point));
        double distance = fractal.Is3D ? point.Z : 1;
        return distance > View.Near && point.Length < 1e9 ? new((float)(point.X / distance), (float)(point.Y / distance)) : null;
    }
}
