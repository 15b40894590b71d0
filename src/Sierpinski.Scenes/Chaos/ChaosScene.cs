using System.Numerics;
using Sierpinski.Compute;
using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>The chaos scene. While only the number of points grows, each frame adds to the last.</summary>
internal sealed class ChaosScene(IGenerator generator, bool dotsAsDust)
{
    /// <summary>Past this zoom a single player would seldom come into view.</summary>
    private const double DeepestWatched = 4;

    private readonly DotPlotter plotter = new(generator);
    private readonly DotSieve sieve = new();
    private readonly DotDust dust = new();
    private readonly Density density = new(generator);
    private readonly PlayedGame game = new();
    private PointShares? shares;
    private Setup? setup;
    private long done;

    public void Forget()
    {
        setup = null;
        density.ForgetExposure();
    }

    public void Fill(Frame frame, in FrameRequest request, CancellationToken cancel)
    {
        var scene = request.Scene;
        long wanted = scene.PointsShown;
        var now = new Setup(
            scene.Fractal, scene.Camera, scene.Seed, scene.Start, request.Canvas, request.Window, scene.DotSize * request.PixelScale,
            scene.IsDensity, PaneLook.ColorShown(scene) == ColorMode.Address, scene.Played is not null && scene.Camera.Zoom < DeepestWatched);
        var lens = new Lens(frame.Look.View, request.Window, margin: now.DotSize / 2 + 2);
        bool goesOn = now == setup && wanted >= done;
        // A cancelled frame leaves points half added.
        setup = null;
        if (!goesOn)
            Restart(frame, now, lens, cancel);

        long goal = done + Math.Min(wanted - done, request.MostPoints);
        for (; now.IsWatched && done < Math.Min(goal, PlayedGame.MostJumps); done++)
            Jump(now);
        if (now.IsDensity && done < goal)
            density.Add(plotter.System, shares!, done, goal, cancel);
        while (!now.IsDensity && done < goal)
        {
            long reached = plotter.Next(shares!, done, goal, lens, cancel);
            for (int i = 0; i < plotter.Count; i++)
            {
                if (sieve.Admits(plotter.Point(i), out var pixel))
                    sieve.Add(pixel, plotter.Point(i).Z, plotter.Color(i));
            }
            sieve.Offered(reached - done);
            done = reached;
        }
        (setup, done) = (now, goal);

        frame.Progress = done < wanted ? (double)done / wanted : 1;
        if (now.IsDensity && (done == wanted || request.Metering == Metering.Own))
            density.Develop(frame, request.Metering);
        // The tint comes after the dust has been added up, which is too late for one that is see-through.
        if (!now.IsDensity && dotsAsDust && frame.Look.Tint.Top.W == 1)
            dust.Draw(frame, cancel);
        if (now.IsWatched && done == game.Jumps && done < scene.Points)
            game.Mark(frame.Marks, scene, (float)request.PixelScale);
        if (!shares!.IsWhole && shares.Path.Thinned)
            frame.Notice = CellScene.LimitReached;
        else if (shares.Count == 0)
            frame.Notice = Frame.NothingInView;
    }

    private void Restart(Frame frame, in Setup now, in Lens lens, CancellationToken cancel)
    {
        done = 0;
        shares = shares?.Path.Fractal == now.Fractal ? shares : new(now.Fractal);
        shares.Find(frame.Look.View, now.Seed, now.IsColored, cancel);
        plotter.Reset(now.Fractal, now.IsColored);
        frame.Dots.Clear();
        dust.Forget();
        if (now.IsDensity)
            density.Reset(lens);
        else
            sieve.Reset(frame.Dots, lens, now.DotSize);
        if (now.IsWatched)
            game.Reset(frame.Look.Scene, frame.Look.View, lens);
    }

    private void Jump(in Setup now)
    {
        game.Jump();
        if (!game.HasSettled)
            return;
        var point = game.Point;
        float distance = now.Fractal.Is3D ? point.Z : 1;
        if (now.IsDensity && distance > 0)
            density.Add(point.X / distance, point.Y / distance);
        else if (!now.IsDensity && sieve.Admits(point, out var pixel))
            sieve.Add(pixel, distance, now.IsColored ? game.Color : Vector3.One);
    }

    /// <summary>All that decides where the points fall.</summary>
    private readonly record struct Setup(
        Fractal Fractal, Camera Camera, ulong Seed, Vec3? Start, PixelSize Canvas, PixelRect Window, double DotSize, bool IsDensity, bool IsColored, bool IsWatched);
}
