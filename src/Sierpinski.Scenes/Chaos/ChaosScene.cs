using Sierpinski.Compute;

namespace Sierpinski.Scenes;

/// <summary>The chaos game, as dots or as the density of its points.</summary>
internal sealed class ChaosScene(IGenerator generator) : IScene
{
    /// <summary>Past this zoom a single player would seldom come into view.</summary>
    private const double MaxWatchedZoom = 4;

    private PointLayer? layer;
    private PlayedGame? game;

    public SceneKind Kind => SceneKind.Chaos;

    public void Build(DrawList list, CancellationToken cancel)
    {
        var (request, scene) = (list.Request, list.Request.Scene);
        var code = CellColors.CodeOf(scene) is ColorCode.Address or ColorCode.AddressOnRamp ? CellColors.CodeOf(scene) : ColorCode.None;
        if (layer?.Source.Fractal != scene.Fractal || layer.Source.Colors.Code != code)
            layer = new(new(scene.Fractal, code, generator));

        bool isWatched = scene.Played is not null && scene.Camera.Zoom < MaxWatchedZoom;
        layer.Aim(request, isWatched ? GameFor(request, layer.Source) : null, cancel);
        list.Points = layer;

        if (layer.Game is { } played)
        {
            played.PlayTo(Math.Min(layer.Count, PlayedGame.MaxJumps));
            if (played.Jumps == layer.Count && layer.Count < Detail.Points(scene, request.Canvas))
                JumpMarks.Add(list.Marks, played, layer, (float)request.PixelScale);
        }

        if (layer.Shares.IsThinned)
            list.Notice = DrawList.LimitReached;
        else if (layer.Shares.Count == 0)
            list.Notice = Frame.NothingInView;
    }

    /// <summary>The game under way, unless it is another game now, or has been wound back.</summary>
    private PlayedGame GameFor(in FrameRequest request, PointSource source)
    {
        var start = PlayedGame.StartOf(request.Scene, request.Canvas);
        if (game is null || game.Source != source || game.Start != start || game.Jumps > Detail.PointsShown(request.Scene, request.Canvas))
            game = new(source, start);
        return game;
    }
}
