using System.Numerics;
using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <param name="BurnIn">How many first points lie off the fractal by a pixel or more, and are not plotted.</param>
internal readonly record struct GameStart(Vec3 Point, ulong Seed, int BurnIn);

/// <summary>The start of a game that is being watched: one player, jump by jump.</summary>
internal sealed class PlayedGame(PointSource source, GameStart start)
{
    /// <summary>After this many jumps nobody follows single ones, and the generators take over.</summary>
    public const long MaxJumps = 1 << 17;

    public const int TrailLength = 8;

    private const int JumpsPerPlacement = 64;

    private readonly Vec3[] trail = [.. Enumerable.Repeat(start.Point, TrailLength)];
    private ChaosWalk walk = new(source.Fractal, start.Point, start.Seed);
    private Vector3 code = source.Colors.Remainder.Offset;

    public PointSource Source => source;

    public GameStart Start => start;

    /// <summary>A vertex buffer, with a point for each jump.</summary>
    public List<PointVertex> Points { get; } = [];

    public int Jumps => Points.Count;

    public int LastMap { get; private set; }

    /// <summary>Where the fractal is one curve placed several times, the player visits each in turn.</summary>
    public Affine Placement => PlacementAt(Jumps);

    public static GameStart StartOf(SceneSettings scene, PixelSize canvas)
    {
        var fractal = scene.Fractal;
        var (center, radius) = fractal.Reach;
        var point = scene.Start ?? center + new Vec3(0.62, 0.5) * radius;
        double pixelsOff = (1 + (point - center).Length / radius) * Math.Max(canvas.Width, canvas.Height) / 8;
        double jumps = Math.Log(pixelsOff) / -Math.Log(Math.Min(fractal.Shrink.Most, 0.9));
        return new(point, scene.Seed, (int)Math.Min(jumps, fractal.SettleSteps));
    }

    /// <summary>Where the player was so many jumps ago, before the placement.</summary>
    public Vec3 Before(int jumps) => trail[(Jumps - jumps) % TrailLength];

    public void PlayTo(long jumps)
    {
        while (Jumps < jumps)
        {
            LastMap = walk.Jump();
            int jump = Jumps + 1;
            trail[jump % TrailLength] = walk.Point;
            if (source.IsColored)
                code = source.Colors.OfLabel(LastMap).Then(new(code, 1)).Offset;

            var position = PlacementAt(jump).Apply(walk.Point).ToSingle();
            Points.Add(jump < start.BurnIn ? PointVertex.Rejected : new(position, source.IsColored ? Rgba.From(new(code, 1)) : Rgba.White));
        }
    }

    private Affine PlacementAt(int jump) => source.Fractal.Placements[jump / JumpsPerPlacement % source.Fractal.Placements.Count];
}
