using System.Numerics;
using Sierpinski.Compute;
using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>The subdivision and solid scenes: plans each pane, and fills the tiles on all cores.</summary>
internal sealed class CellScene(IGenerator generator, Func<string, Image> loadTexture) : IJob
{
    public const string LimitReached = "Limit reached: the copies overlap or hardly shrink, so some detail is left out.";

    /// <summary>Several times what the densest fractal with separate copies needs for a tile.</summary>
    private const long Budget = 6_000_000;

    private const int Coarsest = 4096;

    private readonly Worker?[] workers = new Worker?[Math.Min(Environment.ProcessorCount, 12)];
    private readonly List<(CellPlan Plan, Relief Relief)> panes = [];
    private readonly List<CellPlan> planOfTile = [];
    private Subdivision? subdivision;
    private (string Path, Image Image, Vector4 Mean)? texture;
    private Frame frame = null!;
    private CancellationToken cancel;
    private long budget;
    private int coarseness, paneCount;
    private volatile bool overspent;

    public void Fill(Frame target, in FrameRequest request, CancellationToken token)
    {
        var scene = request.Scene;
        (frame, cancel, budget) = (target, token, (long)(Budget * request.Effort));
        subdivision = subdivision?.Fractal == scene.Fractal ? subdivision : new(scene.Fractal);
        paneCount = Layout.PaneCount(scene, request.Canvas);
        planOfTile.Clear();
        for (int pane = 0; pane < paneCount; pane++)
            Plan(request, pane);

        // All tiles start again together, so that none is finer than its neighbour.
        for (coarseness = 1, overspent = true; overspent; coarseness *= coarseness < 8 ? 2 : 4)
        {
            overspent = false;
            Crew.Run(this, paneCount + frame.TileCount, workers.Length, cancel);
        }
        if (coarseness > 2 || subdivision.Path.Thinned)
            frame.Notice = LimitReached;
        else if (scene.Camera.Center is not null || scene.Camera.Zoom > 1)
            frame.Notice = request.Window.Size == request.Canvas && IsBlank() ? Frame.NothingInView : null;
        frame.Notice ??= Layout.Shortfall(scene, request.Canvas);
    }

    void IJob.Run(long task, int seat)
    {
        if (overspent)
            return;
        var worker = workers[seat] ??= new(generator);
        int index = (int)task - paneCount;
        bool fits = index < 0 ? worker.Map(panes[(int)task].Plan, coarseness, budget, cancel) : worker.Fill(frame[index], planOfTile[index], coarseness, budget, cancel);
        if (!fits && coarseness < Coarsest)
            overspent = true;
    }

    private bool IsBlank()
    {
        for (int i = 0; i < frame.TileCount; i++)
        {
            if (frame[i].HasDust || frame[i].Triangles.Count > 0)
                return false;
        }
        return true;
    }

    private void Plan(in FrameRequest request, int pane)
    {
        if (pane == panes.Count)
            panes.Add((new(), new()));
        var (plan, relief) = panes[pane];
        var (scene, area) = Layout.Pane(request.Scene, request.Canvas, pane);
        plan.Reset(subdivision!, scene, area, request.PixelScale, isDraft: request.Effort < 1, cancel);
        if (plan.Fractal.Is3D && scene.Occlusion)
            plan.Look.Relief = relief;
        if (plan.Fractal.Is3D && !scene.Wireframe && scene.Texture is { } path)
            (_, plan.Look.Texture, plan.Grain) = (texture = texture?.Path == path ? texture : Load(path)).Value;

        frame.AddTiles(plan.Look);
        while (planOfTile.Count < frame.TileCount)
            planOfTile.Add(plan);
    }

    private (string, Image, Vector4) Load(string path)
    {
        var image = loadTexture(path);
        long[] sums = new long[4];
        for (int i = 0; i < image.Pixels.Length; i++)
            sums[i % 4] += image.Pixels[i];
        return (path, image, new(new Vector3(sums[0], sums[1], sums[2]) / (255f * image.Width * image.Height), 1));
    }

    /// <summary>One thread's search and buffers.</summary>
    private sealed class Worker(IGenerator generator)
    {
        private readonly CellSearch search = new(generator);
        private readonly Tessellator pen = new();
        private readonly FlatCells flat = new();
        private FlatDust? dust;
        private SolidCells? solid;

        public bool Fill(Tile tile, CellPlan plan, int coarseness, long budget, CancellationToken cancel)
        {
            tile.Reset(tile.Look, tile.Area);
            pen.Reset(tile, plan.LineWidth);
            plan.Huge.Draw(pen);
            bool fits;
            if (plan.Fractal.Is3D)
            {
                (solid ??= new()).Reset(plan, tile.Lens, pen);
                fits = search.Run(plan, tile.Lens, new(SolidCells.LeafRadius(plan.Fractal) * coarseness, budget), solid, cancel);
                solid.Resolve(tile);
            }
            else
            {
                flat.Reset(plan, tile.Lens, pen, dust ??= new());
                fits = search.Run(plan, tile.Lens, new((plan.ShowsHoles ? 2 * FlatCells.SmallestPolygon : FlatCells.LeafRadius) * coarseness, budget), flat, cancel);
                dust.Resolve(tile);
            }
            return fits;
        }

        /// <summary>Draws the pane's relief map, if it has one.</summary>
        public bool Map(CellPlan plan, int coarseness, long budget, CancellationToken cancel)
        {
            if (plan.Look.Relief is not { } relief)
                return true;
            var lens = relief.Fit(plan.Look);
            (solid ??= new()).Reset(plan, lens, cellPen: null);
            // The map has one size, so for a small picture its cells are coarser.
            double grain = Math.Clamp(3.0 * lens.Width / plan.Look.Pane.Width, 1.5, 4);
            bool fits = search.Run(plan, lens, new(grain * SolidCells.LeafRadius(plan.Fractal) * coarseness, budget), solid, cancel);
            relief.Blur(solid.Samples);
            return fits;
        }
    }
}
