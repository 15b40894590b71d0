using System.Numerics;

namespace Sierpinski.Scenes;

/// <summary>All that decides where points fall and what colour they have. While it stays the same, a frame can add to the last.</summary>
internal readonly record struct PointSetup(
    PointSource Source, Camera Camera, ulong Seed, PlayedGame? Game, PixelSize Canvas, PixelRect Window,
    DotStyle Dots, bool IsDensity, ColorRamp? Ramp, double IgnoredLevels);

/// <summary>The points of a picture: numbered from 0 to <see cref="Count"/>, and shared among the cells in view.</summary>
internal sealed class PointLayer(PointSource source)
{
    public PointSource Source => source;

    public PaneLook Look { get; } = new();

    public PointShares Shares { get; } = new(source);

    /// <summary>The hits on each pixel, counted on demand.</summary>
    public DensityHistogram Histogram { get; } = new();

    public PointSetup Setup { get; private set; }

    /// <summary>Onto the window's pixels.</summary>
    public Frustum Frustum { get; private set; }

    public long Count { get; private set; }

    /// <summary>Set where the first points are one player's, who is being watched.</summary>
    public PlayedGame? Game => Setup.Game;

    public void Aim(in FrameRequest request, PlayedGame? game, CancellationToken cancel)
    {
        var scene = request.Scene;
        Look.Reset(scene, PixelRect.All(request.Canvas));
        Look.Ramp = ColorRamp.For(source.Colors.Code, scene, Setup.Ramp);
        var dots = DotStyle.Of(scene, Look.View, request.PixelScale);
        Frustum = Look.FrustumOf(request.Window) with { Margin = dots.Size / 2 + 2 + dots.DomeRadius / dots.CellsPerPixel };
        Count = Detail.PointsShown(scene, request.Canvas);

        var setup = new PointSetup(
            source, scene.Camera, scene.Seed, game, request.Canvas, request.Window, dots, scene.IsDensity, Look.Ramp, Detail.ColorLevel(scene));
        if (setup == Setup)
            return;
        // A cancelled search leaves the shares half found.
        Setup = default;
        Shares.Find(Look.View, scene.Seed, Detail.ColorLevel(scene), cancel);
        Setup = setup;
    }

    /// <summary>The colour, before the tint, of a point with this code.</summary>
    public Vector3 ColorOf(Vector3 code) => Look.Ramp is { } ramp ? ramp[Math.Clamp(code.X, 0, 1)].ToVector().AsVector3() : code;

    /// <summary>One of the watched game's points, as <see cref="PointSource.Plane"/> has them, and its colour code.</summary>
    public (Vector3 Point, Vector3 Code) Played(int number, in Transform pixelFromModel)
    {
        var (position, code) = Game!.Points[number];
        return (pixelFromModel.Apply(position), code.ToVector().AsVector3());
    }

    /// <summary>Good only at the slight zoom at which a game is watched.</summary>
    public Transform PixelFromModel() => (Frustum.PixelFromView * Look.View.FromModel).ToSingle();
}

/// <summary>How many of a layer's points a picture already holds.</summary>
internal struct PointProgress
{
    private PointSetup? setup;
    private long done;

    public readonly bool CanResume(PointLayer layer) => setup == layer.Setup && done <= layer.Count;

    /// <summary>The number to go on from; 0 asks for an empty picture. Until <see cref="Finish"/>, the picture counts as spoilt.</summary>
    public long Resume(PointLayer layer)
    {
        long from = CanResume(layer) ? done : 0;
        setup = null;
        return from;
    }

    public void Finish(in PointSetup finished, long count)
    {
        setup = finished;
        done = count;
    }
}
